//! Checks a cut tree.
//!
//! An exact tree is correct if removing each edge gives a cut of that edge's weight, and a flow of the same value joins
//! the edge's ends. An approximate tree claims only that it is never below the true value, which is checked by deriving
//! its bounds again, edge by edge.

use super::{Checked, Witness, ensure};
use crate::model::tree::{Tree, TreeEdge};
use crate::model::{Interval, Linear, Network, Rational, Role, Sense};

/// Checks a tree. For an exact tree, `flows` has one flow for each edge. For an approximate tree it is `None`.
pub fn check(
    network: &Network,
    claimed: &[super::TreeEdge],
    flows: Option<&[Vec<Rational>]>,
    lambda: &Rational,
) -> Checked {
    let nodes = network.names.len();
    let arcs =
        network.arcs.iter().map(|arc| crate::model::Arc::new(arc.from(), arc.to(), arc.bounds.clone().at_least(0)));
    let graph = Network {
        undirected: true,
        node_capacities: Default::default(),
        arcs: arcs.collect::<Vec<_>>().into(),
        ..network.clone()
    };
    ensure(graph.arcs.iter().all(|arc| arc.bounds.upper.is_some()), || "an edge has infinite weight".to_owned())?;
    let mut witness = Witness::new(&graph, vec![Role::Inner; nodes], Sense::Max);
    let numbered =
        |edge: &super::TreeEdge| Ok((witness.number(&edge.from)?, witness.number(&edge.to)?, edge.value.clone()));
    let edges: Vec<TreeEdge> = claimed.iter().map(numbered).collect::<Checked<_>>()?;
    let tree = Tree::new(nodes, edges.iter().cloned());
    ensure(tree.is_spanning(), || "the edges are not a tree on all the nodes".to_owned())?;
    let Some(flows) = flows else { return check_bounds(&graph, &edges, lambda) };
    ensure(flows.len() == edges.len(), || {
        "the result lacks a flow for each edge of the tree: solve again with the option `flows`".to_owned()
    })?;
    for (index, ((from, to, value), flow)) in edges.iter().zip(flows).enumerate() {
        let name = || format!("the tree edge ({}, {})", graph.names[*from], graph.names[*to]);
        let weight = graph.cut_weight(&tree.side(index, *from), lambda);
        ensure(weight == *value, || format!("removing {} gives a cut of weight {weight}, not {value}", name()))?;
        witness.set_terminals(*from, *to);
        let flow: Vec<Linear> = flow.iter().cloned().map(Linear::from).collect();
        let sent = witness.value_of(&flow, &Interval::point(lambda.clone()))?.constant;
        ensure(sent == *value, || format!("the flow for {} has the value {sent}, not {value}", name()))?;
    }
    Ok(())
}

/// Checks an approximate tree. The *bound* of a set of nodes is the smaller of its cut and the larger bound of the two
/// parts that it was merged from. Both numbers limit the minimum cut between a node inside the set and a node outside.
/// Each edge must separate such a set from the rest of the tree, and its weight must be that set's bound.
fn check_bounds(graph: &Network, edges: &[TreeEdge], lambda: &Rational) -> Checked {
    let mut group: Vec<usize> = (0..graph.names.len()).collect();
    let cut =
        |group: &[usize], of: usize| graph.cut_weight(&group.iter().map(|&own| own == of).collect::<Vec<_>>(), lambda);
    let mut bound: Vec<Rational> = group.iter().map(|&node| cut(&group, node)).collect();
    for (kept, gone, value) in edges {
        ensure(group[*kept] == *kept && group[*gone] == *gone && bound[*gone] == *value, || {
            format!(
                "the weight {value} of the tree edge ({}, {}) is not the bound of the part that it cuts off",
                graph.names[*kept], graph.names[*gone]
            )
        })?;
        group.iter_mut().filter(|own| *own == gone).for_each(|own| *own = *kept);
        bound[*kept] = cut(&group, *kept).min(value.max(&bound[*kept]).clone());
    }
    Ok(())
}
