//! The nested method for nodes that each gain λ and pay a whole cost on the source side, as the pixels of a photo do.
//! The input is given as lists, so no `Network` has to be built.

use super::Thresholds;
use super::gains::{Gains, Link, maximised};
use super::region::Region;
use crate::model::{Extended, Rational, Result, sorting};
use crate::solve::Observer;
use crate::solve::links::Links;

/// The search trees are not tried here, because strong ties make long paths, on which they are slow.
const TREE_WORK_PER_EDGE: u64 = 0;

/// A problem in which the best source side at λ minimises the sum of (cost − λ) over its nodes, plus the costs of the
/// ties that it cuts.
pub struct Costs {
    pub nodes: Vec<i32>,
    /// Each tie is a pair of nodes, with the cost of putting them on different sides.
    pub ties: Vec<([u32; 2], i32)>,
}

impl Costs {
    /// Returns the *levels*, which are the values of λ at which nodes join the source side, in increasing order. Also
    /// returns each node's *rank*, which is the index of its level.
    pub fn levels(&self, observer: &Observer) -> Result<(Vec<Rational>, Vec<u32>)> {
        let nodes = self.nodes.iter().map(|&cost| [-i64::from(cost), 1]).collect();
        let links = self.ties.iter().map(|&(ends, tie)| Link { ends, residual: [tie.into(); 2] }).collect();
        let every_lambda = [Extended::NegativeInfinity, Extended::Infinity];
        let mut joins =
            Thresholds::find(vec![Region::of(Gains { nodes, links })], &every_lambda, TREE_WORK_PER_EDGE, observer)?
                .joins;
        sorting::sort_by(&mut joins, |one, other| one.0.cmp(&other.0));
        let (mut levels, mut ranks) = (Vec::<Rational>::new(), vec![0; self.nodes.len()]);
        for (lambda, nodes) in joins {
            if let Some(lambda) = lambda.finite()
                && levels.last() != Some(lambda)
            {
                levels.push(lambda.clone());
            }
            nodes.iter().for_each(|&node| ranks[node as usize] = levels.len() as u32 - 1);
        }
        Ok((levels, ranks))
    }

    /// Returns the flow on each tie that proves the levels. A tie within a level has its flow in units of one over that
    /// level's denominator. A tie between levels is taken to be saturated towards the later level, and has the entry 0.
    /// Each node's net outflow then equals its level minus its cost.
    pub fn flows(&self, levels: &[Rational], ranks: &[u32], observer: &Observer) -> Result<Vec<i64>> {
        let fractions = Vec::from_iter(levels.iter().map(fraction));
        let of = |node: u32| fractions[ranks[node as usize] as usize].unwrap_or_default();
        let mut supply =
            Vec::from_iter((0..).zip(&self.nodes).map(|(node, &cost)| of(node)[0] - of(node)[1] * i64::from(cost)));
        let mut degrees = vec![0; supply.len() + 1];
        for &(ends, tie) in &self.ties {
            for (own, other) in [(ends[0], ends[1]), (ends[1], ends[0])] {
                let way = ranks[other as usize].cmp(&ranks[own as usize]) as i64;
                supply[own as usize] -= way * i64::from(tie) * of(own)[1];
                degrees[own as usize] += u32::from(way == 0);
            }
        }
        let mut links = Links::new(degrees, supply);
        let join = |&(ends, tie): &([u32; 2], i32)| {
            let capacity = i64::from(tie) * of(ends[0])[1];
            (ranks[ends[0] as usize] == ranks[ends[1] as usize]).then(|| (links.join(ends, [capacity; 2]), capacity))
        };
        let joined = Vec::from_iter(self.ties.iter().map(join));
        let links = maximised(links, TREE_WORK_PER_EDGE, observer)?;
        let flow = |(edge, capacity): (u32, i64)| capacity - links.edges[edge as usize].residual;
        Ok(joined.into_iter().map(|tie| tie.map_or(0, flow)).collect())
    }
}

/// Returns a level's numerator and denominator, if they fit in `i64`. Those of a computed level do, because it is a
/// mean of small numbers.
pub fn fraction(level: &Rational) -> Option<[i64; 2]> {
    Some([level.numerator().to_i64()?, level.denominator().to_i64()?])
}
