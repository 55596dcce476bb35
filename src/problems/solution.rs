//! The answer with its certificate, as the command writes it in JSON. docs/formats.md describes each key.

use std::collections::BTreeMap;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::over_time::{DroppedBound, Expanded, TooShort};
use super::parametric::Direction;
use super::schedule::{Conflict, Machine};
use super::segment::Segmentation;
use super::taxonomy::Level;
use super::{ConceptOptions, Options, Problem, Rule, Taxonomy};
use crate::certify::{CutDetails, CutSums, Obstacle, PathFlow, Point, Subinterval, TreeEdge};
use crate::formats::{self, FORMAT};
use crate::model::{Extended, Interval, Linear, Notation, Rational, Result};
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

/// Declares [`Solution`] with these further keys, each of which starts out absent and is then not written.
macro_rules! solution_with {
    ($($(#[$about:meta])* $key:ident: $type:ty,)*) => {
        /// The answer to a [`Problem`]. What does not apply to the problem is `None` or empty.
        ///
        /// This is the form for files and other languages. In Rust, `Flow` and `ParametricFlow` are easier to read.
        #[derive(Clone, Debug, Serialize, Deserialize)]
        #[cfg_attr(test, derive(tsify::Tsify), tsify(hashmap_as_object))]
        #[non_exhaustive]
        pub struct Solution {
            #[serde(default = "first_format")]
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
            /// The horizon that was used or found, in the user's unit, if it is whole; see [`Solution::exact_horizon`]. Flows, cuts
/// and obstacles then speak of the expanded network, in which node `a` at step 3 is `a_3`.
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
            /// Where the algorithm cut the range, whether or not the slope changes there.
            #[serde(skip)]
            pub(crate) splits: Vec<Rational>,
        }

        impl Solution {
            pub(crate) fn new(problem: Problem, algorithm: &str, warnings: Vec<String>) -> Self {
                let (format, algorithm, status) = (FORMAT, algorithm.to_owned(), Status::Optimal);
                let (cut_details, levels, node_levels, notation, splits) = Default::default();
                Self {
                    format, problem, algorithm, status, warnings, horizon: None, fractional_horizon: None, cut_details, levels, node_levels, notation, splits,
                    $($key: Default::default()),*
                }
            }
        }
    };
}

solution_with! {
    /// The source that was used, or several in the form that [`Options::source`] takes.
    source: Option<String>,
    /// The sink, likewise.
    sink: Option<String>,
    /// Their names, if there are several sources.
    sources: Vec<String>,
    /// Their names, if there are several sinks.
    sinks: Vec<String>,
    /// The column or attribute that the capacities were told to come from.
    capacity: Option<String>,
    /// The format that the file was told to have.
    file_format: Option<String>,
    /// The roles that its columns were given.
    columns: Option<String>,
    /// Whether it was told to be directed, or undirected.
    directed: Option<bool>,
    /// Whether decimals were told to have a comma.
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
/// The units of time that capacities were told to be for.
per: Option<Rational>,
/// With either, or with an amount: the horizon in steps. The copies of nodes and [`Solution::arrivals`] count in steps.
steps: Option<usize>,
/// The amount whose least horizon was asked for.
amount: Option<Rational>,
/// Why it cannot have arrived one step sooner.
too_short: Option<TooShort>,
/// If it cannot arrive: whether no horizon would do, or else only none that may be used.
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
    /// The cut of each of those.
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
    /// Whether pairs of jobs that the table of those leaves out were forbidden.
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
/// Why no less will do.
conflict: Option<Conflict>,

    /// The options that a `taxonomy` was read with.
    #[cfg_attr(
        test,
        tsify(type = "{ query: string | null; concepts: number | null; language: string | null; drop: string[]; keep: string[]; terms?: Terms }"
        )
    )]
    concept_options: Option<ConceptOptions>,
    /// The concepts and their whole tree.
    taxonomy: Option<Taxonomy>,


    /// Every outline in a photo.
segmentation: Option<Segmentation>,
/// The edges of a cut tree. Those of `merge` are in the order of its merges.
    tree: Option<Vec<TreeEdge>>,
    /// For each edge of an exact tree, a flow of its value between its ends. It is left out when it would be large.
    tree_flows: Vec<Vec<Rational>>,

    /// Together they rule out every λ of the range that is not feasible.
    obstacles: Vec<Obstacle>,
    /// Nodes joined by infinite arcs: from source to sink for a maximum, and the other way for a minimum.
    unbounded_path: Vec<String>,

}

fn is_absent<T>(key: &T) -> bool
where
    for<'a> &'a T: IntoIterator,
{
    key.into_iter().next().is_none()
}

/// One key holds a list for a taxonomy and a map for a parametric flow, and each has a field of its own.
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

/// Likewise the horizon is a whole number, or with steps of a fraction perhaps not.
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

fn first_format() -> u32 {
    1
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
            true => crate::model::Error::input("this is a trace, and not a result")
                .with_hint("the page checks its steps when it opens it"),
            false => formats::syntax_error(&error).within("this is not a result"),
        })
    }

    /// The options with which [`Problem::read`] builds again the network that this is the answer for.
    pub fn reading_options(&self) -> Options {
        Options {
            setup: self.setup.clone(),
            capacity: self.capacity.clone(),
            decimal_comma: self.decimal_comma,
            format: self.file_format.clone(),
            // The first release read no places, so a result that names no column of them has used none.
            columns: match self.problem {
                Problem::Schedule => Some(format!("{},from=,to=", self.columns.as_deref().unwrap_or_default())),
                _ => self.columns.clone(),
            },
            only_listed: self.only_listed == Some(true),
            travel: self.travel.clone(),
            date: self.date.clone(),
            routes: self.routes.clone(),
            directed: self.directed == Some(true),
            undirected: self.directed == Some(false),
            concepts: self.concept_options.clone().map(ConceptOptions::of_stored).unwrap_or_default(),
            amount: self.amount.clone(),
            time_step: self.time_step.clone(),
            per: self.per.clone(),
            pixels: self.segmentation.as_ref().map(|it| it.most_pixels),
            ..Options::default()
        }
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
        self.line_at(lambda).map(|line| line.at(lambda))
    }

    pub(crate) fn is_corner(&self, lambda: &Rational) -> bool {
        self.corners.binary_search_by(|(corner, _)| corner.cmp(lambda)).is_ok()
    }

    /// λ, the value, and the line from there on.
    pub(crate) fn corner_rows(&self) -> impl Iterator<Item = [String; 3]> {
        self.corners.iter().map(|(lambda, value)| {
            let goes_on = self.feasible.as_ref().is_some_and(|feasible| feasible.to > *lambda);
            let line = self.line_at(lambda).filter(|_| goes_on).map_or(String::new(), |line| format!("{line:#}"));
            [lambda.with_decimal(), value.with_decimal(), line]
        })
    }

    /// The line of the value function at `lambda`; at a breakpoint, the one to its right.
    pub(crate) fn line_at(&self, lambda: &Rational) -> Option<Linear> {
        self.feasible.as_ref().filter(|feasible| feasible.contains(lambda))?;
        let after = self.corners.partition_point(|(corner, _)| corner <= lambda);
        let (from, value) = self.corners.get(after.checked_sub(1)?)?;
        let other = self.corners.get(after).or_else(|| self.corners.get(after.checked_sub(2)?));
        let slope = match (other, &self.final_slope) {
            (_, Some(slope)) if after == self.corners.len() => slope.clone(),
            (Some((to, other)), _) if to != from => (other - value) / (to - from),
            _ => Rational::ZERO,
        };
        Some(Linear::through(from, value, slope))
    }
}
