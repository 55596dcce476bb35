//! Converts arcs to [`Links`], and flows on links back to flows on arcs. Two opposite arcs share one link, and all the
//! terminal arcs of a node become one signed supply.

use crate::model::{End, PlainArc};
use crate::solve::Whole;
use crate::solve::links::Links;

/// The search for an opposite arc tries at most this many arcs, so that a node of high degree costs no more than any
/// other.
const MOST_CANDIDATES: usize = 16;
const NONE: u32 = u32::MAX >> 1;
/// This bit marks the second arc of a pair. The other bits then hold the number of the first arc.
const SECOND: u32 = 1 << 31;

/// What an arc becomes in the network of links.
pub enum Use {
    Link,
    Supply(usize),
    Demand(usize),
    /// The arc leads from an origin straight to a target.
    Direct,
    /// No augmenting path uses the arc: it is a loop, enters an origin or leaves a target.
    Idle,
}

#[inline]
pub fn use_of<Q>(&PlainArc { from, to, .. }: &PlainArc<Q>, ends: &[End]) -> Use {
    match (ends[from as usize], ends[to as usize]) {
        (End::Inner, End::Inner) if from != to => Use::Link,
        (End::Origin, End::Inner) => Use::Supply(to as usize),
        (End::Inner, End::Target) => Use::Demand(from as usize),
        (End::Origin, End::Target) => Use::Direct,
        _ => Use::Idle,
    }
}

/// Builds the links. Also returns, for each arc that is part of a link, the edge that runs in its direction.
#[inline(never)]
pub fn link<Q: Whole>(arcs: &[PlainArc<Q>], ends: &[End]) -> (Links<Q>, Vec<u32>) {
    let (mut supply, mut degrees) = (vec![Q::default(); ends.len()], vec![0; ends.len() + 1]);
    // The unpaired arcs form a linked list at their lower-numbered end, latest first. `places` holds the pointers of
    // these lists until the second pass.
    let (mut unpaired, mut places) = (vec![NONE; ends.len()], vec![0; arcs.len()]);
    for (index, arc) in arcs.iter().enumerate() {
        match use_of(arc, ends) {
            Use::Supply(node) => supply[node] += &arc.capacity,
            Use::Demand(node) => supply[node] -= &arc.capacity,
            Use::Direct | Use::Idle => {}
            Use::Link => {
                let chain = &mut unpaired[arc.from.min(arc.to) as usize];
                let is_opposite =
                    |other: u32| (arcs[other as usize].to, arcs[other as usize].from) == (arc.from, arc.to);
                places[index] = match take(chain, &mut places, is_opposite) {
                    Some(partner) => partner | SECOND,
                    None => {
                        degrees[arc.from as usize] += 1;
                        degrees[arc.to as usize] += 1;
                        std::mem::replace(chain, index as u32)
                    }
                };
            }
        }
    }
    drop(unpaired);
    let mut links = Links::new(degrees, supply);
    for (index, arc) in arcs.iter().enumerate().filter(|(_, arc)| matches!(use_of(arc, ends), Use::Link)) {
        places[index] = if places[index] & SECOND == 0 {
            links.join([arc.from, arc.to], [arc.capacity.clone(), Q::default()])
        } else {
            let edge = links.edges[places[(places[index] ^ SECOND) as usize] as usize].twin;
            links.edges[edge as usize].residual = arc.capacity.clone();
            edge
        };
    }
    (links, places)
}

/// Removes the first arc that `fits` from a linked list, and returns it.
#[inline]
fn take(chain: &mut u32, next: &mut [u32], fits: impl Fn(u32) -> bool) -> Option<u32> {
    let (mut before, mut arc) = (NONE, *chain);
    for _ in 0..MOST_CANDIDATES {
        if arc == NONE {
            break;
        }
        let after = next[arc as usize];
        if fits(arc) {
            if before == NONE {
                *chain = after;
            } else {
                next[before as usize] = after;
            }
            return Some(arc);
        }
        (before, arc) = (arc, after);
    }
    None
}

/// Lists the flow on each arc. Only one arc of an opposite pair carries flow. Among the terminal arcs of a node, the
/// last ones are filled first.
#[inline]
pub fn flows<Q: Whole>(
    arcs: &[PlainArc<Q>],
    ends: &[End],
    mut links: Links<Q>,
    places: &[u32],
) -> impl Iterator<Item = Q> {
    arcs.iter().zip(places).map(move |(arc, &place)| {
        let mut flow = arc.capacity.clone();
        match use_of(arc, ends) {
            Use::Link => flow -= &links.edges[place as usize].residual,
            Use::Supply(node) => {
                let unused = links.supply[node].clone().clamp(Q::default(), flow.clone());
                links.supply[node] -= &unused;
                flow -= &unused;
            }
            Use::Demand(node) => {
                let mut demand = Q::default();
                demand -= &links.supply[node];
                let unused = demand.clamp(Q::default(), flow.clone());
                links.supply[node] += &unused;
                flow -= &unused;
            }
            Use::Direct => {}
            Use::Idle => flow = Q::default(),
        }
        flow.max(Q::default())
    })
}
