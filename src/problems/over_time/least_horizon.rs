//! The least horizon by which an amount can have arrived (the quickest flow: Burkard, Dlaska and Klinz, 1993).
//!
//! Without lower bounds, more time never lets less arrive, so it is found by a search over the horizon.

use super::{TooShort, roads, shown_time};
use crate::certify::{Checked, CutDetails, Witness, ensure, stated};
use crate::model::time::{Expansion, Link, Trip};
use crate::model::time_steps::rounded_up;
use crate::model::{
    Error, Extended, Instance, Interval, Linear, Network, Rational, Result, Role, Sense, structure, words,
};
use crate::problems::{Answer, Outcome, Solution, Status};
use crate::solve::{Observer, flow};

/// The amount whose least horizon was asked for, and what became of it.
#[derive(Clone, Debug)]
pub struct Quickest {
    pub amount: Rational,
    pub arrival: Arrival,
}

#[derive(Clone, Debug)]
pub enum Arrival {
    /// The amount arrives by the outcome's horizon. The cut proves that one step less is too few; a horizon of 0 has none.
    InTime { too_short: Option<TooShort> },
    /// The amount cannot arrive by the last horizon that may be used. With `never`, no horizon would do.
    FallsShort { never: bool },
}

/// Refuses an amount or a network for which there is no least horizon to search for.
pub fn ensure_searchable(network: &Network, amount: &Rational) -> Result<()> {
    if amount.is_negative() {
        return Err(Error::usage(format!("the amount {amount} is negative")));
    }
    let mut later = network.timing.bounds.iter().flat_map(|(_, series)| &series.0);
    if network.arcs.have_lower || later.any(|bounds| !bounds.lower.is_zero()) {
        return Err(Error::input(
            "with lower bounds a longer horizon may have no flow at all, so there is no least one to search for",
        )
        .with_hint("leave out the lower bounds, or the option `amount`"));
    }
    Ok(())
}

/// Whether a sink can be reached over arcs and nodes whose capacity at `lambda` is positive.
fn has_route(network: &Network, roles: &[Role], lambda: &Rational) -> bool {
    let is_usable = |limit: Option<&Linear>| limit.is_none_or(|limit| limit.at(lambda).is_positive());
    let is_open = |node| is_usable(network.node_capacity(node, 0));
    let is_way = |trip: &Trip| matches!(trip.link, Link::Arc { .. }) && is_usable(network.bounds_of(trip).upper());
    let mut next = vec![Vec::new(); roles.len()];
    network
        .trips_at(0)
        .filter(is_way)
        .filter(|trip| is_open(trip.from) && is_open(trip.to))
        .for_each(|trip| next[trip.from].push(trip.to));
    let mut pending = Vec::from_iter((0..roles.len()).filter(|&node| roles[node] == Role::Source));
    while let Some(node) = pending.pop() {
        if roles[node] == Role::Sink {
            return true;
        }
        pending.append(&mut next[node]);
    }
    false
}

/// Whether nothing arrives, however long it may take.
fn is_cut_off(network: &Network, roles: &[Role], lambda: &Rational) -> bool {
    network.last_listed_time().is_none() && !has_route(network, roles, lambda)
}

/// The source side and the capacity of a minimum cut, or `None` if a path of infinite arcs joins the terminals.
fn minimum_cut(instance: &Instance, observer: &Observer) -> Result<Option<(Vec<bool>, Rational)>> {
    if structure::open_path(instance).is_some() {
        return Ok(None);
    }
    let side = flow::probe(instance, &instance.range.to, observer)?.sides.smallest;
    let capacity = instance.cut_line(&side).at(&instance.range.from);
    Ok(Some((side, capacity)))
}

fn expanded_to(horizon: usize, network: &Network, roles: &[Role], range: &Interval) -> Result<Instance> {
    let instance = Instance::over_time(Expansion::new(network, roles.to_vec(), horizon)?, Sense::Max, range.clone());
    if instance.network.finite_bounds().any(|bound| bound.at(&range.from).is_negative()) {
        return Err(Error::input(format!("a capacity is negative at λ = {}", range.from)));
    }
    Ok(instance)
}

/// The instance at the least horizon. If the amount cannot arrive, it is at the last horizon that may be used.
pub fn find(
    network: &Network,
    roles: &[Role],
    range: &Interval,
    amount: &Rational,
    deadline: Option<usize>,
    observer: &Observer,
) -> Result<Instance> {
    let last = if is_cut_off(network, roles, &range.from) {
        Some(0)
    } else {
        deadline.into_iter().chain(network.last_listed_time()).min()
    };
    let longest = network.longest_horizon();
    let mut next = fewest_steps(network, roles, range, amount, observer)?;
    // `short` is the longest horizon that is known to fall short, and `enough` the shortest that is known not to.
    let (mut short, mut enough, mut before) = (None::<usize>, None::<(usize, Instance)>, None::<(usize, Rational)>);
    for round in 0.. {
        next = next.min(last.unwrap_or(usize::MAX));
        if next > longest && (round == 0 || short == Some(longest)) {
            return Err(Error::input(format!("{amount} takes more than {longest} steps to arrive, and this network cannot be expanded further"))
                .with_hint("take longer steps with the option `time_step`; if capacities are for an hour or a day, say so with the option `per`"));
        }
        let horizon = next.min(longest);
        let instance = expanded_to(horizon, network, roles, range)?;
        // There is no value if the flow is unbounded, and then any amount can arrive.
        let value = minimum_cut(&instance, observer)?.map(|(_, capacity)| capacity);
        if value.as_ref().is_none_or(|value| value >= amount) {
            enough = Some((horizon, instance));
        } else if Some(horizon) == last {
            return Ok(instance);
        } else {
            short = Some(horizon);
        }
        let low = short.map_or(0, |short| short + 1);
        // The value soon grows by the same amount with each step, so the line through the last two is a good guess.
        let mut guess = None;
        if let Some(value) = value
            && let Some((other, its)) = before.replace((horizon, value.clone()))
        {
            let slope = (&value - its) / Rational::from(horizon as i64 - other as i64);
            if slope.is_positive() {
                let crossing = Rational::from(horizon as i64) + (amount - value) / slope;
                guess = Some(rounded_up(&crossing.max(Rational::ZERO)));
            }
        }
        next = match &enough {
            Some((high, _)) if *high == low => break,
            Some((high, _)) => {
                guess.filter(|_| round < 8 || round % 2 == 0).unwrap_or((low + high) / 2).clamp(low, high - 1)
            }
            None => guess.unwrap_or(usize::MAX).clamp(low, 2 * low + 4),
        };
    }
    enough.map(|(_, instance)| instance).ok_or_else(|| Error::input("the search found no horizon"))
}

/// A lower bound on the horizon: no step lets more through than a static maximum flow does.
fn fewest_steps(
    network: &Network,
    roles: &[Role],
    range: &Interval,
    amount: &Rational,
    observer: &Observer,
) -> Result<usize> {
    let is_plain = network.last_listed_time().is_none()
        && network.finite_bounds().all(|bound| !bound.at(&range.from).is_negative());
    if !is_plain {
        return Ok(0);
    }
    let timeless = Instance::new(Network { start_flow: None, ..network.clone() }, roles, Sense::Max, range.clone());
    Ok(match minimum_cut(&timeless, observer)? {
        Some((_, rate)) if rate.is_positive() => rounded_up(&(amount / rate)).saturating_sub(1),
        _ => 0,
    })
}

impl Quickest {
    /// `value` is the most that can arrive by the horizon of `expansion`, which [`find`] has chosen.
    pub(super) fn new(
        amount: &Rational,
        value: Option<Extended>,
        expansion: &Expansion,
        range: &Interval,
        observer: &Observer,
    ) -> Result<Self> {
        let arrival = if value.is_some_and(|value| value < *amount) {
            Arrival::FallsShort { never: is_cut_off(&expansion.original, &expansion.roles, &range.from) }
        } else {
            let sooner = expansion.horizon.checked_sub(1);
            Arrival::InTime { too_short: sooner.map(|steps| cut_at(steps, expansion, range, observer)).transpose()? }
        };
        Ok(Self { amount: amount.clone(), arrival })
    }

    pub fn too_short(&self) -> Option<&TooShort> {
        match &self.arrival {
            Arrival::InTime { too_short } => too_short.as_ref(),
            Arrival::FallsShort { .. } => None,
        }
    }
}

/// The minimum cut of the same network at a shorter horizon.
fn cut_at(steps: usize, expansion: &Expansion, range: &Interval, observer: &Observer) -> Result<TooShort> {
    let instance = expanded_to(steps, &expansion.original, &expansion.roles, range)?;
    let (side, value) =
        minimum_cut(&instance, observer)?.expect("less than the amount arrives before the least horizon");
    let (expanded, sides) = (instance.whole(), instance.sides(&side));
    let (source_side, details) = crate::problems::flow::stated_cut(&instance, &sides, None);
    let boundary = expanded.boundary(&sides, Sense::Max);
    let roads =
        instance.expansion.as_deref().map(|shorter| roads(shorter, expanded, &boundary, Sense::Max, &range.from));
    Ok(TooShort {
        horizon: expansion.original.timing.time_of(steps),
        value,
        source_side,
        cut_nodes: details.cut_nodes,
        roads: roads.unwrap_or_default(),
    })
}

/// The summary of an outcome for an amount, or `None` if no amount was asked about.
pub fn sentence(outcome: &Outcome) -> Option<String> {
    let (time, value) = (outcome.time.as_ref()?, outcome.value()?);
    let (Quickest { amount, arrival }, horizon) = (time.quickest.as_ref()?, shown_time(&time.horizon()));
    let steps = match &time.time_step {
        Some(step) if *step != Rational::ONE => {
            format!(", after {} of {}", words::count(time.steps as u64, "step"), shown_time(step))
        }
        _ => String::new(),
    };
    let mut sentence = match arrival {
        Arrival::FallsShort { never: true } => {
            format!("The amount {amount:#} can never arrive: no route with any capacity leads from a source to a sink.")
        }
        Arrival::FallsShort { never: false } => format!(
            "The amount {amount:#} cannot arrive in time: by time {horizon}, the last that may be used, at most {} can.",
            value.with_decimal()
        ),
        Arrival::InTime { too_short: Some(TooShort { horizon: sooner, value, .. }) } => format!(
            "The least horizon for {amount:#} is {horizon}{steps}. By time {}, at most {} can arrive.",
            shown_time(sooner),
            value.with_decimal()
        ),
        Arrival::InTime { too_short: None } => format!("The least horizon for {amount:#} is 0."),
    };
    if let Answer::Unbounded(proof) = &outcome.answer {
        let path = words::walk(&proof.path, " → ");
        sentence += &format!(" By time {horizon} the flow is unbounded, since there is no limit on {path}.");
    }
    Some(sentence)
}

/// Checks the claims about the amount. The flow at the horizon is checked as any other is.
pub fn check(expansion: &Expansion, solution: &Solution, range: &Interval) -> Checked {
    let Some(amount) = &solution.amount else {
        return ensure(solution.too_short.is_none(), || "\"too_short\" goes with an amount".to_owned());
    };
    let (value, original) = (stated(&solution.value, "value")?, &expansion.original);
    ensure((value < amount) == (solution.status == Status::Infeasible), || {
        format!("the status does not fit the value {value} and the amount {amount}")
    })?;
    let never = (value < amount).then(|| is_cut_off(original, &expansion.roles, &range.from));
    ensure(solution.never == never, || match never {
        Some(true) => "no route leads to a sink, so \"never\" must be true".to_owned(),
        _ => "a route does lead to a sink, and \"never\" does not fit that".to_owned(),
    })?;
    if value < amount || expansion.horizon == 0 {
        return ensure(solution.too_short.is_none(), || "there is no shorter horizon for \"too_short\"".to_owned());
    }
    let sooner = expansion.horizon - 1;
    let short = stated(&solution.too_short, "too_short")?;
    let shorter = Expansion::new(original, expansion.roles.clone(), sooner).map_err(|error| error.to_string())?;
    let (expanded, roles) = shorter.network();
    let details = CutDetails { cut_nodes: short.cut_nodes.clone(), ..CutDetails::default() };
    let capacity = Witness::new(&expanded, roles, Sense::Max).cut_sums(&short.source_side, &details)?.0.at(&range.from);
    ensure(capacity == short.value && capacity < *amount && short.horizon == original.timing.time_of(sooner), || {
        format!("the cut at one step less lets {capacity} through, which is not as stated or not less than {amount}")
    })?;
    let boundary = expanded.boundary(&expanded.sides(&short.source_side, &short.cut_nodes), Sense::Max);
    ensure(roads(&shorter, &expanded, &boundary, Sense::Max, &range.from) == short.roads, || {
        "the roads are not those of the cut".to_owned()
    })
}
