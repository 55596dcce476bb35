//! What every reader fills, so that names, bounds and positions are checked in one place.

use std::cell::Cell;
use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use crate::model::time::{Series, Timing};
use crate::model::{
    Arc, ArcList, Bounds, Error, Linear, NameTable, Network, Notation, Rational, ReadOptions, Result, Shared,
    parse_bound, words,
};

#[derive(Default)]
pub struct Builder {
    pub network: Network,
    names: NameTable,
    /// Gives the form in which Unicode composes a name. Without it, names are taken as they are spelt.
    composer: Option<fn(&str) -> String>,
    /// The nodes whose names are not ASCII, by that form.
    composed: HashMap<String, usize>,
    /// Whether the user has said if the network is directed.
    has_chosen_direction: bool,
    /// Whether travel times may be fractions.
    pub real_times: bool,
    pub node_capacities: Vec<(usize, Series<Option<Linear>>)>,
    pub arcs: ArcList,
    pub timing: Timing,
    /// Filled up to the last arc that has a start flow.
    pub start_flow: Vec<Linear>,
    /// Whether some quantity was written as a decimal, and whether some was as a fraction.
    spellings: Cell<(bool, bool)>,
}

impl Builder {
    pub fn new(options: &ReadOptions) -> Self {
        Self {
            composer: Some(|name| name.nfc().collect()),
            has_chosen_direction: options.directed.is_some(),
            real_times: options.real_times,
            ..Self::default()
        }
    }

    pub fn warn(&mut self, warning: impl Into<String>) {
        self.network.warnings.push(warning.into());
    }

    /// Notes how a quantity is written, so that answers can be written alike.
    pub fn noting<'t>(&self, text: &'t str) -> &'t str {
        let (decimal, fraction) = self.spellings.get();
        self.spellings.set((
            decimal || text.contains('.') || text.contains("e-") || text.contains("E-"),
            fraction || text.contains('/'),
        ));
        text
    }

    pub fn node(&mut self, text: &str) -> Result<usize> {
        let name = name(text)?;
        Ok(match self.composer.filter(|_| !name.is_ascii()) {
            Some(compose) => *self.composed.entry(compose(name)).or_insert_with(|| self.names.number(name)),
            None => self.names.number(name),
        })
    }

    /// Nodes must come in rising order.
    pub fn node_capacity(&mut self, node: usize, text: &str) -> Result<()> {
        let bounds = Bounds::new(Linear::ZERO, parse_bound(self.noting(text))?);
        bounds.validate(true)?;
        self.node_capacities.extend(bounds.upper.map(|upper| (node, Series(vec![Some(upper)]))));
        Ok(())
    }

    /// As pgRouting has it, a capacity of 0 or less says that there is no way back.
    pub fn reverse_arc(&mut self, [from, to]: [&str; 2], capacity: Option<&str>, transit: Option<&str>) -> Result<()> {
        let capacity = capacity.filter(|text| text.parse::<Rational>().map_or(true, |number| number.is_positive()));
        capacity.map_or(Ok(()), |capacity| self.written_arc([to, from], capacity, None, transit))
    }

    pub fn arc(&mut self, from: usize, to: usize, bounds: Bounds) -> Result<()> {
        bounds.validate(!self.network.undirected)?;
        self.arcs.push(Arc::new(from, to, bounds));
        Ok(())
    }

    /// For a file in which each link says whether it is directed.
    pub fn take_directions(&mut self, undirected: usize, links: usize) {
        if self.has_chosen_direction {
            return;
        }
        self.network.undirected = undirected > 0 && undirected == links;
        if undirected > 0 && undirected < links {
            self.warn("the graph is mixed, so each undirected edge became two opposite arcs");
        }
    }

    /// The ends of the arcs that a link stands for.
    pub fn ways<'a>(&self, [from, to]: [&'a str; 2], directed: bool) -> impl Iterator<Item = [&'a str; 2]> + use<'a> {
        [[from, to], [to, from]].into_iter().take(if directed || self.network.undirected || self.has_chosen_direction {
            1
        } else {
            2
        })
    }

    /// An arc whose parts are still text.
    pub fn written_arc(
        &mut self,
        ends: [&str; 2],
        upper: &str,
        lower: Option<&str>,
        transit: Option<&str>,
    ) -> Result<()> {
        let (from, to) = (self.node(ends[0])?, self.node(ends[1])?);
        let (upper, lower) = (self.noting(upper), lower.map(|lower| self.noting(lower)));
        let mut add = || {
            if let Some(transit) = transit {
                self.travel_time(transit.parse()?)?;
            }
            self.arc(from, to, Bounds::new(lower.map_or(Ok(Linear::ZERO), str::parse)?, parse_bound(upper)?))
        };
        add().map_err(|error| error.within(format!("the arc ({}, {})", ends[0], ends[1])))
    }

    /// That of the next arc.
    pub fn travel_time(&mut self, time: Rational) -> Result<()> {
        if !self.real_times {
            steps(time.clone())?;
        }
        self.timing.add_travel_time(self.arcs.len(), time)
    }

    pub fn finish(mut self) -> Network {
        if self.spellings.get() == (true, false) {
            self.network.notation = Notation::Decimals;
        }
        // Without lower bounds, a flow of 0 is what leaving the key out means.
        let has_lower = || self.arcs.iter().any(|arc| !arc.bounds.lower.is_zero());
        if self.start_flow.iter().any(|flow| !flow.is_zero()) || (!self.start_flow.is_empty() && has_lower()) {
            self.start_flow.resize(self.arcs.len(), Linear::ZERO);
            self.network.start_flow = Some(Shared::new(self.start_flow));
        }
        let names = self.names.into_names();
        self.network.warnings.extend(lookalike(&names).into_iter().chain(case_twins(&names)));
        self.network.node_capacities = Shared::new(self.node_capacities);
        if self.network.positions.iter().all(Option::is_none) {
            self.network.positions.clear();
        } else {
            self.network.positions.resize(names.len(), None);
        }
        Network { names, timing: Shared::new(self.timing), arcs: self.arcs.into(), ..self.network }
    }
}

/// A warning of a name that looks like another one, and so cuts the network unseen.
fn lookalike(names: &[String]) -> Option<String> {
    let spelt = |name: &str| words::quoted(&name.escape_debug().to_string());
    if let Some(name) = names.iter().find(|name| name.contains(|sign: char| sign.is_control() && sign != '\n')) {
        return Some(format!("the name {} holds a control character", spelt(name)));
    }
    let is_unseen = |sign: char| matches!(sign, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}');
    let is_odd = |name: &&String| {
        name.contains("  ") || name.contains(|sign: char| is_unseen(sign) || sign.is_whitespace() && sign != ' ')
    };
    let seen = |name: &str| name.replace(is_unseen, "").split_whitespace().collect::<Vec<_>>().join(" ");
    let odd: HashMap<String, &String> = names.iter().filter(is_odd).map(|name| (seen(name), name)).collect();
    if odd.is_empty() {
        return None;
    }
    let twin = |name: &String| odd.get(&seen(name)).filter(|&&twin| twin != name);
    let (name, twin) = names.iter().find_map(|name| Some((name, twin(name)?)))?;
    Some(format!("the names {} and {} look alike, but are two nodes", spelt(name), spelt(twin)))
}

fn case_twins(names: &[String]) -> Option<String> {
    let mut seen: HashMap<String, &String> = HashMap::new();
    let with_capitals = names.iter().filter(|name| name.contains(char::is_uppercase));
    let pair = with_capitals.into_iter().find_map(|name| Some((seen.insert(name.to_lowercase(), name)?, name)));
    let (one, other) = pair.or_else(|| {
        names
            .iter()
            .take_while(|_| !seen.is_empty())
            .find_map(|name| Some((*seen.get(name).filter(|&&twin| twin != name)?, name)))
    })?;
    let (one, other) = (words::quoted(one), words::quoted(other));
    Some(format!(
        "the names {one} and {other} differ only in case, and are two nodes; if they are one, spell them alike"
    ))
}

pub fn name(text: &str) -> Result<&str> {
    Some(text.trim()).filter(|name| !name.is_empty()).ok_or_else(|| Error::input("a node's name is empty"))
}

pub fn coordinate(number: Rational) -> Result<f64> {
    Some(number.to_f64())
        .filter(|number| number.abs() < 1e15)
        .ok_or_else(|| Error::input("the coordinate is too large to draw"))
}

/// A number of time steps.
pub fn steps(number: Rational) -> Result<usize> {
    let whole = number.to_i64().and_then(|whole| u32::try_from(whole).ok());
    whole.map(|whole| whole as usize).ok_or_else(|| {
        Error::input(format!("{number} is not a whole number of time steps from 0 to {}", u32::MAX))
            .with_hint("time is discrete: choose a unit in which every time is whole, or round travel times up with the option `time_step`")
    })
}
