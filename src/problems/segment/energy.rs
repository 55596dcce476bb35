//! What each pixel costs to include, and how strongly neighbours are tied. docs/photos.md gives the formulas.
//!
//! A stored result is checked against these numbers, so they must never change. They take only arithmetic and square
//! roots, which every machine rounds alike.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::strokes::Marks;
use crate::formats::photo::Pixels;
use crate::solve::parametric::nested::costs::Costs;

/// The highest cost of a pixel that is not marked, and so the end of the range of λ.
pub const TOP: i32 = 1_000;
const WEAKEST_TIE: f32 = 100.0;
const TIE_OF_LIKES: f32 = 3_000.0;
/// More than the four ties of a pixel can pull, so a marked pixel keeps its side all over the range.
const HOLD: i32 = 4 * (WEAKEST_TIE + TIE_OF_LIKES) as i32 + 1;

/// Brightness, red against green, and yellow against blue. Brightness counts less, since shade changes it.
type Colour = [f32; 3];

fn distance(one: Colour, other: Colour) -> f32 {
    let [first, second, third] = [0, 1, 2].map(|part| one[part] - other[part]);
    (first * first + second * second + third * third).sqrt()
}

/// Returns the value below which this share of the values lie.
fn quantile(values: &[f32], share: f32) -> f32 {
    let place = (values.len().saturating_sub(1) as f32 * share) as usize;
    if values.is_empty() { 0.0 } else { *values.to_vec().select_nth_unstable_by(place, f32::total_cmp).1 }
}

struct Grid {
    size: [usize; 2],
    colours: Vec<Colour>,
}

impl Grid {
    /// Converts the colours of a photo, and blurs them slightly to suppress noise.
    fn new(&Pixels { size: size @ [width, height], ref colours }: &Pixels) -> Self {
        let opposed = |colour: &[u8; 3]| {
            let [red, green, blue] = colour.map(f32::from);
            [0.15 * (red + 2.0 * green + blue), red - green, (red + green) / 2.0 - blue]
        };
        let mut colours = Vec::from_iter(colours.iter().map(opposed));
        for (stride, length) in [(1, width), (width, height)] {
            let blurred = |pixel: usize| {
                let at = pixel / stride % length;
                let [before, own, after] =
                    [pixel - stride * usize::from(at > 0), pixel, pixel + stride * usize::from(at + 1 < length)]
                        .map(|it| colours[it]);
                [0, 1, 2].map(|part| (before[part] + after[part]) / 4.0 + own[part] / 2.0)
            };
            colours = (0..colours.len()).map(blurred).collect();
        }
        Self { size, colours }
    }

    /// The pixel to the right and the one below.
    fn later(&self, pixel: usize) -> impl Iterator<Item = usize> + use<> {
        let [width, height] = self.size;
        [(pixel % width + 1 < width).then_some(pixel + 1), (pixel + width < width * height).then_some(pixel + width)]
            .into_iter()
            .flatten()
    }

    fn mean_around(&self, pixel: usize) -> Colour {
        let [width, height] = self.size;
        let reach = (width.min(height) / 60).min(3);
        let near = |at: usize, length: usize| at.saturating_sub(reach)..(at + reach + 1).min(length);
        let around = || {
            near(pixel / width, height)
                .flat_map(|y| near(pixel % width, width).map(move |x| self.colours[y * width + x]))
        };
        [0, 1, 2].map(|part| around().map(|colour| colour[part]).sum::<f32>() / around().count() as f32)
    }

    /// For each pixel, the least change of colour along a path from a start, and that start's place in the list.
    fn geodesics(&self, starts: &[usize], noise: f32) -> Vec<(f32, u32)> {
        let (width, mut found) = (self.size[0], vec![(f32::INFINITY, 0); self.colours.len()]);
        (0..).zip(starts).for_each(|(place, &start)| found[start] = (0.0, place));
        // Floats that are not negative sort as their bits do.
        let entry = |length: f32, pixel: usize| Reverse(u64::from(length.to_bits()) << 32 | pixel as u64);
        let mut front = BinaryHeap::from_iter(starts.iter().map(|&start| entry(0.0, start)));
        while let Some(nearest) = front.pop() {
            let pixel = nearest.0 as u32 as usize;
            let (length, start) = found[pixel];
            if nearest != entry(length, pixel) {
                continue;
            }
            for next in self
                .later(pixel)
                .chain((!pixel.is_multiple_of(width)).then(|| pixel - 1))
                .chain(pixel.checked_sub(width))
            {
                let further = length + (distance(self.colours[pixel], self.colours[next]) - noise).max(0.0) + 0.1;
                if further < found[next].0 {
                    found[next] = (further, start);
                    front.push(entry(further, next));
                }
            }
        }
        found
    }

    /// For each pixel, what it costs to include as a piece of the part of the object that has these `seeds`.
    fn costs_from(&self, seeds: &[usize], from_background: &[(f32, u32)], noise: f32) -> Vec<i32> {
        let from_object = self.geodesics(seeds, noise);
        let means = Vec::from_iter(seeds.iter().map(|&seed| self.mean_around(seed)));
        let remoteness =
            |(&(length, seed), &colour): (&(f32, u32), &Colour)| length + distance(colour, means[seed as usize]);
        let remoteness = Vec::from_iter(from_object.iter().zip(&self.colours).map(remoteness));
        let near = quantile(&remoteness, 0.005);
        let far = quantile(&remoteness, 0.7).max(quantile(&remoteness, 1.0) / 8.0).max(1e-3);
        let cost = |pixel: usize| {
            let own = (remoteness[pixel].max(near) / far).min(1.0);
            let share = from_object[pixel].0 / (from_object[pixel].0 + from_background[pixel].0);
            let own = own + (1.0 - own) * ((share - 0.45) / 0.1).clamp(0.0, 1.0);
            (TOP as f32 * 1.4 * own * own / (own * own + 0.4)) as i32
        };
        (0..self.colours.len()).map(cost).collect()
    }
}

/// Returns the costs of the pixels and their ties. The ties come pixel by pixel: first to the right, then down.
///
/// A pixel costs the least of what it costs for each part of the object. A further part therefore raises no cost, and
/// the outline at each λ can only grow. A further mark of the background lowers no cost, so the outline can only shrink.
pub fn costs(pixels: &Pixels, Marks { sides, parts }: &Marks) -> Costs {
    let grid = Grid::new(pixels);
    let pairs = Vec::from_iter(
        (0..sides.len()).flat_map(|pixel| grid.later(pixel).map(move |next| [pixel as u32, next as u32])),
    );
    let contrasts = Vec::from_iter(
        pairs.iter().map(|&[one, other]| distance(grid.colours[one as usize], grid.colours[other as usize])),
    );
    let usual = (2.0 * contrasts.iter().map(|&it| f64::from(it * it)).sum::<f64>() / contrasts.len().max(1) as f64)
        .max(1e-6) as f32;
    let tie = |contrast: &f32| {
        let unlike = 1.0 + contrast * contrast / usual;
        (WEAKEST_TIE + TIE_OF_LIKES / (unlike * unlike)) as i32
    };

    let noise = 1.5 * quantile(&contrasts, 0.5);
    let background = Vec::from_iter((0..sides.len()).filter(|&pixel| sides[pixel] == Some(false)));
    let from_background = grid.geodesics(&background, noise);
    let mut least = vec![i32::MAX; sides.len()];
    for part in parts {
        for (least, cost) in least.iter_mut().zip(grid.costs_from(&part.seeds, &from_background, noise)) {
            *least = (cost + part.shift).clamp(0, TOP).min(*least);
        }
    }
    let cost = |(side, least): (&Option<bool>, i32)| match side {
        Some(true) => -HOLD,
        Some(false) => TOP + HOLD,
        None => least,
    };
    Costs {
        nodes: sides.iter().zip(least).map(cost).collect(),
        ties: pairs.into_iter().zip(contrasts.iter().map(tie)).collect(),
    }
}
