//! A set of undecided nodes and the links among them. Its numbers are `i64` whenever a bound proves that they cannot
//! overflow.

use petgraph::unionfind::UnionFind;

use super::gains::{Gains, Link, Totals};
use crate::model::{Linear, Rational, Result};
use crate::solve::{MOST_SMALL, Observer, Whole};

enum Numbers {
    Small(Gains<i64>),
    Big(Gains<Rational>),
}

pub struct Region {
    /// The numbers that the region's nodes have in the network, in increasing order.
    pub nodes: Vec<u32>,
    numbers: Numbers,
    totals: Totals<Rational>,
    /// The number of solves that have led to this region.
    pub depth: usize,
}

impl Link<Rational> {
    /// Adds the capacities of `later` to this link if the two have the same ends, and returns whether they do.
    pub fn absorb(&mut self, later: &Self) -> bool {
        if self.ends != later.ends {
            return false;
        }
        for (kept, added) in self.residual.iter_mut().zip(&later.residual) {
            if added.is_negative() {
                *kept = added.clone();
            } else if !kept.is_negative() {
                *kept += added;
            }
        }
        true
    }
}

impl Region {
    /// Makes a region of all the nodes, scaled to whole numbers. Links between the same two nodes are merged.
    pub fn whole(gains: Vec<Linear>, mut links: Vec<Link<Rational>>) -> Self {
        links.sort_by_key(|link| link.ends);
        links.dedup_by(|later, kept| kept.absorb(later));
        let mut all = Gains { nodes: gains.into_iter().map(|gain| [gain.constant, gain.slope]).collect(), links };
        let pairs = all.nodes.iter().chain(all.links.iter().map(|link| &link.residual));
        let fractions = pairs.flatten().filter(|number| number.to_i64().is_none());
        let scale = fractions.fold(Rational::ONE, |scale, number| &scale * (number * &scale).denominator());
        if scale != Rational::ONE {
            let pairs = all.nodes.iter_mut().chain(all.links.iter_mut().map(|link| &mut link.residual));
            pairs.flatten().for_each(|number| *number = &*number * &scale);
            // Only the sign of an infinite capacity counts, and −1 always fits.
            let residuals = all.links.iter_mut().flat_map(|link| &mut link.residual);
            residuals.filter(|residual| residual.is_negative()).for_each(|residual| *residual = Rational::from(-1));
        }
        let mut whole = Self::new((0..all.nodes.len() as u32).collect(), Numbers::Big(all), 0);
        whole.fit(&Rational::ONE, &Rational::ONE);
        whole
    }

    /// Makes a region of all the nodes, from numbers that are already whole.
    pub fn of(gains: Gains<i64>) -> Self {
        Self::new((0..gains.nodes.len() as u32).collect(), Numbers::Small(gains), 0)
    }

    fn new(nodes: Vec<u32>, numbers: Numbers, depth: usize) -> Self {
        let totals = match &numbers {
            Numbers::Small(gains) => gains.totals(),
            Numbers::Big(gains) => gains.totals(),
        };
        Self { nodes, numbers, totals, depth }
    }

    /// Returns the total gain of the region's nodes.
    pub fn gain(&self) -> Linear {
        Linear { constant: self.totals.constant.clone(), slope: self.totals.slope.clone() }
    }

    /// Converts the numbers to the type that a solve at λ = `numerator` / `scale` needs. Returns a number that can
    /// stand for infinity in that solve, because it exceeds the capacity of every optimal cut.
    fn fit(&mut self, numerator: &Rational, scale: &Rational) -> Rational {
        let Totals { slope, magnitude, widest, .. } = &self.totals;
        let infinity =
            (magnitude + Rational::ONE) * scale + (slope + Rational::ONE) * (numerator.abs() + Rational::ONE);
        let links = match &self.numbers {
            Numbers::Small(gains) => gains.links.len(),
            Numbers::Big(gains) => gains.links.len(),
        };
        // No link carries more than `infinity`, so this bounds the total gain that a solve can move between nodes.
        let moved = infinity.floor_over(scale) * Rational::from(2 * links as i64);
        let is_small = moved + widest + &infinity < Rational::from(MOST_SMALL);
        let none = Numbers::Small(Gains { nodes: Vec::new(), links: Vec::new() });
        self.numbers = match std::mem::replace(&mut self.numbers, none) {
            Numbers::Small(gains) if !is_small => Numbers::Big(gains.converted()),
            Numbers::Big(gains) if is_small => Numbers::Small(gains.converted()),
            numbers => numbers,
        };
        infinity
    }

    /// Solves the region at `lambda`. [`Gains::solve`] describes the result.
    pub fn solve(
        &mut self,
        lambda: &Rational,
        may_tie: bool,
        tree_work_per_edge: u64,
        observer: &Observer,
    ) -> Result<(Vec<bool>, bool)> {
        if self.nodes.len() == 1 && may_tie {
            return Ok((vec![true], true));
        }
        let scale = lambda.denominator();
        let numerator = lambda * &scale;
        let infinity = self.fit(&numerator, &scale);
        self.depth += 1;
        match &mut self.numbers {
            Numbers::Small(gains) => {
                gains.solve([numerator, scale, infinity].map(i64::from_rational), may_tie, tree_work_per_edge, observer)
            }
            Numbers::Big(gains) => gains.solve([numerator, scale, infinity], may_tie, tree_work_per_edge, observer),
        }
    }

    /// Returns the connected components of the nodes that are `kept`, as regions. No link may join a kept node to a
    /// node that is not kept.
    pub fn parts(self, kept: &dyn Fn(usize) -> bool) -> Vec<Self> {
        let mut joined = UnionFind::<u32>::new(self.nodes.len());
        let mut join = |[from, to]: [u32; 2]| _ = joined.union(from, to);
        match &self.numbers {
            Numbers::Small(gains) => gains.links.iter().for_each(|link| join(link.ends)),
            Numbers::Big(gains) => gains.links.iter().for_each(|link| join(link.ends)),
        }
        let (mut groups, mut members) = (vec![None; self.nodes.len()], Vec::<Vec<u32>>::new());
        let place = |node: usize| {
            kept(node).then(|| {
                let group = *groups[joined.find_mut(node as u32) as usize].get_or_insert(members.len() as u32);
                members.resize_with(members.len().max(group as usize + 1), Vec::new);
                let own = &mut members[group as usize];
                own.push(self.nodes[node]);
                [group, own.len() as u32 - 1]
            })
        };
        let places = Vec::from_iter((0..self.nodes.len()).map(place));
        let sizes = Vec::from_iter(members.iter().map(Vec::len));
        let parts: Vec<Numbers> = match self.numbers {
            Numbers::Small(gains) => gains.regrouped(&places, &sizes).into_iter().map(Numbers::Small).collect(),
            Numbers::Big(gains) => gains.regrouped(&places, &sizes).into_iter().map(Numbers::Big).collect(),
        };
        members.into_iter().zip(parts).map(|(nodes, numbers)| Self::new(nodes, numbers, self.depth)).collect()
    }
}
