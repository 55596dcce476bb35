//! Converts the LaTeX in a BibTeX field to plain text.

/// Each accent's command, the letters that take the accent, and the same letters with it.
const ACCENTS: &[(&str, &str, &str)] = &[
    ("'", "aeiouycnszAEIOUYCNSZ", "áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ"),
    ("`", "aeiouAEIOU", "àèìòùÀÈÌÒÙ"),
    ("^", "aeiouAEIOU", "âêîôûÂÊÎÔÛ"),
    ("\"", "aeiouyAEIOU", "äëïöüÿÄËÏÖÜ"),
    ("~", "anoANO", "ãñõÃÑÕ"),
    ("=", "aeiouAEIOU", "āēīōūĀĒĪŌŪ"),
    (".", "zeZI", "żėŻİ"),
    ("c", "cstCST", "çşţÇŞŢ"),
    ("textcommabelow", "stST", "șțȘȚ"),
    ("u", "agAG", "ăğĂĞ"),
    ("v", "cenrszCENRSZ", "čěňřšžČĚŇŘŠŽ"),
    ("H", "ouOU", "őűŐŰ"),
    ("k", "aeAE", "ąęĄĘ"),
    ("r", "auAU", "åůÅŮ"),
];

/// The commands that stand for a text, each with that text.
#[rustfmt::skip]
const SYMBOLS: &[(&str, &str)] = &[
    ("ss", "ß"), ("ae", "æ"), ("AE", "Æ"), ("oe", "œ"), ("OE", "Œ"), ("o", "ø"), ("O", "Ø"), ("aa", "å"), ("AA", "Å"),
    ("l", "ł"), ("L", "Ł"), ("i", "i"), ("j", "j"), ("TeX", "TeX"), ("LaTeX", "LaTeX"), ("alpha", "α"), ("beta", "β"),
    ("lambda", "λ"), ("textendash", "–"), ("textemdash", "—"), ("&", "&"), ("%", "%"), ("$", "$"), ("#", "#"),
    ("_", "_"), ("{", "{"), ("}", "}"), ("\\", " "), (" ", " "), (",", " "),
];

/// Applies accents, and drops braces and unknown commands while keeping their arguments.
pub fn to_text(mut rest: &str) -> String {
    let mut text = String::with_capacity(rest.len());
    let mut accent: Option<(&str, &str)> = None;
    while let Some(first) = rest.chars().next() {
        let (mut piece, after) = rest.split_at(first.len_utf8());
        rest = after;
        match first {
            '{' | '$' => continue,
            '}' => piece = "",
            '~' => piece = " ",
            '\\' => {
                let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
                let (command, after) = rest.split_at(letters.max(rest.chars().next().map_or(0, char::len_utf8)));
                rest = if letters > 0 { after.trim_start() } else { after };
                if let Some(&(_, plain, accented)) = ACCENTS.iter().find(|(name, ..)| *name == command) {
                    accent = Some((plain, accented));
                    continue;
                }
                piece = SYMBOLS.iter().find(|(name, _)| *name == command).map_or("", |(_, symbol)| symbol);
            }
            _ => {}
        }
        let accented = match accent.take() {
            Some((plain, accented)) if piece.len() == 1 => {
                plain.find(piece).and_then(|index| accented.chars().nth(index))
            }
            _ => None,
        };
        match accented {
            Some(letter) => text.push(letter),
            None => text.push_str(piece),
        }
    }
    text.replace("---", "—").replace("--", "–")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn accents_and_commands() {
        assert_eq!(to_text(r#"{\'E}t\'{e} na\"{\i}ve gar\c con Gr\"o\ss e"#), "Été naïve garçon Größe");
        assert_eq!(to_text(r"\emph{R\&D} on~$k$-cuts, 1--2\"), "R&D on k-cuts, 1–2");
    }
}
