//! An optimal flow and its cut, read by the ids of nodes and arcs.

use std::collections::BTreeSet;

use super::OptimalFlow;
use crate::certify::{CutDetails, CutSums, PathFlow};
use crate::model::{ArcId, Boundary, Hop, Instance, NodeId, Rational, Result, Role, Shared, Side};
use crate::solve::Observer;
use crate::solve::decompose::decompose;
use crate::solve::flow::{self, Method, Optimum};

/// A maximum or minimum flow, with the cut that proves it. See the [crate's first example](crate).
#[derive(Clone, Debug)]
pub struct Flow {
    value: Rational,
    on_arcs: Vec<Rational>,
    cut: Cut,
    largest: Option<Cut>,
    sums: CutSums,
    /// Whether the search trees used up their step budget, so that partial augment finished the run.
    pub(super) changed_over: bool,
}

/// An optimal cut: a source side, and the arcs and nodes that part it from the sink.
#[derive(Clone, Debug)]
pub struct Cut {
    instance: Shared<Instance>,
    sides: Vec<Side>,
}

impl Flow {
    /// The source's net outflow.
    pub fn value(&self) -> &Rational {
        &self.value
    }

    /// The flow on an arc. It is negative if it runs against an undirected edge.
    ///
    /// # Panics
    /// If the network has no such arc.
    pub fn on(&self, arc: ArcId) -> &Rational {
        &self.on_arcs[arc.0]
    }

    /// Of the cuts whose bound the flow meets, the one with the smallest source side.
    pub fn cut(&self) -> &Cut {
        &self.cut
    }

    /// The optimal cut with the largest source side. It is the same cut if there is only one.
    pub fn cut_nearest_sink(&self) -> &Cut {
        self.largest.as_ref().unwrap_or(&self.cut)
    }

    /// Whether no other source side is optimal.
    pub fn has_one_cut(&self) -> bool {
        self.cut_nearest_sink().sides == self.cut.sides
    }

    /// The arcs that count in every optimal cut, in order.
    pub fn arcs_in_every_cut(&self) -> Vec<ArcId> {
        let Boundary { forward, backward, .. } = self.cut.boundary().common(&self.cut_nearest_sink().boundary());
        BTreeSet::from_iter(forward.into_iter().chain(backward)).into_iter().map(ArcId).collect()
    }

    /// Solves an instance that has an optimum and a feasible start flow at its one λ.
    pub(crate) fn find(instance: &Instance, method: Method, heuristics: bool, observer: &mut Observer) -> Result<Self> {
        let optimum = flow::optimum(instance, &instance.range.to, method, heuristics, true, observer)?;
        Ok(Self::new(instance, &instance.range.from, optimum))
    }

    /// The optimum at one λ of a range, by the fastest algorithm and unwatched.
    pub(crate) fn at(instance: &Instance, lambda: &Rational) -> Result<Self> {
        Ok(Self::new(
            instance,
            lambda,
            flow::optimum(instance, &lambda.clone().into(), flow::FASTEST, true, true, &mut Observer::silent())?,
        ))
    }

    fn new(instance: &Instance, lambda: &Rational, Optimum { flow, sides, changed_over }: Optimum) -> Self {
        let (forward, backward) = instance.cut_sums(&sides.smallest);
        let sums = CutSums { forward: forward.at(lambda), backward: backward.at(lambda) };
        let shared = Shared::new(instance.clone());
        let cut = |side: &Vec<bool>| Cut { instance: shared.clone(), sides: instance.sides(side) };
        let (cut, largest) = (cut(&sides.smallest), sides.largest.as_ref().map(cut));
        Self {
            value: &sums.forward - &sums.backward,
            on_arcs: instance.whole_flow(flow),
            cut,
            largest,
            sums,
            changed_over,
        }
    }

    pub(crate) fn on_arcs(&self) -> &[Rational] {
        &self.on_arcs
    }

    pub(crate) fn paths(&self, instance: &Instance) -> Vec<PathFlow> {
        let stated = |(hops, amount): (Vec<Hop>, _)| PathFlow {
            amount,
            nodes: instance.nodes_along(&hops).map(|node| instance.name(node).to_owned()).collect(),
            arcs: hops.iter().map(|hop| hop.arc()).collect(),
        };
        decompose(instance, &self.on_arcs).into_iter().map(stated).collect()
    }

    pub(super) fn into_named(self, paths: Vec<PathFlow>) -> OptimalFlow {
        let largest = self.largest.as_ref().map(|cut| &cut.sides[..]);
        let (source_side, cut) = stated_cut(&self.cut.instance, &self.cut.sides, largest);
        OptimalFlow { value: self.value, on_arcs: self.on_arcs, source_side, sums: self.sums, cut, paths }
    }
}

/// A cut in the form that results state it: the names on its source side, and what it runs through.
pub fn stated_cut(instance: &Instance, smallest: &[Side], largest: Option<&[Side]>) -> (Vec<String>, CutDetails) {
    let (whole, is_source) = (instance.whole(), &|node| instance.role(node) == Role::Source);
    CutDetails::new(whole, instance.sense, smallest, largest, is_source)
}

impl Cut {
    /// Whether a node is on the source side, as every source is.
    pub fn contains(&self, node: NodeId) -> bool {
        self.sides.get(node.0).is_some_and(|&side| side == Side::Source || self.instance.role(node.0) == Role::Source)
    }

    /// The nodes on the source side, in order.
    pub fn source_side(&self) -> Vec<NodeId> {
        (0..self.sides.len()).map(NodeId).filter(|&node| self.contains(node)).collect()
    }

    /// The arcs from the source side to the sink side, in order; in an undirected network, all edges between them.
    pub fn arcs(&self) -> Vec<ArcId> {
        self.boundary().forward.into_iter().map(ArcId).collect()
    }

    /// The arcs back that count: those with a lower bound for a maximum flow, and with a capacity for a minimum.
    pub fn backward_arcs(&self) -> Vec<ArcId> {
        self.boundary().backward.into_iter().map(ArcId).collect()
    }

    /// The nodes that it runs through, whose capacities count.
    pub fn nodes(&self) -> Vec<NodeId> {
        self.boundary().nodes.into_iter().map(NodeId).collect()
    }

    fn boundary(&self) -> Boundary {
        self.instance.whole().boundary(&self.sides, self.instance.sense)
    }
}
