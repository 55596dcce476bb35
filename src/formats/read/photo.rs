//! Reads a photo.

use super::{Reader, unwanted};
use crate::formats::descriptor::Read;
use crate::formats::detect;
use crate::formats::domain::photo::Photo;
use crate::formats::text::{check_size, foreign};
use crate::model::{Error, Result, limits};

impl Photo {
    /// Reads a photo in the format that its first bytes announce. `most_pixels` is the option `pixels`.
    pub fn read(contents: &[u8], most_pixels: Option<usize>, reader: &mut Reader) -> Result<Self> {
        check_size(contents)?;
        let most_pixels = most_pixels.unwrap_or(limits::USUAL_WORKING_PIXELS);
        if !(1..=limits::WORKING_PIXELS).contains(&most_pixels) {
            return Err(Error::usage(format!(
                "the option `pixels` is from 1 to {}, and not {most_pixels}",
                limits::WORKING_PIXELS
            )));
        }
        let Some(format) = detect::binary(contents) else {
            foreign::refuse_binary(contents)?;
            return Err(Error::input("this is no photo").with_hint("segment takes a PNG or a JPEG"));
        };
        reader.report_format(format);
        let Read::Photo(image_format) = format.reader() else { return Err(unwanted(format)) };
        let photo = Self::decode(contents, image_format, most_pixels)?;

        let [width, height] = photo.size;
        let mut summary = format!("{width} × {height} pixels");
        if photo.working.size != photo.size {
            let [width, height] = photo.working.size;
            summary += &format!(", solved at {width} × {height}");
        }
        reader.context.inspection.contents = Some(summary);
        Ok(photo)
    }
}
