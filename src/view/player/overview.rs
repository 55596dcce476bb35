//! What stays the same all through a run: the menus, the network's shape and the timeline.

use serde::Serialize;
use tsify::Tsify;

use super::map::MapShape;
use super::shape::{self, Shape};
use super::trees::Pairs;
use super::{Detail, Player, drawn_size};
use crate::model::sorting;
use crate::model::{Linear, Network, Rational, limits};
use crate::problems::panel::ApplicationView;
use crate::problems::{Answer, Family, Input, Status};
use crate::solve::{Event, Goal, Kind, Stage, UNREACHED};
use crate::trace::explain::{Cue, Start, Vocabulary};
use crate::trace::{Narrator, Replay};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Overview {
    algorithm: String,
    /// What is asked, in plain words.
    question: String,
    summary: String,
    /// The optimal value, if the answer is for one λ.
    value: Option<String>,
    /// Whether the problem is neither infeasible nor unbounded.
    has_optimum: bool,
    /// Whether the steps are those with the heuristics.
    heuristics: bool,
    warnings: Vec<String>,
    /// Why there are no steps, if there are none.
    unanimated: Option<String>,
    /// The diagrams that the frames are drawn on. There are none if the network is not drawn as a diagram.
    shapes: Vec<Shape>,
    /// Which picture shows the answer, with the data that it needs.
    view: ViewData,
    /// How the network itself is drawn in the steps.
    drawing: Drawing,
    /// Whether the page offers to save the cut as a table.
    has_cut: bool,
    /// Whether there are steps to be had, which were not recorded yet.
    awaits_steps: bool,
    /// The horizon of a flow over time, in the user's unit.
    horizon: Option<f64>,
    /// The length of a step in the same unit.
    time_step: f64,
    /// The goal of a search, and all the goals that it could have.
    find: Option<(String, Vec<String>)>,
    /// Whether the editor can take the network.
    is_editable: bool,
    /// Whether numbers may be fractions. If not, a label "3/5" can only mean a flow of 3 in a capacity of 5.
    has_fractions: bool,
    lanes: Vec<LaneRow>,
    last_step: usize,
    /// The number of events of each kind that occurs.
    totals: Vec<Total>,
    /// Whether the lanes run side by side, so that λ chooses the lane on show.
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

/// The picture that shows a run's answer. The page has one view for each `kind`.
#[derive(Serialize, Tsify)]
#[serde(untagged)]
pub enum ViewData {
    Network(NetworkView),
    Application(ApplicationView),
}

/// The views of the problems that are not applications.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum NetworkView {
    Diagram,
    Map,
    CutTree(Pairs),
}

/// How the network itself is drawn in the steps.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Drawing {
    /// As a diagram of the overview's shapes. There are no shapes if the network is too large to draw.
    Diagram,
    Map(MapShape),
    /// Not at all, since the nodes are the pixels of a photo.
    None,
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
    /// The lane's row in the timeline, from the top.
    row: usize,
}

#[derive(Serialize, Tsify)]
pub struct Total {
    kind: Kind,
    letter: char,
    /// The name of the kind, in the plural.
    name: String,
    /// The text for the timeline's key.
    text: String,
    /// The name with the number of events, as in "3 pushes".
    count: String,
}

/// The editor copies networks of up to this many nodes.
const MOST_EDITED: usize = 150;

fn letter(kind: Kind) -> char {
    char::from(b'a' + kind as u8)
}

pub fn overview(player: &Player) -> Overview {
    let (outcome, replay) = (player.outcome(), player.replay());
    let words = Vocabulary::of(player.question.instance.sense);
    let total = |(kind, number)| Total {
        kind,
        letter: letter(kind),
        name: words.count(kind, 0).replacen("0 ", "", 1),
        text: if super::panel::is_counted(kind) { words.count(kind, number) } else { "new phase".into() },
        count: words.count(kind, number),
    };
    let is_listed = |replay: &&Replay| {
        let mut openings = replay.recording.lanes.iter().filter_map(|lane| lane.events.first()?.turn());
        !player.is_search() && openings.any(|turn| turn.stage == Stage::Cold)
    };
    let visited = |replay: &Replay| {
        let standings = (0..replay.recording.lanes.len()).filter_map(|lane| replay.standing(lane, usize::MAX));
        standings.filter(|standing| standing.proven).map(|standing| standing.interval.from.to_string()).collect()
    };
    let is_fixed = !outcome.problem().is_parametric() && player.question.instance.original().0.is_parametric();
    let exact = |(lambda, value): &(Rational, Rational)| (format!("{lambda:#}"), format!("{value:#}"));
    let has_optimum = !matches!(outcome.status(), Status::Infeasible | Status::Unbounded);
    let is_one_flow = matches!(outcome.problem().family(), Family::Static | Family::OverTime);
    let goal = match &outcome.answer {
        Answer::Search(search) => Some(search.goal),
        Answer::Unbounded(proof) => proof.goal,
        _ => None,
    };
    Overview {
        algorithm: outcome.heading.algorithm.clone(),
        question: outcome.problem().panel().question(outcome),
        summary: outcome.summary(),
        value: outcome.value().map(|value| value.with_decimal()),
        has_optimum,
        has_fractions: has_fractions(&player.question.instance.network),
        heuristics: player.run.narrator.variant.heuristics,
        warnings: outcome.heading.warnings.clone(),
        unanimated: (replay.is_none() && player.detail != Detail::Deferred).then(|| why_unanimated(player)),
        view: view_data(player),
        drawing: drawing(player),
        has_cut: has_optimum && (is_one_flow || !player.question.options.scope.at.is_empty()),
        awaits_steps: player.detail == Detail::Deferred,
        time_step: outcome.time.as_ref().and_then(|time| time.time_step.as_ref()).map_or(1.0, Rational::to_f64),
        shapes: shapes(player),
        horizon: outcome.time.as_ref().map(|time| time.horizon().to_f64()),
        find: goal.map(|goal| (goal.to_string(), Goal::ALL.iter().map(Goal::to_string).collect())),
        is_editable: is_editable(&player.question.input),
        lanes: replay.map_or(Vec::new(), |replay| lane_rows(player, replay)),
        last_step: replay.map_or(0, |replay| replay.recording.last_step()),
        totals: replay.map_or(Vec::new(), |replay| replay.recording.counts().iter().map(total).collect()),
        concurrent: player.concurrent,
        highest_label: replay.and_then(highest_label),
        code_lines: code_lines(player),
        list: replay.filter(is_listed).map(visited),
        fixed_lambda: is_fixed.then(|| player.question.instance.range.from.to_string()),
        corners: outcome.corners().iter().take(1_000).map(exact).collect(),
    }
}

fn view_data(player: &Player) -> ViewData {
    let question = &player.question;
    if let Some(view) = question.problem.panel().view(&question.input, player.outcome(), &question.instance) {
        return ViewData::Application(view);
    }
    ViewData::Network(match &player.trees {
        Some(trees) => NetworkView::CutTree(trees.pairs(question.instance.node_count())),
        None if player.map.is_some() => NetworkView::Map,
        None => NetworkView::Diagram,
    })
}

fn drawing(player: &Player) -> Drawing {
    if player.costs.is_some() {
        Drawing::None
    } else if player.map.is_some() {
        Drawing::Map(MapShape::new(player))
    } else {
        Drawing::Diagram
    }
}

pub(super) fn is_editable(input: &Input) -> bool {
    let Input::Network(network) = input else { return false };
    !network.rounds && network.names.len() <= MOST_EDITED && network.arcs.len() <= 4 * MOST_EDITED
}

fn has_fractions(network: &Network) -> bool {
    let start_flows = network.start_flow.iter().flat_map(|flows| flows.iter());
    let is_fraction = |line: &Linear| line.constant.to_i64().is_none() && format!("{line:#}").contains('/');
    network.is_parametric() || network.finite_bounds().chain(start_flows).any(is_fraction)
}

fn code_lines(player: &Player) -> usize {
    let Narrator { script, variant } = player.run.narrator;
    [None, Some(Cue::Known)].into_iter().map(|cue| script.listing(cue, variant).lines.len()).max().unwrap_or(0)
}

pub(super) fn why_unanimated(player: &Player) -> String {
    if player.question.instance.network.rounds {
        return "Its capacities bend at zero, so κ is put together from several runs, and there is no single one to show.".into();
    }
    if player.costs.is_some() {
        return "A photo has too many pixels to watch. A few of them can be stepped through.".into();
    }
    if player.is_drawn() && player.detail == Detail::Nothing {
        return "A search runs two networks side by side, which only a small network has room for.".into();
    }
    if player.is_drawn() {
        return format!(
            "The run is too long to animate: its trace has more than {} entries. The heuristics or another algorithm may shorten it.",
            limits::TRACE_ENTRIES,
        );
    }
    let (problem, original) = (player.outcome().problem(), player.question.instance.original().0);
    let ((nodes, arcs), (most_nodes, most_arcs)) = match super::map::suits(problem, &player.question.input) {
        true => ((original.names.len(), original.arcs.len()), limits::MAPPED),
        false => (drawn_size(&player.question.instance), (problem.panel().most_drawn_nodes(), limits::DRAWN_ARCS)),
    };
    format!(
        "This network has {nodes} nodes and {arcs} arcs, and the page draws up to {most_nodes} and {most_arcs}. It is solved all the same."
    )
}

fn shapes(player: &Player) -> Vec<Shape> {
    let from = &player.question.instance.range.from;
    // Widths are for the λ that the plot opens on.
    let zoomed = player.value_chart.as_ref().and_then(|whole| super::zoom::zoomed(whole, player.outcome(), None, None));
    let ends = zoomed.as_ref().or(player.value_chart.as_ref()).map_or([from, from], |chart| [&chart.from, &chart.to]);
    let mut shapes = if player.drawable { shape::shapes(player.scene(), ends) } else { Vec::new() };
    if let Some(reversed) = player.replay().and_then(|replay| replay.recording.reversed_scene.as_ref()) {
        shapes.resize_with(shape::REVERSED, Shape::default);
        shapes.extend(shape::shapes(reversed, ends).into_iter().take(1));
    }
    shapes
}

fn lane_rows(player: &Player, replay: &Replay) -> Vec<LaneRow> {
    let lanes = &replay.recording.lanes;
    let last = |lane: usize| replay.standing(lane, usize::MAX);
    let mut order: Vec<usize> = (0..lanes.len()).collect();
    if player.concurrent {
        sorting::sort_by_key(&mut order, |&lane| last(lane).map(|standing| &standing.interval.from));
    }
    let mut rows = vec![0; lanes.len()];
    order.into_iter().enumerate().for_each(|(row, lane)| rows[lane] = row);
    if player.is_search() {
        rows = lanes.iter().map(|lane| [0, 1, 2, 1][lane.track as usize]).collect();
    }
    let row = |(index, lane): (usize, &crate::solve::Lane)| {
        let interval = last(index).map_or(&replay.recording.scene.range, |standing| &standing.interval);
        let label = match last(index).is_some_and(|standing| standing.proven) {
            _ if player.value_chart.is_none() => String::new(),
            _ if player.is_search() && lanes[..index].iter().any(|earlier| earlier.track == lane.track) => {
                String::new()
            }
            _ if player.is_search() => ["tangents", "upward", "downward", "solves"][lane.track as usize].into(),
            false if player.run.narrator.variant.start == Start::FirstPhase => "first phase".into(),
            false => "start".into(),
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

fn highest_label(replay: &Replay) -> Option<u32> {
    let highest =
        |labels: &Option<Vec<u32>>| labels.iter().flatten().copied().filter(|&label| label != UNREACHED).max();
    let of_event = |event: &Event| match event {
        Event::Relabel { label, .. } => Some(*label),
        Event::Cut(cut) => highest(&cut.labels),
        _ => highest(&event.turn()?.sets.labels),
    };
    replay.recording.lanes.iter().flat_map(|lane| &lane.events).filter_map(of_event).max()
}
