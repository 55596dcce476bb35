//! Undecided nodes and the links among them, in machine words whenever a bound proves that those suffice.

use petgraph::unionfind::UnionFind;

use super::gains::{Gains, Link, Totals};
use crate::model::{Linear, Rational};
use crate::solve::{MOST_SMALL, Whole};

enum Numbers {
    Small(Gains<i64>),
    Big(Gains<Rational>),
}

pub struct Region {
    /// Their numbers in the network, rising.
    pub nodes: Vec<u32>,
    numbers: Numbers,
    totals: Totals<Rational>,
    /// How many solves have led to it.
    pub depth: usize,
}

impl Link<Rational> {
    /// Takes over the capacities of a later link, if that has the same ends.
    pub fn absorb(&mut self, later: &Self) -> bool {
        for (kept, added) in self.residual.iter_mut().zip(&later.residual).filter(|_| self.ends == later.ends) {
            if added.is_negative() {
                *kept = added.clone();
            } else if !kept.is_negative() {
                *kept += added;
            }
        }
        self.ends == later.ends
    }
}

impl Region {
    /// All nodes, scaled to whole numbers. Links between the same two nodes become one.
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

    /// All nodes, from numbers that are whole already.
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

    /// Of all its nodes together.
    pub fn gain(&self) -> Linear {
        Linear { constant: self.totals.constant.clone(), slope: self.totals.slope.clone() }
    }

    /// Takes the type that a solve at `numerator` / `scale` needs, and gives more than any best cut there pays.
    fn fit(&mut self, numerator: &Rational, scale: &Rational) -> Rational {
        let Totals { slope, magnitude, widest, .. } = &self.totals;
        let ample = (magnitude + Rational::ONE) * scale + (slope + Rational::ONE) * (numerator.abs() + Rational::ONE);
        let links = match &self.numbers {
            Numbers::Small(gains) => gains.links.len(),
            Numbers::Big(gains) => gains.links.len(),
        };
        // No link carries more than is ample, and each moves that much gain.
        let moved = ample.floor_over(scale) * Rational::from(2 * links as i64);
        let is_small = moved + widest + &ample < Rational::from(MOST_SMALL);
        let none = Numbers::Small(Gains { nodes: Vec::new(), links: Vec::new() });
        self.numbers = match std::mem::replace(&mut self.numbers, none) {
            Numbers::Small(gains) if !is_small => Numbers::Big(gains.converted()),
            Numbers::Big(gains) if is_small => Numbers::Small(gains.converted()),
            numbers => numbers,
        };
        ample
    }

    /// The smallest best source side at `lambda`, whose links to the rest it then drops. If that side is empty and
    /// `may_tie`, it gives the side just after `lambda` instead, and says so.
    pub fn solve(&mut self, lambda: &Rational, may_tie: bool, patience: u64) -> (Vec<bool>, bool) {
        if self.nodes.len() == 1 && may_tie {
            return (vec![true], true);
        }
        let scale = lambda.denominator();
        let numerator = lambda * &scale;
        let ample = self.fit(&numerator, &scale);
        self.depth += 1;
        match &mut self.numbers {
            Numbers::Small(gains) => gains.solve([numerator, scale, ample].map(i64::from_rational), may_tie, patience),
            Numbers::Big(gains) => gains.solve([numerator, scale, ample], may_tie, patience),
        }
    }

    /// The connected regions among the nodes that are `kept`. No link may join one of them to another node.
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
