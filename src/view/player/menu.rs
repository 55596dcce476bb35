//! The problems and the algorithms that the page offers for a network.

use serde::Serialize;
use tsify::Tsify;

use super::Reading;
use crate::formats::{Format, Inspection};
use crate::model::{Role, limits};
use crate::problems::{self, Algorithm, Family, GroupedOptions, Problem};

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
    /// Whether `nodes` lists only the first of the network's nodes.
    has_more_nodes: bool,
    /// The sources and the sinks as far as they are settled, if the problem takes the user's.
    terminals: Option<(Vec<String>, Vec<String>)>,
    /// How the file was read. A stored trace has no such report.
    file: Option<FileMenu>,
}

/// How a file was read, and the formats that it could be read as.
#[derive(Serialize, Tsify)]
pub struct FileMenu {
    inspection: Inspection,
    formats: Vec<MenuItem>,
}

impl From<Inspection> for FileMenu {
    fn from(inspection: Inspection) -> Self {
        let item = |format: &Format| MenuItem {
            name: format.name().into(),
            title: format.description().into(),
            objection: None,
        };
        Self { inspection, formats: Format::ALL.iter().map(item).collect() }
    }
}

#[derive(Serialize, Tsify)]
pub struct MenuItem {
    name: String,
    title: String,
    /// What the problem or the algorithm needs and this network lacks.
    objection: Option<String>,
}

/// The choices for a network. They are known even when the run that was chosen fails.
pub fn menu(Reading { input, problem, options, inspection, .. }: &Reading) -> Menu {
    let (problem, network, options) = (*problem, input.network(), &GroupedOptions::of(options));
    // Where setting the question up takes long, an algorithm's objection waits until it is chosen.
    let is_quick = problem != Problem::Segment && !options.time.has_real_times() && !super::map::is_large(network);
    let instance = is_quick.then(|| problems::instance(input, problem, options).ok()).flatten();
    let item = |name: &str, title: &str, objection| MenuItem { name: name.into(), title: title.into(), objection };
    let algorithms = problem
        .algorithms()
        .filter(|it| problem != Problem::Segment || it.name() == Algorithm::DIVIDE.name())
        .map(|algorithm| {
            item(
                algorithm.name(),
                &algorithm.title(problem),
                instance.as_ref().and_then(|instance| algorithm.objection(instance)),
            )
        });
    let takes_input = |other: Problem| match input.application() {
        Some(application) => other == application,
        None => other.reads_a_network() && other.panel().takes(network),
    };
    let unfit = |other: &Problem| (!takes_input(*other)).then(|| "other data".to_owned());
    let takes_terminals = !matches!(problem.family(), Family::Application | Family::Tree);
    let named = |role, chosen: &Option<String>, own: &Option<String>| {
        let nodes = network.terminals(role, chosen.as_deref().or(own.as_deref())).unwrap_or_default();
        Vec::from_iter(nodes.into_iter().map(|node| network.names[node].clone()))
    };
    Menu {
        has_more_nodes: network.names.len() > limits::DRAWN_NODES,
        terminals: takes_terminals.then(|| {
            (
                named(Role::Source, &options.scope.source, &network.source),
                named(Role::Sink, &options.scope.sink, &network.sink),
            )
        }),
        file: inspection.clone().map(FileMenu::from),
        problem: problem.name().into(),
        problems: Problem::ALL.iter().map(|problem| item(problem.name(), problem.title(), unfit(problem))).collect(),
        algorithms: algorithms.collect(),
        lacks_horizon: problem.family() == Family::OverTime
            && options.time.amount.is_none()
            && options.time.horizon.or(network.horizon).is_none(),
        lacks_terminals: takes_terminals
            && network.roles(options.scope.source.as_deref(), options.scope.sink.as_deref()).is_err(),
        nodes: network.nodes().take(limits::DRAWN_NODES).map(String::from).collect(),
    }
}
