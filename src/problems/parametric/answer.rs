//! The optimal value as a function of λ.

use super::ValueFunction;
use crate::certify::{CutDetails, Point, Subinterval};
use crate::model::sorting;
use crate::model::{Error, Extended, Instance, Interval, Linear, Rational, Result, limits, structure};
use crate::problems::flow::{Cut, Flow, stated_cut};
use crate::problems::{GroupedOptions, Heading, Question};
use crate::solve::parametric::{self, Curve, Method, Piece, Sweep};
use crate::solve::{Observer, flow};

/// The value of the maximum or minimum flow for every λ of a range. It is linear between its breakpoints.
///
/// ```
/// use kappaflow::{Linear, Network, Rational};
/// let mut builder = Network::builder();
/// let [s, a, t] = ["s", "a", "t"].map(|name| builder.node(name));
/// let (rising, falling) = (builder.arc(s, a, Linear::new(1, 3)), builder.arc(a, t, Linear::new(5, -2)));
/// let kappa = builder.build()?.parametric_max_flow(s, t)?;
/// assert_eq!(kappa.breakpoints(), [Rational::new(4, 5)]);
/// assert_eq!(kappa.value_at(&2.into()), Some(1.into()));
/// assert_eq!(kappa.cut_at(&0.into()).map(|cut| cut.arcs()), Some(vec![rising]));
/// assert_eq!(kappa.cut_at(&2.into()).map(|cut| cut.arcs()), Some(vec![falling]));
/// # Ok::<(), kappaflow::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct ParametricFlow {
    range: Interval,
    /// The linear pieces from left to right. Each two meet at a breakpoint.
    outline: Vec<Piece>,
    /// The solver's runs. There is one, or one between each two bends if capacities bend at zero.
    pub(super) parts: Vec<Part>,
}

/// The instance of one run, what the run found, and the λ that it was asked to visit, in rising order.
type Part = (Instance, Curve, Vec<Rational>);

impl ParametricFlow {
    /// The λ at which a flow exists, of those that were asked about.
    pub fn range(&self) -> &Interval {
        &self.range
    }

    /// The λ inside the range at which the slope changes, rising.
    pub fn breakpoints(&self) -> Vec<Rational> {
        self.outline.iter().skip(1).map(|piece| piece.interval.from.clone()).collect()
    }

    /// The value as a line on each interval between breakpoints, from left to right.
    pub fn lines(&self) -> impl ExactSizeIterator<Item = (&Interval, &Linear)> {
        self.outline.iter().map(|piece| (&piece.interval, &piece.value))
    }

    /// The optimal value, or `None` outside the range.
    pub fn value_at(&self, lambda: &Rational) -> Option<Rational> {
        let piece = self.outline.get(self.outline.partition_point(|piece| piece.interval.to < *lambda))?;
        piece.interval.contains(lambda).then(|| piece.value.at(lambda))
    }

    /// An optimal flow, or `None` outside the range. This takes one static solve.
    pub fn flow_at(&self, lambda: &Rational) -> Option<Flow> {
        Flow::at(&self.part_at(lambda)?.0, lambda).ok()
    }

    /// The cut of [`Self::flow_at`].
    pub fn cut_at(&self, lambda: &Rational) -> Option<Cut> {
        self.flow_at(lambda).map(|flow| flow.cut().clone())
    }

    /// The instance that was solved. If there were several runs, it is that of the first.
    pub(crate) fn instance(&self) -> &Instance {
        &self.parts[0].0
    }

    fn part_at(&self, lambda: &Rational) -> Option<&Part> {
        self.parts.iter().find(|(instance, ..)| instance.range.contains(lambda))
    }

    /// Solves an instance that has an optimum, and a start flow that is feasible all over its range.
    pub(crate) fn find(
        instance: &Instance,
        method: Method,
        options: &GroupedOptions,
        observer: &mut Observer,
    ) -> Result<Self> {
        let (heuristics, at) = (options.run.uses_heuristics(), sorted_within(&options.scope.at, &instance.range));
        let curve = method(&Sweep { instance, heuristics, flows: options.extras.flows, at: &at }, observer)?;
        let (range, outline) = (instance.range.clone(), parametric::straighten(&curve.pieces));
        Ok(Self { range, outline, parts: vec![(instance.clone(), curve, at)] })
    }

    /// For a network whose capacities bend at zero: one run for each piece between two bends.
    pub(crate) fn find_in_parts(question: &Question, method: Method, observer: &Observer) -> Result<Self> {
        let (whole, observer, mut parts) = (&question.instance, &mut observer.unrecorded(), Vec::new());
        let (network, roles) = whole.original();
        for piece in network.linear_pieces(&whole.range) {
            let asked = Instance::new(network.rounded_on(&piece), &roles, whole.sense, piece.clone());
            let feasible = question.first_phase(&asked, observer)?.instance;
            let Some(part) = feasible.filter(|part| part.range == piece && structure::open_path(part).is_none()) else {
                return Err(Error::input(format!(
                    "with rounded capacities there is no maximum for some λ in {piece:#}"
                ))
                .with_hint(format!("to see why, use the option `lambda` {piece}")));
            };
            parts.extend(Self::find(&part, method, &question.options, observer)?.parts);
        }
        let outline = parametric::straighten(parts.iter().flat_map(|(_, curve, _)| &curve.pieces));
        Ok(Self { range: whole.range.clone(), outline, parts })
    }

    /// States the value function, and moves the flows into it. `options` are those that it was found with.
    pub(crate) fn value_function(
        &mut self,
        options: &GroupedOptions,
        heading: &mut Heading,
        observer: &Observer,
    ) -> Result<ValueFunction> {
        let mut stated = ValueFunction::on(self.range.clone());
        let corner = |piece: &Piece, lambda: &Rational| (lambda.clone(), piece.value.at(lambda));
        stated.corners = self.outline.iter().map(|piece| corner(piece, &piece.interval.from)).collect();
        match (self.outline.last(), &self.range.to) {
            (Some(last), Extended::Finite(end)) if !self.range.is_point() => stated.corners.push(corner(last, end)),
            (Some(last), Extended::Infinity) => stated.final_slope = Some(last.value.slope.clone()),
            _ => {}
        }
        if options.extras.levels && heading.problem.heeds("levels") {
            stated.levels = self.named_levels(observer)?;
            if stated.levels.is_none() {
                let warning = "the cuts do not nest, so no one λ says where a node is, and there are no levels";
                heading.warnings.push(warning.into());
            }
        }
        // Telling whether a cut is the only one takes a solve, so it has the same limit as the certificate.
        let (at, arcs) = (&options.scope.at, self.instance().arc_count());
        let with_largest = options.extras.flows || at.len().saturating_mul(arcs) <= limits::UNASKED_FLOWS;
        for lambda in at {
            match self.point(lambda, with_largest, observer)? {
                Some((point, details)) => {
                    stated.at.push(point);
                    stated.cuts_at.push(details);
                }
                None => heading.warnings.push(format!("no flow is feasible at λ = {lambda}, so it was left out")),
            }
        }
        let outlines: Vec<_> = self.parts.iter().map(|(_, curve, _)| parametric::straighten(&curve.pieces)).collect();
        let is_certified = outlines.iter().flatten().count().saturating_mul(arcs) <= limits::UNASKED_FLOWS;
        let pieces = self.parts.iter().flat_map(|(_, curve, _)| &curve.pieces);
        stated.splits = pieces.skip(1).map(|piece| piece.interval.from.clone()).collect();
        for ((instance, curve, _), outline) in self.parts.iter_mut().zip(outlines) {
            stated.intervals.extend(subintervals(&mut curve.pieces, instance));
            if is_certified {
                let mut proven = parametric::prove(instance, &outline, observer)?;
                stated.certificate.extend(subintervals(&mut proven, instance));
            }
        }
        Ok(stated)
    }

    /// The value and the cut at one λ, or `None` if no flow is feasible there. `with_largest` asks for the cut nearest
    /// the sink as well.
    fn point(&self, lambda: &Rational, with_largest: bool, observer: &Observer) -> Result<Option<(Point, CutDetails)>> {
        let Some((instance, curve, at)) = self.part_at(lambda) else { return Ok(None) };
        let visited =
            curve.sides_at.as_ref().map(|sides| sides[at.partition_point(|earlier| earlier < lambda)].clone());
        let sides = match visited.filter(|sides| sides.largest.is_some() || !with_largest) {
            Some(sides) => sides,
            None => {
                flow::optimum(instance, &lambda.clone().into(), flow::FASTEST, true, true, &mut observer.unrecorded())?
                    .sides
            }
        };
        let largest = sides.largest.map(|side| instance.sides(&side));
        let (source_side, details) = stated_cut(instance, &instance.sides(&sides.smallest), largest.as_deref());
        Ok(Some((
            Point { lambda: lambda.clone(), value: self.value_at(lambda).unwrap_or_default(), source_side },
            details,
        )))
    }
}

fn sorted_within(at: &[Rational], range: &Interval) -> Vec<Rational> {
    let mut within = Vec::from_iter(at.iter().filter(|lambda| range.contains(lambda)).cloned());
    sorting::sort_by(&mut within, Ord::cmp);
    within.dedup();
    within
}

fn subintervals(pieces: &mut [Piece], instance: &Instance) -> Vec<Subinterval> {
    let stated = |piece: &mut Piece| {
        let (Interval { from, to }, proof) = (piece.interval.clone(), piece.proof.take()?);
        let (source_side, details) = stated_cut(instance, &instance.sides(&proof.source_side), None);
        Some(Subinterval { from, to, flow: instance.whole_flow(proof.flow), source_side, details })
    };
    pieces.iter_mut().filter_map(stated).collect()
}
