//! Each node's λ: where the cuts nest, that one number says for which λ the node is on the source side.

use indexmap::IndexMap;

use super::{NamedLevels, ParametricFlow};
use crate::certify::{Checked, Witness, ensure};
use crate::model::{Extended, Interval, NodeId, Result, Role, Sense, members};
use crate::problems::Solution;
use crate::solve::parametric::{self, Spans};
use crate::solve::{Observer, flow};

/// On which side of its level a node is on the smallest source side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    /// The source side grows with λ.
    Above,
    /// The source side shrinks as λ grows.
    Below,
}

/// The λ at which each node changes sides.
///
/// ```
/// use kappaflow::{Direction, Network, Rational};
/// let network = Network::read("s a 1+3λ\na t 5-2λ")?;
/// let [s, a, t] = ["s", "a", "t"].map(|name| network.node_id(name).unwrap());
/// let levels = network.parametric_max_flow(s, t)?.levels().unwrap();
/// assert_eq!((levels.direction(), levels.of(a), levels.of(t)), (Direction::Above, Some(&Rational::new(4, 5).into()), None));
/// # Ok::<(), kappaflow::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct NodeLevels {
    direction: Direction,
    levels: Vec<Option<Extended>>,
}

impl NodeLevels {
    /// Whether a node is on the smallest source side above its level, or below it.
    pub fn direction(&self) -> Direction {
        self.direction
    }

    /// `None` if the node is never on that side. If it always is, its level is an end of the range.
    pub fn of(&self, node: NodeId) -> Option<&Extended> {
        self.levels.get(node.0)?.as_ref()
    }
}

impl ParametricFlow {
    /// Each node's level, or `None` if the cuts do not nest.
    pub fn levels(&self) -> Option<NodeLevels> {
        self.find_levels(&Observer::silent()).ok()?
    }

    /// For each node of the instance, the λ for which it is on the source side. Returns `None` if some node leaves that
    /// side and comes back.
    pub(crate) fn spans(&self, observer: &Observer) -> Result<Option<Spans>> {
        let (mut spans, mut are_whole) = (vec![None::<Interval>; self.instance().node_count()], true);
        let mut add = |node: usize, more: Interval| match &mut spans[node] {
            Some(span) => are_whole &= std::mem::replace(&mut span.to, more.to) == more.from,
            none => *none = Some(more),
        };
        for (instance, curve, _) in &self.parts {
            if let Some(known) =
                curve.spans.clone().map_or_else(|| parametric::spans(instance, observer), |own| Ok(Some(own)))?
            {
                known
                    .into_iter()
                    .enumerate()
                    .for_each(|(node, span)| span.into_iter().for_each(|span| add(node, span)));
                continue;
            }
            for piece in parametric::straighten(&curve.pieces) {
                let side = flow::probe(instance, &piece.interval.middle().into(), observer)?.sides.smallest;
                members(&side).for_each(|node| add(node, piece.interval.clone()));
            }
        }
        Ok(are_whole.then_some(spans))
    }

    fn find_levels(&self, observer: &Observer) -> Result<Option<NodeLevels>> {
        let (instance, Some(spans)) = (self.instance(), self.spans(observer)?) else { return Ok(None) };
        // A split node is on the source side once the later of its two parts is.
        let part = |node: usize| match &instance.split {
            Some(split) if instance.sense == Sense::Max && instance.role(node) != Role::Source => split.exit(node),
            _ => node,
        };
        let spans = || (0..instance.whole().names.len()).map(|node| spans[part(node)].as_ref());
        let (direction, end): (_, fn(&Interval) -> Extended) = match self.range() {
            range if spans().flatten().all(|span| span.to == range.to) => {
                (Direction::Above, |span| span.from.clone().into())
            }
            range if spans().flatten().all(|span| span.from == range.from) => {
                (Direction::Below, |span| span.to.clone())
            }
            _ => return Ok(None),
        };
        Ok(Some(NodeLevels { direction, levels: spans().map(|span| span.map(end)).collect() }))
    }

    /// The levels by the nodes' names, or `None` if the cuts do not nest.
    pub(super) fn named_levels(&self, observer: &Observer) -> Result<Option<NamedLevels>> {
        let Some(NodeLevels { direction, levels }) = self.find_levels(observer)? else { return Ok(None) };
        let by_name = self.instance().whole().names.iter().cloned().zip(levels).collect();
        Ok(Some(NamedLevels { direction, by_name }))
    }
}

/// Holds the levels against the cuts that have been certified.
pub(super) fn check(witness: &Witness, solution: &Solution) -> Checked {
    let Some(direction) = solution.levels_direction else {
        return ensure(solution.node_levels.is_empty(), || "the levels have no direction".to_owned());
    };
    let mut proven: IndexMap<&str, Option<Extended>> = witness.network.nodes().map(|name| (name, None)).collect();
    let mut pieces: Vec<_> = solution.proven_pieces().iter().collect();
    if direction == Direction::Below {
        pieces.reverse();
    }
    for piece in pieces {
        let level = if direction == Direction::Above { piece.from.clone().into() } else { piece.to.clone() };
        piece
            .source_side
            .iter()
            .for_each(|name| _ = proven.entry(name).or_default().get_or_insert_with(|| level.clone()));
        ensure(proven.values().flatten().count() == piece.source_side.len(), || {
            "the cuts do not nest in the direction of the levels".to_owned()
        })?;
    }
    let wrong = proven.iter().find(|&(&name, level)| solution.node_levels.get(name) != Some(level));
    ensure(wrong.is_none() && proven.len() == solution.node_levels.len(), || match wrong {
        Some((name, _)) => format!("the cuts give node {name} another level"),
        None => "a level is of no node".to_owned(),
    })
}
