//! A cut over time in the terms of the network as it was given: each road once, with what it lets through in all.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::shown_time;
use crate::model::time::{Expansion, Link};
use crate::model::{Boundary, Network, Rational, Sense, sorting};
use crate::problems::flow::terms;
use crate::problems::text::write_table;

/// More roads are listed only on request.
const MOST_ROWS: usize = 12;

/// The minimum cut at one step less than the least horizon. It lets less than the amount through.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TooShort {
    /// That horizon, in the user's unit.
    pub horizon: Rational,
    /// The cut's capacity: the most that can have arrived by then.
    pub value: Rational,
    /// Its source side, in the network expanded to that horizon.
    pub source_side: Vec<String>,
    /// The copies of nodes whose capacity counts.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub cut_nodes: Vec<String>,
    /// What it runs through, the largest share first.
    pub roads: Vec<Road>,
}

/// An arc or a node that a cut over time runs through, at one time or at several.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Road {
    /// The arc's place in the input, from 0. A node has none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub arc: Option<usize>,
    /// Where it starts.
    pub from: String,
    /// Where it ends: for a node, the same.
    pub to: String,
    /// What it adds to the cut, over all times.
    pub amount: Rational,
}

/// `boundary` is that of a cut in `expanded`. What adds nothing is left out.
pub fn roads(
    expansion: &Expansion,
    expanded: &Network,
    boundary: &Boundary,
    sense: Sense,
    lambda: &Rational,
) -> Vec<Road> {
    let (original, mut nodes) = (&expansion.original, boundary.nodes.iter());
    let mut sums = BTreeMap::<Result<usize, usize>, Rational>::new();
    for term in terms::of(expanded, boundary, sense, lambda) {
        let part = match term.arc.map(|copy| expansion.trips[copy].link) {
            Some(Link::Arc { arc, .. }) => Ok(arc),
            Some(Link::Wait { node }) => Err(node),
            None => Err(nodes.next().map_or(0, |&copy| expansion.copies[copy].0)),
        };
        *sums.entry(part).or_default() += &term.amount;
    }
    let road = |(part, amount): (Result<usize, usize>, Rational)| {
        let (from, to) = part.map_or_else(|node| (node, node), |arc| original.arcs.ends_of(arc));
        Road { arc: part.ok(), from: original.names[from].clone(), to: original.names[to].clone(), amount }
    };
    let mut roads = Vec::from_iter(sums.into_iter().filter(|(_, amount)| !amount.is_zero()).map(road));
    sorting::sort_by(&mut roads, |one, other| other.amount.cmp(&one.amount));
    roads
}

impl Road {
    pub(crate) fn name(&self) -> String {
        if self.arc.is_some() { format!("{} → {}", self.from, self.to) } else { format!("node {}", self.from) }
    }
}

impl TooShort {
    pub(crate) fn write(&self, f: &mut fmt::Formatter<'_>, in_full: bool) -> fmt::Result {
        if self.roads.is_empty() {
            return Ok(());
        }
        writeln!(f, "The cut at time {} proves it:", shown_time(&self.horizon))?;
        let shown = if in_full { self.roads.len() } else { self.roads.len().min(MOST_ROWS) };
        let rest = &self.roads[shown..];
        let more = (!rest.is_empty()).then(|| {
            [format!("and {} more", rest.len()), rest.iter().map(|road| &road.amount).sum::<Rational>().with_decimal()]
        });
        let rows = self.roads[..shown].iter().map(|road| [road.name(), road.amount.with_decimal()]);
        write_table(f, ["in the cut", "lets through"], rows.chain(more))?;
        writeln!(f)
    }
}
