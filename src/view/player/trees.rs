//! A cut tree beside its graph: the run's steps, a chosen pair, and the table of all pairs.

use std::collections::{BTreeMap, HashMap};

use serde::Serialize;
use tsify::Tsify;

use super::picture::{Across, ArcPicture, NodePicture, Picture, Presence};
use super::shape::TREE;
use crate::model::tree::{Tree, TreeEdge};
use crate::model::{Bounds, Instance, Linear, Rational, Side, marks, members, words};
use crate::problems::{Answer, Outcome, cut_tree};
use crate::solve::{Link, TreeMove};
use crate::trace::Forest;

/// With more nodes than this, the table of all pairs is not shown.
const MOST_TABLED: usize = 60;

/// The run's tree, and an exact tree to compare it with.
pub struct Trees {
    found: Tree,
    exact: Tree,
    is_exact: bool,
    /// The number of pairs of nodes for which the run's tree is too high.
    wrong: usize,
    /// The pair that the answer opens on. If the run's tree is too high anywhere, this is where it errs most.
    pub first_pair: (usize, usize),
}

#[derive(Serialize, Tsify)]
pub struct Pairs {
    summary: String,
    /// The number of pairs for which the tree is too high.
    wrong: usize,
    /// For each node, the tree's value for each earlier node, and by how much that is too high.
    rows: Vec<Vec<(String, Option<String>)>>,
}

impl Trees {
    pub fn new(scene: &Instance, outcome: &Outcome) -> Option<Self> {
        let Answer::CutTree(tree) = &outcome.answer else { return None };
        let numbers: HashMap<&str, usize> = scene.network.nodes().zip(0..).collect();
        let edge = |edge: &crate::certify::TreeEdge| {
            (numbers[edge.from.as_str()], numbers[edge.to.as_str()], edge.value.clone())
        };
        let found: Vec<TreeEdge> = tree.edges.iter().map(edge).collect();
        let is_exact = tree.is_exact;
        let exact = if is_exact { found.clone() } else { cut_tree::exact_edges(scene).ok()? };
        let (found, exact) = (Tree::new(numbers.len(), found), Tree::new(numbers.len(), exact));
        let mut trees = Self { found, exact, is_exact, wrong: 0, first_pair: (0, numbers.len().saturating_sub(1)) };
        if !is_exact {
            trees.find_errors(numbers.len());
        }
        Some(trees)
    }

    /// Counts the pairs for which the run's tree is too high, and makes the worst of them the first pair.
    fn find_errors(&mut self, nodes: usize) {
        let mut largest = Rational::ZERO;
        for from in 0..nodes {
            let (found, exact) = (self.found.lightest_from(from), self.exact.lightest_from(from));
            for to in (from + 1..nodes).filter(|&to| found[to] != exact[to]) {
                self.wrong += 1;
                let error = found[to].zip(exact[to]).map(|(found, exact)| found - exact).unwrap_or_default();
                if error > largest {
                    (largest, self.first_pair) = (error, (from, to));
                }
            }
        }
    }

    pub fn pairs(&self, nodes: usize) -> Pairs {
        let row = |node: usize| {
            let values = self.found.lightest_from(node).into_iter().zip(self.exact.lightest_from(node)).take(node);
            let cell = |(found, exact): (Option<&Rational>, Option<&Rational>)| {
                let off = found? - exact?;
                Some((format!("{:#}", found?), (!off.is_zero()).then(|| format!("+{off:#}"))))
            };
            values.filter_map(cell).collect()
        };
        let all = words::count((nodes * (nodes - 1) / 2) as u64, "pair");
        let summary = match self.wrong {
            _ if self.is_exact => format!("Exact for all {all}."),
            0 => format!("Approximate, and here right for all {all}."),
            wrong => format!("Approximate: too high for {wrong} of {all}."),
        };
        Pairs { summary, wrong: self.wrong, rows: (0..nodes).filter(|_| nodes <= MOST_TABLED).map(row).collect() }
    }

    /// The lightest edge between two nodes, and the side of the first.
    fn bottleneck(tree: &Tree, [from, to]: [usize; 2]) -> Option<(usize, Vec<bool>)> {
        let lightest = tree.path(from, to).1.into_iter().min_by_key(|&edge| tree.edge(edge).2)?;
        Some((lightest, tree.side(lightest, from)))
    }

    /// The graph and the finished tree for a pair of nodes, with a headline and a reason. If the tree is too high for
    /// the pair, the graph shows the lighter cut that proves it.
    pub fn pair(&self, scene: &Instance, pair @ [from, to]: [usize; 2]) -> Option<([Picture; 2], (String, String))> {
        let (lightest, side) = Self::bottleneck(&self.found, pair)?;
        let (nodes, path) = self.found.path(from, to);
        let name = |node| scene.shown_name(node);
        let set = |side: &[bool]| words::set(members(side).map(name));
        let (left, right, value) = self.found.edge(lightest);
        let (true_edge, true_side) = Self::bottleneck(&self.exact, pair)?;
        let (truth, weight) = (self.exact.edge(true_edge).2, scene.network.cut_weight(&side, &scene.range.from));
        let comparison = match self.is_exact {
            true => String::new(),
            false if truth == value => " Gomory-Hu gives the same value.".to_owned(),
            false => format!(
                " But {} is cut off by only {truth:#}, as the graph shows. The heuristic assumes that merging first loses no lighter cut; here it joined nodes from both sides of that one.",
                set(&true_side),
            ),
        };
        let reason = format!(
            "In the tree the path is {}, and its lightest edge is {} – {}. Removing it cuts off {}, whose edges weigh {weight:#}.{comparison}",
            words::walk(nodes.into_iter().map(name), " – "),
            name(left),
            name(right),
            set(&side),
        );
        let headline = match self.is_exact {
            true => format!("The minimum cut between {} and {} is {value:#}.", name(from), name(to)),
            false if truth == value => {
                format!("Between {} and {} the heuristic gives {value:#}.", name(from), name(to))
            }
            false => format!(
                "Between {} and {} the heuristic gives {value:#}, but the minimum cut is {truth:#}.",
                name(from),
                name(to)
            ),
        };
        let link = |edge: usize| {
            let (parent, node, weight) = self.found.edge(edge);
            Link { node, parent, weight: Some(weight.clone()) }
        };
        let forest = Forest { merges: Vec::new(), links: (0..scene.node_count() - 1).map(link).collect() };
        let marked = Marked { focus: pair.into(), links: path, side: Some(side), ..Marked::default() };
        let [mut graph, tree] = pictures(scene, &forest, &marked);
        if truth != value {
            [graph, _] = pictures(scene, &forest, &Marked { side: Some(true_side), ..marked });
        }
        Some(([graph, tree], (headline, reason)))
    }
}

/// What a step points at.
#[derive(Default)]
pub struct Marked {
    /// Groups.
    focus: Vec<usize>,
    /// Whether the edge between the two groups in focus is meant too.
    joins: bool,
    /// Places in the forest's links.
    links: Vec<usize>,
    side: Option<Vec<bool>>,
    flow: Option<Vec<Rational>>,
    /// Whether groups show their cut and their bound.
    bounds: bool,
}

impl Marked {
    pub fn of(step: &TreeMove, forest: &Forest, nodes: usize) -> Self {
        let merging = Self { bounds: true, ..Self::default() };
        match step {
            TreeMove::Alone => merging,
            TreeMove::Test { groups, .. } => Self { focus: groups.into(), joins: true, ..merging },
            TreeMove::Merge(merge) => Self { focus: vec![merge.groups[0]], ..merging },
            TreeMove::Unfold => {
                let focus = forest.links.last().map_or(Vec::new(), |link| vec![link.parent, link.node]);
                Self { focus, links: vec![forest.links.len() - 1], ..merging }
            }
            TreeMove::Separate { pair, side, flow, .. } => Self {
                focus: pair.into(),
                links: vec![pair[0] - 1],
                side: Some(marks(side.iter().copied(), nodes)),
                flow: Some(flow.clone()),
                ..Self::default()
            },
            TreeMove::Rehang { links } => Self {
                focus: vec![links[0].node],
                links: links.iter().map(|link| link.node - 1).collect(),
                ..Self::default()
            },
            TreeMove::Star | TreeMove::Finish => Self::default(),
        }
    }
}

/// The graph and the tree, both with their groups fused.
pub fn pictures(scene: &Instance, forest: &Forest, marked: &Marked) -> [Picture; 2] {
    let (network, point) = (&scene.network, &scene.range);
    let groups = forest.groups(scene.node_count());
    let is_shaded = |node: usize| marked.side.as_ref().is_some_and(|side| side[node]);
    let edge = |(from, to): (usize, usize), weight: Option<&Rational>, is_meant: bool| {
        let text = weight.map_or("?".into(), |weight| format!("{weight:#}"));
        let pipe = ArcPicture::pipe(&Bounds::up_to(weight.cloned().unwrap_or_default()), None, point, &point.from);
        let presence = if is_meant { Presence::Fresh } else { Presence::Plain };
        ArcPicture {
            brief: text.clone(),
            text,
            presence,
            solid: weight.is_some(),
            crosses: (is_shaded(from) != is_shaded(to)).then_some(Across::Forward),
            ..pipe
        }
    };
    let node = |node: usize, with_badge: bool| {
        let inside: Vec<bool> = groups.iter().map(|&group| group == node).collect();
        let merge = forest.merges.iter().rfind(|merge| merge.groups[0] == node);
        let badge = (with_badge && groups[node] == node).then(|| match merge {
            Some(merge) if merge.bound() != merge.cut() => format!("cut {:#}, bound {:#}", merge.cut(), merge.bound()),
            _ => format!("cut {:#}", network.cut_weight(&inside, &point.from)),
        });
        NodePicture {
            presence: if groups[node] == node { Presence::Plain } else { Presence::Absent },
            group: Some(groups[node]),
            name: merge.map(|_| members(&inside).map(|member| scene.shown_name(member)).collect::<Vec<_>>().join(" ")),
            badge,
            focus: marked.focus.contains(&node),
            in_region: is_shaded(node),
            ..NodePicture::default()
        }
    };
    let picture = |shape: usize, with_badges: bool, (ends, arcs): (Vec<(usize, usize)>, Vec<ArcPicture>)| Picture {
        shape,
        nodes: (0..groups.len()).map(|index| node(index, with_badges)).collect(),
        ends: Some(ends),
        arcs,
        region: marked.side.as_ref().map(|_| "cut"),
        ..Picture::default()
    };

    let in_graph = match &marked.flow {
        Some(flow) => network
            .arcs
            .iter()
            .zip(flow)
            .map(|(arc, flow)| {
                let pipe = ArcPicture::pipe(&arc.bounds, Some(&Linear::from(flow.abs())), point, &point.from);
                let crosses = is_shaded(arc.from()) != is_shaded(arc.to());
                (
                    (arc.from(), arc.to()),
                    ArcPicture {
                        flow: crate::view::plot::coordinate(flow),
                        tight: crosses,
                        crosses: crosses.then_some(Across::Forward),
                        ..pipe
                    },
                )
            })
            .unzip(),
        None => {
            let mut between = BTreeMap::<(usize, usize), Rational>::new();
            for (index, arc) in network.arcs.iter().enumerate() {
                let (from, to) = (groups[arc.from()], groups[arc.to()]);
                *between.entry((from.min(to), from.max(to))).or_default() += &network.weight(index, &point.from);
            }
            let is_meant =
                |(from, to): (usize, usize)| marked.joins && marked.focus.contains(&from) && marked.focus.contains(&to);
            between
                .into_iter()
                .filter(|((from, to), _)| from != to)
                .map(|(ends, weight)| (ends, edge(ends, Some(&weight), is_meant(ends))))
                .unzip()
        }
    };
    let in_tree = forest.links.iter().enumerate().map(|(place, link)| {
        let ends = (groups[link.parent], groups[link.node]);
        (ends, edge(ends, link.weight.as_ref(), marked.links.contains(&place)))
    });
    let sum =
        marked.side.as_ref().map(|side| super::picture::cut_sum(network, &Side::of(side), scene.sense, &point.from));
    [Picture { sum, ..picture(super::shape::SCENE, marked.bounds, in_graph) }, picture(TREE, false, in_tree.unzip())]
}
