//! A photo as an input, and the options that only `segment` reads.

use super::Photo;
use crate::formats::{Holds, Reader};
use crate::model::{Error, Network, Result};
use crate::problems::input::Files;
use crate::problems::{Built, Data, GroupedOptions, Input, Options};

/// Each has the meaning of the field of [`Options`] with the same name.
#[derive(Clone, Debug, Default)]
pub struct PhotoOptions {
    pub seed: Vec<String>,
    pub background: Vec<String>,
    pub pixels: Option<usize>,
}

impl PhotoOptions {
    pub fn of(options: &Options) -> Self {
        Self { seed: options.seed.clone(), background: options.background.clone(), pixels: options.pixels }
    }
}

pub fn photo_of(input: &Input) -> Result<&Photo> {
    match input {
        Input::Segment(built) => Ok(&built.data),
        _ => Err(Error::usage("segment takes a photo that Problem::read has read for it")),
    }
}

impl Data for Photo {
    fn recognises(holds: Holds, _: Files) -> bool {
        holds == Holds::Photo
    }

    /// The network is left empty, since its capacities depend on the seeds.
    fn read(files: Files, options: &GroupedOptions, reader: &mut Reader) -> Result<Input> {
        let [(_, contents)] = files else {
            return Err(Error::input(format!("segment takes one file, not {}", files.len())));
        };
        let photo = Photo::read(contents, options.applications.segment.pixels, reader)?;
        Ok(Input::Segment(Built::new(Network::default(), photo)))
    }

    #[cfg(feature = "web")]
    fn reads_alike(one: &GroupedOptions, other: &GroupedOptions) -> bool {
        one.applications.segment.pixels == other.applications.segment.pixels
    }
}
