//! The same method for nodes that are each offered λ and have a whole cost, given as lists rather than as a network.

use super::Thresholds;
use super::gains::{Gains, Link, maximised};
use super::region::Region;
use crate::model::{Extended, Rational, Result, sorting};
use crate::solve::Observer;
use crate::solve::links::Links;

/// Strong ties make long paths, on which the search trees only lose time.
const PATIENCE: u64 = 0;

/// The best source side at λ has the least sum of cost − λ over its nodes, plus the ties that it cuts.
pub struct Costs {
    pub nodes: Vec<i32>,
    /// Two nodes, and what it costs to part them.
    pub ties: Vec<([u32; 2], i32)>,
}

impl Costs {
    /// The λ at which nodes join the source side, rising, and for each node which of them is its own.
    pub fn levels(&self, observer: &Observer) -> Result<(Vec<Rational>, Vec<u32>)> {
        let nodes = self.nodes.iter().map(|&cost| [-i64::from(cost), 1]).collect();
        let links = self.ties.iter().map(|&(ends, tie)| Link { ends, residual: [tie.into(); 2] }).collect();
        let every_lambda = [Extended::NegativeInfinity, Extended::Infinity];
        let mut joins =
            Thresholds::find(vec![Region::of(Gains { nodes, links })], &every_lambda, PATIENCE, observer)?.joins;
        sorting::sort_by(&mut joins, |one, other| one.0.cmp(&other.0));
        let (mut levels, mut ranks) = (Vec::<Rational>::new(), vec![0; self.nodes.len()]);
        for (lambda, nodes) in joins {
            levels.extend(lambda.finite().filter(|&lambda| levels.last() != Some(lambda)).cloned());
            nodes.iter().for_each(|&node| ranks[node as usize] = levels.len() as u32 - 1);
        }
        Ok((levels, ranks))
    }

    /// The proof of the levels: a flow on each tie within a level, in units of one over that level's denominator.
    /// With the ties to later levels full, it takes away just what each node is offered beyond its cost.
    pub fn flows(&self, levels: &[Rational], ranks: &[u32]) -> Vec<i64> {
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
        let links = maximised(links, PATIENCE);
        joined
            .into_iter()
            .map(|edge| edge.map_or(0, |(edge, capacity)| capacity - links.edges[edge as usize].residual))
            .collect()
    }
}

/// The numerator and the denominator. Those of a level fit: it is a mean of small numbers.
pub fn fraction(level: &Rational) -> Option<[i64; 2]> {
    Some([level.numerator().to_i64()?, level.denominator().to_i64()?])
}
