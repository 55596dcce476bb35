//! The network as the user gave it ([`Network`]), and as the solvers take it ([`Instance`]).

mod adjacency;
mod graph;
mod instance;
mod rounding;
pub(crate) mod structure;
mod terminals;
pub(crate) mod time;
pub(crate) mod tree;

pub(crate) use adjacency::{Adjacency, Edge, Hop};
pub(crate) use instance::{End, Instance, Sense};
pub(crate) use terminals::Role;

use crate::{Error, Extended, Interval, Linear, Rational, Result};

/// "Arc" means an arc of the network everywhere in this crate.
pub(crate) type Shared<T> = std::sync::Arc<T>;

/// What an arc must carry at least, and may carry at most.
///
/// ```
/// use kappaflow::{Bounds, Linear};
/// let rising = Bounds::up_to(Linear::new(1, 2));
/// let at_least_three = Bounds::unbounded().at_least(3);
/// # assert_ne!(rising, at_least_three);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bounds {
    pub(crate) lower: Linear,
    /// `None` is infinity.
    pub(crate) upper: Option<Linear>,
}

impl Bounds {
    /// From 0 up to a capacity.
    pub fn up_to(upper: impl Into<Linear>) -> Self {
        Self { lower: Linear::ZERO, upper: Some(upper.into()) }
    }

    /// From 0 up to infinity.
    pub fn unbounded() -> Self {
        Self { lower: Linear::ZERO, upper: None }
    }

    /// The same capacity, with this lower bound.
    pub fn at_least(self, lower: impl Into<Linear>) -> Self {
        Self { lower: lower.into(), ..self }
    }

    pub(crate) fn finite(&self) -> impl Iterator<Item = &Linear> {
        std::iter::once(&self.lower).chain(&self.upper)
    }

    /// Rejects the slips that no value of λ can mend.
    pub(crate) fn validate(&self, directed: bool) -> Result<()> {
        for (name, bound) in ["lower bound", "capacity"].into_iter().zip(self.finite()) {
            if bound.is_constant() && bound.constant.is_negative() {
                return Err(Error::input(format!("the {name} {bound} is negative"))
                    .with_hint("bounds are 0 or more; for flow the other way, add the opposite arc"));
            }
        }
        if !directed && !self.lower.is_zero() {
            return Err(Error::input("an undirected edge cannot have a lower bound")
                .with_hint("a lower bound needs a direction: leave out \"directed\": false"));
        }
        match &self.upper {
            Some(upper) if upper.is_constant() && self.lower.is_constant() && upper.constant < self.lower.constant => {
                Err(Error::input(format!("the lower bound {} is above the capacity {upper}", self.lower)))
            }
            _ => Ok(()),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Arc {
    from: u32,
    to: u32,
    pub bounds: Bounds,
}

impl Arc {
    pub fn new(from: usize, to: usize, bounds: Bounds) -> Self {
        Self { from: from as u32, to: to as u32, bounds }
    }

    pub fn from(&self) -> usize {
        self.from as usize
    }

    pub fn to(&self) -> usize {
        self.to as usize
    }
}

/// Nodes, arcs with bounds that may depend on λ, and terminals. Cloning one is cheap.
///
/// Read one with [`Network::read`], or hand in a graph with [`Network::from_petgraph`].
#[derive(Clone, Debug, Default)]
pub struct Network {
    pub(crate) title: Option<String>,
    pub(crate) names: Shared<Vec<String>>,
    /// One for each node, or empty.
    pub(crate) positions: Vec<Option<[f64; 2]>>,
    pub(crate) arcs: Shared<Vec<Arc>>,
    pub(crate) undirected: bool,
    /// Whether a capacity that would be negative is 0 instead.
    pub(crate) rounds: bool,
    pub(crate) source: Option<String>,
    pub(crate) sink: Option<String>,
    pub(crate) range: Option<Interval>,
    pub(crate) start_flow: Option<Shared<Vec<Linear>>>,
    /// For sharing: the sources and their weights.
    pub(crate) weights: Vec<(String, Rational)>,
    /// What an application built it from.
    pub(crate) data: Option<Shared<crate::apply::Data>>,
    pub(crate) horizon: Option<usize>,
    pub(crate) timing: Shared<time::Timing>,
    pub(crate) warnings: Vec<String>,
}

impl Network {
    /// What its file calls it.
    pub fn title(&self) -> Option<&str> {
        self.title.as_deref()
    }

    /// The names of the nodes.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }

    /// The two ends of each arc, in the order in which results list flows.
    pub fn arcs(&self) -> impl ExactSizeIterator<Item = (&str, &str)> {
        self.arcs.iter().map(|arc| (self.names[arc.from()].as_str(), self.names[arc.to()].as_str()))
    }

    /// What the reader noticed, such as an unknown key. Every [`Solution`](crate::Solution) repeats these.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    pub(crate) fn is_parametric(&self) -> bool {
        self.finite_bounds().any(|bound| !bound.is_constant())
    }

    /// The range that the network gives, or else from 0 until a bound would turn negative.
    pub(crate) fn range(&self) -> Interval {
        self.range.clone().unwrap_or_else(|| {
            let falling = self.finite_bounds().filter(|bound| bound.slope.is_negative());
            let end = falling.filter_map(Linear::root).min().map(|root| root.max(Rational::ZERO));
            Interval { from: Rational::ZERO, to: end.map_or(Extended::Infinity, Extended::Finite) }
        })
    }

    fn finite_bounds(&self) -> impl Iterator<Item = &Linear> {
        let later = self.timing.bounds.iter().flat_map(|(_, series)| &series.0);
        let waiting = self.timing.waiting.iter().flat_map(|(_, series)| series.0.iter().flatten());
        self.arcs.iter().map(|arc| &arc.bounds).chain(later).flat_map(Bounds::finite).chain(waiting)
    }

    /// "(a, b)".
    pub(crate) fn arc_name(&self, arc: usize) -> String {
        let arc = &self.arcs[arc];
        format!("({}, {})", self.names[arc.from()], self.names[arc.to()])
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
#[derive(Default)]
pub(crate) struct NameTable {
    names: Vec<String>,
    numbers: std::collections::HashMap<String, usize>,
}

impl NameTable {
    pub fn number(&mut self, name: &str) -> usize {
        self.numbers.get(name).copied().unwrap_or_else(|| {
            self.numbers.insert(name.to_owned(), self.names.len());
            self.names.push(name.to_owned());
            self.names.len() - 1
        })
    }

    pub fn into_names(self) -> Shared<Vec<String>> {
        Shared::new(self.names)
    }
}
