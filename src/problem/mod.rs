//! From a question to its answer: settles terminals, range and algorithm, runs both phases, and writes the result.

mod cut_tree;
mod flow;
mod maximize;
pub mod over_time;
mod parametric;
mod piecewise;

use crate::catalog::Solver;
use crate::network::time::Expansion;
use crate::network::{Instance, Role, structure};
use crate::options::Family;
use crate::solve::feasible::{self, Feasibility};
use crate::trace::{Observer, Obstacle, Stage};
use crate::{Algorithm, Error, Interval, Network, Options, Problem, Result, Solution, Status, apply, words};

/// Solves a problem exactly. An infeasible or unbounded problem is a [`Solution`] with its proof, not an error.
pub fn solve(network: &Network, problem: Problem, options: &Options) -> Result<Solution> {
    let options = &options.for_network(network);
    let question = Question::new(network, problem, options)?;
    Ok(question
        .answer(options.heuristics.unwrap_or(true), &mut Observer::recording(options.on_progress).aside())?
        .solution)
}

/// A problem with everything about it settled.
pub struct Question<'a> {
    pub problem: Problem,
    pub options: &'a Options,
    pub instance: Instance,
    pub algorithm: &'static Algorithm,
    /// Whether a search is to compute all of κ as well, however large the network.
    pub needs_curve: bool,
}

pub struct Answer {
    pub solution: Solution,
    /// The question on its feasible range, with a start flow: what a solve at any one λ needs.
    pub feasible: Option<Instance>,
    pub obstacles: Vec<Obstacle>,
}

impl<'a> Question<'a> {
    pub fn new(network: &Network, problem: Problem, options: &'a Options) -> Result<Self> {
        if let Some(name) = &options.algorithm {
            problem.algorithm(name)?;
        }
        let instance = instance(network, problem, options)?;
        let algorithm = problem.choose(options.algorithm.as_deref(), &instance)?;
        Ok(Self { problem, options, instance, algorithm, needs_curve: false })
    }

    pub fn answer(&self, heuristics: bool, observer: &mut Observer) -> Result<Answer> {
        if self.instance.network.rounds {
            return piecewise::answer(self, heuristics, observer);
        }
        let Some(expansion) = self.instance.expansion.as_deref() else { return self.both_phases(heuristics, observer) };
        over_time::announce_expansion(expansion, observer);
        let mut answer = self.both_phases(heuristics, observer)?;
        over_time::describe(&mut answer.solution, &self.instance, expansion);
        if !answer.solution.arrivals.is_empty() {
            over_time::announce_clock(expansion, observer);
        }
        Ok(answer)
    }

    fn both_phases(&self, heuristics: bool, observer: &mut Observer) -> Result<Answer> {
        let mut solution = self.heading();
        let Feasibility { instance: feasible, obstacles } = self.first_phase(observer)?;
        solution.obstacles = obstacles
            .iter()
            .map(|obstacle| crate::Obstacle::named(obstacle, |node| self.instance.name(node).to_owned()))
            .collect();
        let Some(instance) = &feasible else {
            solution.status = Status::Infeasible;
            return Ok(Answer { solution, feasible, obstacles });
        };
        if let Some(hops) = structure::open_path(instance) {
            solution.status = Status::Unbounded;
            solution.unbounded_path = instance.nodes_along(&hops).map(|node| instance.name(node).to_owned()).collect();
            observer.announce(Stage::Unbounded { hops });
        }
        match self.algorithm.solver {
            Solver::Flow(method) => flow::answer(&mut solution, instance, method, self.options, heuristics, observer),
            Solver::Tree(method) => cut_tree::answer(&mut solution, instance, method, self.options, observer),
            Solver::Search(method) => maximize::answer(&mut solution, instance, method, self, heuristics, observer)?,
            Solver::Parametric(method) => {
                let options =
                    Options { flows: self.options.flows || apply::reads_cuts(self.problem), ..self.options.clone() };
                parametric::answer(&mut solution, instance, method, &options, heuristics, observer)?;
                apply::read_back(&mut solution, instance, &options)?;
                if !self.options.flows {
                    solution.intervals = Vec::new();
                }
            }
        }
        Ok(Answer { solution, feasible, obstacles })
    }

    fn first_phase(&self, observer: &mut Observer) -> Result<Feasibility> {
        if self.algorithm.starts_from_zero() {
            let mut from_zero = self.instance.clone();
            from_zero.network.start_flow = None;
            // With a flow to start from, the phase has nothing to show.
            let found = feasible::find(&from_zero, &mut observer.aside())?;
            let Some(instance) = &found.instance else { return feasible::find(&from_zero, observer) };
            observer.set_scene(instance);
            return Ok(found);
        }
        feasible::find(&self.instance, observer)
    }

    /// The result so far: what was asked, and what the user should know about it.
    fn heading(&self) -> Solution {
        let Self { problem, options, instance, algorithm, .. } = self;
        let (network, range) = (&instance.network, &instance.range);
        let mut solution = Solution::new(*problem, algorithm.name(), network.warnings.clone());
        let (original, roles) = instance.original();
        let terminal = |role| roles.iter().position(|&other| other == role).map(|node| original.names[node].clone());
        (solution.source, solution.sink) = (terminal(Role::Source), terminal(Role::Sink));
        (solution.capacity, solution.decimal_comma) = (options.capacity.clone(), options.decimal_comma);
        solution.range =
            (problem.is_parametric() || original.is_parametric() || options.lambda.is_some() || !options.at.is_empty())
                .then(|| range.clone());
        let mut warn = |warning: String| solution.warnings.push(warning);
        if !problem.is_parametric() && original.is_parametric() && options.at.is_empty() {
            warn(format!("the network depends on λ, and {problem} solves it at λ = {} only", range.from));
        }
        if problem.family() == Family::Static && options.horizon.or(network.horizon).is_some() {
            warn(format!("{problem} ignores the horizon and the transit times; dynamic-{problem} uses them"));
        }
        if algorithm.starts_from_zero() && network.start_flow.is_some() {
            warn(format!("{} starts from the zero flow, so the start flow was not used", algorithm.name()));
        }
        let turns_negative = |&arc: &usize| !network.arcs[arc].bounds.lower.is_nonnegative_on(range);
        let negative: Vec<String> = (0..network.arcs.len())
            .take_while(|_| network.arcs.have_lower)
            .filter(turns_negative)
            .map(|arc| network.arc_name(arc))
            .collect();
        if !negative.is_empty() {
            let arcs = words::list(negative, "and");
            warn(format!(
                "on {arcs} the lower bound is negative for some λ in {range:#}, which lets flow run backwards"
            ));
        }
        solution
    }
}

/// The network with its terminals and its range of λ settled.
pub fn instance(network: &Network, problem: Problem, options: &Options) -> Result<Instance> {
    let network = &apply::network_for(problem, network, options.sink.as_deref())?;
    if problem.family() == Family::Application && (options.source.is_some() || options.lambda.is_some()) {
        return Err(Error::usage(format!(
            "{problem} builds its own source and its own range of λ, so neither can be given"
        )));
    }
    if matches!(problem, Problem::Schedule | Problem::Taxonomy) && options.sink.is_some() {
        return Err(Error::usage(format!("{problem} builds its own sink, so none can be given")));
    }

    let range = options.lambda.clone().unwrap_or_else(|| network.range());
    let range = match &options.at[..] {
        at if problem.is_parametric() => match at.iter().find(|lambda| !range.contains(lambda)) {
            Some(lambda) => {
                return Err(Error::input(format!("λ = {lambda} is outside the range {range:#}"))
                    .with_hint("widen the range with --lambda LO..HI"));
            }
            None => range,
        },
        [] => Interval::point(range.from),
        [lambda] => Interval::point(lambda.clone()),
        _ => {
            return Err(Error::usage(format!("{problem} takes one value of λ"))
                .with_hint("the parametric problems take a list"));
        }
    };
    let pieces = network.linear_pieces(&range);
    let network = &if pieces.len() == 1 { network.rounded_on(&range) } else { network.clone() };
    if network.rounds && (problem != Problem::ParametricMaxFlow || options.horizon.or(network.horizon).is_some()) {
        return Err(Error::input(format!(
            "a capacity bends at zero inside {range:#}, which only parametric-max-flow without a horizon can follow"
        ))
        .with_hint(format!("take one piece at a time; the first is --lambda {}", pieces[0])));
    }
    if problem == Problem::CutTree {
        return cut_tree::instance(network, range);
    }
    let roles = network.roles(options.source.as_deref(), options.sink.as_deref())?;
    Ok(match problem.horizon(network, options.horizon)? {
        Some(horizon) => Instance::over_time(Expansion::new(network, roles, horizon)?, problem.sense(), range),
        None => Instance::new(network.clone(), &roles, problem.sense(), range),
    })
}
