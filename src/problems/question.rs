//! From a question to its outcome. The first phase finds a feasible flow, and the second makes it optimal.

use super::algorithms::Solver;
use super::parametric::{ParametricFlow, ValueFunction};
use super::{
    Algorithm, Answer, Family, FeasibleFlow, GroupedOptions, Heading, Input, Outcome, Problem, Purpose, Terminals,
    Unbounded, cut_tree, flow, instance, maximize, no_path, over_time, parametric,
};
use crate::certify::Obstacle;
use crate::model::{Instance, Result, Role, structure, words};
use crate::solve::feasible::{self, Feasibility};
use crate::solve::{Observer, Stage};

/// Solves a problem without recording its steps.
pub fn outcome(input: &Input, problem: Problem, options: &GroupedOptions) -> Result<Outcome> {
    if let Some(outcome) = problem.definition().solve_directly(input, options) {
        return outcome;
    }
    let question = Question::new(input, problem, options, Purpose::Solve)?;
    Ok(question.solve(&mut options.run.observer())?.outcome)
}

/// A problem whose network, terminals, range of λ and algorithm are settled.
#[derive(Clone)]
pub struct Question {
    pub problem: Problem,
    pub input: Input,
    pub options: GroupedOptions,
    pub instance: Instance,
    pub algorithm: &'static Algorithm,
    /// Whether a search is to compute all of κ as well, however large the network.
    pub needs_curve: bool,
}

/// What the second phase works with.
pub struct Task<'a> {
    /// The instance has a start flow that is feasible all over its range, and it has an optimum.
    pub instance: &'a Instance,
    pub options: &'a GroupedOptions,
    pub observer: &'a mut Observer,
    /// The second phase may add warnings to the heading, or name another algorithm in it.
    pub heading: &'a mut Heading,
}

/// An outcome, and what the page needs from the first phase to show the answer at any λ.
pub struct Solved {
    pub outcome: Outcome,
    #[cfg(feature = "web")]
    pub feasibility: Feasibility,
}

#[cfg(feature = "web")]
impl Solved {
    /// Each node's level, if the answer is a value function whose cuts nest.
    pub fn levels(&self) -> Option<parametric::NodeLevels> {
        if !self.outcome.problem().heeds("levels") || self.outcome.corners().is_empty() {
            return None;
        }
        let (instance, divide) = (self.feasibility.instance.as_ref()?, crate::solve::parametric::divide::run);
        ParametricFlow::find(instance, divide, &GroupedOptions::default(), &mut Observer::silent()).ok()?.levels()
    }

    /// The optimum at a λ of a value function, or at the one λ of a flow. This takes one static solve.
    pub fn optimum_at(&self, lambda: &crate::model::Rational) -> Option<(&Instance, crate::solve::flow::Optimum)> {
        let has_optimum = !self.outcome.corners().is_empty() || matches!(self.outcome.answer, Answer::Flow(_));
        let instance = self.feasibility.instance.as_ref()?;
        if !has_optimum || !instance.range.contains(lambda) {
            return None;
        }
        Some((instance, crate::solve::flow::probe(instance, &lambda.clone().into(), &Observer::silent()).ok()?))
    }
}

impl Question {
    pub fn new(input: &Input, problem: Problem, options: &GroupedOptions, purpose: Purpose) -> Result<Self> {
        if let Some(name) = &options.run.algorithm {
            problem.algorithm(name)?;
        }
        Self::on(instance(input, problem, options)?, input, problem, options, purpose)
    }

    /// Like [`Self::new`], for a caller that has already made the [`instance`] from the other arguments.
    pub fn on(
        instance: Instance,
        input: &Input,
        problem: Problem,
        options: &GroupedOptions,
        purpose: Purpose,
    ) -> Result<Self> {
        let algorithm = problem.choose(options.run.algorithm.as_deref(), purpose, input, &instance)?;
        Ok(Self { problem, input: input.clone(), options: options.clone(), instance, algorithm, needs_curve: false })
    }

    /// The input as a trace file carries it. An optional start flow is kept only if this question uses it.
    pub fn input_as_used(&self) -> Input {
        let mut input = self.input.clone();
        if input.network().start_flow_is_optional {
            let network = input.network_mut();
            network.start_flow = self.instance.original().0.start_flow.clone();
            network.start_flow_is_optional = false;
        }
        input
    }

    pub fn with_heuristics(&self, are_on: bool) -> Self {
        Self { options: self.options.with_heuristics(are_on), ..self.clone() }
    }

    /// Runs both phases, and tells `observer` of every step.
    pub fn solve(&self, observer: &mut Observer) -> Result<Solved> {
        let (mut heading, expansion) = (self.heading(), self.instance.expansion.as_deref());
        if let Some(expansion) = expansion {
            over_time::announce_expansion(expansion, observer);
        }
        let (answer, feasibility) = match self.algorithm.solver {
            // Capacities that bend at zero take one run, with its own first phase, for each piece of the range.
            Solver::Parametric(method) if self.instance.network.rounds => {
                let mut flow = ParametricFlow::find_in_parts(self, method, observer)?;
                let curve = flow.value_function(&self.options, &mut heading, observer)?;
                (Answer::Parametric(curve), Feasibility { instance: None, obstacles: Vec::new() })
            }
            _ => self.both_phases(&mut heading, observer)?,
        };
        let mut outcome = Outcome { heading, answer, obstacles: self.obstacles(&feasibility), time: None };
        if let Some(expansion) = expansion {
            let time = over_time::describe(&mut outcome, self, expansion, observer)?;
            if !time.arrivals.is_empty() {
                over_time::announce_clock(expansion, observer);
            }
            outcome.time = Some(time);
        }
        no_path::explain(&mut outcome, &self.instance);
        observer.proceed()?;
        Ok(Solved {
            outcome,
            #[cfg(feature = "web")]
            feasibility,
        })
    }

    fn both_phases(&self, heading: &mut Heading, observer: &mut Observer) -> Result<(Answer, Feasibility)> {
        if self.instance.split.is_some() {
            if self.instance.expansion.is_none() {
                observer.announce(Stage::NodeCapacities);
            }
            observer.announce(Stage::SplitNodes);
        }
        let feasibility = self.first_phase(&self.instance, observer)?;
        let answer = match &feasibility.instance {
            None => Answer::Infeasible,
            Some(instance) => match self.unbounded(instance, observer) {
                Some(proof) => Answer::Unbounded(proof),
                None => self.second_phase(Task { instance, options: &self.options, observer, heading })?,
            },
        };
        Ok((answer, feasibility))
    }

    /// Finds a start flow that is feasible on as much of the range as possible, and what rules out the rest.
    pub(super) fn first_phase(&self, instance: &Instance, observer: &mut Observer) -> Result<Feasibility> {
        if self.algorithm.starts_from_zero() {
            let mut from_zero = instance.clone();
            from_zero.network.start_flow = None;
            from_zero.given_flow = None;
            // With a flow to start from, the phase has nothing to show.
            let found = feasible::find(&from_zero, &mut observer.unrecorded())?;
            let Some(instance) = &found.instance else { return feasible::find(&from_zero, observer) };
            observer.set_scene(instance);
            return Ok(found);
        }
        feasible::find(instance, observer)
    }

    fn second_phase(&self, task: Task) -> Result<Answer> {
        match self.algorithm.solver {
            Solver::Flow(method) => flow::answer(method, task).map(Answer::Flow),
            Solver::Tree(method) => cut_tree::answer(method, task).map(Answer::CutTree),
            Solver::Search(method) => maximize::answer(method, self.needs_curve, task).map(Answer::Search),
            Solver::Parametric(method) => parametric::answer(method, &self.input, task),
        }
    }

    /// The obstacles that the first phase has found, in terms of the nodes as the user gave them.
    pub(super) fn obstacles(&self, feasibility: &Feasibility) -> Vec<Obstacle> {
        feasibility.obstacles.iter().map(|obstacle| Obstacle::stated(obstacle, &self.instance)).collect()
    }

    /// The proof that there is no optimum, if a path of infinite arcs joins the terminals of the `feasible` instance.
    pub(super) fn unbounded(&self, feasible: &Instance, observer: &mut Observer) -> Option<Unbounded> {
        let hops = structure::open_path(feasible)?;
        let mut nodes: Vec<usize> = feasible.nodes_along(&hops).map(|node| feasible.owner(node)).collect();
        nodes.dedup();
        observer.announce(Stage::Unbounded { hops });
        let flow = if self.problem.is_parametric() {
            FeasibleFlow::OnRange(Box::new(ValueFunction::of_start_flow(feasible)))
        } else {
            let start = (0..feasible.arc_count()).map(|arc| feasible.start(arc).at(&feasible.range.from));
            FeasibleFlow::AtOneLambda(feasible.whole_flow(start.collect()))
        };
        Some(Unbounded {
            path: nodes.into_iter().map(|node| self.instance.whole().names[node].clone()).collect(),
            flow,
            goal: (self.problem.family() == Family::Search).then_some(self.options.goal),
        })
    }

    /// What was asked, and what the user should know about it before anything is solved.
    pub(super) fn heading(&self) -> Heading {
        let Self { problem, options, instance, algorithm, .. } = self;
        let (network, range) = (instance.whole(), &instance.range);
        let (original, roles) = instance.original();
        let terminals = |role| {
            let nodes: Vec<usize> = (0..roles.len()).filter(|&node| roles[node] == role).collect();
            if nodes.is_empty() || !problem.heeds("source") {
                return None;
            }
            let names = nodes.iter().map(|&node| original.names[node].clone());
            let several = if nodes.len() > 1 { names.collect() } else { Vec::new() };
            Some(Terminals { text: original.node_list(&nodes), several })
        };
        let has_lambda = problem.is_parametric()
            || original.is_parametric()
            || options.scope.lambda.is_some()
            || !options.scope.at.is_empty();
        let mut heading = Heading {
            warnings: network.warnings.clone(),
            sources: terminals(Role::Source),
            sinks: terminals(Role::Sink),
            read_with: self.input.network().read_with.clone(),
            range: has_lambda.then(|| range.clone()),
            notation: original.notation,
            ..Heading::new(*problem, algorithm.name())
        };
        let mut warn = |warning: String| heading.warnings.push(warning);
        if !problem.is_parametric() && original.is_parametric() && options.scope.at.is_empty() {
            warn(format!("the network depends on λ, and {problem} solves it at λ = {} only", range.from));
        }
        if problem.family() == Family::Static && options.time.horizon.or(network.horizon).is_some() {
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
        heading
    }
}
