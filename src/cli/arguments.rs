//! The command line's grammar.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Arg, Args, Parser, Subcommand, ValueEnum};
use kappaflow::{FileFormat, Options, Problem};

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
        /// Print the result in another format; cut is its arcs as CSV, markdown and skos are for taxonomy, and png is for segment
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
    #[command(mut_args = showing(|flag| !matches!(flag, "flows" | "paths" | "levels")))]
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
    #[command(mut_args = showing(|flag| matches!(flag, "to" | "output") || convert_heeds(flag)))]
    Convert {
        /// The network, or - for standard input
        file: PathBuf,
        /// json, csv, dimacs, dot or graphml
        #[arg(long, value_name = "FORMAT")]
        to: FileFormat,
        #[command(flatten)]
        destination: Destination,
        #[command(flatten)]
        options: Options,
    },
    /// Say how a file is read: its format, each column's role, and what is skipped or not used
    #[command(mut_args = showing(|flag| flag == "json" || inspect_heeds(flag)))]
    Inspect {
        /// The network, the jobs or the documents, or - for standard input
        file: PathBuf,
        /// Print JSON
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        options: Options,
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
    Cut,
    Dimacs,
    Markdown,
    Skos,
    Png,
}

#[derive(Args)]
pub struct Question {
    #[arg(value_parser = problem())]
    pub problem: Problem,
    /// The network, the jobs, the documents or the photo, or - for standard input
    pub file: PathBuf,
    #[command(flatten)]
    pub options: Options,
}

#[derive(Args)]
pub struct Output {
    /// Print JSON
    #[arg(long)]
    pub json: bool,

    /// Add the seconds spent on reading and on solving
    #[arg(long)]
    pub time: bool,
    #[command(flatten)]
    pub destination: Destination,
}

#[derive(Args)]
pub struct Destination {
    /// Where to write it, in place of standard output
    #[arg(short = 'o', long = "output", value_name = "OUT", default_value = "-", hide_default_value = true)]
    pub path: PathBuf,
}

fn problem() -> impl TypedValueParser<Value = Problem> {
    PossibleValuesParser::new(Problem::ALL.iter().map(|problem| problem.name())).try_map(|name| name.parse::<Problem>())
}

const READING_FLAGS: [&str; 6] = ["capacity", "decimal", "format", "columns", "directed", "undirected"];

pub fn convert_heeds(flag: &str) -> bool {
    READING_FLAGS.contains(&flag) || matches!(flag, "source" | "sink")
}

pub fn inspect_heeds(flag: &str) -> bool {
    READING_FLAGS.contains(&flag) || matches!(flag, "date" | "routes")
}

/// Keeps the flags that mean nothing to a verb out of its help.
fn showing(is_shown: fn(&str) -> bool) -> impl FnMut(Arg) -> Arg {
    move |arg| if arg.get_long().is_none_or(is_shown) { arg } else { arg.hide(true) }
}
