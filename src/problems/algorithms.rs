//! The one table of algorithms. The menus, the command line and the tests read it.

use self::Need::{Bipartite, Monotone, ZeroLower};
use self::Solver::{Flow, Parametric, Search, Tree};
use super::{Family, Input, Problem};
use crate::model::{Error, Instance, Result, Sense, structure, words};
use crate::solve::cut_tree;
use crate::solve::flow::Method::SearchTrees;
use crate::solve::flow::{self, boykov_kolmogorov, method};
use crate::solve::parametric::{self, bipush, divide, partitioning, push_relabel, tangents};

/// An algorithm that kappaflow offers.
///
/// ```
/// let bipush = kappaflow::Problem::ParametricMaxFlow.algorithms().find(|algorithm| algorithm.name() == "bipush");
/// assert!(bipush.is_some_and(|bipush| bipush.needs().eq(["bipartite", "zero-lower"])));
/// ```
pub struct Algorithm {
    name: &'static str,
    title: &'static str,

    needs: &'static [Need],
    pub(crate) solver: Solver,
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

macro_rules! algorithms {
    ($($constant:ident: $name:literal, $title:literal, $needs:expr, $solver:expr;)*) => {
        impl Algorithm {$(
            #[doc = concat!($title, ", whose name is `", $name, "`.")]
            pub const $constant: &Self = &Self { name: $name, title: $title,
                needs: &$needs, solver: $solver };
        )*}
        const ALGORITHMS: &[&Algorithm] = &[$(Algorithm::$constant),*];
    };
}

algorithms! {
    PUSH_RELABEL: "push-relabel", "Push-relabel", [Monotone, ZeroLower], Parametric(push_relabel::run);
    BIPUSH: "bipush", "Bipush-relabel", [Bipartite, ZeroLower], Parametric(bipush::run);
    PARTITIONING: "partitioning", "Partitioning", [], Parametric(partitioning::run);
    DIVIDE: "divide", "Divide at tangents", [], Parametric(divide::run);
    TANGENTS: "tangents", "Tangents", [], Search(tangents::run);
    GOMORY_HU: "gomory-hu", "Gomory-Hu", [], Tree(cut_tree::GOMORY_HU);
    MERGE: "merge", "Merge heuristic", [], Tree(cut_tree::MERGE);
    AUGMENTING_PATH: "augmenting-path", "Edmonds–Karp (shortest paths)", [], Flow(method!(augmenting_path, bipartite: false));
    FORD_FULKERSON: "ford-fulkerson", "Ford–Fulkerson (depth-first)", [], Flow(method!(ford_fulkerson, bipartite: false));
    WIDEST_PATH: "widest-path", "Ford–Fulkerson (widest paths)", [], Flow(method!(widest_path, bipartite: false));
    BOYKOV_KOLMOGOROV: "boykov-kolmogorov", "Boykov–Kolmogorov (search trees)", [], Flow(SearchTrees { may_give_up: false });
    DINIC: "dinic", "Dinic", [], Flow(method!(dinic, bipartite: false));
    KARZANOV: "karzanov", "Karzanov", [], Flow(method!(karzanov, bipartite: false));
    FIFO: "fifo", "Goldberg–Tarjan (FIFO)", [], Flow(method!(fifo, bipartite: false));
    HIGHEST_LABEL: "highest-label", "Goldberg–Tarjan (highest label)", [], Flow(method!(highest_label, bipartite: false));
    PARTIAL_AUGMENT: "partial-augment", "Partial augment", [], Flow(method!(partial_augment, bipartite: false));
    EXCESS_SCALING: "excess-scaling", "Excess scaling", [], Flow(method!(excess_scaling, bipartite: false));
    BIPARTITE_KARZANOV: "bipartite-karzanov", "Bipartite Karzanov", [Bipartite], Flow(method!(karzanov, bipartite: true));
    BIPARTITE_FIFO: "bipartite-fifo", "Bipartite FIFO", [Bipartite], Flow(method!(fifo, bipartite: true));
    BIPARTITE_HIGHEST_LABEL: "bipartite-highest-label", "Bipartite highest label", [Bipartite],
        Flow(method!(highest_label, bipartite: true));
    BIPARTITE_EXCESS_SCALING: "bipartite-excess-scaling", "Bipartite excess scaling", [Bipartite],
        Flow(method!(excess_scaling, bipartite: true));
}

/// Further names that an algorithm can be asked for by.
const TEXTBOOK_NAMES: [(&str, &Algorithm); 2] =
    [("edmonds-karp", Algorithm::AUGMENTING_PATH), ("goldberg-tarjan", Algorithm::FIFO)];

/// Boykov–Kolmogorov as it runs when it is chosen from the network's structure. That choice can be wrong, so the run
/// gives up if it uses up its step budget, and another algorithm takes over.
const SEARCH_TREES_FIRST: &Algorithm =
    &Algorithm { solver: Flow(SearchTrees { may_give_up: true }), ..*Algorithm::BOYKOV_KOLMOGOROV };

/// What a run is for, which decides its algorithm if the user does not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Solve,
    Trace,
    Animate,
    /// The run is watched on a map, where Dinic's level graphs show best.
    #[cfg_attr(not(feature = "web"), allow(dead_code, reason = "only the page has maps"))]
    Map,
}

impl Purpose {
    /// The algorithms to prefer: those of the papers and the textbooks for watching, and otherwise the fastest.
    pub(super) fn usual_algorithms(self) -> &'static [&'static Algorithm] {
        use Algorithm as A;
        match self {
            Self::Animate => {
                &[A::BIPUSH, A::PUSH_RELABEL, A::PARTITIONING, A::AUGMENTING_PATH, A::TANGENTS, A::GOMORY_HU]
            }
            Self::Map => &[A::DINIC, A::DIVIDE, A::TANGENTS],
            Self::Solve | Self::Trace => &[A::PARTIAL_AUGMENT, A::DIVIDE, A::TANGENTS, A::GOMORY_HU],
        }
    }
}

impl Problem {
    /// The algorithms that solve it.
    pub fn algorithms(self) -> impl Iterator<Item = &'static Algorithm> {
        ALGORITHMS.iter().copied().filter(move |algorithm| algorithm.solves(self))
    }

    pub(crate) fn algorithm(self, name: &str) -> Result<&'static Algorithm> {
        let meant =
            TEXTBOOK_NAMES.iter().find(|(other, _)| *other == name).map_or(name, |(_, algorithm)| algorithm.name);
        self.algorithms().find(|algorithm| algorithm.name == meant).ok_or_else(|| {
            Error::usage(format!("{self} has no algorithm {}", words::quoted(name)))
                .with_hint(format!("choose {}", words::list(self.algorithms().map(Algorithm::name), "or")))
        })
    }

    /// The named algorithm, or else the one that suits the purpose. If the named one cannot take the network, the error
    /// says why and lists those that can.
    pub(super) fn choose(
        self,
        name: Option<&str>,
        purpose: Purpose,
        input: &Input,
        instance: &Instance,
    ) -> Result<&'static Algorithm> {
        let Some(name) = name else {
            if purpose == Purpose::Solve && SEARCH_TREES_FIRST.solves(self) && boykov_kolmogorov::suits(instance) {
                return Ok(SEARCH_TREES_FIRST);
            }
            let mut preferred = self.definition().preferred(purpose, input).iter().copied();
            return preferred
                .find(|algorithm| algorithm.solves(self) && algorithm.objection(instance).is_none())
                .ok_or_else(|| Error::unfit(format!("no algorithm for {self} takes this network")));
        };
        let algorithm = self.algorithm(name)?;
        let Some(objection) = algorithm.objection(instance) else { return Ok(algorithm) };
        let able = self.algorithms().filter(|other| other.objection(instance).is_none()).map(Algorithm::name);
        Err(Error::unfit(format!("{name} needs {objection}"))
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

    fn solves(&self, problem: Problem) -> bool {
        match (self.solver, problem.family()) {
            // Without lower bounds the minimum flow is trivial, so an algorithm that allows none is not offered for it.
            (Parametric(_), Family::Parametric | Family::Application) => {
                problem.sense() == Sense::Max || !self.needs.contains(&ZeroLower)
            }
            (Flow(_), Family::Static | Family::OverTime) | (Search(_), Family::Search) | (Tree(_), Family::Tree) => {
                true
            }
            _ => false,
        }
    }

    /// The algorithm's title in the page's menu. Over time, bipartite FIFO also gets the name that its paper gives it.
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
