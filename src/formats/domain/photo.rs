//! Decodes a PNG or a JPEG, turns it upright, and shrinks it to the size at which it is segmented.

use std::fmt;
use std::io::Cursor;

use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits, RgbaImage};

use crate::model::{Error, Result, limits};

pub struct Photo {
    /// The file's bytes. Only a cut-out needs every pixel, so it decodes them again.
    file: Vec<u8>,
    format: ImageFormat,
    /// The width and the height of the upright photo.
    pub size: [usize; 2],
    /// The limit on the number of pixels in `working`.
    pub most_pixels: usize,
    /// The shrunken copy that is segmented.
    pub working: Pixels,
}

/// A picture's width and height, and the red, green and blue of its pixels, row by row from the top left.
pub struct Pixels {
    pub size: [usize; 2],
    pub colours: Vec<[u8; 3]>,
}

impl fmt::Debug for Photo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Photo").field("size", &self.size).finish_non_exhaustive()
    }
}

impl Photo {
    /// Decodes a photo, and shrinks a copy of it to at most `most_pixels` pixels.
    pub fn decode(contents: &[u8], format: ImageFormat, most_pixels: usize) -> Result<Self> {
        let whole = decode(contents, format)?;
        let size = [whole.width() as usize, whole.height() as usize];
        let working = shrunk(&whole, working_size(size, most_pixels));
        Ok(Self { file: contents.to_vec(), format, size, most_pixels, working })
    }

    /// Returns the photo at its full size as a PNG that is transparent wherever a pixel is not kept.
    pub fn cut_out(&self, is_kept: impl Fn(usize, usize) -> bool) -> Result<Vec<u8>> {
        let (mut whole, mut file) = (decode(&self.file, self.format)?, Cursor::new(Vec::new()));
        for (x, y, pixel) in whole.enumerate_pixels_mut() {
            if !is_kept(x as usize, y as usize) {
                // The colour is cleared too, or the background could be recovered from the file.
                pixel.0 = [0; 4];
            }
        }
        whole
            .write_to(&mut file, ImageFormat::Png)
            .map_err(|error| Error::input(format!("the cut-out cannot be written: {error}")))?;
        Ok(file.into_inner())
    }
}

fn decode(contents: &[u8], format: ImageFormat) -> Result<RgbaImage> {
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

/// Whether a JPEG lacks the end marker after its first scan. The decoder would fill in the missing rows without an
/// error.
fn is_cut_off(jpeg: &[u8]) -> bool {
    let mut rest = &jpeg[2..];
    // Each segment before the scan is skipped whole, because a thumbnail inside one has an end marker of its own.
    while let [0xff, marker, high, low, ..] = *rest {
        rest = match marker {
            0xda => break,
            0xff => &rest[1..],
            _ => rest.get(2 + usize::from(u16::from_be_bytes([high, low]))..).unwrap_or_default(),
        };
    }
    !rest.windows(2).any(|pair| pair == [0xff, 0xd9])
}

/// Returns the size that keeps the photo's proportions and has at most `most` pixels.
fn working_size(size @ [width, height]: [usize; 2], most: usize) -> [usize; 2] {
    if width * height <= most {
        return size;
    }
    let scaled =
        |side: usize, other: usize| ((most as u64 * side as u64 / other as u64).isqrt() as usize).clamp(1, most);
    [scaled(width, height), scaled(height, width)]
}

/// Shrinks a photo, so that each new pixel is the mean of those that it covers, on a white background.
///
/// This uses integers and no library's filter, so that a stored result still matches its photo in later releases.
fn shrunk(whole: &RgbaImage, size @ [width, height]: [usize; 2]) -> Pixels {
    let scale = |position: u32, old_length: u32, new_length: usize| {
        (u64::from(position) * new_length as u64 / u64::from(old_length)) as usize
    };
    let columns = Vec::from_iter((0..whole.width()).map(|x| scale(x, whole.width(), width)));
    let mut sums = vec![[0_u64; 4]; width * height];
    for (y, row) in (0..).zip(whole.rows()) {
        let sums = &mut sums[scale(y, whole.height(), height) * width..];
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
