//! Builds a network for a reader, so that names, bounds and positions are checked in one place.

use std::cell::Cell;
use std::collections::{HashMap, HashSet};

use unicode_normalization::UnicodeNormalization;

use crate::model::time::{Series, Timing};
use crate::model::{
    Arc, ArcList, Bounds, Error, Linear, NameTable, Network, Notation, Rational, ReadOptions, Result, Shared,
    parse_bound, words,
};

/// A network that is being read.
#[derive(Default)]
pub struct Builder {
    /// The network's settings. Its names, arcs and times are filled in by `finish`.
    pub network: Network,
    names: NameTable,
    /// Puts a name in Unicode's composed form (NFC), so that two encodings of "é" name the same node. If it is `None`,
    /// names are compared exactly as they are written.
    normaliser: Option<fn(&str) -> String>,
    /// The numbers of the nodes whose names are not ASCII, by their normalised names.
    normalised: HashMap<String, usize>,
    /// Whether the user has said that the network is directed or undirected.
    has_chosen_direction: bool,
    /// Whether transit times may be fractions.
    pub real_times: bool,
    pub node_capacities: Vec<(usize, Series<Option<Linear>>)>,
    pub arcs: ArcList,
    pub timing: Timing,
    /// The start flow on each arc, up to the last arc that has one.
    start_flow: Vec<Linear>,
    /// The warning about the first optional start flow that could not be read.
    unread_flow: Option<String>,
    /// Whether some quantity was written as a decimal.
    has_decimals: Cell<bool>,
    /// Whether some quantity was written as a fraction.
    has_fractions: Cell<bool>,
}

impl Builder {
    pub fn new(options: &ReadOptions) -> Self {
        Self {
            normaliser: Some(|name| name.nfc().collect()),
            has_chosen_direction: options.directed.is_some(),
            real_times: options.real_times,
            ..Self::default()
        }
    }

    pub fn warn(&mut self, warning: impl Into<String>) {
        self.network.warnings.push(warning.into());
    }

    /// Notes whether a quantity is written as a decimal or as a fraction, so that answers can be written in the same
    /// way. Returns the text unchanged.
    pub fn note_notation<'t>(&self, text: &'t str) -> &'t str {
        if text.contains('.') || text.contains("e-") || text.contains("E-") {
            self.has_decimals.set(true);
        }
        if text.contains('/') {
            self.has_fractions.set(true);
        }
        text
    }

    /// Returns the number of the node with this name, and adds the node if it is new.
    pub fn node(&mut self, text: &str) -> Result<usize> {
        let name = name(text)?;
        Ok(match self.normaliser {
            Some(normalise) if !name.is_ascii() => {
                *self.normalised.entry(normalise(name)).or_insert_with(|| self.names.number(name))
            }
            _ => self.names.number(name),
        })
    }

    /// Sets the capacity of a node. Call it for the nodes in increasing order of their numbers.
    pub fn node_capacity(&mut self, node: usize, text: &str) -> Result<()> {
        let bounds = Bounds::new(Linear::ZERO, parse_bound(self.note_notation(text))?);
        bounds.validate(true)?;
        if let Some(upper) = bounds.upper {
            self.node_capacities.push((node, Series(vec![Some(upper)])));
        }
        Ok(())
    }

    /// Adds the arc from `to` back to `from`, if it has a capacity. As in pgRouting, a capacity of 0 or less means that
    /// there is no such arc.
    pub fn reverse_arc(&mut self, [from, to]: [&str; 2], capacity: Option<&str>, transit: Option<&str>) -> Result<()> {
        let Some(capacity) = capacity else { return Ok(()) };
        if capacity.parse::<Rational>().is_ok_and(|number| !number.is_positive()) {
            return Ok(());
        }
        self.arc_from_text([to, from], capacity, None, transit)
    }

    /// Checks an arc's bounds, and adds the arc.
    pub fn arc(&mut self, from: usize, to: usize, bounds: Bounds) -> Result<()> {
        bounds.validate(!self.network.undirected)?;
        self.arcs.push(Arc::new(from, to, bounds));
        Ok(())
    }

    /// Decides whether the network is directed, for a file in which each link says that for itself. The network is
    /// undirected only if all of its links are.
    pub fn set_direction_from_links(&mut self, undirected: usize, links: usize) {
        if self.has_chosen_direction {
            return;
        }
        self.network.undirected = undirected > 0 && undirected == links;
        if undirected > 0 && undirected < links {
            self.warn("the graph is mixed, so each undirected edge became two opposite arcs");
        }
    }

    /// Returns the ends of the arcs that a link stands for. An undirected link in a mixed graph stands for two opposite
    /// arcs, and any other link for one.
    pub fn arcs_of_link<'a>(
        &self,
        [from, to]: [&'a str; 2],
        directed: bool,
    ) -> impl Iterator<Item = [&'a str; 2]> + use<'a> {
        let is_one_arc = directed || self.network.undirected || self.has_chosen_direction;
        [[from, to], [to, from]].into_iter().take(if is_one_arc { 1 } else { 2 })
    }

    /// Parses the ends, the bounds and the transit time of an arc, and adds the arc.
    pub fn arc_from_text(
        &mut self,
        ends: [&str; 2],
        upper: &str,
        lower: Option<&str>,
        transit: Option<&str>,
    ) -> Result<()> {
        let (from, to) = (self.node(ends[0])?, self.node(ends[1])?);
        let (upper, lower) = (self.note_notation(upper), lower.map(|lower| self.note_notation(lower)));
        let mut add = || {
            if let Some(transit) = transit {
                self.travel_time(transit.parse()?)?;
            }
            self.arc(from, to, Bounds::new(lower.map_or(Ok(Linear::ZERO), str::parse)?, parse_bound(upper)?))
        };
        add().map_err(|error| error.within(format!("the arc ({}, {})", ends[0], ends[1])))
    }

    /// Sets the start flow of the arc that will be added next.
    pub fn start_flow(&mut self, flow: Linear) {
        self.start_flow.resize(self.arcs.len(), Linear::ZERO);
        self.start_flow.push(flow);
    }

    /// Parses the start flow of the arc that will be added next, from a label or a column. The network can be solved
    /// without such a flow, so a text that is not a quantity draws only a warning.
    pub fn optional_start_flow(&mut self, [from, to]: [&str; 2], text: &str) {
        self.network.start_flow_is_optional = true;
        match self.note_notation(text).parse() {
            Ok(flow) => self.start_flow(flow),
            Err(_) if self.unread_flow.is_some() => {}
            Err(_) => {
                let text = words::quoted(text);
                self.unread_flow = Some(format!(
                    "the start flow was not used, because {text} on the arc ({from}, {to}) cannot be read as a flow"
                ));
            }
        }
    }

    /// Sets the transit time of the arc that will be added next.
    pub fn travel_time(&mut self, time: Rational) -> Result<()> {
        if !self.real_times {
            steps(time.clone())?;
        }
        self.timing.add_travel_time(self.arcs.len(), time)
    }

    /// Returns the network, with warnings about names that are probably misspelt.
    pub fn finish(mut self) -> Network {
        if self.has_decimals.get() && !self.has_fractions.get() {
            self.network.notation = Notation::Decimals;
        }
        if let Some(warning) = self.unread_flow.take() {
            self.start_flow.clear();
            self.warn(warning);
        }
        // A start flow of 0 on every arc is the same as no start flow, unless there are lower bounds.
        let has_lower = || self.arcs.iter().any(|arc| !arc.bounds.lower.is_zero());
        if self.start_flow.iter().any(|flow| !flow.is_zero()) || (!self.start_flow.is_empty() && has_lower()) {
            self.start_flow.resize(self.arcs.len(), Linear::ZERO);
            self.network.start_flow = Some(Shared::new(self.start_flow));
        }
        let names = self.names.into_names();
        self.network.warnings.extend(warn_of_lookalike_names(&names).into_iter().chain(warn_of_case_twins(&names)));
        self.network.node_capacities = Shared::new(self.node_capacities);
        if self.network.positions.iter().all(Option::is_none) {
            self.network.positions.clear();
        } else {
            self.network.positions.resize(names.len(), None);
        }
        Network { names, timing: Shared::new(self.timing), arcs: self.arcs.into(), ..self.network }
    }
}

/// Returns a warning if a name holds a control character, or if two names differ only in spacing or in invisible
/// characters. Such names split one node in two without the user seeing it.
fn warn_of_lookalike_names(names: &[String]) -> Option<String> {
    let escaped = |name: &str| words::quoted(&name.escape_debug().to_string());
    if let Some(name) =
        names.iter().find(|name| name.contains(|character: char| character.is_control() && character != '\n'))
    {
        return Some(format!("the name {} holds a control character", escaped(name)));
    }
    let is_invisible =
        |character: char| matches!(character, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}');
    let is_odd = |name: &&String| {
        name.contains("  ")
            || name.contains(|character: char| is_invisible(character) || character.is_whitespace() && character != ' ')
    };
    let as_seen = |name: &str| name.replace(is_invisible, "").split_whitespace().collect::<Vec<_>>().join(" ");
    let odd_names: HashMap<String, &String> = names.iter().filter(is_odd).map(|name| (as_seen(name), name)).collect();
    if odd_names.is_empty() {
        return None;
    }
    let twin = |name: &String| odd_names.get(&as_seen(name)).filter(|&&twin| twin != name);
    let (name, twin) = names.iter().find_map(|name| Some((name, twin(name)?)))?;
    Some(format!("the names {} and {} look alike, but are two nodes", escaped(name), escaped(twin)))
}

/// Returns a warning if two names differ only in case.
fn warn_of_case_twins(names: &[String]) -> Option<String> {
    let (one, other) = find_case_twins(names)?;
    let (one, other) = (words::quoted(one), words::quoted(other));
    Some(format!(
        "the names {one} and {other} differ only in case, and are two nodes; if they are one, spell them alike"
    ))
}

fn find_case_twins(names: &[String]) -> Option<(&String, &String)> {
    // Only the names with capitals are stored, since a large network usually has none.
    let mut by_lower_case: HashMap<String, &String> = HashMap::new();
    for name in names.iter().filter(|name| name.contains(char::is_uppercase)) {
        if let Some(twin) = by_lower_case.insert(name.to_lowercase(), name) {
            return Some((twin, name));
        }
    }
    if by_lower_case.is_empty() {
        return None;
    }
    for name in names {
        if let Some(&twin) = by_lower_case.get(name)
            && twin != name
        {
            return Some((twin, name));
        }
    }
    None
}

/// Returns a node's name without the spaces around it, and refuses an empty name.
pub fn name(text: &str) -> Result<&str> {
    match text.trim() {
        "" => Err(Error::input("a node's name is empty")),
        name => Ok(name),
    }
}

/// Converts a number to a coordinate of a drawing.
pub fn coordinate(number: Rational) -> Result<f64> {
    let coordinate = number.to_f64();
    if coordinate.abs() < 1e15 { Ok(coordinate) } else { Err(Error::input("the coordinate is too large to draw")) }
}

/// Converts a number to a count of time steps, and refuses one that is not whole.
pub fn steps(number: Rational) -> Result<usize> {
    let whole = number.to_i64().and_then(|whole| u32::try_from(whole).ok());
    whole.map(|whole| whole as usize).ok_or_else(|| {
        Error::input(format!("{number} is not a whole number of time steps from 0 to {}", u32::MAX))
            .with_hint("time is discrete: choose a unit in which every time is whole, or round travel times up with the option `time_step`")
    })
}

/// Makes the network directed or undirected, whatever its file said.
///
/// The source and the sink are settled before the directions are dropped, since they are guessed from the directions.
pub fn set_direction(network: &mut Network, directed: bool) -> Result<()> {
    if !directed && !network.undirected {
        if let Some(arc) = network.arcs.iter().position(|arc| !arc.bounds.lower.is_zero()) {
            return Err(Error::input(format!(
                "{} has a lower bound, which an undirected edge cannot have",
                network.arc_name(arc)
            )));
        }
        network.settle_terminals();
        let ends: HashSet<_> = network.arcs.iter().map(|arc| (arc.from(), arc.to())).collect();
        if !ends.is_empty() && ends.iter().all(|&(from, to)| from != to && ends.contains(&(to, from))) {
            let edges = words::count(network.arcs.len() as u64, "edge");
            network.warnings.push(format!(
                "each of the {edges} is listed both ways, and so counts twice; the option `directed` counts it once"
            ));
        }
    }
    network.undirected = !directed;
    Ok(())
}
