//! The two search trees of a run, and what each step does to them.

use super::State;
#[cfg(feature = "web")]
use super::audit::{Legality, known_nodes, require};
use crate::model::{End, Instance};
use crate::solve::Stage;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parent {
    Terminal,
    Node(usize),
    /// It is an orphan.
    Lost,
}

/// A node's place in the tree of the origins or of the targets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Membership {
    pub tree: End,
    pub parent: Parent,
}

impl State {
    pub fn membership(&self, node: usize) -> Option<Membership> {
        *self.trees.get(node)?
    }

    pub fn children(&self, parent: usize) -> impl Iterator<Item = usize> {
        (0..self.trees.len())
            .filter(move |&node| self.trees[node].is_some_and(|own| own.parent == Parent::Node(parent)))
    }

    /// A residual edge between a node and its parent, in the direction of the flow.
    #[cfg(feature = "web")]
    pub fn tree_edge(&self, scene: &Instance, node: usize) -> Option<crate::model::Hop> {
        let Membership { tree, parent } = self.membership(node)?;
        let is_parent =
            |other| parent == Parent::Node(other) || parent == Parent::Terminal && scene.ends[other] == tree;
        let hops = scene.hops_from(node).filter(|&(_, other)| is_parent(other));
        hops.map(|(hop, _)| if tree == End::Origin { hop.reversed() } else { hop })
            .find(|&hop| !self.residual(scene, hop).is_zero())
    }

    pub(super) fn change_trees(&mut self, scene: &Instance, stage: &Stage) {
        let (nodes, parent) = match stage {
            Stage::Plant { roots } => {
                self.trees = vec![None; scene.node_count()];
                for (roots, tree) in roots.iter().zip([End::Origin, End::Target]) {
                    roots
                        .iter()
                        .for_each(|&root| self.trees[root] = Some(Membership { tree, parent: Parent::Terminal }));
                }
                return;
            }
            Stage::Grow { parent, nodes } => (nodes.clone(), Some(*parent)),
            Stage::Adopt { node, parent } => (vec![*node], Some(*parent)),
            Stage::Orphans { nodes } => (nodes.clone(), None),
            Stage::Release { node } => {
                self.trees[*node] = None;
                let is_child = |&other: &usize| self.trees[other].is_some_and(|own| own.parent == Parent::Node(*node));
                (scene.hops_from(*node).map(|(_, other)| other).filter(is_child).collect(), None)
            }
            _ => return,
        };
        for node in nodes {
            let of = self.trees[parent.unwrap_or(node)];
            self.trees[node] = of.map(|of| Membership { parent: parent.map_or(Parent::Lost, Parent::Node), ..of });
        }
    }

    #[cfg(feature = "web")]
    pub(super) fn admits_change_of_trees(&self, scene: &Instance, stage: &Stage) -> Legality {
        let are_in = |nodes: &[usize]| {
            require(nodes.iter().all(|&node| self.membership(node).is_some()), "it names a node that is in no tree")
        };
        match stage {
            Stage::Plant { roots } => known_nodes(scene, roots.iter().flatten()),
            Stage::Grow { parent, nodes } => are_in(&[*parent]).and(known_nodes(scene, nodes)),
            Stage::Adopt { node, parent } => are_in(&[*node, *parent]),
            Stage::Orphans { nodes } => are_in(nodes),
            Stage::Release { node } => are_in(&[*node]),
            _ => Ok(()),
        }
    }
}
