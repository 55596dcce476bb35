//! The user's taps and strokes, as pixels of the working size.

use super::PhotoOptions;
use super::energy::TOP;
use super::outlines::{Segmentation, range};
use crate::formats::photo::Photo;
use crate::model::{Error, Rational, Result, words};

/// The pixels that the user has marked.
pub struct Marks {
    /// For each pixel, whether it is marked as the object, as the background, or not at all. A pixel with both marks
    /// belongs to the object.
    pub sides: Vec<Option<bool>>,
    /// Each stroke that adds is a part of its own, and all other strokes of the object together make one part.
    pub parts: Vec<Part>,
}

/// Marked pixels of the object from which the costs of the other pixels are measured.
#[derive(Default)]
pub struct Part {
    /// The pixels, in increasing order.
    pub seeds: Vec<usize>,
    /// The amount that is added to each of this part's costs, which moves its outlines along λ by as much.
    pub shift: i32,
}

/// Reads a stroke of the form `add:POINTS` or `add:SHIFT:POINTS`. Returns `None` if the stroke does not start so.
fn added_part(stroke: &str, photo: &Photo) -> Result<Option<Part>> {
    let Some(rest) = stroke.strip_prefix("add:") else { return Ok(None) };
    let (shift, points) = rest.split_once(':').unwrap_or(("0", rest));
    match shift.parse() {
        Ok(shift) if (-TOP..=TOP).contains(&shift) => Ok(Some(Part { seeds: pixels(points, photo)?, shift })),
        _ => Err(Error::usage(format!("{} is no shift of λ", words::quoted(shift)))
            .with_hint(format!("write add:X,Y, or add:SHIFT:X,Y with a whole number from -{TOP} to {TOP}"))),
    }
}

pub fn marks(photo: &Photo, options: &PhotoOptions) -> Result<Marks> {
    if options.seed.is_empty() {
        return Err(Error::usage("segment needs a pixel of the object to cut out").with_hint(format!(
            "give it with the option `seed`, as in {},{} for the middle",
            photo.size[0] / 2,
            photo.size[1] / 2
        )));
    }
    let mut sides = vec![None; photo.working.colours.len()];
    for stroke in &options.background {
        pixels(stroke, photo)?.into_iter().for_each(|pixel| sides[pixel] = Some(false));
    }
    let mut parts = vec![Part::default()];
    for stroke in &options.seed {
        match added_part(stroke, photo)? {
            Some(part) => parts.push(part),
            None => parts[0].seeds.extend(pixels(stroke, photo)?),
        }
    }
    parts.retain(|part| !part.seeds.is_empty());
    for Part { seeds, .. } in &mut parts {
        seeds.sort_unstable();
        seeds.dedup();
        seeds.iter().for_each(|&pixel| sides[pixel] = Some(true));
    }
    Ok(Marks { sides, parts })
}

/// The λ by which the outline has grown around every stroke of the object: it holds three in four of the pixels beside each.
pub fn grown_at(photo: &Photo, found: &Segmentation) -> Result<Rational> {
    let (width, mut highest) = (found.size[0], Rational::ZERO);
    for stroke in &found.seed {
        let beside = |pixel: usize| {
            [
                (!pixel.is_multiple_of(width)).then(|| pixel - 1),
                (pixel % width + 1 < width).then_some(pixel + 1),
                pixel.checked_sub(width),
                Some(pixel + width),
            ]
        };
        let seeds = match added_part(stroke, photo)? {
            Some(part) => part.seeds,
            None => pixels(stroke, photo)?,
        };
        let levels = seeds
            .into_iter()
            .flat_map(beside)
            .filter_map(|pixel| Some(&found.levels[*found.ranks.get(pixel?)? as usize]));
        let mut levels = Vec::from_iter(levels.filter(|&level| range().contains(level)));
        levels.sort();
        highest = levels
            .get(levels.len().saturating_sub(1) * 3 / 4)
            .map_or(highest.clone(), |&level| highest.max(level.clone()));
    }
    Ok(highest)
}

fn pixels(stroke: &str, photo: &Photo) -> Result<Vec<usize>> {
    let (points, mut pixels) = (points(stroke, photo)?, Vec::new());
    for (from, to) in points.iter().zip(points.iter().skip(1).chain(points.last())) {
        let length = from[0].abs_diff(to[0]).max(from[1].abs_diff(to[1])).max(1) as u64;
        for gone in 0..=length {
            let [x, y] = [0, 1].map(|axis| {
                ((from[axis] as u64 * (length - gone) + to[axis] as u64 * gone + length / 2) / length) as usize
            });
            pixels.push(y * photo.working.size[0] + x);
        }
    }
    pixels.dedup();
    Ok(pixels)
}

fn points(stroke: &str, photo: &Photo) -> Result<Vec<[usize; 2]>> {
    let numbers: Option<Vec<f64>> =
        stroke.split(',').map(|number| number.trim().parse().ok().filter(|it: &f64| it.is_finite())).collect();
    let numbers = numbers.filter(|numbers| numbers.len() % 2 == 0).ok_or_else(|| {
        Error::usage(format!("{} is no pixel", words::quoted(stroke)))
            .with_hint("write X,Y from the top left corner, or X,Y,X,Y,… for a stroke")
    })?;
    let [width, height] = photo.size;
    let point =
        |pair: &[f64]| match (0.0..width as f64).contains(&pair[0]) && (0.0..height as f64).contains(&pair[1]) {
            true => Ok([0, 1]
                .map(|axis| (pair[axis] as u64 * photo.working.size[axis] as u64 / photo.size[axis] as u64) as usize)),
            false => Err(Error::input(format!(
                "the pixel {},{} is outside the photo, which is {width} × {height}",
                pair[0], pair[1]
            ))
            .with_hint(format!(
                "X runs from 0 to {} and Y from 0 to {}, from the top left corner",
                width - 1,
                height - 1
            ))),
        };
    numbers.chunks(2).map(point).collect()
}
