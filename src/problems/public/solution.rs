//! The answer with its certificate, as the command writes it in JSON. docs/formats.md describes each key.

use std::collections::BTreeMap;
use std::fmt;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::convert::Parts;
use super::{Network, Options};
use crate::certify::{CutDetails, CutSums, Obstacle, PathFlow, Point, Subinterval, TreeEdge};
use crate::formats::{self, FORMAT};
use crate::model::{Error, Extended, Interval, Notation, Rational, Result};
use crate::problems::catalogue::with_application_keys;
use crate::problems::export::no_optimal_flow;
use crate::problems::over_time::{DroppedBound, Expanded, TooShort};
use crate::problems::parametric::{self, Direction};
use crate::problems::schedule::{Conflict, Machine};
use crate::problems::segment::Outlines;
use crate::problems::taxonomy::Level;
use crate::problems::text::Report;
use crate::problems::{Application, ApplicationAnswer, ConceptOptions, Outcome, Problem, Rule, earlier_releases};
use crate::solve::Goal;

/// How far the answer can be relied on, or why there is none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// The answer is exact and comes with its proof.
    Optimal,
    /// The answer is a heuristic's, and may be off.
    Approximate,
    /// No flow keeps within the bounds; see [`Solution::obstacles`].
    Infeasible,
    /// There is no limit; see [`Solution::unbounded_path`].
    Unbounded,
}

/// Declares [`Solution`] with the listed keys, and with the `key` of each row of the catalogue. Each starts out absent,
/// and an absent key is not written.
macro_rules! solution_with {
    ({ $($listed:tt)* } { $($of_applications:tt)* }) => {
        solution_with! { $($listed)* $($of_applications)* }
    };
    ($($(#[$about:meta])* $key:ident: $type:ty,)*) => {
        /// The answer to a [`Problem`]. What does not apply to the problem is `None` or empty.
        ///
        /// This is the form for files and other languages. In Rust, `Flow` and `ParametricFlow` are easier to read.
        #[derive(Clone, Debug, Serialize, Deserialize)]
        #[cfg_attr(test, derive(tsify::Tsify), tsify(hashmap_as_object))]
        #[non_exhaustive]
        pub struct Solution {
            #[serde(default = "earlier_releases::first_format")]
            format: u32,
            /// What was asked.
            pub problem: Problem,
            /// The algorithm that ran.
            #[serde(default)]
            pub algorithm: String,
            /// Whether there is an answer.
            pub status: Status,
            /// What the user should know, from reading and from solving.
            #[serde(default)]
            pub warnings: Vec<String>,
            $($(#[$about])* #[serde(default, skip_serializing_if = "is_absent")] pub $key: $type,)*
            /// What the cut of [`Solution::source_side`] runs through.
            #[serde(flatten)]
            pub cut_details: CutDetails,
            /// The horizon that was used or found, in the user's unit, if it is whole; see [`Solution::exact_horizon`].
            /// Flows, cuts and obstacles then speak of the expanded network, in which node `a` at step 3 is `a_3`.
            #[serde(flatten, with = "horizon_key")]
            pub horizon: Option<usize>,
            #[serde(flatten, with = "horizon_key")]
            pub(crate) fractional_horizon: Option<f64>,
            /// A taxonomy's two levels at each λ of [`Solution::at`].
            #[serde(flatten, with = "levels_key")]
            pub levels: Vec<Level>,
            /// With [`Options::levels`], the λ at which each node changes sides. `None` is never. Its key is `levels` too.
            #[serde(flatten, with = "levels_key")]
            pub node_levels: IndexMap<String, Option<Extended>>,
            #[serde(skip)]
            pub(crate) notation: Notation,
        }

        impl Solution {
            pub(super) fn new(problem: Problem, algorithm: String, status: Status, warnings: Vec<String>) -> Self {
                let (cut_details, horizon, fractional_horizon, levels, node_levels, notation) = Default::default();
                Self {
                    format: FORMAT, problem, algorithm, status, warnings,
                    cut_details, horizon, fractional_horizon, levels, node_levels, notation,
                    $($key: Default::default()),*
                }
            }

            /// The keys that are present, of those that may be absent. `cut_arcs` stands for all the details of the cut.
            pub(super) fn keys(&self) -> Vec<&'static str> {
                let keys = [
                    $((stringify!($key), !is_absent(&self.$key)),)*
                    ("cut_arcs", self.cut_details != CutDetails::default()),
                    ("levels", !self.levels.is_empty() || !self.node_levels.is_empty()),
                ];
                keys.into_iter().filter(|&(_, is_present)| is_present).map(|(key, _)| key).collect()
            }
        }
    };
}

with_application_keys! { solution_with {
    /// The source that was used, or several in the form that [`Options::source`] takes.
    source: Option<String>,
    /// The sink that was used, or several in the same form.
    sink: Option<String>,
    /// The names of the sources, if there are several.
    sources: Vec<String>,
    /// The names of the sinks, if there are several.
    sinks: Vec<String>,
    /// The column or attribute of the capacities, if the user named one.
    capacity: Option<String>,
    /// The file's format, if the user named one.
    file_format: Option<String>,
    /// The roles that the user gave to the file's columns.
    columns: Option<String>,
    /// Whether the network was read as directed or as undirected, if the user chose.
    directed: Option<bool>,
    /// Whether the decimal mark is a comma, if the user chose.
    decimal_comma: Option<bool>,
    /// The λ that were asked about. It is a single point for a static problem on a network with λ.
    range: Option<Interval>,

    /// The source's net outflow.
    value: Option<Extended>,
    /// The flow on each arc, in input order. If the problem is unbounded, a feasible one.
    flow: Option<Vec<Rational>>,
    /// The smallest source side of an optimal cut.
    source_side: Vec<String>,
    /// The sums over that cut, whose difference is the value.
    cut: Option<CutSums>,

    /// The flow taken apart, with [`Options::paths`].
    paths: Vec<PathFlow>,

    /// The length of a step in the user's unit of time, if one was given.
    time_step: Option<Rational>,
    /// The units of time that the capacities are for, if the user gave them.
    per: Option<Rational>,
    /// The horizon in steps, if `time_step`, `per` or `amount` was given.
    /// The copies of nodes and [`Solution::arrivals`] count in steps.
    steps: Option<usize>,
    /// The amount whose least horizon was asked for.
    amount: Option<Rational>,
    /// Why the amount cannot have arrived one step sooner.
    too_short: Option<TooShort>,
    /// If the amount cannot arrive: true if no horizon would do, and false if none up to the deadline does.
    never: Option<bool>,
    /// The size of the reduced time-expanded network.
    expanded: Option<Expanded>,
    /// The two ends of each of its arcs, in the order of the flows.
    expanded_arcs: Vec<(String, String)>,
    /// If it is bipartite like the original, its two sides: first the one next to the source.
    sides: Option<[Vec<String>; 2]>,
    /// What reaches the sink at each time from 0 to the horizon.
    arrivals: Vec<Rational>,
    /// The lower bounds that went with the pruned copies.
    dropped: Vec<DroppedBound>,

    /// The part of the range on which a flow exists.
    feasible: Option<Interval>,
    /// (λ, value) at both ends of the feasible part, and wherever the slope changes.
    corners: Vec<(Rational, Rational)>,
    /// The slope after the last corner, if the feasible part has no end.
    final_slope: Option<Rational>,
    /// The answers at [`Options::at`].
    at: Vec<Point>,
    /// The cut at each λ of [`Solution::at`].
    cuts_at: Vec<CutDetails>,
    /// On which side of its level in [`Solution::node_levels`] a node is on the source side.
    levels_direction: Option<Direction>,
    /// The algorithm's own subintervals, with [`Options::flows`].
    intervals: Vec<Subinterval>,
    /// A flow and a cut between each two corners. It is left out when it would be large.
    certificate: Vec<Subinterval>,

    /// What `maximize` looked for.
    find: Option<Goal>,
    /// For `maximize`, where it found that. For `schedule` and `segment`, the λ that the answer is for.
    lambda: Option<Interval>,
    /// The rule of `sharing`.
    rule: Option<Rule>,
    /// What each source sends under that rule.
    shares: BTreeMap<String, Rational>,
    /// The λ at which a cut stops each source.
    stops: BTreeMap<String, Extended>,
    /// The set-up time of a `schedule`, as it was given.
    setup: Option<String>,
    /// Whether pairs of jobs that the table of set-up times leaves out were forbidden.
    only_listed: Option<bool>,
    /// The table of empty runs, as it was given.
    travel: Option<String>,
    /// The day of a GTFS feed.
    date: Option<String>,
    /// The routes that were chosen from it.
    routes: Vec<String>,
    /// Whether flows and cuts speak of the network along each place's timeline, which a large table gets.
    timelines: Option<bool>,
    /// The machines of a `schedule`.
    machines: Vec<Machine>,
    /// The proof that no smaller load can do the jobs.
    conflict: Option<Conflict>,

    /// The options that a `taxonomy` was read with.
    #[cfg_attr(
        test,
        tsify(type = "{ query: string | null; concepts: number | null; language: string | null; drop: string[]; keep: string[]; terms?: Terms }"
        )
    )]
    concept_options: Option<ConceptOptions>,

    /// The edges of a cut tree. Those of `merge` are in the order of its merges.
    tree: Option<Vec<TreeEdge>>,
    /// For each edge of an exact tree, a flow of its value between its ends. It is left out when it would be large.
    tree_flows: Vec<Vec<Rational>>,

    /// Together they rule out every λ of the range that is not feasible.
    obstacles: Vec<Obstacle>,
    /// Nodes joined by infinite arcs: from source to sink for a maximum, and the other way for a minimum.
    unbounded_path: Vec<String>,
} }

fn is_absent<T>(key: &T) -> bool
where
    for<'a> &'a T: IntoIterator,
{
    key.into_iter().next().is_none()
}

/// The key `levels` holds a list for a taxonomy and a map for a parametric flow. Each form has a field of its own.
mod levels_key {
    use std::collections::BTreeMap;

    use serde::de::{DeserializeOwned, Error};
    use serde::{Deserialize, Deserializer, Serialize, Serializer};
    use serde_json::Value;

    pub fn serialize<T: Serialize + Default + PartialEq, S: Serializer>(
        levels: &T,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        serializer.collect_map((*levels != T::default()).then_some(("levels", levels)))
    }

    pub fn deserialize<'de, T: Serialize + DeserializeOwned + Default, D: Deserializer<'de>>(
        keys: D,
    ) -> Result<T, D::Error> {
        let is_list = serde_json::to_value(T::default()).is_ok_and(|empty| empty.is_array());
        let own = BTreeMap::<String, Value>::deserialize(keys)?
            .remove("levels")
            .filter(|levels| levels.is_array() == is_list);
        own.map_or_else(|| Ok(T::default()), |levels| serde_json::from_value(levels).map_err(D::Error::custom))
    }
}

/// The key `horizon` holds a whole number, or a float if the steps make it fractional. Each has a field of its own.
mod horizon_key {
    use std::collections::BTreeMap;

    use serde::de::{DeserializeOwned, Error};
    use serde::{Deserialize, Deserializer, Serialize, Serializer};
    use serde_json::Value;

    pub fn serialize<T: Serialize, S: Serializer>(horizon: &Option<T>, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(horizon.iter().map(|horizon| ("horizon", horizon)))
    }

    pub fn deserialize<'de, T: Serialize + DeserializeOwned + Default, D: Deserializer<'de>>(
        keys: D,
    ) -> Result<Option<T>, D::Error> {
        let is_float = serde_json::to_value(T::default()).is_ok_and(|zero| zero.is_f64());
        let own = BTreeMap::<String, Value>::deserialize(keys)?
            .remove("horizon")
            .filter(|horizon| horizon.is_f64() == is_float);
        own.map_or(Ok(None), |horizon| serde_json::from_value(horizon).map_err(D::Error::custom))
    }
}

impl Solution {
    /// Reads a result that the command or [`serde`] wrote as JSON.
    ///
    /// ```
    /// use kappaflow::{Network, Options, Problem, Solution};
    /// let network = Network::read("s t 3")?;
    /// let saved = serde_json::to_string(&kappaflow::solve(&network, Problem::MaxFlow, &Options::default())?)?;
    /// let solution = Solution::read(saved)?;
    /// kappaflow::certify(&network, &solution)?;
    /// assert_eq!(solution.summary(), "The maximum flow has value 3.");
    /// assert!(solution.to_csv(&network)?.contains("s,t,3") && solution.to_dimacs(&network)?.contains("s 3"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn read(contents: impl AsRef<[u8]>) -> Result<Self> {
        let text = formats::decode(contents.as_ref())?;
        formats::check_version(&text)?;
        serde_json::from_str(&text).map_err(|error| match text.contains("\"lanes\":") {
            true => Error::input("this is a trace, and not a result")
                .with_hint("the page checks its steps when it opens it"),
            false => formats::syntax_error(&error).within("this is not a result"),
        })
    }

    /// The options with which [`Problem::read`] builds again the network that this is the answer for.
    pub fn reading_options(&self) -> Options {
        let mut options = Options {
            amount: self.amount.clone(),
            time_step: self.time_step.clone(),
            per: self.per.clone(),
            ..Options::default()
        };
        options.set_reading(&self.read_with());
        ApplicationAnswer::restate_options(self, &mut options);
        options
    }

    /// The horizon in the user's unit of time, whole or not.
    pub fn exact_horizon(&self) -> Option<Rational> {
        Some(Rational::from(self.horizon_in_steps()? as i64) * self.time_step.as_ref().unwrap_or(&Rational::ONE))
    }

    pub(crate) fn horizon_in_steps(&self) -> Option<usize> {
        self.steps.or(self.horizon)
    }

    /// The optimal value of a parametric problem at `lambda`, if a flow exists there.
    pub fn value_at(&self, lambda: &Rational) -> Option<Rational> {
        let line = parametric::line_at(self.feasible.as_ref()?, &self.corners, self.final_slope.as_ref(), lambda)?;
        Some(line.at(lambda))
    }

    /// The answer in a sentence or two.
    pub fn summary(&self) -> String {
        self.outcome(Parts::ForSummary).map_or(String::new(), |outcome| outcome.summary())
    }

    /// The summary, with numbers written as `network` writes them. A result that was read from a file does not know that.
    #[doc(hidden)]
    pub fn summary_for(&self, network: &Network) -> String {
        let Ok(outcome) = self.outcome(Parts::ForSummary) else { return String::new() };
        network.model().notation.during(|| outcome.sentence())
    }

    /// The result as the command prints it. With `flows`, a static flow is listed arc by arc.
    #[doc(hidden)]
    pub fn describe<'a>(&'a self, network: &'a Network, flows: bool) -> impl fmt::Display + 'a {
        Description { solution: self, network, flows }
    }

    /// The main table of the answer as CSV: the machines, the shares, the tree, the flow or the corners.
    pub fn to_csv(&self, network: &Network) -> Result<String> {
        self.outcome_with_flow("a table")?.to_csv(network.model())
    }

    /// A static flow as a DIMACS solution: its value, then a line for each arc.
    ///
    /// It goes with the DIMACS file that the network was read from, or else with the one that [`Network::write`] gives.
    pub fn to_dimacs(&self, network: &Network) -> Result<String> {
        self.outcome_with_flow("a DIMACS solution")?.to_dimacs(network.model())
    }

    /// The outcome, unless the result is that of a flow and its key `flow` has been removed.
    fn outcome_with_flow(&self, form: &str) -> Result<Outcome> {
        let outcome = self.outcome(Parts::All)?;
        if outcome.flow_on_arcs().is_some() && self.flow.is_none() {
            return Err(no_optimal_flow(form, &outcome.summary()));
        }
        Ok(outcome)
    }

    /// The arcs and nodes of the cut as CSV, each with what it adds to the value. A parametric result gives those at
    /// the λ of [`Solution::at`].
    pub fn cut_to_csv(&self, network: &Network) -> Result<String> {
        self.outcome(Parts::All)?.cut_to_csv(|| self.solved_network(&network.input))
    }

    /// The object of a `segment` as a PNG of the photo's own size, with a transparent background.
    pub fn to_png(&self, network: &Network) -> Result<Vec<u8>> {
        let outlines = Outlines::of_solution(self).ok_or_else(Outlines::missing)?;
        outlines.cut_out(&network.input, &outlines.lambda.middle())
    }
}

struct Description<'a> {
    solution: &'a Solution,
    network: &'a Network,
    flows: bool,
}

impl fmt::Display for Description<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let outcome = match self.solution.outcome(Parts::All) {
            Ok(outcome) => outcome,
            Err(error) => return writeln!(f, "{error}"),
        };
        let network = self.network.model();
        let solved_network = &|| self.solution.solved_network(&self.network.input);
        network.notation.during(|| Report { outcome: &outcome, network, solved_network, in_full: self.flows }.write(f))
    }
}
