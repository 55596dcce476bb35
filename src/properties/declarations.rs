//! Writes the npm package's types from the Rust ones, and holds results to them.

use serde_json::Value;
use tsify::Tsify;

use crate::certify::{CutDetails, CutSums, Obstacle, ObstacleKind, OtherCut, PathFlow, Point, Subinterval, TreeEdge};
use crate::formats::{FileFormat, InspectedColumn, Inspection};
use crate::model::{Extended, Interval, Linear, Rational};
use crate::problems::over_time::{DroppedBound, Expanded, Road, TooShort};
use crate::problems::parametric::Direction;
use crate::problems::{Options, Problem, Rule, Solution, Status};
use crate::solve::Goal;

const OF_ALL: &str = "format problem algorithm status warnings capacity? decimal_comma? file_format? columns? directed? range? obstacles? unbounded_path?";
const OF_CUTS: &str =
    "cut_arcs cut_unique cut_arcs_back? cut_nodes? cut_nearest_sink? arcs_in_every_cut? nodes_in_every_cut?";
const OF_VALUE_FUNCTIONS: &str = "final_slope? at? cuts_at? intervals? certificate?";

/// The keys that every optimum of the problem has, and the others that a result may have.
fn keys(problem: Problem) -> [Vec<&'static str>; 2] {
    let terminals = if problem.heeds("source") { "source sink sources? sinks?" } else { "" };
    let lists =
        [OF_ALL, terminals, if problem.is_parametric() { OF_VALUE_FUNCTIONS } else { "" }, problem.definition().keys()];
    let (others, always): (Vec<_>, _) = lists
        .into_iter()
        .flat_map(str::split_whitespace)
        .flat_map(|key| if key == "CUT" { OF_CUTS } else { key }.split(' '))
        .partition(|key| key.ends_with('?'));
    [always, others.into_iter().map(|key| key.trim_end_matches('?')).collect()]
}

pub fn check(solution: &Solution, context: &str) {
    let (written, [always, others]) = (serde_json::to_value(solution).unwrap(), keys(solution.problem));
    for key in written.as_object().unwrap().keys() {
        assert!(always.iter().chain(&others).any(|known| known == key), "{key} is not declared: {context}");
    }
    for key in always.iter().filter(|_| matches!(solution.status, Status::Optimal | Status::Approximate)) {
        assert_ne!(written[key], Value::Null, "{key} is missing: {context}");
    }
}

fn union(names: impl IntoIterator<Item = impl std::fmt::Display>) -> String {
    Vec::from_iter(names.into_iter().map(|name| format!("\"{name}\""))).join(" | ")
}

#[test]
fn the_types_of_the_npm_package_are_up_to_date() {
    macro_rules! declarations { ($($type:ty)*) => { [$(<$type>::DECL),*].join("\n") } }
    let row = |&problem: &Problem| {
        let [always, others] = keys(problem).map(union);
        format!("    \"{problem}\": [{always}, {others}];\n")
    };
    let types = format!(
        "// The Rust tests write this file; src/properties/declarations.rs says how. Do not edit it.\n\
         export type Problem = {};\nexport type FileFormat = {};\n\
         /** For each problem, the keys that every optimum has, and the others that a result may have. */\n\
         export interface Keys {{\n{}}}\n{}\n{}\n",
        union(Problem::ALL),
        union(FileFormat::ALL),
        String::from_iter(Problem::ALL.iter().map(row)),
        declarations!(Rational Extended Linear Interval Goal Rule Options Solution Status CutSums CutDetails OtherCut Direction Point
            Subinterval Obstacle ObstacleKind PathFlow TreeEdge Expanded DroppedBound TooShort Road
            Inspection InspectedColumn),
        Vec::from_iter(Problem::ALL.iter().flat_map(|problem| problem.definition().declarations()).copied()).join("\n"),
    );
    // The fields that share the key `horizon` or `levels` are no types to intersect with.
    let (head, rest) = types.split_once(" & CutDetails & ").unwrap();
    let types = format!(
        "{head} & CutDetails & {{ horizon?: number; levels?: Level[] }};\n{}",
        rest.split_once('\n').unwrap().1
    );
    // The documentation is for Rust, in Rust's names.
    let types = String::from_iter(
        types
            .lines()
            .filter(|line| line.trim() != "/**" && !line.trim().starts_with('*'))
            .map(|line| line.replace(" | undefined", "") + "\n"),
    );
    let types = types
        .replacen("{ format?", "{\n    format?", 1)
        .lines()
        .map(
            |line| if line.starts_with("    format?") { line.replace("; ", ";\n    ") } else { line.to_owned() } + "\n",
        )
        .collect::<String>();
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/bindings/npm/generated.ts");
    if std::fs::read_to_string(path).unwrap_or_default().replace('\r', "") != types {
        std::fs::write(path, types).unwrap();
        panic!("{path} was out of date, and has been written again");
    }
}
