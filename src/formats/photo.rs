//! Reads a PNG or a JPEG, upright, and shrinks it to the size at which it is solved.

use std::fmt;
use std::io::Cursor;

use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits, RgbaImage};

use super::{Format, Reader, foreign};
use crate::model::{Error, Origin, Result, limits};

pub struct Photo {
    /// Only a cut-out needs every pixel, and decodes them again.
    file: Vec<u8>,
    /// Width and height, upright.
    pub size: [usize; 2],
    /// The bound that the working size was chosen by.
    pub most_pixels: usize,
    pub working: Pixels,
}

/// Red, green and blue, row by row from the top left.
pub struct Pixels {
    pub size: [usize; 2],
    pub colours: Vec<[u8; 3]>,
}

impl Origin for Photo {}

impl fmt::Debug for Photo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Photo").field("size", &self.size).finish_non_exhaustive()
    }
}

pub fn format_of(contents: &[u8]) -> Option<Format> {
    match contents {
        [0x89, b'P', b'N', b'G', ..] => Some(Format::Png),
        [0xff, 0xd8, 0xff, ..] => Some(Format::Jpeg),
        _ => None,
    }
}

impl Photo {
    pub fn read(contents: &[u8], reader: &mut Reader) -> Result<Self> {
        super::check_size(contents)?;
        let most_pixels = reader.options.pixels.unwrap_or(limits::USUAL_WORKING_PIXELS);
        if !(1..=limits::WORKING_PIXELS).contains(&most_pixels) {
            return Err(Error::usage(format!(
                "the option `pixels` is from 1 to {}, and not {most_pixels}",
                limits::WORKING_PIXELS
            )));
        }
        format_of(contents).into_iter().for_each(|format| reader.inspection.found(format));
        let whole = decode(contents)?;
        let size @ [width, height] = [whole.width() as usize, whole.height() as usize];
        let working = shrunk(&whole, working_size(size, most_pixels));
        let solved_at = Some(working.size)
            .filter(|&own| own != size)
            .map(|[width, height]| format!(", solved at {width} × {height}"));
        reader.inspection.contents = Some(format!("{width} × {height} pixels{}", solved_at.unwrap_or_default()));
        Ok(Self { file: contents.to_vec(), size, most_pixels, working })
    }

    /// The photo at its own size as a PNG, transparent wherever a pixel is not kept.
    pub fn cut_out(&self, is_kept: impl Fn(usize, usize) -> bool) -> Result<Vec<u8>> {
        let (mut whole, mut file) = (decode(&self.file)?, Cursor::new(Vec::new()));
        // The colours go too, or the background would still be in the file.
        whole
            .enumerate_pixels_mut()
            .filter(|&(x, y, _)| !is_kept(x as usize, y as usize))
            .for_each(|(_, _, pixel)| pixel.0 = [0; 4]);
        whole
            .write_to(&mut file, ImageFormat::Png)
            .map_err(|error| Error::input(format!("the cut-out cannot be written: {error}")))?;
        Ok(file.into_inner())
    }
}

fn decode(contents: &[u8]) -> Result<RgbaImage> {
    let format = match format_of(contents) {
        Some(Format::Png) => ImageFormat::Png,
        Some(_) => ImageFormat::Jpeg,
        None => {
            return Err(foreign::binary(contents)
                .unwrap_or_else(|| Error::input("this is no photo").with_hint("segment takes a PNG or a JPEG")));
        }
    };
    let damaged =
        |error: ImageError| Error::input(format!("the picture is damaged or cut off: {}", error.to_string().trim()));
    let mut reader = ImageReader::with_format(Cursor::new(contents), format);
    reader.limits(Limits::default());
    let mut decoder = reader.into_decoder().map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    if u64::from(width) * u64::from(height) > limits::PHOTO_PIXELS {
        return Err(Error::input(format!(
            "the photo has {width} × {height} pixels, and the limit is {} million",
            limits::PHOTO_PIXELS / 1_000_000
        ))
        .with_hint("shrink it or crop it first"));
    }
    if format == ImageFormat::Jpeg && is_cut_off(contents) {
        return Err(Error::input("the picture is damaged or cut off: the file ends before its last row"));
    }
    let orientation = decoder.orientation().map_err(damaged)?;
    let mut whole = DynamicImage::from_decoder(decoder).map_err(damaged)?;
    whole.apply_orientation(orientation);
    Ok(whole.into_rgba8())
}

/// The decoder fills in the missing rows of a JPEG without a word. A whole one has an end mark after its picture's first scan.
fn is_cut_off(jpeg: &[u8]) -> bool {
    let mut rest = &jpeg[2..];
    // A thumbnail has marks of its own, inside a segment that is skipped whole.
    while let [0xff, mark, high, low, ..] = *rest {
        rest = match mark {
            0xda => break,
            0xff => &rest[1..],
            _ => rest.get(2 + usize::from(u16::from_be_bytes([high, low]))..).unwrap_or_default(),
        };
    }
    !rest.windows(2).any(|pair| pair == [0xff, 0xd9])
}

fn working_size(size @ [width, height]: [usize; 2], most: usize) -> [usize; 2] {
    if width * height <= most {
        return size;
    }
    let scaled = |own: usize, other: usize| ((most as u64 * own as u64 / other as u64).isqrt() as usize).clamp(1, most);
    [scaled(width, height), scaled(height, width)]
}

/// Each pixel is the mean of those that it covers, on white. It is ours and in whole numbers, so that a stored result
/// stays that of its photo whatever a library's filter becomes.
fn shrunk(whole: &RgbaImage, size @ [width, height]: [usize; 2]) -> Pixels {
    let place = |at: u32, of: u32, among: usize| (u64::from(at) * among as u64 / u64::from(of)) as usize;
    let columns = Vec::from_iter((0..whole.width()).map(|x| place(x, whole.width(), width)));
    let mut sums = vec![[0_u64; 4]; width * height];
    for (y, row) in (0..).zip(whole.rows()) {
        let sums = &mut sums[place(y, whole.height(), height) * width..];
        for (pixel, &column) in row.zip(&columns) {
            let [red, green, blue, alpha] = pixel.0.map(u64::from);
            let on_white = |part: u64| part * alpha + 255 * (255 - alpha);
            let sum = &mut sums[column];
            *sum = [sum[0] + on_white(red), sum[1] + on_white(green), sum[2] + on_white(blue), sum[3] + 255];
        }
    }
    let mean = |&[red, green, blue, count]: &[u64; 4]| [red, green, blue].map(|sum| ((sum + count / 2) / count) as u8);
    Pixels { size, colours: sums.iter().map(mean).collect() }
}
