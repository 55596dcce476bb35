//! Decodes the bytes of a file as text. No other module chooses an encoding.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::{check_size, foreign};
use crate::model::{Error, Result, words};

/// The code page is guessed from this many bytes, counted from the first one that is not ASCII.
const SNIFFED_BYTES: usize = 1 << 20;

/// A file's text, as kappaflow's readers see it.
///
/// It follows a byte-order mark, recognises UTF-16 without one, and guesses the code page of what is not UTF-8.
///
/// ```
/// assert_eq!(kappaflow::decode(b"caf\xe9")?, "café");
/// # Ok::<(), kappaflow::Error>(())
/// ```
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    decode_with(bytes, None).map(|decoded| decoded.text)
}

/// A text, and how it was decoded.
pub struct Decoded<'a> {
    pub text: Cow<'a, str>,
    pub encoding: &'static Encoding,
    /// A warning that names the code page, if that had to be guessed.
    pub warning: Option<String>,
}

/// Decodes like [`decode`]. If the bytes are neither UTF-8 nor UTF-16, `code_page` takes the place of the guess.
pub fn decode_with<'a>(bytes: &'a [u8], code_page: Option<&'static Encoding>) -> Result<Decoded<'a>> {
    check_size(bytes)?;
    // ASCII text in UTF-16 is valid UTF-8 too, but it has a zero among its first two bytes.
    let may_be_utf_16 = bytes.iter().take(2).any(|&byte| byte == 0);
    match std::str::from_utf8(bytes) {
        Ok(text) if !may_be_utf_16 => {
            Ok(Decoded { text: without_wrapping(text.into()), encoding: UTF_8, warning: None })
        }
        _ => decode_other(bytes, code_page),
    }
}

/// Decodes bytes that are not plain UTF-8.
fn decode_other<'a>(bytes: &'a [u8], code_page: Option<&'static Encoding>) -> Result<Decoded<'a>> {
    foreign::refuse_binary(bytes)?;
    let (announced, body) = match (Encoding::for_bom(bytes), bytes) {
        (Some((encoding, mark)), _) => (Some(encoding), &bytes[mark..]),
        (_, [1..=255, 0, ..]) => (Some(UTF_16LE), bytes),
        (_, [0, 1..=255, ..]) => (Some(UTF_16BE), bytes),
        _ => (None, bytes),
    };
    let encoding = announced.unwrap_or(UTF_8);
    if let Some(text) = encoding.decode_without_bom_handling_and_without_replacement(body) {
        return Ok(Decoded { text: without_wrapping(text), encoding, warning: None });
    }
    let lossy = encoding.decode_without_bom_handling(body).0;
    let valid_start = lossy.split(char::REPLACEMENT_CHARACTER).next().unwrap_or_default();
    let line = valid_start.matches('\n').count() + 1;
    let invalid = || {
        let name = if encoding == UTF_8 { "UTF-8" } else { "UTF-16" };
        Error::input(format!("the file is not valid {name} text")).at_line(line).with_hint("save it as UTF-8")
    };
    // Text in a code page has neither a byte-order mark nor a zero byte.
    if announced.is_some() || body.contains(&0) {
        return Err(invalid());
    }
    if let Some(page) = code_page {
        let text = page.decode_without_bom_handling_and_without_replacement(body).ok_or_else(|| {
            Error::input(format!("the file is not valid {} text", page.name())).with_hint("choose another encoding")
        })?;
        return Ok(Decoded { text, encoding: page, warning: None });
    }
    let page = guess_code_page(body);
    let text = page.decode_without_bom_handling_and_without_replacement(body).ok_or_else(invalid)?;
    let name = page.name();
    let warning = format!(
        "line {line} is not UTF-8, so the file was read as {name}; if names look wrong, save it as UTF-8, \
        or use the option `columns` encoding=NAME"
    );
    Ok(Decoded { text, encoding: page, warning: Some(warning) })
}

/// Returns the encoding that browsers know by this name, such as windows-1250 or latin1.
pub fn encoding_named(name: &str) -> Result<&'static Encoding> {
    Encoding::for_label_no_replacement(name.as_bytes()).ok_or_else(|| {
        Error::usage(format!("there is no encoding {}", words::quoted(name)))
            .with_hint("give a name such as windows-1252, windows-1250, macintosh or shift_jis")
    })
}

fn guess_code_page(bytes: &[u8]) -> &'static Encoding {
    let end = bytes.len().min(Encoding::ascii_valid_up_to(bytes) + SNIFFED_BYTES);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..end], end == bytes.len());
    detector.guess(None, Utf8Detection::Deny)
}

fn without_wrapping(text: Cow<'_, str>) -> Cow<'_, str> {
    match text {
        Cow::Borrowed(text) => unwrapped(text).into(),
        Cow::Owned(text) => unwrapped(&text).to_owned().into(),
    }
}

/// Returns the text without byte-order marks, of which a file that was saved twice may have two, and without the code
/// fences that text from Markdown has around it.
fn unwrapped(text: &str) -> &str {
    let text = text.trim_start_matches('\u{feff}');
    match text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```")) {
        // The opening fence leaves an empty line, so that the other lines keep their numbers.
        Some(inner) => inner.trim_start_matches(|character| !matches!(character, '\r' | '\n')),
        None => text,
    }
}
