//! What stays the same all through a run: the menus, the network's shape and the timeline.

use serde::Serialize;
use tsify::Tsify;

use super::answers::Given;
use super::shape::{self, Shape};
use super::trees::Pairs;
use super::{Reading, Show, drawn_size, most_drawn_nodes};
use crate::explain::{Cue, Vocabulary};

use crate::options::Family;
use crate::story::Narrator;
use crate::trace::{Event, Kind, Replay, Stage, UNREACHED};
use crate::{Goal, Problem, Rational, limits, problem};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Menu {
    problem: String,
    problems: Vec<MenuItem>,
    algorithms: Vec<MenuItem>,
    /// Whether the user must give a horizon.
    lacks_horizon: bool,
    /// Whether the user must choose the terminals, from `nodes`.
    lacks_terminals: bool,
    nodes: Vec<String>,
}

#[derive(Serialize, Tsify)]
pub struct MenuItem {
    name: String,
    title: String,
    /// What it needs and this network lacks.
    objection: Option<String>,
}

/// The choices for a network. They are known even when the run that was chosen fails.
pub fn menu(Reading { network, problem, options }: &Reading) -> Menu {
    let problem = *problem;
    let instance = problem::instance(network, problem, options).ok();
    let item = |name: &str, title: &str, objection| MenuItem { name: name.into(), title: title.into(), objection };
    let algorithms = problem.algorithms().map(|algorithm| {
        item(
            algorithm.name(),
            &algorithm.title(problem),
            instance.as_ref().and_then(|instance| algorithm.objection(instance)),
        )
    });
    let unfit = |other: &Problem| (!other.takes(network)).then(|| "other data".to_owned());
    Menu {
        problem: problem.name().into(),
        problems: Problem::ALL.iter().map(|problem| item(problem.name(), problem.title(), unfit(problem))).collect(),
        algorithms: algorithms.collect(),
        lacks_horizon: problem.family() == Family::OverTime && options.horizon.or(network.horizon).is_none(),
        lacks_terminals: !matches!(problem.family(), Family::Application | Family::Tree)
            && network.roles(options.source.as_deref(), options.sink.as_deref()).is_err(),
        nodes: network.nodes().take(limits::DRAWN_NODES).map(String::from).collect(),
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Overview {
    algorithm: String,
    summary: String,
    warnings: Vec<String>,
    /// Why there are no steps, if there are none.
    unanimated: Option<String>,
    /// None if the network is too large to draw.
    shapes: Vec<Shape>,
    horizon: Option<usize>,
    /// What a search looks for, and what else it could.
    find: Option<(String, Vec<String>)>,
    given: Option<Given>,
    /// Whether the editor can take the network.
    is_editable: bool,
    pairs: Option<Pairs>,
    lanes: Vec<LaneRow>,
    last_step: usize,
    /// One for each kind of event that occurs.
    totals: Vec<Total>,
    /// Whether a lane is chosen by λ, since they run side by side.
    concurrent: bool,
    highest_label: Option<u32>,
    /// The lines of the longest pseudocode that the run shows.
    code_lines: usize,
    /// The λ of a list-driven run, in the order in which it visits them.
    list: Option<Vec<String>>,
    /// The one λ at which a static problem solves a network that has λ.
    fixed_lambda: Option<String>,
    /// (λ, value), as a table beside the chart gives them.
    corners: Vec<(String, String)>,
}

#[derive(Serialize, Tsify)]
pub struct LaneRow {
    label: String,
    parent: Option<usize>,
    start: usize,
    /// One letter for each event: see [`Total::letter`].
    letters: String,
    /// A λ that only this lane covers in the end.
    lambda: String,
    /// Where it goes among the lanes, from the top.
    row: usize,
}

#[derive(Serialize, Tsify)]
pub struct Total {
    kind: Kind,
    letter: char,
    /// In the plural.
    name: String,
    text: String,
}

/// The editor copies networks of up to this many nodes.
const MOST_EDITED: usize = 150;

fn letter(kind: Kind) -> char {
    char::from(b'a' + kind as u8)
}

impl Show {
    pub fn overview(&self) -> Overview {
        let (solution, replay) = (&self.run.answer.solution, self.run.replay.as_ref());
        let words = Vocabulary::of(self.asked.sense);
        let total = |(kind, number)| Total {
            kind,
            letter: letter(kind),
            name: words.count(kind, 0).replacen("0 ", "", 1),
            text: words.count(kind, number),
        };
        let is_listed = |replay: &&Replay| {
            let mut openings = replay.tape.lanes.iter().filter_map(|lane| lane.events.first()?.turn());
            !self.is_search() && openings.any(|turn| turn.stage == Stage::Cold)
        };
        let visited = |replay: &Replay| {
            let standings = (0..replay.tape.lanes.len()).filter_map(|lane| replay.standing(lane, usize::MAX));
            standings.filter(|standing| standing.proven).map(|standing| standing.interval.from.to_string()).collect()
        };
        let is_fixed = !solution.problem.is_parametric() && self.asked.original().0.is_parametric();
        let exact = |(lambda, value): &(Rational, Rational)| (format!("{lambda:#}"), format!("{value:#}"));
        Overview {
            algorithm: solution.algorithm.clone(),
            summary: solution.summary(),
            warnings: solution.warnings.clone(),
            unanimated: replay.is_none().then(|| self.why_unanimated()),
            shapes: self.shapes(),
            horizon: solution.horizon,
            find: solution.find.map(|goal| (goal.to_string(), Goal::ALL.iter().map(Goal::to_string).collect())),
            given: self.given(),
            is_editable: self.network.data.is_none()
                && !self.network.rounds
                && self.network.names.len() <= MOST_EDITED
                && self.network.arcs.len() <= 4 * MOST_EDITED,
            pairs: self.trees.as_ref().map(|trees| trees.pairs(self.asked.node_count())),
            lanes: replay.map_or(Vec::new(), |replay| self.lane_rows(replay)),
            last_step: replay.map_or(0, |replay| replay.tape.last_step()),
            totals: replay.map_or(Vec::new(), |replay| replay.tape.counts().iter().map(total).collect()),
            concurrent: self.concurrent,
            highest_label: replay.and_then(highest_label),
            code_lines: self.code_lines(),
            list: replay.filter(is_listed).map(visited),
            fixed_lambda: is_fixed.then(|| self.asked.range.from.to_string()),
            corners: solution.corners.iter().take(1_000).map(exact).collect(),
        }
    }

    fn code_lines(&self) -> usize {
        let Narrator { algorithm, variant } = self.run.narrator;
        let first_phase = Some(Cue::Known).filter(|_| !algorithm.starts_from_zero());
        [None, first_phase].into_iter().map(|cue| algorithm.script.listing(cue, variant).lines.len()).max().unwrap_or(0)
    }

    pub(super) fn why_unanimated(&self) -> String {
        let (nodes, arcs) = drawn_size(&self.asked);
        if self.asked.network.rounds {
            return "Its capacities bend at zero, so κ is put together from several runs, and there is no single one to show.".into();
        }
        if self.drawable {
            return format!(
                "The run is too long to animate: its trace has more than {} entries. The heuristics or another algorithm may shorten it.",
                limits::TRACE_ENTRIES,
            );
        }
        format!(
            "This network has {nodes} nodes and {arcs} arcs{}, and the page draws up to {} and {}. It is solved all the same.",
            if self.asked.expansion.is_some() { " over time" } else { "" },
            most_drawn_nodes(self.run.answer.solution.problem),
            limits::DRAWN_ARCS,
        )
    }

    fn shapes(&self) -> Vec<Shape> {
        let from = &self.asked.range.from;
        let ends = [from, self.value_chart.as_ref().map_or(from, |chart| &chart.to)];
        let mut shapes = if self.drawable { shape::shapes(self.scene(), ends) } else { Vec::new() };
        if let Some(reversed) = self.run.replay.as_ref().and_then(|replay| replay.tape.reversed_scene.as_ref()) {
            shapes.resize_with(shape::REVERSED, Shape::default);
            shapes.extend(shape::shapes(reversed, ends).into_iter().take(1));
        }
        shapes
    }

    fn lane_rows(&self, replay: &Replay) -> Vec<LaneRow> {
        let lanes = &replay.tape.lanes;
        let last = |lane: usize| replay.standing(lane, usize::MAX);
        let mut order: Vec<usize> = (0..lanes.len()).collect();
        if self.concurrent {
            order.sort_by_key(|&lane| last(lane).map(|standing| &standing.interval.from));
        }
        let mut rows = vec![0; lanes.len()];
        order.into_iter().enumerate().for_each(|(row, lane)| rows[lane] = row);
        if self.is_search() {
            rows = lanes.iter().map(|lane| [0, 1, 2, 1][lane.track as usize]).collect();
        }
        let row = |(index, lane): (usize, &crate::trace::Lane)| {
            let interval = last(index).map_or(&replay.tape.scene.range, |standing| &standing.interval);
            let label = match last(index).is_some_and(|standing| standing.proven) {
                _ if self.value_chart.is_none() => String::new(),
                _ if self.is_search() && lanes[..index].iter().any(|earlier| earlier.track == lane.track) => {
                    String::new()
                }
                _ if self.is_search() => ["tangents", "upward", "downward", "solves"][lane.track as usize].into(),
                false => "first phase".into(),
                true if interval.is_point() => format!("λ = {:#}", interval.from),
                true => format!("{interval:#}"),
            };
            let letters = lane.events.iter().map(|event| letter(event.kind())).collect();
            LaneRow {
                label,
                parent: lane.parent,
                start: lane.start,
                letters,
                lambda: interval.middle().to_string(),
                row: rows[index],
            }
        };
        lanes.iter().enumerate().map(row).collect()
    }
}

fn highest_label(replay: &Replay) -> Option<u32> {
    let highest =
        |labels: &Option<Vec<u32>>| labels.iter().flatten().copied().filter(|&label| label != UNREACHED).max();
    let of_event = |event: &Event| match event {
        Event::Relabel { label, .. } => Some(*label),
        Event::Cut(cut) => highest(&cut.labels),
        _ => highest(&event.turn()?.sets.labels),
    };
    replay.tape.lanes.iter().flat_map(|lane| &lane.events).filter_map(of_event).max()
}
