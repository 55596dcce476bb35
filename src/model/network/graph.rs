//! Conversion from and to petgraph.

use petgraph::EdgeType;
use petgraph::graph::{Graph, IndexType, NodeIndex};
use petgraph::visit::EdgeRef;

use super::{Arc, Bounds, Network, Shared};
use crate::model::{Error, Result};

impl Network {
    /// A network with the graph's nodes and edges, in the same order. Each node is named by its index.
    pub fn from_petgraph<N, E, Ty: EdgeType, Ix: IndexType>(
        graph: &Graph<N, E, Ty, Ix>,
        source: NodeIndex<Ix>,
        sink: NodeIndex<Ix>,
        mut bounds: impl FnMut(&E) -> Bounds,
    ) -> Result<Self> {
        let arcs = graph.edge_references().map(|edge| {
            let bounds = bounds(edge.weight());
            let within_edge = |error: Error| error.within(format!("edge {}", edge.id().index()));
            bounds.validate(graph.is_directed()).map_err(within_edge)?;
            Ok(Arc::new(edge.source().index(), edge.target().index(), bounds))
        });
        Ok(Self {
            arcs: arcs.collect::<Result<_>>()?,
            names: Shared::new((0..graph.node_count()).map(|node| node.to_string()).collect()),
            undirected: !graph.is_directed(),
            source: Some(source.index().to_string()),
            sink: Some(sink.index().to_string()),
            ..Self::default()
        })
    }

    /// The network as a graph of names and bounds, with nodes and edges in the same order.
    pub fn to_petgraph(&self) -> Graph<String, Bounds> {
        self.shape().map(|node, ()| self.names[node.index()].clone(), |_, &arc| self.arcs[arc].bounds.clone())
    }

    /// The bare graph; each edge holds the number of its arc.
    pub(super) fn shape<Ty: EdgeType>(&self) -> Graph<(), usize, Ty> {
        let mut graph = Graph::with_capacity(self.names.len(), self.arcs.len());
        for _ in self.names.iter() {
            graph.add_node(());
        }
        for (index, arc) in self.arcs.iter().enumerate() {
            graph.add_edge(NodeIndex::new(arc.from()), NodeIndex::new(arc.to()), index);
        }
        graph
    }
}
