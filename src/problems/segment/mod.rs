//! Every outline of an object in a photo, from one parametric cut (Boykov and Jolly, 2001; Kolmogorov, Boykov and
//! Rother, 2007).
//!
//! Each pixel is a node. The source offers it λ, its arc to the sink is what it costs to include, and an edge ties it to
//! each neighbour. The source side grows with λ, so the outlines nest.

mod check;
mod energy;
mod input;
pub mod network;
mod outlines;
#[cfg(feature = "web")]
pub mod panel;
mod strokes;

use std::fmt;

pub(super) use check::check;
pub use input::PhotoOptions;
use input::photo_of;
pub use outlines::Segmentation;

use super::parametric::{ParametricFlow, ValueFunction};
use super::text::Report;
use super::{
    Algorithm, Answer, Application, ApplicationAnswer, Definition, GroupedOptions, Heading, Input, Options, Outcome,
    Problem, Solution,
};
use crate::certify::{Checked, Witness};
pub use crate::formats::photo::Photo;
use crate::model::{Error, Interval, Network, Rational, Result, words};
use crate::solve::Observer;
use crate::solve::parametric::nested::costs::Costs;

/// Every outline of the object, and the one that is chosen.
#[derive(Clone, Debug)]
pub struct Outlines {
    /// The λ of the chosen outline: the one that the user asked about, or else the stretch of the longest-lasting outline.
    pub lambda: Interval,
    pub segmentation: Segmentation,
}

fn costs_of(photo: &Photo, options: &PhotoOptions) -> Result<Costs> {
    Ok(energy::costs(&photo.working, &strokes::marks(photo, options)?))
}

impl Outlines {
    /// Finds the outlines without building a network. Returns them without their certificate, together with κ and with
    /// the costs that they are for.
    pub fn find(input: &Input, options: &GroupedOptions) -> Result<(Self, ValueFunction, Costs)> {
        let (photo, range, scope) = (photo_of(input)?, outlines::range(), &options.scope);
        if scope.source.is_some() || scope.sink.is_some() || scope.lambda.is_some() {
            return Err(Error::usage("segment builds its own source, sink and range of λ, so none can be given"));
        }
        let asked = match &scope.at[..] {
            [] => None,
            [lambda] if range.contains(lambda) => Some(Interval::point(lambda.clone())),
            [lambda] => return Err(Error::input(format!("λ = {lambda} is outside the range {range:#}"))),
            _ => {
                return Err(Error::usage("segment takes one value of λ")
                    .with_hint("its result holds the outlines at all others too"));
            }
        };
        let marks = &options.applications.segment;
        let costs = costs_of(photo, marks)?;
        let (levels, ranks) = costs.levels(&options.run.observer())?;
        let mut segmentation = Segmentation {
            photo_size: photo.size,
            size: photo.working.size,
            most_pixels: photo.most_pixels,
            seed: marks.seed.clone(),
            background: marks.background.clone(),
            inside: 0,
            levels,
            ranks,
            flows: Vec::new(),
        };
        let corners = segmentation.corners(&costs);
        let grown = strokes::grown_at(photo, &segmentation)?;
        let lambda = asked.unwrap_or_else(|| Segmentation::longest_stretch(&corners, &grown));
        segmentation.inside = segmentation.count_inside(&lambda.middle());
        Ok((Self { lambda, segmentation }, ValueFunction { corners, ..ValueFunction::on(range) }, costs))
    }

    /// Adds the flows on the ties, which prove every outline at once.
    pub fn with_certificate(mut self, costs: &Costs, observer: &Observer) -> Result<Self> {
        self.segmentation.flows = costs.flows(&self.segmentation.levels, &self.segmentation.ranks, observer)?;
        Ok(self)
    }

    /// The outcome of outlines that [`Self::find`] has found.
    pub fn into_outcome(self, curve: ValueFunction) -> Outcome {
        let heading = Heading::new(Problem::Segment, Algorithm::DIVIDE.name());
        Outcome {
            heading: Heading { range: Some(outlines::range()), ..heading },
            answer: Answer::Application(curve, Box::new(ApplicationAnswer::Segment(self))),
            obstacles: Vec::new(),
            time: None,
        }
    }

    /// The outlines of an outcome of `segment`.
    #[cfg(feature = "web")]
    pub fn of(outcome: &Outcome) -> Option<&Self> {
        match outcome.application()? {
            ApplicationAnswer::Segment(outlines) => Some(outlines),
            _ => None,
        }
    }

    /// The error for asking another problem for a cut-out.
    pub fn missing() -> Error {
        Error::usage("only segment has a cut-out to write as PNG")
    }

    /// The object at `lambda` as a PNG of the photo's own size, with a transparent background.
    pub fn cut_out(&self, input: &Input, lambda: &Rational) -> Result<Vec<u8>> {
        let (photo, found) = (photo_of(input)?, &self.segmentation);
        if (found.photo_size, found.size, found.ranks.len())
            != (photo.size, photo.working.size, photo.working.colours.len())
        {
            return Err(Error::input("the result is of a photo of another size"));
        }
        found.cut_out(photo, lambda)
    }
}

pub(super) struct Segment;

impl Definition for Segment {
    fn options(&self) -> &[&str] {
        &["seed", "background", "pixels"]
    }

    #[cfg(test)]
    fn keys(&self) -> &str {
        "feasible corners lambda segmentation"
    }

    #[cfg(all(test, feature = "web"))]
    fn declarations(&self) -> &[&str] {
        &[<Segmentation as tsify::Tsify>::DECL]
    }

    fn network(&self, input: &Input, options: &GroupedOptions) -> Result<Network> {
        let photo = photo_of(input)?;
        let (costs, size) = (costs_of(photo, &options.applications.segment)?, photo.working.size);
        Ok(network::network(&costs, size[0], [0, 0], size, &|_| false))
    }

    /// Naming each pixel and writing each arc would take as long as the solve, so only another algorithm gets a network.
    fn solve_directly(&self, input: &Input, options: &GroupedOptions) -> Option<Result<Outcome>> {
        if options.run.algorithm.as_deref().is_some_and(|name| name != Algorithm::DIVIDE.name()) {
            return None;
        }
        Some(Outlines::find(input, options).and_then(|(outlines, curve, costs)| {
            Ok(outlines.with_certificate(&costs, &options.run.observer())?.into_outcome(curve))
        }))
    }
}

impl Application for Outlines {
    /// The corners stay as the chosen algorithm found them, and `certify` compares them with the levels. The flows and
    /// cuts by name are dropped, since the outlines have a certificate of their own.
    fn read_back(
        input: &Input,
        _: &ParametricFlow,
        curve: &mut ValueFunction,
        options: &GroupedOptions,
    ) -> Result<Self> {
        let (outlines, _, costs) = Self::find(input, options)?;
        curve.certificate.clear();
        curve.intervals.clear();
        curve.at.clear();
        curve.cuts_at.clear();
        outlines.with_certificate(&costs, &options.run.observer())
    }

    fn summary(&self, curve: &ValueFunction) -> String {
        let (found, from) = (&self.segmentation, self.lambda.from.with_decimal());
        let outlines = words::count(curve.corners.len().saturating_sub(1) as u64, "outline");
        let which = match self.lambda.to.finite() {
            Some(to) if !self.lambda.is_point() => {
                format!("The one that lasts longest, for λ from {from} to {},", to.with_decimal())
            }
            _ => format!("The one at λ = {from}"),
        };
        format!("One solve gives {outlines}. {which} holds {} of {} pixels.", found.inside, found.ranks.len())
    }

    fn report(&self, _: &Report, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Segmentation { photo_size: [width, height], size, .. } = &self.segmentation;
        writeln!(f, "The photo is {width} × {height}, and was solved at {} × {}.", size[0], size[1])
    }

    fn lambda(&self) -> Option<Interval> {
        Some(self.lambda.clone())
    }

    fn write(self, solution: &mut Solution) {
        solution.lambda = Some(self.lambda);
        solution.segmentation = Some(self.segmentation);
    }

    fn of_solution(solution: &Solution) -> Option<Self> {
        Some(Self { lambda: solution.lambda.clone()?, segmentation: solution.segmentation.clone()? })
    }

    fn restate_options(solution: &Solution, options: &mut Options) {
        options.pixels = solution.segmentation.as_ref().map(|found| found.most_pixels);
    }

    /// The outlines' certificate needs no network, so `certify` runs the same check directly and builds none.
    fn check(input: &Input, _: &Witness, solution: &Solution) -> Checked {
        check(input, solution).map_err(|error| error.message().to_owned())
    }
}
