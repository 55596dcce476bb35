//! The public `Network`. It wraps an [`Input`], so that a network remembers the data that it was built from.

use petgraph::EdgeType;
use petgraph::graph::{Graph, IndexType, NodeIndex};

use crate::formats::{FileFormat, Written};
use crate::model::{self, ArcId, Bounds, NetworkBuilder, NodeId, Result, limits};
use crate::problems::Input;

/// Nodes, arcs with bounds that may depend on λ, and terminals. Cloning one is cheap.
///
/// Make one with [`Network::builder`], read one with [`Network::read`], or hand in a graph with
/// [`Network::from_petgraph`].
#[derive(Clone, Debug)]
pub struct Network {
    pub(crate) input: Input,
}

impl Default for Network {
    fn default() -> Self {
        Self::of(model::Network::default())
    }
}

/// Lets the crate's tests look at the arcs and bounds of a network that they also pass to the public functions.
#[cfg(test)]
impl std::ops::Deref for Network {
    type Target = model::Network;

    fn deref(&self) -> &model::Network {
        self.model()
    }
}

impl NetworkBuilder {
    /// The network, unless a name is empty or the bounds of an arc make no sense at any λ.
    pub fn build(self) -> Result<Network> {
        self.finish().map(Network::of)
    }
}

impl Network {
    /// The size in bytes of the largest file that is read.
    #[doc(hidden)]
    pub const LARGEST_FILE: usize = limits::FILE_BYTES;

    pub(crate) fn of(network: model::Network) -> Self {
        Self { input: network.into() }
    }

    pub(super) fn model(&self) -> &model::Network {
        self.input.network()
    }

    /// A builder with no nodes yet.
    pub fn builder() -> NetworkBuilder {
        NetworkBuilder::default()
    }

    /// Reads the contents of a network file, and tells the format from them.
    ///
    /// [`Problem::read`](crate::Problem::read) does the same with options.
    ///
    /// ```
    /// let network = kappaflow::Network::read(r#"{"arcs": [{"from": "s", "to": "t", "upper": "1+2λ"}]}"#)?;
    /// assert_eq!(network.nodes().collect::<Vec<_>>(), ["s", "t"]);
    /// assert_eq!(kappaflow::Network::read("from,to,capacity\ns,t,3")?.arcs().len(), 1);
    /// # Ok::<(), kappaflow::Error>(())
    /// ```
    pub fn read(contents: impl AsRef<[u8]>) -> Result<Self> {
        model::Network::read(contents).map(Self::of)
    }

    /// Writes the network in a format that [`Network::read`] reads back.
    ///
    /// ```
    /// use kappaflow::{FileFormat, Network};
    /// let written = Network::read("s t 3")?.write(FileFormat::Csv);
    /// assert_eq!(written.text, "from,to,capacity\ns,t,3\n");
    /// assert!(written.lost.is_empty());
    /// # Ok::<(), kappaflow::Error>(())
    /// ```
    pub fn write(&self, format: FileFormat) -> Written {
        self.model().write(format)
    }

    /// A network with the graph's nodes and edges, in the same order. Each node is named by its index.
    pub fn from_petgraph<N, E, Ty: EdgeType, Ix: IndexType>(
        graph: &Graph<N, E, Ty, Ix>,
        source: NodeIndex<Ix>,
        sink: NodeIndex<Ix>,
        bounds: impl FnMut(&E) -> Bounds,
    ) -> Result<Self> {
        model::Network::from_petgraph(graph, source, sink, bounds).map(Self::of)
    }

    /// The network as a graph of names and bounds, with nodes and edges in the same order.
    ///
    /// The graph is directed even if the network is not: an undirected edge appears once, in the order of its ends.
    ///
    /// ```
    /// let graph = kappaflow::Network::read("s a 4\na t 3")?.to_petgraph();
    /// assert!(!kappaflow::petgraph::algo::is_cyclic_directed(&graph));
    /// # Ok::<(), kappaflow::Error>(())
    /// ```
    pub fn to_petgraph(&self) -> Graph<String, Bounds> {
        self.model().to_petgraph()
    }

    /// The same network with these terminals in place of its own. Each is a name or a list of names.
    #[doc(hidden)]
    pub fn with_terminals(mut self, source: Option<&str>, sink: Option<&str>) -> Result<Self> {
        self.input.network_mut().set_terminals(source, sink)?;
        Ok(self)
    }

    /// The title that the network's file gives it.
    pub fn title(&self) -> Option<&str> {
        self.model().title()
    }

    /// The names of the nodes.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = &str> {
        self.model().nodes()
    }

    /// The two ends of each arc, in the order in which results list flows.
    pub fn arcs(&self) -> impl ExactSizeIterator<Item = (&str, &str)> {
        self.model().arcs()
    }

    /// What the reader noticed, such as an unknown key. Every [`Solution`](crate::Solution) repeats these.
    pub fn warnings(&self) -> &[String] {
        &self.model().warnings
    }

    /// The node of this name. The error suggests the nearest name.
    pub fn node_id(&self, name: &str) -> Result<NodeId> {
        self.model().node(name).map(NodeId)
    }

    /// The nodes, in the order of [`Network::nodes`].
    pub fn node_ids(&self) -> impl ExactSizeIterator<Item = NodeId> + use<> {
        (0..self.model().names.len()).map(NodeId)
    }

    /// The arcs, in the order of [`Network::arcs`].
    pub fn arc_ids(&self) -> impl ExactSizeIterator<Item = ArcId> + use<> {
        (0..self.model().arcs.len()).map(ArcId)
    }

    /// The name of one of the network's nodes.
    pub fn name(&self, node: NodeId) -> &str {
        &self.model().names[node.0]
    }

    /// The tail and the head of one of the network's arcs.
    pub fn ends(&self, arc: ArcId) -> (NodeId, NodeId) {
        let (from, to) = self.model().arcs.ends_of(arc.0);
        (NodeId(from), NodeId(to))
    }
}
