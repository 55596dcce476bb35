//! A map at one moment. Its lists name only the nodes and arcs that have something to show.

use serde::Serialize;
use tsify::Tsify;

use super::{cut, flows, place_of, road_of, whole_flow};
use crate::model::{End, Hop, Instance, Rational, Side};
use crate::problems::over_time::Road;
use crate::trace::{Mode, State};
use crate::view::player::picture::{Highlight, SearchTree};
use crate::view::plot::coordinate;

#[derive(Clone, Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct MapPicture {
    /// The arcs that carry flow, and how much: negative against an edge's order.
    carrying: Vec<usize>,
    flows: Vec<f32>,
    /// The arcs of the cut, and what each counts.
    cut: Vec<usize>,
    counts: Vec<f32>,
    /// The nodes that the cut runs through, or those of an obstacle.
    marked: Vec<usize>,
    /// Each node's label, or −1. Over time it is the lowest among its copies.
    labels: Vec<i32>,
    /// The nodes that hold excess, and how much.
    holding: Vec<usize>,
    excess: Vec<f32>,
    /// The arcs of the two search trees.
    source_tree: Vec<usize>,
    sink_tree: Vec<usize>,
    /// The arcs and the nodes that this step is about.
    route: Vec<usize>,
    focus: Vec<usize>,
}

fn sparse(amounts: &[Rational]) -> (Vec<usize>, Vec<f32>) {
    let size = |amount| (coordinate(amount) as f32).clamp(f32::MIN, f32::MAX);
    amounts
        .iter()
        .enumerate()
        .filter(|(_, amount)| !amount.is_zero())
        .map(|(place, amount)| (place, size(amount)))
        .unzip()
}

impl MapPicture {
    pub fn of_flows(flows: &[Rational]) -> Self {
        let (carrying, flows) = sparse(flows);
        Self { carrying, flows, ..Self::default() }
    }

    pub fn with_cut(self, scene: &Instance, sides: &[Side], roads: &[Road]) -> Self {
        let (cut, counts) = roads
            .iter()
            .filter_map(|road| Some((road.arc?, (coordinate(&road.amount.abs()) as f32).min(f32::MAX))))
            .unzip();
        let marked =
            (0..sides.len()).filter(|&node| sides[node] == Side::Cut).map(|node| place_of(scene, node)).collect();
        Self { cut, counts, marked, ..self }
    }

    pub fn of_state(scene: &Instance, state: &State, lambda: &Rational, highlight: Highlight) -> Self {
        let place = |node| place_of(scene, scene.owner(node));
        let road = |hop: Hop| {
            let is_of_node = scene.split.as_ref().is_some_and(|split| hop.arc() >= split.first_node_arc());
            (!is_of_node).then(|| road_of(scene, hop.arc() % scene.whole().arcs.len()))?.map(|(road, _)| road)
        };
        let mut picture = Self::of_flows(&flows(scene, &whole_flow(scene, &state.flow, lambda)));
        if let Some(sides) = state.cut.as_ref().map(|side| scene.sides(side)) {
            return picture.with_cut(scene, &sides, &cut(scene, &sides, lambda));
        }
        let nodes = scene.original().0.names.len();
        let mut excess = vec![Rational::ZERO; nodes];
        picture.labels = vec![-1; if state.labels.is_empty() { 0 } else { nodes }];
        for node in 0..scene.node_count() {
            if scene.ends[node] == End::Inner && state.mode != Mode::Flow {
                excess[place(node)] += &state.excess[node].at(lambda).abs();
            }
            if let Some(label) = state.label(node).filter(|_| !state.is_blocked(node)) {
                let lowest = &mut picture.labels[place(node)];
                *lowest = (*lowest as u32).min(label) as i32;
            }
            let tree = match SearchTree::of(scene, state, node) {
                Some(SearchTree::Source) => &mut picture.source_tree,
                Some(SearchTree::Sink) => &mut picture.sink_tree,
                None => continue,
            };
            tree.extend(state.tree_edge(scene, node).and_then(road));
        }
        (picture.holding, picture.excess) = sparse(&excess);
        Self {
            marked: highlight.obstacle.into_iter().flatten().map(place).collect(),
            route: highlight.route.into_iter().filter_map(road).collect(),
            focus: highlight.focus.into_iter().map(place).collect(),
            ..picture
        }
    }

    pub fn key(&self, scene: &Instance, has_clock: bool) -> String {
        let marks = [
            (has_clock, "dots: on their way"),
            (
                !has_clock && !self.carrying.is_empty(),
                if scene.expansion.is_some() { "blue: flow over all times" } else { "blue: flow" },
            ),
            (!self.cut.is_empty(), "pink: the cut"),
            (!self.labels.is_empty(), "green bands: labels"),
            (!self.holding.is_empty(), "orange discs: excess"),
            (!self.source_tree.is_empty() || !self.sink_tree.is_empty(), "green and violet: the two trees"),
            (true, "● source · ○ sink"),
        ];
        Vec::from_iter(marks.into_iter().filter(|(is_there, _)| *is_there).map(|(_, mark)| mark)).join(" · ")
    }
}
