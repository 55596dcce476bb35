//! What makes a move legal, and the words for each rule that one can break.

use super::form::typed;
use super::game::Game;
use super::{Move, MoveKind};
use crate::model::{End, Error, Hop, Linear, Rational, Result, Role, Sense, marks, members, words};
use crate::solve::flow::augmenting_path::shortest_path;
use crate::solve::parametric::lowest_line;
use crate::solve::{CutStep, Event, Path, Split};
use crate::trace::explain::Vocabulary;

fn ensure(holds: bool, rule: impl FnOnce() -> String) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::input(rule())) }
}

impl Game<'_> {
    /// The event that a legal move is. Stopping is none, nor is going on to the next subinterval.
    pub fn judge(&self, chosen: &Move) -> Result<Option<Event>> {
        self.ensure_complete(chosen)?;
        Ok(Some(match chosen.kind {
            MoveKind::Push | MoveKind::Bipush => self.push(chosen)?,
            MoveKind::Split => self.split(chosen)?,
            MoveKind::Relabel => self.relabel(chosen)?,
            MoveKind::Path => self.path(chosen)?,
            MoveKind::Cut => self.cut(&chosen.nodes)?,
            MoveKind::Stop => return self.stop().map(|()| None),
            MoveKind::Next => return Ok(None),
        }))
    }

    pub fn words(&self) -> Vocabulary {
        Vocabulary::of(self.scene.sense)
    }

    /// The excess that starts the way, if it is a push, and the residual capacity of each hop.
    pub fn limits(&self, hops: &[Hop]) -> Vec<Linear> {
        let start = self.scene.nodes_along(hops).next().filter(|&node| self.is_active(node));
        let residuals = hops.iter().map(|&hop| self.state.residual(self.scene, hop));
        start.map(|node| self.state.excess[node].clone()).into_iter().chain(residuals).collect()
    }

    fn listed_limits(&self, hops: &[Hop]) -> String {
        let mut limits: Vec<String> = self.limits(hops).iter().map(|limit| format!("{limit:#}")).collect();
        let residuals = limits.iter_mut().rev().zip(hops.iter().rev());
        residuals.filter(|(_, hop)| self.scene.is_open(**hop)).for_each(|(residual, _)| *residual = "∞".into());
        words::list(limits, "and")
    }

    /// The least of the limits just to the right of `from`, and where it next bends.
    pub fn least(&self, hops: &[Hop], from: &Rational) -> (Linear, Option<Rational>) {
        lowest_line(self.limits(hops).iter(), from, &self.state.interval.to)
    }

    /// The hops between the nodes. Of parallel ones it takes the widest, unless the amount is that of a narrower one.
    pub fn hops(&self, nodes: &[usize], amount: Option<&Linear>) -> Result<Vec<Hop>> {
        let from = &self.state.interval.from;
        if let Some(amount) = amount {
            let widest = self.hops(nodes, None)?;
            if self.least(&widest, from).0 == *amount {
                return Ok(widest);
            }
        }
        let width = |hop: &Hop| self.state.residual(self.scene, *hop).germ(from);
        let hop = |pair: &[usize]| {
            let joining = self.scene.hops_from(pair[0]).filter(|&(_, head)| head == pair[1]);
            let hops: Vec<Hop> = joining.map(|(hop, _)| hop).collect();
            let fitting = hops.iter().filter(|hop| amount.is_some_and(|amount| width(hop) >= amount.germ(from)));
            let is_residual = |hop: &&Hop| !self.state.residual(self.scene, **hop).is_zero();
            let best =
                fitting.filter(is_residual).min_by_key(|hop| width(hop)).or(hops.iter().max_by_key(|hop| width(hop)));
            let &hop = best.ok_or_else(|| {
                Error::input(format!(
                    "flow moves only along arcs, and none joins {} and {}",
                    self.name(pair[0]),
                    self.name(pair[1])
                ))
            })?;
            ensure(is_residual(&&hop), || self.why_closed(hop)).map(|()| hop)
        };
        nodes.windows(2).map(hop).collect()
    }

    fn why_closed(&self, hop: Hop) -> String {
        let arc = &self.scene.network.arcs[hop.arc()];
        let cause = match hop.is_forward() || self.scene.network.undirected {
            true => "is full, so it can take no more",
            false if arc.bounds.lower.is_zero() => "is empty, so it has no flow to give back",
            false => "is at its lower bound, so it has no flow to give back",
        };
        format!("every arc on the way needs room, and ({}, {}) {cause}", self.name(arc.from()), self.name(arc.to()))
    }

    /// The hops of a push or a bipush that may be made, whatever its amount.
    fn route(&self, nodes: &[usize], amount: Option<&Linear>) -> Result<Vec<Hop>> {
        let Vocabulary { push, excess, .. } = self.words();
        ensure(self.is_active(nodes[0]), || match self.scene.ends[nodes[0]] {
            End::Inner => format!("a {push} starts at a node with {excess}, and {} has none", self.name(nodes[0])),
            _ => format!("a {push} starts at an inner node, and {} is a terminal", self.name(nodes[0])),
        })?;
        let hops = self.hops(nodes, amount)?;
        for pair in nodes.windows(2) {
            let [tail, head] = [pair[0], pair[1]].map(|node| self.state.labels[node]);
            ensure(tail == head + 1, || {
                let [from, to] = [pair[0], pair[1]].map(|node| self.name(node));
                format!("a {push} goes down exactly one label, but d({from}) = {tail} and d({to}) = {head}")
            })?;
        }
        let middle = self.name(nodes[1]);
        ensure(self.is_passage(nodes[1]) == (nodes.len() == 3), || match nodes.len() {
            3 => format!(
                "a bi{push} passes through the side that holds no {excess}; into {middle} it is a single {push}"
            ),
            _ => format!("node {middle} is on the side that holds no {excess}, so it takes a bi{push} through it"),
        })?;
        Ok(hops)
    }

    fn ensure_least(&self, hops: &[Hop], amount: &Linear, rule: &str) -> Result<()> {
        let from = &self.state.interval.from;
        let (least, _) = self.least(hops, from);
        ensure(*amount == least, || {
            let limits = self.listed_limits(hops);
            let verdict = if amount.germ(from) > least.germ(from) { "too much" } else { "too little" };
            let place =
                if self.state.interval.is_point() { String::new() } else { format!(" just after λ = {from:#}") };
            format!("the amount is the smallest of {rule}, which here are {limits}. So {amount:#} is {verdict}{place}")
        })
    }

    fn amount(&self, chosen: &Move) -> Result<Linear> {
        Ok(typed::<Linear>(&chosen.amount, "the amount")?.on(&self.state.interval))
    }

    fn push(&self, chosen: &Move) -> Result<Event> {
        let (amount, excess) = (self.amount(chosen)?, self.words().excess);
        let hops = self.route(&chosen.nodes, Some(&amount))?;
        ensure(self.least(&hops, &self.state.interval.from).1.is_none(), || {
            format!(
                "the amount must be one line all over {:#}, but the smallest of the {excess} and the residual capacities changes inside it. Split first",
                self.state.interval
            )
        })?;
        self.ensure_least(&hops, &amount, &format!("the {excess} and the residual capacities on the way"))?;
        Ok(match hops[..] {
            [first, second] => Event::Bipush { hops: [first, second], amount },
            _ => Event::Push { hop: hops[0], amount },
        })
    }

    fn split(&self, chosen: &Move) -> Result<Event> {
        let interval = &self.state.interval;
        let hops = self.route(&chosen.nodes, None)?;
        let (least, first) = self.least(&hops, &interval.from);
        let at: Vec<Rational> = std::iter::successors(first, |bend| self.least(&hops, bend).1).collect();
        ensure(!at.is_empty(), || {
            format!(
                "an interval splits only where the amount bends, and on this way it is {least:#} all over {interval:#}"
            )
        })?;
        let lambda: Rational = typed(&chosen.lambda, "the λ to split at")?;
        ensure(at.contains(&lambda), || {
            let limits = self.listed_limits(&hops);
            format!(
                "the split is where the smallest of {limits} changes inside {interval:#}, and that is not at λ = {lambda:#}"
            )
        })?;
        Ok(Event::Split(Box::new(Split { hops, at })))
    }

    /// One above the lowest node that it can reach; a dead end goes to twice the origin's label.
    pub fn new_label(&self, node: usize) -> (u32, bool) {
        let open = self.scene.hops_from(node).filter(|&(hop, _)| !self.state.residual(self.scene, hop).is_zero());
        let ceiling = 2 * self.state.origin_label(self.scene);
        let label = open.map(|(_, head)| self.state.labels[head] + 1).min().filter(|&label| label <= ceiling);
        (label.unwrap_or(ceiling), label.is_none())
    }

    fn relabel(&self, chosen: &Move) -> Result<Event> {
        let Vocabulary { push, excess, origin, .. } = self.words();
        let (node, name) = (chosen.nodes[0], self.name(chosen.nodes[0]));
        ensure(self.scene.ends[node] == End::Inner, || format!("a terminal keeps its label, and {name} is one"))?;
        let is_awaited = self.is_passage(node)
            && self
                .scene
                .hops_from(node)
                .any(|(hop, tail)| self.is_active(tail) && self.state.is_admissible(self.scene, hop.reversed()));
        ensure(self.is_active(node) || is_awaited, || match self.is_passage(node) {
            true => format!("node {name} is relabelled only when a bi{push} would pass through it, and none would now"),
            false => format!("only a node with {excess} is relabelled, and {name} has none"),
        })?;
        if let Some(below) = self.below(node) {
            return Err(Error::input(format!(
                "a node is relabelled only when no admissible arc leaves it, and {name} has one, down to {}",
                self.name(below)
            )));
        }
        let (label, is_dead_end) = self.new_label(node);
        let given: Rational = typed(&chosen.amount, "the new label")?;
        let right = Rational::from(i64::from(label));
        ensure(given == right, || match is_dead_end {
            true => format!("node {name} is a dead end, and such a node goes to twice the {origin}'s label"),
            false => format!(
                "the new label is 1 more than the lowest among the nodes that {name} can reach by an arc with room, backwards too. So {given:#} is too {}",
                if given > right { "high" } else { "low" }
            ),
        })?;
        Ok(Event::Relabel { node, label })
    }

    fn path(&self, chosen: &Move) -> Result<Event> {
        let mut nodes = chosen.nodes.clone();
        let is_simple = (1..nodes.len()).all(|place| !nodes[..place].contains(&nodes[place]));
        ensure(is_simple, || "a path visits no node twice".into())?;
        if self.scene.sense == Sense::Min {
            nodes.reverse();
        }
        let (amount, interval) = (self.amount(chosen)?, &self.state.interval);
        let hops = self.hops(&nodes, Some(&amount))?;
        self.ensure_least(&hops, &amount, "what the path's arcs allow")?;
        let limit = self.least(&hops, &interval.from).1;
        let end = match chosen.lambda.trim() {
            "" => interval.to.clone(),
            text => text.parse()?,
        };
        ensure(end == limit.clone().map_or(interval.to.clone(), Into::into), || match limit {
            Some(_) => format!(
                "the subinterval ends at the first λ where another arc allows less than {amount:#}. That happens inside {interval:#}, but not at {end:#}"
            ),
            None => format!(
                "no other arc allows less than {amount:#} anywhere on {interval:#}, so the subinterval keeps its end"
            ),
        })?;
        Ok(Event::Path(Box::new(Path { hops, amount, limit })))
    }

    fn stop(&self) -> Result<()> {
        let Vocabulary { excess, path, .. } = self.words();
        if let Some(&node) = self.state.queue.front() {
            return Err(Error::input(format!(
                "the run stops only when no inner node has {excess}, and {} has",
                self.name(node)
            )));
        }
        ensure(self.in_residual(|graph| shortest_path(graph).is_none()), || {
            format!("the run stops only when no {path} path is left, and there is one")
        })
    }

    /// Any cut goes that the flow cannot cross any further, not only the smallest.
    fn cut(&self, nodes: &[usize]) -> Result<Event> {
        let side = marks(nodes.iter().copied(), self.scene.node_count());
        for (role, rule) in
            [(Role::Source, "holds the source, so choose"), (Role::Sink, "never holds the sink, so leave out")]
        {
            if let Some(node) = self.scene.nodes_with(role).find(|&node| side[node] != (role == Role::Source)) {
                return Err(Error::input(format!("the source side of a cut {rule} {}", self.name(node))));
            }
        }
        let improving = |hop: Hop| if self.scene.sense == Sense::Max { hop } else { hop.reversed() };
        let mut crossings = self.scene.boundary(&side).map(improving);
        if let Some(hop) = crossings.find(|&hop| !self.state.residual(self.scene, hop).is_zero()) {
            let arc = &self.scene.network.arcs[hop.arc()];
            let fault = match hop.is_forward() || self.scene.network.undirected {
                true => "is not full",
                false => "carries more than it must",
            };
            return Err(Error::input(format!(
                "({}, {}) {} your set and {fault}, so that cut would allow a better flow, and proves nothing",
                self.name(arc.from()),
                self.name(arc.to()),
                if side[arc.from()] { "leaves" } else { "enters" },
            )));
        }
        Ok(Event::Cut(Box::new(CutStep { source_side: members(&side).collect(), ..CutStep::default() })))
    }
}
