//! The merge heuristic of Bora, Arora and Arora, as we interpret it. It takes O(V² log V + V² d) time, and never gives
//! a value below the true minimum cut.
//!
//! A group's *cut* is the weight of the edges that leave it. The groups are examined in order of increasing cut. The
//! first group that can merge with a neighbour without raising the larger of their two cuts merges with its heaviest
//! such neighbour. If no group can, the pair that raises it least is merged. This part follows the paper.
//!
//! We add a *bound* to each merged group, which is the smaller of its own cut and the larger bound of its two parts.
//! The part with the larger bound represents the group. Each merge joins the two representatives by a tree edge whose
//! weight is the smaller bound.

use crate::model::tree::TreeEdge;
use crate::model::{Rational, Result};
use crate::solve::{Merge, Observer, Residual, TreeMove, Whole};

pub fn run<Q: Whole>(graph: Residual<Q>, observer: &mut Observer) -> Result<Vec<TreeEdge>> {
    let merges = merges(&graph, observer)?;
    merges.iter().for_each(|_| observer.tree(|| TreeMove::Unfold));
    observer.tree(|| TreeMove::Finish);
    Ok(tree(&merges))
}

/// Returns the tree's edges in the order of the merges, which `certify` relies on to derive the bounds again.
pub fn tree(merges: &[Merge]) -> Vec<TreeEdge> {
    merges
        .iter()
        .map(|Merge { groups: [kept, gone], bounds: [_, smaller], .. }| (*kept, *gone, smaller.clone()))
        .collect()
}

/// Returns the tree that a literal reading of the paper gives. The merges are the same, but a group's bound is simply
/// its cut.
pub fn literal_tree(merges: &[Merge]) -> Vec<TreeEdge> {
    let mut representative: Vec<usize> = (0..=merges.len()).collect();
    let edge = |Merge { groups, cuts, .. }: &Merge| {
        let larger = usize::from(cuts[1] > cuts[0]);
        let (kept, gone) = (representative[groups[larger]], representative[groups[1 - larger]]);
        representative[groups[0]] = kept;
        (kept, gone, cuts[1 - larger].clone())
    };
    merges.iter().map(edge).collect()
}

pub fn merges<Q: Whole>(graph: &Residual<Q>, observer: &mut Observer) -> Result<Vec<Merge>> {
    let mut groups = Groups::new(graph);
    observer.tree(|| TreeMove::Alone);
    let mut merges = Vec::new();
    while groups.live.len() > 1 {
        observer.proceed()?;
        let (pair, weight, forced) = groups.choose(observer);
        let merge = groups.merge(pair, &weight, forced);
        observer.tree(|| TreeMove::Merge(merge.clone()));
        merges.push(merge);
    }
    Ok(merges)
}

struct Groups<'g, 'a, Q> {
    graph: &'g Residual<'a, Q>,
    live: Vec<usize>,
    /// For each group, its neighbours in order of number, each with the positive weight of the edges between the two.
    neighbours: Vec<Vec<(usize, Q)>>,
    cut: Vec<Q>,
    bound: Vec<Rational>,
}

impl<'g, 'a, Q: Whole> Groups<'g, 'a, Q> {
    fn new(graph: &'g Residual<'a, Q>) -> Self {
        let of_node = |node| {
            let edges = graph.edges.edges(node).filter(|&edge| graph.is_residual(edge));
            sum_parallel_edges(edges.map(|edge| (graph.edges.head(edge), graph.residual[edge].clone())).collect())
        };
        let neighbours: Vec<_> = (0..graph.node_count()).map(of_node).collect();
        let cut: Vec<Q> = neighbours.iter().map(|edges| total(edges)).collect();
        let bound = cut.iter().map(|cut| graph.exact(cut).constant).collect();
        Self { graph, live: (0..graph.node_count()).collect(), neighbours, cut, bound }
    }

    fn exact(&self, amount: &Q) -> Rational {
        self.graph.exact(amount).constant
    }

    /// Returns the next pair to merge, the weight between them, and whether the merge is forced.
    ///
    /// A pair qualifies if cut(u) + cut(v) − 2w ≤ max(cut(u), cut(v)), that is, if the smaller cut is at most 2w. Each
    /// group therefore needs only one test, against its heaviest neighbour that comes later in the order, because the
    /// earlier groups have all failed their tests.
    fn choose(&mut self, observer: &mut Observer) -> ([usize; 2], Q, bool) {
        let rank = |group: usize| (&self.cut[group], group);
        self.live.sort_by_key(|&group| rank(group));
        let mut smallest_rise: Option<(Q, [usize; 2], &Q)> = None;
        for &group in &self.live {
            let later = self.neighbours[group].iter().filter(|(other, _)| rank(*other) > rank(group));
            let Some((other, weight)) = later.rev().max_by_key(|(_, weight)| weight) else { continue };
            let groups = [group, *other];
            observer.tree(|| TreeMove::Test {
                groups,
                cuts: groups.map(|group| self.exact(&self.cut[group])),
                weight: self.exact(weight),
            });
            let mut rise = self.cut[group].clone();
            rise -= weight;
            if rise <= *weight {
                return (groups, weight.clone(), false);
            }
            rise -= weight;
            if smallest_rise.as_ref().is_none_or(|(least, ..)| rise < *least) {
                smallest_rise = Some((rise, groups, weight));
            }
        }
        // If no edge is left, the remaining groups are the components of the graph, and any two can be merged.
        match smallest_rise {
            Some((_, groups, weight)) => (groups, weight.clone(), true),
            None => ([self.live[0], self.live[1]], Q::default(), true),
        }
    }

    fn merge(&mut self, [first, second]: [usize; 2], weight: &Q, forced: bool) -> Merge {
        let groups @ [kept, gone] =
            if self.bound[first] > self.bound[second] { [first, second] } else { [second, first] };
        let merge = Merge {
            groups,
            cuts: groups.map(|group| self.exact(&self.cut[group])),
            bounds: groups.map(|group| self.bound[group].clone()),
            weight: self.exact(weight),
            forced,
        };
        let mut both = std::mem::take(&mut self.neighbours[gone]);
        both.append(&mut self.neighbours[kept]);
        both.retain(|(other, _)| !groups.contains(other));
        let both = sum_parallel_edges(both);
        for (other, weight) in &both {
            let list = &mut self.neighbours[*other];
            list.retain(|(group, _)| !groups.contains(group));
            list.insert(list.partition_point(|(group, _)| *group < kept), (kept, weight.clone()));
        }
        (self.cut[kept], self.bound[kept]) = (total(&both), merge.bound());
        self.neighbours[kept] = both;
        self.live.retain(|&group| group != gone);
        merge
    }
}

/// Sorts the edges by neighbour, and replaces parallel edges by one edge of their total weight.
fn sum_parallel_edges<Q: Whole>(mut edges: Vec<(usize, Q)>) -> Vec<(usize, Q)> {
    edges.sort_by_key(|(other, _)| *other);
    edges.chunk_by(|left, right| left.0 == right.0).map(|parallel| (parallel[0].0, total(parallel))).collect()
}

fn total<Q: Whole>(edges: &[(usize, Q)]) -> Q {
    let mut sum = Q::default();
    edges.iter().for_each(|(_, weight)| sum += weight);
    sum
}
