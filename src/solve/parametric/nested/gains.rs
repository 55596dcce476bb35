//! The numbers of a region, all whole: a gain for each node, and residual capacities for each link.
//!
//! Sending flow over a link only moves gain from one end to the other, and changes no cut's worth. So a region keeps
//! the flow of its last solve, rounded to whole units, as the start of its next.

use crate::model::Rational;
use crate::solve::Whole;
use crate::solve::flow::boykov_kolmogorov::trees::SearchTrees;
use crate::solve::links::Links;
use crate::solve::pseudoflow::Pseudoflow;

/// The work for each edge after which the search trees leave the rest to push-relabel.
pub const PATIENCE: u64 = 16;

pub struct Link<Q> {
    pub ends: [u32; 2],
    /// From each end to the other. A negative one is infinite.
    pub residual: [Q; 2],
}

pub struct Gains<Q> {
    /// What a cut saves if the node is on its source side: a constant, and a slope that is not negative.
    pub nodes: Vec<[Q; 2]>,
    pub links: Vec<Link<Q>>,
}

#[derive(Default)]
pub struct Totals<Q> {
    pub constant: Q,
    pub slope: Q,
    /// The sum of the constants without their signs.
    pub magnitude: Q,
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

    /// The same numbers in another type, which they must fit.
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

    /// The smallest best source side at λ = `numerator` / `scale`, whose links to the rest it then drops. If that side
    /// is empty and `may_tie`, it gives the side just after λ instead, and says so. No best cut pays as much as `ample`.
    #[inline(never)]
    pub fn solve(&mut self, [numerator, scale, ample]: [Q; 3], may_tie: bool, patience: u64) -> (Vec<bool>, bool) {
        let (zero, most) = (Q::default(), ample.quotient(&scale));
        let scaled =
            |residual: &Q| if (&zero..=&most).contains(&residual) { residual.product(&scale) } else { ample.clone() };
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

        let links = maximised(links, patience);
        let has_supply = Vec::from_iter(links.supply.iter().map(|supply| *supply > zero));
        if may_tie && !has_supply.contains(&true) {
            return (links.reach(self.nodes.iter().map(|[_, slope]| !slope.is_zero()).collect()), true);
        }
        let (side, mut next) = (links.reach(has_supply), 0);
        self.links.retain_mut(|Link { ends, residual }| {
            let (mut sent, [from, to]) = (scaled(&residual[0]), [ends[0] as usize, ends[1] as usize]);
            sent -= &links.edges[alongs[next] as usize].residual;
            next += 1;
            if !sent.is_zero() {
                // Across the cut, one direction is full, so nothing is rounded off there.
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
        (side, false)
    }

    /// `places` gives each node's group and its number there, and `sizes` how many nodes each group has.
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

/// With as much of the supply as can be sent to a demand.
pub fn maximised<Q: Whole>(mut links: Links<Q>, patience: u64) -> Links<Q> {
    if patience > 0 {
        let budget = patience * (links.edges.len() + links.supply.len()) as u64;
        let mut trees = SearchTrees::new(links);
        let is_done = trees.advance(budget);
        links = trees.into_links();
        if is_done {
            return links;
        }
    }
    Pseudoflow::new(&mut links).run();
    links
}
