//! kappaflow's public API for index.ts. JSON text crosses in both directions, so the results are the command's.

use kappaflow::{ConceptOptions, ErrorKind, Interval, Network, Options, Problem, Rational, Solution};
use serde::{Deserialize, Serialize};
use serde_json::json;
use wasm_bindgen::prelude::*;

/// What a call throws, as JSON.
pub struct Failure(serde_json::Value);

impl From<kappaflow::Error> for Failure {
    fn from(error: kappaflow::Error) -> Self {
        let kind = if error.kind() == ErrorKind::Usage { "usage" } else { "input" };
        Self(json!({"kind": kind, "message": error.message(), "line": error.line(), "hint": error.hint()}))
    }
}

impl From<serde_json::Error> for Failure {
    fn from(error: serde_json::Error) -> Self {
        // Its place is in text that the caller never saw.
        let message = error.to_string().split(" at line ").next().unwrap_or_default().to_owned();
        Self(json!({"kind": "usage", "message": format!("the options are wrong: {message}")}))
    }
}

impl From<Failure> for JsValue {
    fn from(failure: Failure) -> Self {
        failure.0.to_string().into()
    }
}

type Answer = Result<String, Failure>;

fn answer(value: &impl Serialize) -> Answer {
    Ok(serde_json::to_string(value)?)
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Given {
    algorithm: Option<String>,
    source: Option<String>,
    sink: Option<String>,
    lambda: Option<Interval>,
    at: Vec<Rational>,
    horizon: Option<usize>,
    flows: bool,
    paths: bool,
    heuristics: Option<bool>,
    find: Option<kappaflow::Goal>,
    rule: Option<kappaflow::Rule>,
    setup: Option<String>,
    capacity: Option<String>,
    decimal: Option<Decimal>,
    query: Option<String>,
    concepts: Option<usize>,
    language: Option<String>,
    drop: Vec<String>,
    keep: Vec<String>,
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Decimal {
    Comma,
    Point,
}

fn options(text: &str) -> Result<Options, Failure> {
    let (given, mut options): (Given, _) = (serde_json::from_str(text)?, Options::default());
    (options.algorithm, options.source, options.sink) = (given.algorithm, given.source, given.sink);
    (options.lambda, options.at, options.horizon) = (given.lambda, given.at, given.horizon);
    (options.flows, options.paths, options.heuristics) = (given.flows, given.paths, given.heuristics);
    (options.find, options.rule, options.setup) = (given.find, given.rule, given.setup);
    (options.capacity, options.decimal_comma) = (given.capacity, given.decimal.map(|mark| mark == Decimal::Comma));
    let ConceptOptions { query, concepts, language, drop, keep, .. } = &mut options.concepts;
    (*query, *concepts, *language, *drop, *keep) =
        (given.query, given.concepts, given.language, given.drop, given.keep);
    Ok(options)
}

/// The files that a call is about.
#[wasm_bindgen]
#[derive(Default)]
pub struct Files(Vec<(String, Vec<u8>)>);

#[wasm_bindgen]
impl Files {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn add(&mut self, name: String, contents: Vec<u8>) {
        self.0.push((name, contents));
    }

    fn read(&self, problem: Problem, options: &Options) -> kappaflow::Result<Network> {
        let files: Vec<(&str, &[u8])> = self.0.iter().map(|(name, contents)| (name.as_str(), &contents[..])).collect();
        problem.read(&files, options)
    }

    fn ask<T>(
        &self,
        problem: &str,
        given: &str,
        work: fn(&Network, Problem, &Options) -> kappaflow::Result<T>,
    ) -> Result<T, Failure> {
        let (problem, options) = (problem.parse()?, options(given)?);
        Ok(work(&self.read(problem, &options)?, problem, &options)?)
    }

    pub fn solve(&self, problem: &str, options: &str) -> Result<String, Failure> {
        answer(&self.ask(problem, options, kappaflow::solve)?)
    }

    pub fn trace(&self, problem: &str, options: &str) -> Result<String, Failure> {
        answer(&self.ask(problem, options, kappaflow::trace)?)
    }

    pub fn plot(&self, problem: &str, options: &str) -> Result<String, Failure> {
        answer(&self.ask(problem, options, kappaflow::plot)?.svg)
    }

    pub fn check(&self, result: &str) -> Result<String, Failure> {
        let solution = Solution::read(result)?;
        answer(&kappaflow::certify(&self.read(solution.problem, &solution.reading_options())?, &solution)?)
    }

    pub fn convert(&self, format: &str, given: &str) -> Result<String, Failure> {
        let network = self.read(Problem::MaxFlow, &options(given)?)?;
        let written = network.write(format.parse()?);
        answer(&json!({"text": written.text, "warnings": ([network.warnings(), &written.lost].concat())}))
    }
}

#[wasm_bindgen]
pub fn algorithms(problem: &str) -> Result<String, Failure> {
    let row = |algorithm: &kappaflow::Algorithm| json!({"name": algorithm.name(), "needs": Vec::from_iter(algorithm.needs())});
    answer(&Vec::from_iter(problem.parse::<Problem>()?.algorithms().map(row)))
}
