//! The optimal value as a function of λ, as an outcome states it.

use indexmap::IndexMap;

use super::Direction;
use crate::certify::{CutDetails, Point, Subinterval};
use crate::model::{Extended, Instance, Interval, Linear, Rational, words};

/// A piecewise linear function of λ, with the flows and cuts that prove it.
#[derive(Clone, Debug)]
pub struct ValueFunction {
    /// The part of the range on which a flow exists.
    pub feasible: Interval,
    /// (λ, value) at both ends of the feasible part, and wherever the slope changes. There are no corners if the value is
    /// infinite, or if a search on a large network has not computed them.
    pub corners: Vec<(Rational, Rational)>,
    /// The slope after the last corner, if the feasible part has no end.
    pub final_slope: Option<Rational>,
    /// The λ at which the algorithm divided the range, whether or not the slope changes there.
    pub splits: Vec<Rational>,
    /// The value and the source side at each feasible λ of the option `at`.
    pub at: Vec<Point>,
    /// The cut at each of those λ.
    pub cuts_at: Vec<CutDetails>,
    /// The nodes' levels, if the option `levels` is set and the cuts nest.
    pub levels: Option<NamedLevels>,
    /// The algorithm's own subintervals with their flows, if the option `flows` is set.
    pub intervals: Vec<Subinterval>,
    /// A flow and a cut between each two corners. It is empty if it would be large.
    pub certificate: Vec<Subinterval>,
}

/// The λ at which each node changes sides, by the node's name.
#[derive(Clone, Debug)]
pub struct NamedLevels {
    pub direction: Direction,
    /// A node that is never on the source side has `None`.
    pub by_name: IndexMap<String, Option<Extended>>,
}

impl ValueFunction {
    /// A function of which only the feasible part is known so far.
    pub fn on(feasible: Interval) -> Self {
        Self {
            feasible,
            corners: Vec::new(),
            final_slope: None,
            splits: Vec::new(),
            at: Vec::new(),
            cuts_at: Vec::new(),
            levels: None,
            intervals: Vec::new(),
            certificate: Vec::new(),
        }
    }

    /// The function of an unbounded problem. Its certificate is the instance's feasible start flow, with no cut.
    pub fn of_start_flow(instance: &Instance) -> Self {
        let Interval { from, to } = instance.range.clone();
        let flow = instance.whole_flow((0..instance.arc_count()).map(|arc| instance.start(arc)).collect());
        let piece = Subinterval { from, to, flow, source_side: Vec::new(), details: CutDetails::default() };
        Self { certificate: vec![piece], ..Self::on(instance.range.clone()) }
    }

    pub fn line_at(&self, lambda: &Rational) -> Option<Linear> {
        line_at(&self.feasible, &self.corners, self.final_slope.as_ref(), lambda)
    }

    pub fn value_at(&self, lambda: &Rational) -> Option<Rational> {
        self.line_at(lambda).map(|line| line.at(lambda))
    }

    /// For each corner: its λ, its value, and the line from there on.
    pub fn corner_rows(&self) -> impl Iterator<Item = [String; 3]> {
        self.corners.iter().map(|(lambda, value)| {
            let line = match self.line_at(lambda) {
                Some(line) if self.feasible.to > *lambda => format!("{line:#}"),
                _ => String::new(),
            };
            [lambda.with_decimal(), value.with_decimal(), line]
        })
    }

    /// A sentence that lists the breakpoints. `best` is "maximum" or "minimum".
    pub fn summary(&self, best: &str) -> String {
        let feasible = &self.feasible;
        let inner = self.corners.iter().filter(|(at, _)| *at > feasible.from && feasible.to > *at);
        let places: Vec<String> = inner.map(|(at, _)| at.with_decimal()).collect();
        let breakpoints = match places.len() {
            0 => "no breakpoint".to_owned(),
            many => format!("{}, at λ = {}", words::count(many as u64, "breakpoint"), words::list(places, "and")),
        };
        format!("On {feasible:#} the {best} flow's value has {breakpoints}.")
    }
}

/// The line of a value function at `lambda`, or `None` if no flow is feasible there. At a breakpoint it is the line to
/// the right.
pub fn line_at(
    feasible: &Interval,
    corners: &[(Rational, Rational)],
    final_slope: Option<&Rational>,
    lambda: &Rational,
) -> Option<Linear> {
    if !feasible.contains(lambda) {
        return None;
    }
    let after = corners.partition_point(|(corner, _)| corner <= lambda);
    let (from, value) = corners.get(after.checked_sub(1)?)?;
    let other = corners.get(after).or_else(|| corners.get(after.checked_sub(2)?));
    let slope = match (other, final_slope) {
        (_, Some(slope)) if after == corners.len() => slope.clone(),
        (Some((to, other)), _) if to != from => (other - value) / (to - from),
        _ => Rational::ZERO,
    };
    Some(Linear::through(from, value, slope))
}
