//! Makes a network in code, and gives the ids by which its answers are read.

use std::collections::BTreeMap;
use std::fmt::Display;

use super::time::Series;
use super::{Arc, Bounds, NameTable, Network, Shared};
use crate::model::{Error, Interval, Linear, Result};

/// A node of one network.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(pub(crate) usize);

/// An arc of one network.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ArcId(pub(crate) usize);

impl NodeId {
    /// Its place in [`Network::nodes`](crate::Network::nodes), from 0.
    pub fn index(self) -> usize {
        self.0
    }
}

impl ArcId {
    /// Its place in [`Network::arcs`](crate::Network::arcs), from 0.
    pub fn index(self) -> usize {
        self.0
    }
}

/// So that one node can stand where several terminals can.
impl AsRef<[NodeId]> for NodeId {
    fn as_ref(&self) -> &[NodeId] {
        std::slice::from_ref(self)
    }
}

/// Collects nodes and arcs. The [crate's first example](crate) uses it.
#[derive(Clone, Debug, Default)]
pub struct NetworkBuilder {
    network: Network,
    /// How many nodes come first and are named by their numbers. They are not entered in `names`.
    numbered: usize,
    names: NameTable,
    arcs: super::ArcList,
    capacities: BTreeMap<NodeId, Linear>,
}

impl NetworkBuilder {
    /// The node of this name, which is added if it is new. As in a file, spaces around a name do not count.
    pub fn node(&mut self, name: impl Display) -> NodeId {
        let name = name.to_string();
        let name = name.trim();
        let number = name.parse::<usize>().ok().filter(|&number| number < self.numbered && number.to_string() == name);
        NodeId(number.unwrap_or_else(|| self.numbered + self.names.number(name)))
    }

    /// The nodes named 0, 1, … below `count`. As the first call, it is quicker than adding each.
    ///
    /// ```
    /// let mut builder = kappaflow::Network::builder();
    /// let nodes = builder.numbered_nodes(3);
    /// assert_eq!((builder.node("t").index(), builder.node(2)), (3, nodes[2]));
    /// assert!(builder.build()?.nodes().eq(["0", "1", "2", "t"]));
    /// # Ok::<(), kappaflow::Error>(())
    /// ```
    pub fn numbered_nodes(&mut self, count: usize) -> Vec<NodeId> {
        if self.names.is_empty() {
            self.numbered = self.numbered.max(count);
            return (0..count).map(NodeId).collect();
        }
        (0..count).map(|number| self.node(number)).collect()
    }

    /// Adds an arc with a capacity, which is a whole number, a `Rational` or a `Linear`, or with any [`Bounds`].
    pub fn arc(&mut self, from: NodeId, to: NodeId, bounds: impl Into<Bounds>) -> ArcId {
        self.arcs.push(Arc::new(from.0, to.0, bounds.into()));
        ArcId(self.arcs.len() - 1)
    }

    /// Limits what passes through a node: what a source sends, what a sink takes in, and either for any other.
    pub fn node_capacity(&mut self, node: NodeId, capacity: impl Into<Linear>) -> &mut Self {
        self.capacities.insert(node, capacity.into());
        self
    }

    /// Makes every arc an edge. Flow against the order of its ends is negative.
    pub fn undirected(&mut self) -> &mut Self {
        self.network.undirected = true;
        self
    }

    /// Sets the range of λ. Without one, it runs from 0 until a bound would turn negative.
    pub fn lambda(&mut self, range: Interval) -> &mut Self {
        self.network.range = Some(range);
        self
    }

    /// The network, unless a name is empty or the bounds of an arc make no sense at any λ.
    pub(crate) fn finish(self) -> Result<Network> {
        let names = self.names.after_numbers(self.numbered);
        let mut network = Network { names, arcs: self.arcs.into(), ..self.network };
        if network.nodes().any(str::is_empty) {
            return Err(Error::input("a node's name is empty"));
        }
        network.arcs.ends().try_for_each(|(from, to)| network.known(NodeId(from.max(to))).map(drop))?;
        // Nothing can be wrong with a plain arc.
        let others = if network.arcs.plain(i64::MAX).is_some() { &[] } else { &network.arcs[..] };
        for (index, arc) in others.iter().enumerate() {
            let within_arc = |error: Error| error.within(format!("the arc {}", network.arc_name(index)));
            arc.bounds.validate(!network.undirected).map_err(within_arc)?;
        }
        let capacities = self.capacities.into_iter().map(|(node, capacity)| {
            let (name, bounds) = (network.known(node)?, Bounds::up_to(capacity));
            bounds.validate(true).map_err(|error| error.within(format!("the node {name}")))?;
            Ok((node.0, Series(vec![bounds.upper])))
        });
        network.node_capacities = Shared::new(capacities.collect::<Result<_>>()?);
        Ok(network)
    }
}

impl Network {
    /// The node's name, or an error if the id belongs to another network.
    pub(crate) fn known(&self, node: NodeId) -> Result<&String> {
        self.names.get(node.0).ok_or_else(|| Error::usage(format!("{node:?} is a node of another network")))
    }
}
