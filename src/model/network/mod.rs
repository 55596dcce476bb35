//! The network as the user gave it ([`Network`]), and as the solvers take it ([`Instance`]).

mod adjacency;
mod arc_list;
mod arcs;
mod builder;
mod cut;
mod graph;
mod instance;
mod rounding;
mod split;
pub(crate) mod start_flow;
pub(crate) mod structure;
mod terminals;
pub(crate) mod time;
pub(crate) mod time_steps;
pub(crate) mod tree;

pub(crate) use adjacency::{Adjacency, Edge, Hop};
pub(crate) use arc_list::{ArcList, Arcs, PlainArc};
pub(crate) use arcs::Arc;
pub use arcs::Bounds;
pub use builder::{ArcId, NetworkBuilder, NodeId};
pub(crate) use cut::{Boundary, Side};
pub(crate) use instance::{End, Instance, Sense};
pub(crate) use split::NodeSplit;
pub(crate) use terminals::{Role, listed_names, name_list};

use crate::model::{Extended, Interval, Linear, Notation, Rational};

/// "Arc" means an arc of the network everywhere in this crate.
pub(crate) type Shared<T> = std::sync::Arc<T>;

/// Nodes, arcs with bounds that may depend on λ, and terminals. Cloning one is cheap.
///
/// This type is not public. The public `Network`, in `problems`, wraps it together with any data that it was built from.
#[derive(Clone, Debug, Default)]
pub struct Network {
    pub(crate) title: Option<String>,
    pub(crate) names: Shared<Vec<String>>,
    /// Each node's position, if it has one. The list is empty if no node has.
    pub(crate) positions: Vec<Option<[f64; 2]>>,
    /// Each node's id in the file, if the nodes are shown by their labels. Otherwise the list is empty.
    pub(crate) ids: Shared<Vec<String>>,
    /// Whether the names are the numbers of a DIMACS file.
    pub(crate) has_dimacs_numbers: bool,
    /// The nodes, in rising order, that flow may start or end at but not pass through.
    pub(crate) zones: Vec<usize>,
    pub(crate) arcs: Arcs,
    /// The nodes with a capacity, in rising order, and how much may pass through each at each time. `None` is any amount.
    pub(crate) node_capacities: Shared<Vec<(usize, time::Series<Option<Linear>>)>>,
    pub(crate) undirected: bool,
    /// Whether a capacity that would be negative is 0 instead.
    pub(crate) rounds: bool,
    /// A name, or several: see [`listed_names`].
    pub(crate) source: Option<String>,
    pub(crate) sink: Option<String>,
    pub(crate) range: Option<Interval>,
    pub(crate) start_flow: Option<Shared<Vec<Linear>>>,
    /// Whether a start flow that is not feasible is dropped with a warning. Otherwise it is an error.
    pub(crate) start_flow_is_optional: bool,
    /// For sharing: the sources and their weights.
    pub(crate) weights: Vec<(String, Rational)>,
    pub(crate) read_with: ReadOptions,
    pub(crate) horizon: Option<usize>,
    pub(crate) timing: Shared<time::Timing>,
    /// Whether pruning takes an arc of capacity 0 for a route. Only `problems::earlier_releases` sets this.
    pub(crate) routes_over_zero: bool,
    /// Whether the search for a least horizon limits infinite arcs to the amount. Only `problems::earlier_releases` sets this.
    pub(crate) caps_at_amount: bool,
    pub(crate) notation: Notation,
    pub(crate) warnings: Vec<String>,
}

/// What a file leaves open and the user has settled. A result records it, so that the file can be read again.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ReadOptions {
    pub capacity: Option<String>,
    pub decimal_comma: Option<bool>,
    pub format: Option<String>,
    pub columns: Option<String>,
    pub directed: Option<bool>,
    /// Whether travel times may be fractions, since the question rounds them to steps.
    pub real_times: bool,
}

impl Network {
    /// The title that the network's file gives it.
    pub fn title(&self) -> Option<&str> {
        self.title.as_deref()
    }

    /// The names of the nodes.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }

    /// The two ends of each arc, in the order in which results list flows.
    pub fn arcs(&self) -> impl ExactSizeIterator<Item = (&str, &str)> {
        (0..self.arcs.len())
            .map(|arc| self.arcs.ends_of(arc))
            .map(|(from, to)| (self.names[from].as_str(), self.names[to].as_str()))
    }

    pub(crate) fn is_parametric(&self) -> bool {
        self.arcs.have_lambda || self.other_bounds().any(|bound| !bound.is_constant())
    }

    /// The range that the network gives, or else from 0 until a bound would turn negative.
    pub(crate) fn range(&self) -> Interval {
        self.range.clone().unwrap_or_else(|| {
            let bounds = self.is_parametric().then(|| self.finite_bounds()).into_iter().flatten();
            let falling = bounds.filter(|bound| bound.slope.is_negative());
            let end = falling.filter_map(Linear::root).min().map(|root| root.max(Rational::ZERO));
            Interval { from: Rational::ZERO, to: end.map_or(Extended::Infinity, Extended::Finite) }
        })
    }

    pub(crate) fn finite_bounds(&self) -> impl Iterator<Item = &Linear> {
        self.arcs.iter().flat_map(|arc| arc.bounds.finite()).chain(self.other_bounds())
    }

    /// The finite bounds that [`Network::arcs`] does not hold: those of later times, and those at nodes.
    pub(crate) fn other_bounds(&self) -> impl Iterator<Item = &Linear> {
        let later = self.timing.bounds.iter().flat_map(|(_, series)| &series.0);
        let at_nodes = self.timing.waiting.iter().chain(self.node_capacities.iter());
        let waiting = at_nodes.flat_map(|(_, series)| series.0.iter().flatten());
        later.flat_map(Bounds::finite).chain(waiting)
    }

    /// The same network, in which the arcs of each zone that is no terminal have the capacity 0.
    pub(crate) fn with_zones_closed(&self, roles: &[Role]) -> Self {
        if self.zones.is_empty() {
            return self.clone();
        }
        let closed = marks(self.zones.iter().copied().filter(|&zone| roles[zone] == Role::Inner), self.names.len());
        let is_closed = |arc: &Arc| closed[arc.from()] || closed[arc.to()];
        let shut = |bounds: &Bounds| Bounds::new((*bounds.lower).clone(), Some(Linear::ZERO));
        let arcs = self
            .arcs
            .iter()
            .map(|arc| if is_closed(arc) { Arc::new(arc.from(), arc.to(), shut(&arc.bounds)) } else { arc.clone() });
        let mut timing = (*self.timing).clone();
        for (_, series) in timing.bounds.iter_mut().filter(|(arc, _)| is_closed(&self.arcs[*arc])) {
            series.0.iter_mut().for_each(|bounds| *bounds = shut(bounds));
        }
        Self { arcs: Vec::from_iter(arcs).into(), timing: Shared::new(timing), ..self.clone() }
    }

    /// The arc as "(a, b)".
    pub(crate) fn arc_name(&self, arc: usize) -> String {
        let (from, to) = self.arcs.ends_of(arc);
        format!("({}, {})", self.names[from], self.names[to])
    }

    /// The names of the nodes that `chosen` marks.
    pub(crate) fn names_of(&self, chosen: &[bool]) -> Vec<String> {
        members(chosen).map(|node| self.names[node].clone()).collect()
    }
}

/// The nodes of a set that is kept as one mark for each node.
pub(crate) fn members(set: &[bool]) -> impl Iterator<Item = usize> {
    (0..set.len()).filter(|&node| set[node])
}

/// The inverse of [`members`].
pub(crate) fn marks(members: impl IntoIterator<Item = usize>, nodes: usize) -> Vec<bool> {
    let mut set = vec![false; nodes];
    members.into_iter().for_each(|node| set[node] = true);
    set
}

/// Gives each new name the next number.
#[derive(Clone, Debug, Default)]
pub(crate) struct NameTable(indexmap::IndexSet<String>);

impl NameTable {
    pub fn number(&mut self, name: &str) -> usize {
        self.0.get_index_of(name).unwrap_or_else(|| self.0.insert_full(name.to_owned()).0)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The names "0", "1", … below `count`, followed by the names in the table.
    pub fn after_numbers(self, count: usize) -> Shared<Vec<String>> {
        Shared::new((0..count).map(|number| number.to_string()).chain(self.0).collect())
    }

    pub fn into_names(self) -> Shared<Vec<String>> {
        self.after_numbers(0)
    }
}
