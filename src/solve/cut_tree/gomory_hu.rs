//! A Gomory-Hu cut tree by n − 1 minimum cuts in the graph itself, without contracting (Gusfield, 1990).
//!
//! Each node is separated from its parent by a minimum cut, and adopts those of the parent's other children that lie on
//! its side of the cut. If the grandparent lies on that side too, the node and its parent change places. This last step
//! ensures that removing a tree edge gives a minimum cut of the graph, and not merely that the edge has the right
//! weight.

use super::pair::PairCut;
use crate::model::Result;
use crate::model::tree::TreeEdge;
use crate::solve::{Link, Observer, Residual, TreeMove, Whole};

pub fn run<Q: Whole>(graph: Residual<Q>, observer: &mut Observer) -> Result<Vec<TreeEdge>> {
    let nodes = graph.node_count();
    let mut pair_cut = PairCut::new(graph);
    // The root is its own parent.
    let mut links: Vec<Link> = (0..nodes).map(|node| Link { node, parent: 0, weight: None }).collect();
    observer.tree(|| TreeMove::Star);
    for node in 1..nodes {
        observer.proceed()?;
        let parent = links[node].parent;
        let value = pair_cut.separate(node, parent, observer)?;
        observer.tree(|| TreeMove::Separate {
            pair: [node, parent],
            side: (0..nodes).filter(|&other| pair_cut.is_with_source(other)).collect(),
            value: value.clone(),
            flow: pair_cut.flow(),
        });

        let grandparent = links[parent].parent;
        let mut changes = if pair_cut.is_with_source(grandparent) {
            vec![
                Link { node, parent: grandparent, weight: links[parent].weight.clone() },
                Link { node: parent, parent: node, weight: Some(value) },
            ]
        } else {
            vec![Link { node, parent, weight: Some(value) }]
        };
        let followers = links
            .iter()
            .filter(|link| link.parent == parent && link.node != node && pair_cut.is_with_source(link.node));
        changes.extend(followers.map(|link| Link { parent: node, ..link.clone() }));
        changes.iter().for_each(|change| links[change.node] = change.clone());
        observer.tree(|| TreeMove::Rehang { links: changes });
    }
    observer.tree(|| TreeMove::Finish);
    Ok(links.into_iter().filter_map(|link| Some((link.parent, link.node, link.weight?))).collect())
}
