//! Bytes to text, in the one place that does it.

use std::borrow::Cow;

use crate::{Error, Result};

/// A file's text, as kappaflow's readers see it.
///
/// It follows a byte-order mark, recognises UTF-16 without one, and otherwise expects UTF-8.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    super::check_size(bytes)?;
    let mut text = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes)?.into(),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes)?.into(),
        _ => Cow::Borrowed(str::from_utf8(bytes).map_err(|error| invalid("UTF-8", &bytes[..error.valid_up_to()]))?),
    };
    match &mut text {
        Cow::Borrowed(text) => *text = text.trim_start_matches(BYTE_ORDER_MARK),
        Cow::Owned(text) => *text = text.trim_start_matches(BYTE_ORDER_MARK).to_owned(),
    }
    Ok(text)
}

/// Falls back on Windows-1252, with a warning. JSON is Unicode by definition, and a zero byte is no text at all.
pub fn decode_or_guess(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<String>)> {
    super::check_size(bytes)?;
    let is_marked = matches!(bytes, [0xef, 0xbb, 0xbf, ..] | [0xff, 0xfe, ..] | [0xfe, 0xff, ..]);
    match decode(bytes) {
        Err(error) if !is_marked && !bytes.contains(&0) && !bytes.trim_ascii_start().starts_with(b"{") => {
            let letter = |&byte: &u8| match byte {
                0x80..0xa0 => WINDOWS_1252.chars().nth(usize::from(byte - 0x80)).unwrap_or_default(),
                _ => char::from(byte),
            };
            let warning = format!(
                "line {} is not UTF-8, so the file was read as Windows-1252; if names look wrong, save it as UTF-8",
                error.line().unwrap_or(1)
            );
            Ok((bytes.iter().map(letter).collect(), Some(warning)))
        }
        text => Ok((text?, None)),
    }
}

/// The bytes 0x80 to 0x9f. All others are as in Unicode.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
const BYTE_ORDER_MARK: char = '\u{feff}';

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::new();
    for letter in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.push(letter.map_err(|_| invalid("UTF-16", text.as_bytes()))?);
    }
    if odd_byte.is_empty() { Ok(text) } else { Err(invalid("UTF-16", text.as_bytes())) }
}

fn invalid(encoding: &str, valid_part: &[u8]) -> Error {
    Error::input(format!("the file is not valid {encoding} text"))
        .at_line(valid_part.iter().filter(|&&byte| byte == b'\n').count() + 1)
        .with_hint("save it as UTF-8")
}
