//! From a question to its answer: settles terminals, range and algorithm, runs both phases, and writes the result.

use super::algorithms::Solver;
use super::parametric::ParametricFlow;
use super::{
    Algorithm, Family, Options, Problem, Purpose, Solution, Status, cut_tree, flow, maximize, over_time, parametric,
};
use crate::certify::Obstacle;
use crate::model::time::Expansion;
use crate::model::{Error, Instance, Interval, Network, ReadOptions, Result, Role, structure, words};
use crate::solve::feasible::{self, Feasibility};
use crate::solve::{Observer, Stage};

/// Solves a problem exactly. An infeasible or unbounded problem is a [`Solution`] with its proof, not an error.
pub fn solve(network: &Network, problem: Problem, options: &Options) -> Result<Solution> {
    problem.definition().solve_directly(network, options).unwrap_or_else(|| {
        Ok(Question::new(network, problem, options, Purpose::Solve)?.answer(&mut options.observer())?.solution)
    })
}

/// A problem with everything about it settled.
#[derive(Clone)]
pub struct Question {
    pub problem: Problem,
    pub options: Options,
    pub instance: Instance,
    pub algorithm: &'static Algorithm,
    /// Whether a search is to compute all of κ as well, however large the network.
    pub needs_curve: bool,
}

/// What the second phase works with. `instance` has a start flow that is feasible all over its range.
pub struct Task<'a> {
    pub instance: &'a Instance,
    pub options: &'a Options,
    pub observer: &'a mut Observer,
}

pub struct Answer {
    pub solution: Solution,
    /// The question on its feasible range, with a start flow: what a solve at any one λ needs.
    #[cfg(feature = "web")]
    pub feasible: Option<Instance>,
    #[cfg(feature = "web")]
    pub obstacles: Vec<crate::solve::Obstacle>,
}

#[cfg(feature = "web")]
impl Answer {
    /// Each node's level, if it is a value function whose cuts nest.
    pub fn levels(&self) -> Option<parametric::NodeLevels> {
        let instance = self
            .feasible
            .as_ref()
            .filter(|_| self.solution.problem.heeds("levels") && !self.solution.corners.is_empty())?;
        ParametricFlow::find(
            instance,
            crate::solve::parametric::divide::run,
            &Options::default(),
            &mut Observer::silent(),
        )
        .ok()?
        .levels()
    }

    /// The optimum at a λ of a value function, or at the one λ of a flow.
    pub fn optimum_at(&self, lambda: &crate::model::Rational) -> Option<(&Instance, crate::solve::flow::Optimum)> {
        let has_optimum = !self.solution.corners.is_empty() || self.solution.cut.is_some();
        let instance = self.feasible.as_ref().filter(|instance| instance.range.contains(lambda) && has_optimum)?;
        Some((instance, crate::solve::flow::probe(instance, &lambda.clone().into(), &Observer::silent()).ok()?))
    }
}

impl Question {
    pub fn new(network: &Network, problem: Problem, options: &Options, purpose: Purpose) -> Result<Self> {
        if let Some(name) = &options.algorithm {
            problem.algorithm(name)?;
        }
        Self::on(instance(network, problem, options)?, network, problem, options, purpose)
    }

    /// `instance` is what [`instance`] makes of the others.
    pub fn on(
        instance: Instance,
        network: &Network,
        problem: Problem,
        options: &Options,
        purpose: Purpose,
    ) -> Result<Self> {
        let algorithm = problem.choose(options.algorithm.as_deref(), purpose, &instance)?;
        Ok(Self { problem, options: options.for_network(network), instance, algorithm, needs_curve: false })
    }

    pub fn with_heuristics(&self, are_on: bool) -> Self {
        Self { options: Options { heuristics: Some(are_on), ..self.options.clone() }, ..self.clone() }
    }

    pub fn answer(&self, observer: &mut Observer) -> Result<Answer> {
        let (mut solution, expansion) = (self.heading(), self.instance.expansion.as_deref());
        expansion.inspect(|expansion| over_time::announce_expansion(expansion, observer));
        let found = match self.algorithm.solver {
            Solver::Parametric(method) if self.instance.network.rounds => {
                ParametricFlow::find_in_parts(self, method, observer)?.write(&mut solution, &self.options, observer)?;
                Feasibility { instance: None, obstacles: Vec::new() }
            }
            _ => {
                if self.instance.split.is_some() {
                    if expansion.is_none() {
                        observer.announce(Stage::NodeCapacities);
                    }
                    observer.announce(Stage::SplitNodes);
                }
                let found = self.first_phase(&self.instance, observer)?;
                self.write_feasibility(&mut solution, &found, observer);
                found
            }
        };
        if let Some(instance) = &found.instance {
            self.optimise(&mut solution, Task { instance, options: &self.options, observer })?;
        }
        if let Some(expansion) = expansion {
            over_time::describe(&mut solution, &self.instance, expansion);
            if self.problem.family() == Family::OverTime {
                over_time::least_horizon::describe(&mut solution, &self.instance, &self.options, observer)?;
            }
            if !solution.arrivals.is_empty() {
                over_time::announce_clock(expansion, observer);
            }
        }
        super::no_path::explain(&mut solution, &self.instance);
        observer.proceed()?;
        Ok(Answer {
            solution,
            #[cfg(feature = "web")]
            feasible: found.instance,
            #[cfg(feature = "web")]
            obstacles: found.obstacles,
        })
    }

    /// Says which λ are ruled out, and whether there is an optimum at the others.
    pub(super) fn write_feasibility(&self, solution: &mut Solution, found: &Feasibility, observer: &mut Observer) {
        let name = |node: usize| self.instance.whole().names[node].clone();
        solution.obstacles =
            found.obstacles.iter().map(|obstacle| Obstacle::stated(obstacle, &self.instance)).collect();
        let Some(instance) = &found.instance else { return solution.status = Status::Infeasible };
        if let Some(hops) = structure::open_path(instance) {
            let mut nodes: Vec<usize> = instance.nodes_along(&hops).map(|node| instance.owner(node)).collect();
            nodes.dedup();
            (solution.status, solution.unbounded_path) = (Status::Unbounded, nodes.into_iter().map(name).collect());
            observer.announce(Stage::Unbounded { hops });
        }
    }

    fn optimise(&self, solution: &mut Solution, task @ Task { options, .. }: Task) -> Result<()> {
        let definition = self.problem.definition();
        match self.algorithm.solver {
            Solver::Flow(method) => flow::answer(solution, method, task),
            Solver::Tree(method) => cut_tree::answer(solution, method, task),
            Solver::Search(method) => maximize::answer(solution, method, self.needs_curve, task),
            Solver::Parametric(method) => {
                let with_cuts = Options { flows: options.flows || definition.reads_cuts(), ..options.clone() };
                parametric::answer(solution, method, Task { options: &with_cuts, ..task })?;

                solution.intervals.retain(|_| options.flows);
                Ok(())
            }
        }
    }

    pub(super) fn first_phase(&self, instance: &Instance, observer: &mut Observer) -> Result<Feasibility> {
        if self.algorithm.starts_from_zero() {
            let mut from_zero = instance.clone();
            from_zero.network.start_flow = None;
            // With a flow to start from, the phase has nothing to show.
            let found = feasible::find(&from_zero, &mut observer.unrecorded())?;
            let Some(instance) = &found.instance else { return feasible::find(&from_zero, observer) };
            observer.set_scene(instance);
            return Ok(found);
        }
        feasible::find(instance, observer)
    }

    /// The result so far: what was asked, and what the user should know about it.
    pub(super) fn heading(&self) -> Solution {
        let Self { problem, options, instance, algorithm, .. } = self;
        let (network, range) = (instance.whole(), &instance.range);
        let mut solution = Solution::new(*problem, algorithm.name(), network.warnings.clone());
        let (original, roles) = instance.original();
        let terminals = |role| {
            let nodes: Vec<usize> = (0..roles.len()).filter(|&node| roles[node] == role).collect();
            let several = nodes.iter().filter(|_| nodes.len() > 1).map(|&node| original.names[node].clone()).collect();
            ((!nodes.is_empty()).then(|| original.node_list(&nodes)), several)
        };
        ((solution.source, solution.sources), (solution.sink, solution.sinks)) =
            (terminals(Role::Source), terminals(Role::Sink));
        solution.notation = original.notation;
        let ReadOptions { capacity, decimal_comma, format, columns, directed, .. } = options.for_reading();
        (solution.capacity, solution.decimal_comma) = (capacity, decimal_comma);
        (solution.file_format, solution.columns, solution.directed) = (format, columns, directed);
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
        if problem.family() == Family::Tree && !network.zones.is_empty() {
            warn("a cut tree has no terminals, so its flows may pass through zones".into());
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
    let network = &problem.definition().network(network, options)?;
    if problem.family() == Family::Application && (options.source.is_some() || options.lambda.is_some()) {
        return Err(Error::usage(format!(
            "{problem} builds its own source and its own range of λ, so neither can be given"
        )));
    }
    if problem.family() == Family::Application && network.origin.is_some() && options.sink.is_some() {
        return Err(Error::usage(format!("{problem} builds its own sink, so none can be given")));
    }

    let range = options.lambda.clone().unwrap_or_else(|| network.range());
    let range = match &options.at[..] {
        at if problem.is_parametric() => match at.iter().find(|lambda| !range.contains(lambda)) {
            Some(lambda) => {
                return Err(Error::input(format!("λ = {lambda} is outside the range {range:#}"))
                    .with_hint("widen the range with the option `lambda`"));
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
        .with_hint(format!("take one piece at a time; for the first, use the option `lambda` {}", pieces[0])));
    }
    let may_run_backwards = || {
        network
            .arcs
            .iter()
            .map(|arc| &*arc.bounds.lower)
            .chain(network.timing.bounds.iter().flat_map(|(_, series)| series.0.iter().map(|bounds| &*bounds.lower)))
            .any(|lower| !lower.is_nonnegative_on(&range))
    };
    if !network.node_capacities.is_empty() && may_run_backwards() {
        return Err(Error::input(format!("a lower bound is negative for some λ in {range:#}, and flow that runs backwards would get round the nodes' capacities")).with_hint("narrow the range of λ, or add the opposite arc"));
    }
    if problem.family() == Family::Tree {
        return cut_tree::instance(network, range);
    }
    let roles = network.roles(options.source.as_deref(), options.sink.as_deref())?;
    let network = &network.with_zones_closed(&roles);
    let given = options.horizon.map(|horizon| network.timing.steps_by(horizon));
    if problem.family() == Family::OverTime
        && let Some(amount) = &options.amount
    {
        return over_time::least_horizon::find(network, &roles, &range, amount, given, &options.observer());
    }
    Ok(match problem.horizon(network, given)? {
        Some(horizon) => Instance::over_time(Expansion::new(network, roles, horizon)?, problem.sense(), range),
        None => Instance::new(network.clone(), &roles, problem.sense(), range),
    })
}
