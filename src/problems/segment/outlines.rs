//! The nested outlines of a photo, and κ as they give it.

use serde::{Deserialize, Serialize};

use super::energy::TOP;
use crate::formats::photo::Photo;
use crate::model::{Interval, Rational};
use crate::solve::parametric::nested::costs::Costs;

/// Every outline of an object. A pixel is inside at each λ above its level.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Segmentation {
    /// The width and the height of the photo, upright.
    pub photo_size: [usize; 2],
    /// The width and the height that it was solved at.
    pub size: [usize; 2],
    /// The bound that this size was chosen by.
    pub most_pixels: usize,
    /// The pixels and strokes of the object, as they were given.
    pub seed: Vec<String>,
    /// Those of the background.
    pub background: Vec<String>,
    /// How many pixels the outline of the result's λ holds.
    pub inside: usize,
    /// The λ at which pixels join, rising. Those of marked pixels lie outside the range.
    pub levels: Vec<Rational>,
    /// For each pixel, row by row, the place of its level.
    pub ranks: Vec<u32>,
    /// The certificate: for each tie within a level its flow, in units of one over that level's denominator.
    pub flows: Vec<i64>,
}

pub fn range() -> Interval {
    Interval { from: Rational::ZERO, to: Rational::from(i64::from(TOP)).into() }
}

impl Segmentation {
    /// For each pixel, row by row, whether it is inside the outline at `lambda`.
    pub fn outline(&self, lambda: &Rational) -> impl Iterator<Item = bool> {
        let joined = self.joined(lambda);
        self.ranks.iter().map(move |&rank| (rank as usize) < joined)
    }

    /// How many levels are inside the outline at `lambda`.
    pub(crate) fn joined(&self, lambda: &Rational) -> usize {
        self.levels.partition_point(|level| level < lambda)
    }

    pub(crate) fn count_inside(&self, lambda: &Rational) -> usize {
        self.outline(lambda).filter(|&is_inside| is_inside).count()
    }

    /// The pixels of each level.
    pub(crate) fn counts(&self) -> Vec<i64> {
        let mut counts = vec![0; self.levels.len()];
        self.ranks.iter().for_each(|&rank| counts[rank as usize] += 1);
        counts
    }

    /// (λ, κ) at the ends of the range and at each level between them. Each pixel outside the outline adds 1 to the slope.
    pub(super) fn corners(&self, costs: &Costs) -> Vec<(Rational, Rational)> {
        let (top, counts) = (Rational::from(i64::from(TOP)), self.counts());
        let first = self.levels.partition_point(|level| !level.is_positive());
        let is_inside = |pixel: u32| (self.ranks[pixel as usize] as usize) < first;
        let paid = (0..).zip(&costs.nodes).map(|(pixel, &cost)| if is_inside(pixel) { cost } else { -cost }.max(0));
        let cut =
            costs.ties.iter().filter(|([one, other], _)| is_inside(*one) != is_inside(*other)).map(|&(_, tie)| tie);
        let (mut constant, mut slope) =
            (Rational::from(paid.chain(cut).map(i64::from).sum::<i64>()), counts[first..].iter().sum::<i64>());
        let mut corners = vec![(Rational::ZERO, constant.clone())];
        for (level, &count) in self.levels.iter().zip(&counts).skip(first).take_while(|(level, _)| **level < top) {
            corners.push((level.clone(), &constant + level * Rational::from(slope)));
            constant += &(level * Rational::from(count));
            slope -= count;
        }
        corners.push((top.clone(), constant + top * Rational::from(slope)));
        corners
    }

    /// The longest stretch of λ without a level, from `grown` on. All but the background's marks is no outline, so the last
    /// stretch counts only if there is no other.
    pub(super) fn longest_stretch(corners: &[(Rational, Rational)], grown: &Rational) -> Interval {
        let before_last = &corners[..corners.len() - 1];
        let late = &before_last[before_last.partition_point(|(lambda, _)| lambda < grown)..];
        let inner = if late.len() > 1 { late } else { before_last };
        let longest = inner.windows(2).rev().max_by_key(|pair| &pair[1].0 - &pair[0].0).unwrap_or(&corners[..2]);
        Interval { from: longest[0].0.clone(), to: longest[1].0.clone().into() }
    }

    /// The outline at the photo's own size. It runs between the working pixels' centres, which rounds off their steps.
    pub(super) fn cut_out(&self, photo: &Photo, lambda: &Rational) -> crate::model::Result<Vec<u8>> {
        let inside = Vec::from_iter(self.outline(lambda).map(f32::from));
        let [columns, rows] = [0, 1].map(|axis| {
            let (own, working) = (self.photo_size[axis], self.size[axis]);
            let between = |at: usize| {
                let place = ((at as f64 + 0.5) * working as f64 / own as f64 - 0.5).max(0.0);
                (place as usize, (place as usize + 1).min(working - 1), place.fract() as f32)
            };
            Vec::from_iter((0..own).map(between))
        });
        photo.cut_out(|x, y| {
            let ((left, right, across), (above, below, down)) = (columns[x], rows[y]);
            let [upper, lower] = [above, below].map(|row| {
                inside[row * self.size[0] + left] * (1.0 - across) + inside[row * self.size[0] + right] * across
            });
            upper * (1.0 - down) + lower * down >= 0.5
        })
    }
}
