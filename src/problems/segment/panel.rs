//! The data for the page's view of a photo.

use serde::Serialize;
use tsify::Tsify;

use super::{Outlines, Segment, Segmentation};
use crate::model::Instance;
use crate::problems::panel::{ApplicationView, Panel};
use crate::problems::{Input, Outcome};

/// The width and the height, in pixels, of a part of the photo whose run can be stepped through.
const CROP: [usize; 2] = [3, 3];

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PhotoShape {
    /// The photo's own width and height.
    photo_size: [usize; 2],
    /// The width and the height that it was solved at.
    size: [usize; 2],
    crop: [usize; 2],
    seed: Vec<String>,
}

/// The size of the part that can be stepped through. A tiny photo may be smaller than the usual crop.
pub fn crop_size(found: &Segmentation) -> [usize; 2] {
    [0, 1].map(|axis| CROP[axis].min(found.size[axis]))
}

impl Panel for Segment {
    fn question(&self, _: &Outcome) -> String {
        "Where does the object end?".into()
    }

    fn view(&self, _: &Input, outcome: &Outcome, _: &Instance) -> Option<ApplicationView> {
        let found = &Outlines::of(outcome)?.segmentation;
        Some(ApplicationView::Segment(PhotoShape {
            photo_size: found.photo_size,
            size: found.size,
            crop: crop_size(found),
            seed: found.seed.clone(),
        }))
    }
}
