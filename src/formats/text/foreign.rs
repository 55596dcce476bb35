//! Refuses by name the kinds of file that no reader takes, so that they are not misread as a table.

use super::head;
use crate::model::{Error, Result};

const AS_GRAPHML: &str = "export it as GraphML, GML or DOT";
const AS_LIST: &str = "write one arc a line: from, to, capacity";
const UNPACK: &str = "unpack it first";

fn refusal(kind: &str, hint: &str) -> Error {
    Error::input(format!("this is {kind}, which kappaflow does not read")).at_line(1).with_hint(hint)
}

/// Fails if the bytes are a known kind of binary file. Call it where text is expected, or where a picture is neither
/// PNG nor JPEG.
pub fn refuse_binary(bytes: &[u8]) -> Result<()> {
    let (kind, hint) = match bytes {
        [b'P', b'K', 3, 4, ..] => {
            ("a ZIP archive or a damaged workbook", "unpack the archive, or save the sheet as CSV")
        }
        [0xd0, 0xcf, 0x11, 0xe0, ..] => ("an old Excel or Word file", "save it as .xlsx or CSV"),
        [0x1f, 0x8b, ..] => ("a gzip file", UNPACK),
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] => ("a bzip2 file", UNPACK),
        [0xfd, b'7', b'z', b'X', b'Z', ..] => ("an xz file", UNPACK),
        [b'%', b'P', b'D', b'F', b'-', ..] => ("a PDF file", "copy its text into a text file"),
        _ if is_png(bytes) || is_jpeg(bytes) => {
            let hint = "the problem segment takes a photo; for a network, write one arc a line: from, to, capacity";
            return Err(Error::input("this is a picture, and no network or table").at_line(1).with_hint(hint));
        }
        _ => match other_picture(bytes) {
            Some(kind) => (kind, "save it as PNG or JPEG"),
            None => return Ok(()),
        },
    };
    Err(refusal(kind, hint))
}

/// Whether the bytes start with PNG's magic number.
pub fn is_png(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x89PNG")
}

/// Whether the bytes start with JPEG's magic number.
pub fn is_jpeg(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\xff\xd8\xff")
}

/// Names the kind of picture that the bytes are, if it is a common kind other than PNG and JPEG.
fn other_picture(bytes: &[u8]) -> Option<&'static str> {
    let has = |offset: usize, magic: &[u8]| bytes.get(offset..offset + magic.len()) == Some(magic);
    if has(0, b"GIF87a") || has(0, b"GIF89a") {
        Some("a GIF picture")
    } else if has(0, b"RIFF") && has(8, b"WEBP") {
        Some("a WebP picture")
    } else if has(0, b"II*\0") || has(0, b"MM\0*") {
        Some("a TIFF picture")
    } else if has(0, b"BM") && has(6, &[0; 4]) && has(15, &[0; 3]) {
        Some("a BMP picture")
    } else if has(4, b"ftyphei") || has(4, b"ftypmif1") {
        Some("a HEIC photo")
    } else if has(4, b"ftypavif") {
        Some("an AVIF picture")
    } else {
        None
    }
}

/// Fails if the text is in a known format that kappaflow does not read.
pub fn refuse_text(text: &str) -> Result<()> {
    let text = text.trim_start();
    let head = head(text);
    let starts = |start: &str| text.get(..start.len()).is_some_and(|prefix| prefix.eq_ignore_ascii_case(start));
    let (kind, hint) = match text {
        _ if starts("<") && text.contains("<gexf") => ("a GEXF file", AS_GRAPHML),
        _ if starts("<") && (head.contains("<mxfile") || head.contains("<mxGraphModel")) => {
            ("a draw.io drawing", AS_LIST)
        }
        _ if starts("?SNDlib") || starts("<") && head.contains("sndlib") => ("an SNDlib file", AS_LIST),
        _ if head.lines().any(|line| matches!(line.trim(), "@nodes" | "@arcs" | "@edges")) => {
            ("a LEMON graph (LGF)", "keep only the rows under @arcs, with the header from to and their own headings")
        }
        _ if starts("<") && head.contains("<osm") => ("an OpenStreetMap file", AS_GRAPHML),
        _ if starts("<") && head.contains("<svg") => ("an SVG picture", AS_LIST),
        _ if starts("<!doctype html") || starts("<html") => {
            ("a web page", "download the file itself, and not the page that shows it")
        }
        _ if starts("<?xml") || starts("<") && head.contains("</") => ("XML other than GraphML", AS_GRAPHML),
        _ if starts("{") && head.contains("\"FeatureCollection\"") => ("a GeoJSON file", AS_LIST),
        _ if starts("\\begin{tikzpicture}") || starts("\\documentclass") => ("LaTeX", AS_LIST),
        _ if starts("dl n") => ("a UCINET file", AS_GRAPHML),
        _ if starts("*vertices ") || starts("*network ") => ("a Pajek file", AS_GRAPHML),
        _ if starts("nodedef>") => ("a GDF file", AS_GRAPHML),
        _ if starts("%%matrixmarket") => {
            ("a Matrix Market file", "keep only its lines of row, column and value, which are a list of arcs")
        }
        _ => return Ok(()),
    };
    Err(refusal(kind, hint))
}
