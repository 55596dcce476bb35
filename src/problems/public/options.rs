//! The public options. The command's flags, the keys in JavaScript and their types are derived from this one declaration.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

#[cfg(feature = "cli")]
use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde::{Deserialize, Serialize};

use crate::model::{Interval, Rational, name_list};
use crate::problems::{Problem, Rule, with_application_flags};
use crate::solve::Goal;

/// Declares [`Options`] with the listed fields, and a flattened field for the `flags` of each row of the catalogue.
macro_rules! options_with {
    ({ $($field:tt)* } { $($(#[$about:meta])* $group:ident: $flags:ty,)* }) => {
        /// How to solve. Start from [`Options::default`] and set what you need.
        ///
        /// The options for reading act in [`Problem::read`], and the network remembers them.
        ///
        /// ```
        /// use kappaflow::{Network, Options, Problem};
        /// let mut options = Options::default();
        /// options.algorithm = Some("partitioning".into());
        /// options.at = vec!["1/2".parse()?];
        /// let solution = kappaflow::solve(&Network::read("s a 1+3λ\na t 5-2λ")?, Problem::ParametricMaxFlow, &options)?;
        /// assert_eq!(solution.at[0].value.to_string(), "5/2");
        /// assert_eq!(solution.value_at(&2.into()), Some(1.into()));
        /// # Ok::<(), kappaflow::Error>(())
        /// ```
        #[derive(Clone, Debug, Default, Serialize, Deserialize)]
        #[cfg_attr(feature = "cli", derive(clap::Args), command(about = None, long_about = None))]
        #[cfg_attr(feature = "web", derive(tsify::Tsify))]
        #[serde(default, deny_unknown_fields)]
        #[non_exhaustive]
        pub struct Options {
            $($field)*
            $(
                $(#[$about])*
                #[cfg_attr(feature = "cli", command(flatten))]
                #[serde(flatten)]
                pub $group: $flags,
            )*
            /// Set it from any thread, and the run soon ends with an error of the kind `Cancelled`.
            #[cfg_attr(feature = "cli", arg(skip))]
            #[serde(skip)]
            pub cancel: Option<Arc<AtomicBool>>,
            /// Called now and then, from any thread, with the number of steps so far.
            #[cfg_attr(feature = "cli", arg(skip))]
            #[serde(skip)]
            #[doc(hidden)]
            pub on_progress: Option<fn(u64)>,
        }
    };
}

with_application_flags! { options_with {
    /// One of the problem's algorithms. By default, the fastest exact one that applies.
    #[cfg_attr(feature = "cli", arg(long, value_name = "NAME"))]
    pub algorithm: Option<String>,
    /// The source, or several as in a,b, in place of the network's. A node that is really named so wins.
    #[cfg_attr(feature = "cli", arg(long, value_name = "S", allow_hyphen_values = true))]
    #[cfg_attr(feature = "web", tsify(type = "string | string[]"))]
    #[serde(deserialize_with = "names")]
    pub source: Option<String>,
    /// The sink, or several, in place of the network's.
    #[cfg_attr(feature = "cli", arg(long, value_name = "T", allow_hyphen_values = true))]
    #[cfg_attr(feature = "web", tsify(type = "string | string[]"))]
    #[serde(deserialize_with = "names")]
    pub sink: Option<String>,
    /// The range of λ, in place of the network's. It may end at inf.
    #[cfg_attr(feature = "cli", arg(long, value_name = "LO..HI", allow_hyphen_values = true))]
    pub lambda: Option<Interval>,
    /// Single values of λ to report on. Push-relabel runs through them; a static problem takes one.
    #[cfg_attr(feature = "cli", arg(long, value_name = "λ,λ,…", value_delimiter = ',', allow_hyphen_values = true))]
    pub at: Vec<Rational>,
    /// The horizon of a flow over time, in place of the network's.
    #[cfg_attr(feature = "cli", arg(long, value_name = "T"))]
    pub horizon: Option<usize>,
    /// For dynamic-max-flow: find the least horizon by which this much has arrived. A horizon is then a deadline.
    #[cfg_attr(feature = "cli", arg(long, value_name = "Q", allow_hyphen_values = true))]
    pub amount: Option<Rational>,
    /// For a flow over time: the length of a step. Travel times are rounded up to whole steps.
    #[cfg_attr(feature = "cli", arg(long, value_name = "D", allow_hyphen_values = true))]
    #[serde(alias = "timeStep", alias = "time-step")]
    pub time_step: Option<Rational>,
    /// For a flow over time: the units of time that capacities are for, such as 60 for an hour among minutes.
    #[cfg_attr(feature = "cli", arg(long, value_name = "P", allow_hyphen_values = true))]
    pub per: Option<Rational>,
    /// For segment: a pixel of the object, from the top left, or a stroke through several. It may be repeated.
    /// One that starts with `add:` only adds to the outline that the others give at each λ.
    #[cfg_attr(feature = "cli", arg(long, value_name = "X,Y[,X,Y…]", allow_hyphen_values = true))]
    #[serde(deserialize_with = "strokes")]
    pub seed: Vec<String>,
    /// For segment: a pixel of the background, or a stroke. It may be repeated.
    #[cfg_attr(feature = "cli", arg(long, value_name = "X,Y[,X,Y…]", allow_hyphen_values = true))]
    #[serde(deserialize_with = "strokes")]
    pub background: Vec<String>,
    /// For reading a photo: the most pixels to solve it at. By default 120000.
    #[cfg_attr(feature = "cli", arg(long, value_name = "N"))]
    pub pixels: Option<usize>,
    /// Add the flow on every arc, for each subinterval of λ.
    #[cfg_attr(feature = "cli", arg(long))]
    pub flows: bool,
    /// Add the flow taken apart into paths and cycles.
    #[cfg_attr(feature = "cli", arg(long))]
    pub paths: bool,
    /// Add the λ at which each node changes sides, if the cuts nest.
    #[cfg_attr(feature = "cli", arg(long))]
    pub levels: bool,
    /// Global relabelling and gaps. By default they are on when solving, and off when tracing unless the trace would pass its limit.
    #[cfg_attr(feature = "cli", arg(long, value_name = "on|off", value_parser = either("on", "off"), hide_possible_values = true))]
    pub heuristics: Option<bool>,
    /// For maximize: maximum (the default), smallest-breakpoint or largest-breakpoint.
    #[cfg_attr(feature = "cli", arg(long, value_name = "GOAL"))]
    pub find: Option<Goal>,
    /// For sharing: perfect, maxmin, minmax, optimal or lexicographic (the default).
    #[cfg_attr(feature = "cli", arg(long))]
    pub rule: Option<Rule>,
    /// For reading a network: the column or attribute that holds the capacities.
    #[cfg_attr(feature = "cli", arg(long, value_name = "NAME"))]
    pub capacity: Option<String>,
    /// For reading: the file's format, such as table, matrix, code or jobs. By default it is told from the contents.
    #[cfg_attr(feature = "cli", arg(long, value_name = "NAME"))]
    pub format: Option<String>,
    /// For reading: the role of each column or attribute, by heading or number, as in from=A,to=B,capacity=4.
    #[cfg_attr(feature = "cli", arg(long, value_name = "ROLE=NAME,…"))]
    pub columns: Option<String>,
    /// For reading a network: take each link as one arc, whatever the file says.
    #[cfg_attr(feature = "cli", arg(long, conflicts_with = "undirected"))]
    pub directed: bool,
    /// For reading a network: take each link as an edge that carries flow either way.
    #[cfg_attr(feature = "cli", arg(long))]
    pub undirected: bool,
    /// For reading a table: whether its decimal mark is a comma or a point, which settles what 1,000 is.
    #[cfg_attr(feature = "cli", arg(long = "decimal", value_name = "MARK", value_parser = either("comma", "point")))]
    #[cfg_attr(feature = "web", tsify(type = r#""comma" | "point""#))]
    #[serde(rename = "decimal", with = "decimal_mark")]
    pub decimal_comma: Option<bool>,
    /// For reading a schedule: the time to set up or to turn between any two jobs, or a table of such times.
    #[cfg_attr(feature = "cli", arg(long, visible_alias = "turn", value_name = "TIME|FILE"))]
    pub setup: Option<String>,
    /// For reading a schedule: forbid the pairs of jobs that the table of set-up times leaves out.
    #[cfg_attr(feature = "cli", arg(long))]
    #[serde(alias = "onlyListed")]
    pub only_listed: bool,
    /// For reading a schedule: a table of the times that empty runs take between places.
    #[cfg_attr(feature = "cli", arg(long, value_name = "FILE"))]
    pub travel: Option<String>,
    /// For reading GTFS: the day of service. By default, the busiest.
    #[cfg_attr(feature = "cli", arg(long, value_name = "YYYY-MM-DD"))]
    pub date: Option<String>,
    /// For reading GTFS: the routes, by id or by name. By default, all.
    #[cfg_attr(feature = "cli", arg(long, value_name = "ROUTE,…", value_delimiter = ','))]
    pub routes: Vec<String>,
} }

impl Options {
    /// The names of the options that are not at their default.
    #[doc(hidden)]
    pub fn given(&self) -> Vec<String> {
        let [own, usual] = [self, &Self::default()].map(|options| serde_json::to_value(options).unwrap_or_default());
        let keys = own.as_object().into_iter().flatten();
        keys.filter(|&(key, value)| *value != usual[key]).map(|(key, _)| key.clone()).collect()
    }
}

impl Problem {
    /// Whether the problem reads the option of this name.
    #[doc(hidden)]
    pub fn heeds(self, option: &str) -> bool {
        // A problem that reads a network file heeds `capacity`, `directed` and `undirected` alike.
        let option = if option.ends_with("directed") { "capacity" } else { option };
        ["algorithm", "lambda", "at", "flows", "heuristics", "decimal", "format", "columns"]
            .iter()
            .chain(self.definition().options())
            .any(|&own| own == option)
    }
}

/// Parses a flag that takes one of two words into a `bool`.
#[cfg(feature = "cli")]
fn either(yes: &'static str, no: &'static str) -> impl TypedValueParser<Value = bool> {
    PossibleValuesParser::new([yes, no]).map(move |word| word == yes)
}

/// Reads terminals that are given as one text or as a list of names.
fn names<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<Option<String>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "a source or a sink is a name, or a list of names")]
    enum Names {
        Text(String),
        List(Vec<String>),
    }
    Ok(Option::deserialize(deserializer)?.map(|names| match names {
        Names::Text(text) => text,
        Names::List(names) => name_list(&names),
    }))
}

/// Reads strokes that are given as one text or as a list of texts.
fn strokes<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    use serde_json::Value;
    match Value::deserialize(deserializer)? {
        Value::String(stroke) => Ok(vec![stroke]),
        list => serde_json::from_value(list)
            .map_err(|_| serde::de::Error::custom("a seed is a text such as \"40,25\", or a list of them")),
    }
}

/// Writes and reads `decimal_comma` as "comma" or "point".
mod decimal_mark {
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    #[derive(PartialEq, Serialize, Deserialize)]
    #[serde(rename_all = "lowercase")]
    enum Mark {
        Comma,
        Point,
    }

    pub fn serialize<S: Serializer>(is_comma: &Option<bool>, serializer: S) -> Result<S::Ok, S::Error> {
        is_comma.map(|is_comma| if is_comma { Mark::Comma } else { Mark::Point }).serialize(serializer)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<bool>, D::Error> {
        Ok(Option::<Mark>::deserialize(deserializer)?.map(|mark| mark == Mark::Comma))
    }
}
