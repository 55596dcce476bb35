//! From the user's unit of time to whole steps.

use super::time::{Series, Timing, entry};
use super::{Arc, Bounds, Network, Shared};
use crate::model::{Error, Linear, Rational, Result, words};

impl Timing {
    /// Notes an arc's travel time, which need not be whole. Arcs must come in rising order.
    pub fn add_travel_time(&mut self, arc: usize, time: Rational) -> Result<()> {
        if time.is_negative() {
            return Err(Error::input(format!("the travel time {time} is negative")));
        }
        self.transit.push((arc, Series(vec![rounded_up(&time)])));
        self.fractional.extend((time != time.floor()).then_some((arc, time)));
        Ok(())
    }

    /// A number of steps in the user's unit.
    pub fn time_of(&self, steps: usize) -> Rational {
        Rational::from(steps as i64) * self.step.as_ref().unwrap_or(&Rational::ONE)
    }

    /// The steps that have passed by a time in the user's unit.
    pub fn steps_by(&self, time: usize) -> usize {
        self.step
            .as_ref()
            .map_or(time, |step| count(&(Rational::from(time.min(u32::MAX as usize) as i64) / step).floor()))
    }
}

/// Past every horizon that can be expanded, one count is as good as another.
fn count(whole: &Rational) -> usize {
    whole.to_i64().and_then(|whole| u32::try_from(whole).ok()).unwrap_or(u32::MAX) as usize
}

pub fn rounded_up(number: &Rational) -> usize {
    count(&-(-number).floor())
}

impl Network {
    /// The network in steps of length `step`, if its capacities are for `per` units of time. Travel times are rounded up.
    /// What may wait at a node is an amount and no rate, so it stays.
    pub(crate) fn in_steps(&self, step: &Rational, per: &Rational) -> Result<Self> {
        if let Some((name, length)) =
            [("time_step", step), ("per", per)].into_iter().find(|(_, length)| !length.is_positive())
        {
            return Err(Error::usage(format!("the option `{name}` is a length of time, and {length} is not above 0")));
        }
        let is_unit = *step == Rational::ONE;
        if !is_unit && self.last_listed_time().is_some() {
            return Err(Error::input(
                "the network has lists with a value for each time, which fix the length of a step",
            )
            .with_hint("leave out the option `time_step`"));
        }
        let share = step / per;
        let mut network = self.with_rates(|rate| rate.map(|rate| rate * &share));
        let mut timing = Timing { step: Some(step.clone()), fractional: Vec::new(), ..(*network.timing).clone() };
        if !is_unit {
            network.warnings.extend(self.warning_of_untimed_arcs());
            let time = |arc| match entry(&self.timing.fractional, arc) {
                Some(time) => time.clone(),
                None => Rational::from(entry(&self.timing.transit, arc).map_or(1, |times| *times.at(0) as i64)),
            };
            timing.transit =
                (0..self.arcs.len()).map(|arc| (arc, Series(vec![rounded_up(&(time(arc) / step))]))).collect();
        }
        network.horizon = self.horizon.map(|horizon| timing.steps_by(horizon));
        Ok(Self { timing: Shared::new(timing), ..network })
    }

    /// Changes every bound of an arc and every capacity of a node. `None` is infinity.
    pub(crate) fn with_rates(&self, change: impl Fn(Option<&Linear>) -> Option<Linear>) -> Self {
        let changed =
            |bounds: &Bounds| Bounds::new(change(Some(&bounds.lower)).unwrap_or_default(), change(bounds.upper()));
        let (mut timing, mut at_nodes) = ((*self.timing).clone(), self.node_capacities.to_vec());
        timing.bounds.iter_mut().flat_map(|(_, series)| &mut series.0).for_each(|bounds| *bounds = changed(bounds));
        at_nodes.iter_mut().flat_map(|(_, series)| &mut series.0).for_each(|limit| *limit = change(limit.as_ref()));
        Self {
            arcs: self.arcs.iter().map(|arc| Arc::new(arc.from(), arc.to(), changed(&arc.bounds))).collect(),
            timing: Shared::new(timing),
            node_capacities: Shared::new(at_nodes),
            ..self.clone()
        }
    }

    pub(crate) fn warning_of_untimed_arcs(&self) -> Option<String> {
        let mut untimed = self.lacks_transit().map(|arc| self.arc_name(arc)).peekable();
        untimed.peek()?;
        Some(format!("no \"transit\" is given for {}, so it is taken as 1", words::list(untimed, "and")))
    }
}
