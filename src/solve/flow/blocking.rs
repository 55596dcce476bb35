//! Level graphs and blocking flows, which Dinic's and Karzanov's algorithms and the first phase share.
//!
//! A node's level is its distance to the nearest node that takes flow. The level graph consists of the residual edges
//! that go down one level. A flow is *blocking* if it saturates an edge on every path from a node that gives flow to a
//! node that takes it.

use super::Settings;
use crate::model::{Edge, End, Result};
use crate::solve::{Observer, Residual, Snapshot, Stage, UNREACHED, Whole};

/// Determines which nodes give flow and which nodes take it.
pub enum Objective<'a, Q> {
    /// Flow goes from the origins to the targets.
    Optimise,
    /// If `shedding`, flow goes from the surpluses to the shortfalls and the terminals. Otherwise it goes from the
    /// terminals to the shortfalls.
    Balance { surplus: &'a mut [Q], shortfall: &'a mut [Q], shedding: bool },
}

impl<Q: Whole> Objective<'_, Q> {
    fn gives(&self, ends: &[End], node: usize) -> bool {
        match self {
            Self::Optimise => ends[node] == End::Origin,
            Self::Balance { surplus, shedding: true, .. } => !surplus[node].is_zero(),
            Self::Balance { .. } => ends[node] != End::Inner,
        }
    }

    fn takes(&self, ends: &[End], node: usize) -> bool {
        match self {
            Self::Optimise => ends[node] == End::Target,
            Self::Balance { shortfall, shedding, .. } => {
                !shortfall[node].is_zero() || (*shedding && ends[node] != End::Inner)
            }
        }
    }

    /// Limits `amount` to the giver's surplus and the taker's shortfall, subtracts it from both, and returns it. A
    /// terminal sets no limit.
    fn settle(&mut self, giver: usize, taker: usize, amount: Q) -> Q {
        let Self::Balance { surplus, shortfall, .. } = self else { return amount };
        let mut accounts = [&mut surplus[giver], &mut shortfall[taker]].map(|due| (!due.is_zero()).then_some(due));
        let amount = accounts.iter().flatten().fold(amount, |amount, due| amount.min(Q::clone(due)));
        accounts.iter_mut().flatten().for_each(|due| **due -= &amount);
        amount
    }
}

pub struct LevelGraph {
    level: Vec<u32>,
    /// The nodes that have a level, lowest first.
    pub order: Vec<u32>,
    pub blocked: Vec<bool>,
    current: Vec<u32>,
}

impl LevelGraph {
    /// Builds the level graph, or returns `None` if no node that gives flow can reach a node that takes it.
    pub fn find<Q: Whole>(graph: &Residual<Q>, objective: &Objective<Q>) -> Option<Self> {
        let nodes = graph.node_count();
        let mut level = vec![UNREACHED; nodes];
        let takers = (0..nodes).filter(|&node| objective.takes(graph.ends, node));
        let mut order: Vec<u32> = takers.inspect(|&node| level[node] = 0).map(|node| node as u32).collect();
        // The origins count as one node, so the level graph ends at the first of them.
        let optimising = matches!(objective, Objective::Optimise);
        graph.search(&mut level, &mut order, true, |node, _| !(optimising && graph.ends[node] == End::Origin));
        let top = level[*order.iter().find(|&&node| objective.gives(graph.ends, node as usize))? as usize];
        while let Some(node) = order.pop_if(|node| optimising && level[*node as usize] > top) {
            level[node as usize] = UNREACHED;
        }
        let current = (0..nodes).map(|node| graph.edges.edges(node).start as u32).collect();
        Some(Self { level, order, blocked: vec![false; nodes], current })
    }

    pub fn announce(&self, settings: &Settings, observer: &mut Observer) {
        let labels = || Snapshot { labels: Some(self.level.clone()), ..Snapshot::default() };
        observer.turn(Stage::Levels { holders: settings.listed_holders() }, labels);
    }

    /// Returns an edge of the level graph from `node` to a node that is not blocked, and makes it the current edge.
    #[inline]
    pub fn admissible_edge<Q: Whole>(&mut self, graph: &Residual<Q>, node: usize) -> Option<Edge> {
        let below = self.level[node].checked_sub(1)?;
        let edge = (self.current[node] as usize..graph.edges.edges(node).end).find(|&edge| {
            let head = graph.edges.head(edge);
            graph.is_residual(edge) && self.level[head] == below && !self.blocked[head]
        })?;
        self.current[node] = edge as u32;
        Some(edge)
    }

    /// Finds a blocking flow by Dinic's method: advance along the level graph, retreat from dead ends, and augment on
    /// reaching a node that takes flow. Each path's length is subtracted from `budget`, and the search stops early if
    /// that reaches 0.
    pub fn saturate_by_paths<Q: Whole>(
        mut self,
        graph: &mut Residual<Q>,
        objective: &mut Objective<Q>,
        budget: &mut usize,
        observer: &mut Observer,
    ) -> Result<()> {
        let mut path: Vec<Edge> = Vec::new();
        for giver in std::mem::take(&mut self.order).into_iter().map(|node| node as usize) {
            path.clear();
            while objective.gives(graph.ends, giver) && !self.blocked[giver] {
                let tip = path.last().map_or(giver, |&edge| graph.edges.head(edge));
                if objective.takes(graph.ends, tip) {
                    observer.proceed()?;
                    *budget = budget.saturating_sub(path.len());
                    if *budget == 0 {
                        return Ok(());
                    }
                    let residual = path.iter().map(|&edge| &graph.residual[edge]).min().cloned().unwrap_or_default();
                    graph.augment(&path, &objective.settle(giver, tip, residual), None, observer);
                    path.truncate(path.iter().take_while(|&&edge| graph.is_residual(edge)).count());
                } else if let Some(edge) = self.admissible_edge(graph, tip) {
                    path.push(edge);
                } else {
                    self.blocked[tip] = true;
                    path.pop();
                }
            }
        }
        Ok(())
    }
}
