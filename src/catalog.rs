//! The one table of algorithms. The menus, the command line and the tests read it.

use crate::apply::Data;
use crate::explain::{Script, scripts};
use crate::network::{Instance, structure};
use crate::options::Family;
use crate::solve::flow::{self, method};
use crate::solve::{cut_tree, parametric};
use crate::{Error, Problem, Result, words};

/// An algorithm that kappaflow offers.
///
/// ```
/// let bipush = kappaflow::Problem::ParametricMaxFlow.algorithms().find(|algorithm| algorithm.name() == "bipush");
/// assert!(bipush.is_some_and(|bipush| bipush.needs().eq(["bipartite", "zero-lower"])));
/// ```
pub struct Algorithm {
    name: &'static str,
    title: &'static str,
    problems: &'static [Problem],
    needs: &'static [Need],
    pub(crate) solver: Solver,
    pub(crate) script: &'static Script,
}

#[derive(Clone, Copy)]
pub(crate) enum Solver {
    Flow(flow::Method),
    Parametric(parametric::Method),
    Search(parametric::Search),
    Tree(cut_tree::Method),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Need {
    Bipartite,
    Monotone,
    ZeroLower,
}

const STATIC: &[Problem] = &[Problem::MaxFlow, Problem::MinFlow, Problem::DynamicMaxFlow, Problem::DynamicMinFlow];
const PARAMETRIC: &[Problem] = &[Problem::ParametricMaxFlow, Problem::ParametricMinFlow];

const fn flow(name: &'static str, title: &'static str, method: flow::Method, script: &'static Script) -> Algorithm {
    let needs: &[Need] = if method.bipartite { &[Need::Bipartite] } else { &[] };
    Algorithm { name, title, problems: STATIC, needs, solver: Solver::Flow(method), script }
}

static ALGORITHMS: &[Algorithm] = &[
    Algorithm {
        name: "push-relabel",
        title: "Push-relabel",
        problems: &[Problem::ParametricMaxFlow],
        needs: &[Need::Monotone, Need::ZeroLower],
        solver: Solver::Parametric(parametric::push_relabel::run),
        script: &scripts::PUSH_RELABEL,
    },
    Algorithm {
        name: "bipush",
        title: "Bipush-relabel",
        problems: &[Problem::ParametricMaxFlow],
        needs: &[Need::Bipartite, Need::ZeroLower],
        solver: Solver::Parametric(parametric::bipush::run),
        script: &scripts::BIPUSH,
    },
    Algorithm {
        name: "partitioning",
        title: "Partitioning",
        problems: PARAMETRIC,
        needs: &[],
        solver: Solver::Parametric(parametric::partitioning::run),
        script: &scripts::PARTITIONING,
    },
    Algorithm {
        name: "divide",
        title: "Divide at tangents",
        problems: PARAMETRIC,
        needs: &[],
        solver: Solver::Parametric(parametric::divide::run),
        script: &scripts::DIVIDE,
    },
    Algorithm {
        name: "tangents",
        title: "Tangents",
        problems: &[Problem::Maximize],
        needs: &[],
        solver: Solver::Search(parametric::tangents::run),
        script: &scripts::TANGENTS,
    },
    Algorithm {
        name: "gomory-hu",
        title: "Gomory-Hu",
        problems: &[Problem::CutTree],
        needs: &[],
        solver: Solver::Tree(cut_tree::GOMORY_HU),
        script: &scripts::GOMORY_HU,
    },
    Algorithm {
        name: "merge",
        title: "Merge heuristic",
        problems: &[Problem::CutTree],
        needs: &[],
        solver: Solver::Tree(cut_tree::MERGE),
        script: &scripts::MERGE,
    },
    flow("augmenting-path", "Shortest paths", method!(augmenting_path, bipartite: false), &scripts::AUGMENTING_PATH),
    flow("dinic", "Dinic", method!(dinic, bipartite: false), &scripts::DINIC),
    flow("karzanov", "Karzanov", method!(karzanov, bipartite: false), &scripts::KARZANOV),
    flow("fifo", "FIFO", method!(fifo, bipartite: false), &scripts::FIFO),
    flow("highest-label", "Highest label", method!(highest_label, bipartite: false), &scripts::HIGHEST_LABEL),
    flow("partial-augment", "Partial augment", method!(partial_augment, bipartite: false), &scripts::PARTIAL_AUGMENT),
    flow("excess-scaling", "Excess scaling", method!(excess_scaling, bipartite: false), &scripts::EXCESS_SCALING),
    flow("bipartite-karzanov", "Bipartite Karzanov", method!(karzanov, bipartite: true), &scripts::KARZANOV),
    flow("bipartite-fifo", "Bipartite FIFO", method!(fifo, bipartite: true), &scripts::FIFO),
    flow(
        "bipartite-highest-label",
        "Bipartite highest label",
        method!(highest_label, bipartite: true),
        &scripts::HIGHEST_LABEL,
    ),
    flow(
        "bipartite-excess-scaling",
        "Bipartite excess scaling",
        method!(excess_scaling, bipartite: true),
        &scripts::EXCESS_SCALING,
    ),
];

/// What `solve` picks: the first of these that takes the problem and the network.
const FASTEST: &[&str] = &["partial-augment", "divide", "tangents", "gomory-hu"];

impl Problem {
    /// The algorithms that solve it.
    pub fn algorithms(self) -> impl Iterator<Item = &'static Algorithm> {
        ALGORITHMS.iter().filter(move |algorithm| algorithm.problems.contains(&self.beneath()))
    }

    pub(crate) fn algorithm(self, name: &str) -> Result<&'static Algorithm> {
        self.algorithms().find(|algorithm| algorithm.name == name).ok_or_else(|| {
            Error::usage(format!("{self} has no algorithm {}", words::quoted(name)))
                .with_hint(format!("choose {}", words::list(self.algorithms().map(Algorithm::name), "or")))
        })
    }

    /// What the page picks: the papers' own algorithms.
    pub(crate) fn most_telling(self, instance: &Instance) -> Result<&'static Algorithm> {
        match self.family() {
            Family::OverTime => self.first_that_takes(&["bipartite-fifo", "fifo"], instance),
            _ if matches!(instance.network.data.as_deref(), Some(Data::Concepts(concepts)) if !concepts.is_small()) => {
                self.algorithm("partitioning")
            }
            _ if self == Self::Sharing => self.algorithm("push-relabel"),
            _ => self.first_that_takes(
                &["bipush", "push-relabel", "partitioning", "fifo", "tangents", "gomory-hu"],
                instance,
            ),
        }
    }

    fn first_that_takes(self, names: &[&str], instance: &Instance) -> Result<&'static Algorithm> {
        let mut candidates = names.iter().filter_map(|name| self.algorithm(name).ok());
        candidates
            .find(|algorithm| algorithm.objection(instance).is_none())
            .ok_or_else(|| Error::input(format!("no algorithm for {self} takes this network")))
    }

    /// The named algorithm, or the fastest. If it cannot take the network, the reason and those that can.
    pub(crate) fn choose(self, name: Option<&str>, instance: &Instance) -> Result<&'static Algorithm> {
        // A taxonomy's network has many breakpoints and only short paths, which suits partitioning best.
        let fastest = if self == Self::Taxonomy { &["partitioning"] } else { FASTEST };
        let Some(name) = name else { return self.first_that_takes(fastest, instance) };
        let algorithm = self.algorithm(name)?;
        let Some(objection) = algorithm.objection(instance) else { return Ok(algorithm) };
        let able = self.algorithms().filter(|other| other.objection(instance).is_none()).map(Algorithm::name);
        Err(Error::input(format!("{name} needs {objection}"))
            .with_hint(format!("{} can take this network", words::list(able, "and"))))
    }
}

impl std::fmt::Debug for Algorithm {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.name)
    }
}

impl Algorithm {
    /// Its name on the command line, in results and in page addresses.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What it asks of a network, drawn from `bipartite`, `monotone` and `zero-lower`.
    pub fn needs(&self) -> impl Iterator<Item = &'static str> {
        self.needs.iter().map(|need| match need {
            Need::Bipartite => "bipartite",
            Need::Monotone => "monotone",
            Need::ZeroLower => "zero-lower",
        })
    }

    /// Its name in the page's menu. Over time, one has a name in its paper.
    pub(crate) fn title(&self, problem: Problem) -> String {
        match (self.name, problem) {
            ("bipartite-fifo", Problem::DynamicMaxFlow) => format!("{} (GBFIFOPM)", self.title),
            ("bipartite-fifo", Problem::DynamicMinFlow) => format!("{} (GBFIFOPm)", self.title),
            _ => self.title.to_owned(),
        }
    }

    pub(crate) fn is_bipartite(&self) -> bool {
        self.needs.contains(&Need::Bipartite)
    }

    /// Whether it starts from the zero flow, and so has no first phase.
    pub(crate) fn starts_from_zero(&self) -> bool {
        self.needs.contains(&Need::ZeroLower) || matches!(self.solver, Solver::Tree(_))
    }

    /// What it needs and the network lacks, as words that follow "needs".
    pub(crate) fn objection(&self, instance: &Instance) -> Option<String> {
        let network = &instance.network;
        self.needs.iter().find_map(|need| match need {
            Need::Bipartite => structure::bipartition(instance).err().map(|cycle| {
                format!("a bipartite network, but {} is an odd cycle", structure::describe_cycle(network, &cycle))
            }),
            Need::Monotone => structure::trend(instance).err().map(|cause| format!("a monotone network, but {cause}")),
            Need::ZeroLower => structure::lower_bounded_arc(network).map(|arc| {
                let lower = &*network.arcs[arc].bounds.lower;
                format!("lower bounds of 0, but the arc {} must carry {lower:#}", network.arc_name(arc))
            }),
        })
    }
}
