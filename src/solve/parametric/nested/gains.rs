//! The numbers of a region, which are all whole: a gain for each node, and two residual capacities for each link.
//!
//! Sending flow over a link only moves gain from one end to the other, and does not change which cuts are best. A
//! region therefore keeps the flow of its last solve, rounded to whole units, as the start of its next solve.

use crate::model::{Rational, Result};
use crate::solve::fifo_push_relabel::FifoPushRelabel;
use crate::solve::flow::boykov_kolmogorov::trees::{SearchTrees, WORK_BETWEEN_CHECKS};
use crate::solve::links::Links;
use crate::solve::{Observer, Whole};

/// The work budget of the search trees, for each edge and node. When it is used up, push-relabel finishes the solve.
pub const TREE_WORK_PER_EDGE: u64 = 16;

pub struct Link<Q> {
    pub ends: [u32; 2],
    /// The residual capacity from each end to the other. A negative number stands for infinity.
    pub residual: [Q; 2],
}

pub struct Gains<Q> {
    /// Each node's gain, which is what a cut saves by having the node on its source side. A gain is a constant and a
    /// slope that is not negative.
    pub nodes: Vec<[Q; 2]>,
    pub links: Vec<Link<Q>>,
}

#[derive(Default)]
pub struct Totals<Q> {
    pub constant: Q,
    pub slope: Q,
    /// The sum of the absolute values of the constants.
    pub magnitude: Q,
    /// The largest finite residual capacity.
    pub widest: Q,
}

impl<Q: Whole> Gains<Q> {
    pub fn totals(&self) -> Totals<Rational> {
        let Totals { mut constant, mut slope, mut magnitude, mut widest } = Totals::<Q>::default();
        for [own, rise] in &self.nodes {
            constant += own;
            slope += rise;
            if *own < Q::default() { magnitude -= own } else { magnitude += own }
        }
        for residual in self.links.iter().flat_map(|link| &link.residual) {
            if *residual > widest {
                widest = residual.clone();
            }
        }
        Totals { constant: constant.into(), slope: slope.into(), magnitude: magnitude.into(), widest: widest.into() }
    }

    /// Converts the numbers to another type, in which they must fit.
    pub fn converted<T: Whole>(self) -> Gains<T> {
        let pair = |[first, second]: [Q; 2]| [T::from_rational(first.into()), T::from_rational(second.into())];
        Gains {
            nodes: self.nodes.into_iter().map(pair).collect(),
            links: self
                .links
                .into_iter()
                .map(|Link { ends, residual }| Link { ends, residual: pair(residual) })
                .collect(),
        }
    }

    /// Returns the smallest optimal source side at λ = `numerator` / `scale` and false, and removes the links that
    /// cross that cut. If that side is empty and `may_tie` is set, it instead returns the side just above λ and true.
    /// `infinity` must exceed the capacity of every optimal cut.
    #[inline(never)]
    pub fn solve(
        &mut self,
        [numerator, scale, infinity]: [Q; 3],
        may_tie: bool,
        tree_work_per_edge: u64,
        observer: &Observer,
    ) -> Result<(Vec<bool>, bool)> {
        let (zero, most) = (Q::default(), infinity.quotient(&scale));
        let scaled = |residual: &Q| {
            if (&zero..=&most).contains(&residual) { residual.product(&scale) } else { infinity.clone() }
        };
        let supply = |[constant, slope]: &[Q; 2]| {
            let mut gain = constant.product(&scale);
            gain += &slope.product(&numerator);
            gain
        };
        let mut degrees = vec![0; self.nodes.len() + 1];
        self.links.iter().flat_map(|link| link.ends).for_each(|end| degrees[end as usize] += 1);
        let mut links = Links::new(degrees, self.nodes.iter().map(supply).collect());
        let join = |Link { ends, residual }: &Link<Q>| links.join(*ends, [scaled(&residual[0]), scaled(&residual[1])]);
        let alongs: Vec<u32> = self.links.iter().map(join).collect();

        let links = maximised(links, tree_work_per_edge, observer)?;
        let has_supply = Vec::from_iter(links.supply.iter().map(|supply| *supply > zero));
        if may_tie && !has_supply.contains(&true) {
            let rising = self.nodes.iter().map(|[_, slope]| !slope.is_zero()).collect();
            return Ok((links.reach(rising), true));
        }
        let (side, mut next) = (links.reach(has_supply), 0);
        self.links.retain_mut(|Link { ends, residual }| {
            let (mut sent, [from, to]) = (scaled(&residual[0]), [ends[0] as usize, ends[1] as usize]);
            sent -= &links.edges[alongs[next] as usize].residual;
            next += 1;
            if !sent.is_zero() {
                // A link that crosses the cut is saturated in one direction, so this division is exact for it.
                let sent = sent.quotient(&scale);
                self.nodes[from][0] -= &sent;
                self.nodes[to][0] += &sent;
                if residual[0] >= zero {
                    residual[0] -= &sent;
                }
                if residual[1] >= zero {
                    residual[1] += &sent;
                }
            }
            side[from] == side[to]
        });
        Ok((side, false))
    }

    /// Splits the nodes and links into groups. `places` has each node's group and its number within that group, or
    /// `None` for a node to leave out. `sizes` has the number of nodes in each group.
    #[inline(never)]
    pub fn regrouped(self, places: &[Option<[u32; 2]>], sizes: &[usize]) -> Vec<Self> {
        let mut links = vec![0; sizes.len()];
        self.links
            .iter()
            .filter_map(|link| places[link.ends[0] as usize])
            .for_each(|[group, _]| links[group as usize] += 1);
        let empty = |(&nodes, links)| Self { nodes: Vec::with_capacity(nodes), links: Vec::with_capacity(links) };
        let mut parts: Vec<Self> = sizes.iter().zip(links).map(empty).collect();
        for (gain, place) in self.nodes.into_iter().zip(places) {
            if let Some([group, _]) = *place {
                parts[group as usize].nodes.push(gain);
            }
        }
        for Link { ends, residual } in self.links {
            if let (Some([group, from]), Some([_, to])) = (places[ends[0] as usize], places[ends[1] as usize]) {
                parts[group as usize].links.push(Link { ends: [from, to], residual });
            }
        }
        parts
    }
}

/// Sends as much of the supply as possible to the demands. It uses search trees until their budget is used up, and then
/// push-relabel.
pub fn maximised<Q: Whole>(mut links: Links<Q>, tree_work_per_edge: u64, observer: &Observer) -> Result<Links<Q>> {
    if tree_work_per_edge > 0 {
        let budget = tree_work_per_edge * (links.edges.len() + links.supply.len()) as u64;
        let mut trees = SearchTrees::new(links);
        while trees.work < budget {
            observer.proceed()?;
            if trees.advance(WORK_BETWEEN_CHECKS.min(budget - trees.work)) {
                return Ok(trees.into_links());
            }
        }
        links = trees.into_links();
    }
    FifoPushRelabel::new(&mut links).run(observer)?;
    Ok(links)
}
