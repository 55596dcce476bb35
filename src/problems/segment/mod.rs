//! Every outline of an object in a photo, from one parametric cut (Boykov and Jolly, 2001; Kolmogorov, Boykov and
//! Rother, 2007).
//!
//! Each pixel is a node. The source offers it λ, its arc to the sink is what it costs to include, and an edge ties it to
//! each neighbour. The source side grows with λ, so the outlines nest.

mod check;
mod energy;
pub mod network;
mod outlines;
#[cfg(feature = "web")]
pub mod panel;
mod strokes;

use std::fmt;

pub(super) use check::check;
pub use outlines::Segmentation;

use super::parametric::ParametricFlow;
use super::text::Report;
use super::{Algorithm, Definition, Options, Problem, Solution};
use crate::formats::photo::Photo;
use crate::model::{Error, Interval, Network, Result, words};
use crate::solve::parametric::nested::costs::Costs;

pub(super) struct Segment;

fn photo_of(network: &Network) -> Result<&Photo> {
    network.origin().ok_or_else(|| Error::usage("segment takes a photo that Problem::read has read for it"))
}

fn costs_of(photo: &Photo, options: &Options) -> Result<Costs> {
    Ok(energy::costs(&photo.working, &strokes::marks(photo, options)?))
}

/// The outlines without their certificate, and the costs that they are for.
pub fn outlines(network: &Network, options: &Options) -> Result<(Solution, Costs)> {
    let (photo, range) = (photo_of(network)?, outlines::range());
    let asked = match &options.at[..] {
        _ if options.source.is_some() || options.sink.is_some() || options.lambda.is_some() => {
            return Err(Error::usage("segment builds its own source, sink and range of λ, so none can be given"));
        }
        [lambda] if !range.contains(lambda) => {
            return Err(Error::input(format!("λ = {lambda} is outside the range {range:#}")));
        }
        [_, _, ..] => {
            return Err(Error::usage("segment takes one value of λ")
                .with_hint("its result holds the outlines at all others too"));
        }
        at => at.first().cloned().map(Interval::point),
    };
    let costs = costs_of(photo, options)?;
    let (levels, ranks) = costs.levels(&options.observer())?;
    let (seed, background) = (options.seed.clone(), options.background.clone());
    let (photo_size, size, most_pixels) = (photo.size, photo.working.size, photo.most_pixels);
    let mut found =
        Segmentation { photo_size, size, most_pixels, seed, background, inside: 0, levels, ranks, flows: Vec::new() };
    let mut solution = Solution::new(Problem::Segment, Algorithm::DIVIDE.name(), Vec::new());
    solution.corners = found.corners(&costs);
    let grown = strokes::grown_at(photo, &found)?;
    let lambda = asked.unwrap_or_else(|| Segmentation::longest_stretch(&solution.corners, &grown));
    found.inside = found.count_inside(&lambda.middle());
    (solution.range, solution.feasible) = (Some(range.clone()), Some(range));
    (solution.lambda, solution.segmentation) = (Some(lambda), Some(found));
    Ok((solution, costs))
}

/// Adds the flows that prove the outlines.
pub fn certified(mut solution: Solution, costs: &Costs, options: &Options) -> Result<Solution> {
    if let Some(found) = &mut solution.segmentation {
        found.flows = costs.flows(&found.levels, &found.ranks, &options.observer())?;
    }
    Ok(solution)
}

impl Definition for Segment {
    fn options(&self) -> &[&str] {
        &["seed", "background", "pixels"]
    }

    #[cfg(test)]
    fn keys(&self) -> &str {
        "feasible corners lambda segmentation"
    }

    fn network(&self, given: &Network, options: &Options) -> Result<Network> {
        let photo = photo_of(given)?;
        let pixels =
            network::network(&costs_of(photo, options)?, photo.working.size[0], [0, 0], photo.working.size, &|_| false);
        Ok(Network { origin: given.origin.clone(), read_with: given.read_with.clone(), ..pixels })
    }

    /// Naming each pixel and writing each arc would take as long as the solve.
    fn solve_directly(&self, network: &Network, options: &Options) -> Option<Result<Solution>> {
        let divides = options.algorithm.as_deref().is_none_or(|name| name == Algorithm::DIVIDE.name());
        divides.then(|| outlines(network, options).and_then(|(solution, costs)| certified(solution, &costs, options)))
    }

    /// κ stays as the chosen algorithm found it, and `check` holds it against the levels.
    fn read_back(&self, solution: &mut Solution, curve: &ParametricFlow, options: &Options) -> Result<()> {
        let (found, costs) = outlines(&curve.instance().network, options)?;
        let Solution { lambda, segmentation, .. } = certified(found, &costs, options)?;
        (solution.lambda, solution.segmentation, solution.source, solution.sink) = (lambda, segmentation, None, None);
        (solution.certificate, solution.at, solution.cuts_at) = Default::default();
        solution.intervals.clear();
        Ok(())
    }

    fn summary(&self, solution: &Solution) -> Option<String> {
        let (found, lambda) = (solution.segmentation.as_ref()?, solution.lambda.as_ref()?);
        let outlines = words::count(solution.corners.len().saturating_sub(1) as u64, "outline");
        let which = match lambda.to.finite().filter(|_| !lambda.is_point()) {
            Some(to) => format!(
                "The one that lasts longest, for λ from {} to {},",
                lambda.from.with_decimal(),
                to.with_decimal()
            ),
            None => format!("The one at λ = {}", lambda.from.with_decimal()),
        };
        Some(format!("One solve gives {outlines}. {which} holds {} of {} pixels.", found.inside, found.ranks.len()))
    }

    fn report(&self, report: &Report, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(Segmentation { photo_size: [width, height], size, .. }) = &report.solution.segmentation else {
            return Ok(());
        };
        writeln!(f, "The photo is {width} × {height}, and was solved at {} × {}.", size[0], size[1])
    }
}

impl Solution {
    /// The object of a `segment` as a PNG of the photo's own size, with a transparent background.
    pub fn to_png(&self, network: &Network) -> Result<Vec<u8>> {
        let (Some(found), Some(lambda)) = (&self.segmentation, &self.lambda) else {
            return Err(Error::usage("only segment has a cut-out to write as PNG"));
        };
        let photo = photo_of(network)?;
        if (found.photo_size, found.size, found.ranks.len())
            != (photo.size, photo.working.size, photo.working.colours.len())
        {
            return Err(Error::input("the result is of a photo of another size"));
        }
        found.cut_out(photo, &lambda.middle())
    }
}
