//! The command line's grammar.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use kappaflow::{FileFormat, Goal, Interval, Options, Problem, Rational, Rule};

use crate::files::{self, Failure};

#[derive(Parser)]
#[command(
    version,
    about = "Exact network flow algorithms that explain every step",
    after_help = "Exit status: 0 solved, 1 bad input, a failed check or a mismatch, 2 bad usage, 3 infeasible or unbounded."
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Solve a problem exactly
    Solve {
        #[command(flatten)]
        question: Question,
        #[command(flatten)]
        output: Output,
        /// Print the result in another format; markdown and skos are for taxonomy
        #[arg(long, value_name = "FORMAT", conflicts_with = "json")]
        export: Option<Export>,
    },
    /// Print an algorithm's steps, in words or as JSON
    Trace {
        #[command(flatten)]
        question: Question,
        #[command(flatten)]
        output: Output,
    },
    /// Draw the value function as SVG
    Plot {
        #[command(flatten)]
        question: Question,
        /// Where to write it, or - for standard output
        #[arg(short, long, value_name = "OUT.svg")]
        output: PathBuf,
    },
    /// Verify a result from its certificate alone
    Check {
        /// The network, or - for standard input
        file: PathBuf,
        /// What `solve --json` printed, or - for standard input
        #[arg(value_name = "RESULT.json")]
        result: PathBuf,
    },
    /// Print a network in another format, and say what that loses
    Convert {
        /// The network, or - for standard input
        file: PathBuf,
        /// json, csv, dimacs, dot or graphml
        #[arg(long, value_name = "FORMAT")]
        to: FileFormat,
        #[command(flatten)]
        reading: Reading,
    },
    /// Rerun the cut-tree paper's experiment: the merge heuristic against Gomory-Hu on random graphs
    Experiment {
        /// Graphs in each of the two series
        #[arg(long, value_name = "N", default_value_t = 7_500, value_parser = clap::value_parser!(u32).range(1..=10_000_000))]
        graphs: u32,
        /// Another seed gives other graphs
        #[arg(long, default_value_t = 1)]
        seed: u64,
        /// Print the counts as JSON
        #[arg(long)]
        json: bool,
        /// Also draw the four figures
        #[arg(short, long, value_name = "OUT.svg")]
        output: Option<PathBuf>,
    },
    /// Print each paper's figures beside ours, and fail if they differ without a known reason
    Reproduce {
        /// push-relabel, bipush, min-flow, over-time or cut-tree [default: all]
        paper: Option<String>,
        /// Use this file in place of the built-in example of the same name
        #[arg(long, value_name = "FILE")]
        example: Vec<PathBuf>,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// List a problem's algorithms, and what each needs of a network
    Algorithms {
        #[arg(value_parser = problem())]
        problem: Problem,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Export {
    Csv,
    Dimacs,
    Markdown,
    Skos,
}

#[derive(Args)]
pub struct Question {
    #[arg(value_parser = problem())]
    pub problem: Problem,
    /// The network, the jobs or the documents, or - for standard input
    pub file: PathBuf,
    #[command(flatten)]
    reading: Reading,
    /// See `kappaflow algorithms PROBLEM` [default: the fastest exact one that applies]
    #[arg(long, value_name = "NAME")]
    algorithm: Option<String>,
    /// The source, in place of the file's
    #[arg(long, value_name = "S", allow_hyphen_values = true)]
    source: Option<String>,
    /// The sink, in place of the file's
    #[arg(long, value_name = "T", allow_hyphen_values = true)]
    sink: Option<String>,
    /// The range of λ, in place of the file's; HI may be inf
    #[arg(long, value_name = "LO..HI", allow_hyphen_values = true)]
    lambda: Option<Interval>,
    /// Single values of λ to report on; push-relabel runs through them
    #[arg(long, value_name = "λ,λ,…", value_delimiter = ',', allow_hyphen_values = true)]
    at: Vec<Rational>,
    /// The horizon of a flow over time, in place of the file's
    #[arg(long, value_name = "T")]
    horizon: Option<usize>,
    /// What maximize looks for: maximum, smallest-breakpoint or largest-breakpoint [default: maximum]
    #[arg(long, value_name = "GOAL")]
    find: Option<Goal>,
    /// The rule of sharing: perfect, maxmin, minmax, optimal or lexicographic [default: lexicographic]
    #[arg(long)]
    rule: Option<Rule>,
    /// For schedule: the set-up time between jobs, or a file with a table of them
    #[arg(long, value_name = "TIME|FILE")]
    setup: Option<String>,
    /// For taxonomy: takes the documents that hold these words, and names the root
    #[arg(long, value_name = "WORDS")]
    query: Option<String>,
    /// For taxonomy: how many concepts [default: 10]
    #[arg(long, value_name = "N")]
    concepts: Option<usize>,
    /// For taxonomy: the language of the documents [default: english]
    #[arg(long, value_name = "NAME")]
    language: Option<String>,
    /// For taxonomy: words and phrases that are not concepts
    #[arg(long, value_name = "WORD,…", value_delimiter = ',')]
    drop: Vec<String>,
    /// For taxonomy: words and phrases that are concepts, however rare
    #[arg(long, value_name = "WORD,…", value_delimiter = ',')]
    keep: Vec<String>,
    /// Global relabelling and gaps [default: on, but off for trace]
    #[arg(long, value_name = "on|off", value_parser = PossibleValuesParser::new(["on", "off"]).map(|word| word == "on"), hide_possible_values = true)]
    heuristics: Option<bool>,
}

/// What a file may leave open.
#[derive(Args)]
pub struct Reading {
    /// The column or attribute that holds the capacities [default: capacity, else weight, else a numeric label]
    #[arg(long, value_name = "NAME")]
    capacity: Option<String>,
    /// The decimal mark in a table, which settles what 1,000 is
    #[arg(long, value_name = "MARK", value_parser = ["comma", "point"])]
    decimal: Option<String>,
}

impl Reading {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.capacity.clone_from(&self.capacity);
        options.decimal_comma = self.decimal.as_ref().map(|mark| mark == "comma");
        options
    }
}

#[derive(Args, Default)]
pub struct Output {
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    /// Add the flow on every arc, for each subinterval of λ
    #[arg(long)]
    pub flows: bool,
    /// Add the flow taken apart into paths and cycles
    #[arg(long)]
    pub paths: bool,
    /// Add the seconds spent on reading and on solving
    #[arg(long)]
    pub time: bool,
}

fn problem() -> impl TypedValueParser<Value = Problem> {
    PossibleValuesParser::new(Problem::ALL.iter().map(|problem| problem.name())).try_map(|name| name.parse::<Problem>())
}

impl Question {
    /// The flags that were given and mean nothing for the problem.
    pub fn idle_flags(&self, output: &Output) -> impl Iterator<Item = &'static str> {
        use Problem::*;
        let is = |problems: &[Problem]| problems.contains(&self.problem);
        let flags = [
            ("--source", self.source.is_some() && is(&[CutTree])),
            ("--sink", self.sink.is_some() && is(&[CutTree])),
            ("--horizon", self.horizon.is_some() && is(&[CutTree, Sharing, Schedule, Taxonomy])),
            ("--paths", output.paths && !is(&[MaxFlow, MinFlow, DynamicMaxFlow, DynamicMinFlow])),
            ("--find", self.find.is_some() && !is(&[Maximize])),
            ("--rule", self.rule.is_some() && !is(&[Sharing])),
            ("--setup", self.setup.is_some() && !is(&[Schedule])),
            ("--capacity", self.reading.capacity.is_some() && is(&[Schedule, Taxonomy])),
            ("--query", self.query.is_some() && !is(&[Taxonomy])),
            ("--concepts", self.concepts.is_some() && !is(&[Taxonomy])),
            ("--language", self.language.is_some() && !is(&[Taxonomy])),
            ("--drop", !self.drop.is_empty() && !is(&[Taxonomy])),
            ("--keep", !self.keep.is_empty() && !is(&[Taxonomy])),
        ];
        flags.into_iter().filter_map(|(flag, is_idle)| is_idle.then_some(flag))
    }

    pub fn options(&self, output: &Output) -> Result<Options, Failure> {
        let mut options = self.reading.options();
        options.algorithm.clone_from(&self.algorithm);
        options.source.clone_from(&self.source);
        options.sink.clone_from(&self.sink);
        options.lambda.clone_from(&self.lambda);
        options.at.clone_from(&self.at);
        options.heuristics = self.heuristics;
        let concepts = &mut options.concepts;
        (concepts.query, concepts.concepts, concepts.language) =
            (self.query.clone(), self.concepts, self.language.clone());
        (concepts.drop, concepts.keep) = (self.drop.clone(), self.keep.clone());
        options.horizon = self.horizon;
        (options.find, options.rule) = (self.find, self.rule);
        options.setup = self.setup.as_deref().map(files::text_or_file).transpose()?;
        options.flows = output.flows;
        options.paths = output.paths;
        Ok(options)
    }
}
