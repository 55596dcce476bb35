//! The typed way in: a network and two nodes give a [`Flow`] or a [`ParametricFlow`].

use super::{Network, Options};
use crate::model::{Error, ErrorKind, Instance, NodeId, Rational, Result, name_list};
use crate::problems::algorithms::Solver;
use crate::problems::flow::Flow;
use crate::problems::parametric::ParametricFlow;
use crate::problems::{Algorithm, Answer, GroupedOptions, Outcome, Problem, Purpose, Question};

/// Sources and sinks of a network, and how to solve between them. Each is one [`NodeId`], or a list of them.
///
/// Where there is no optimum, the error is of the kind `Infeasible` or `Unbounded`, and its message is the proof.
///
/// ```
/// use kappaflow::{Algorithm, Network};
/// let network = Network::read("s a 1+3λ\na t 5-2λ")?;
/// let (s, t) = (network.node_id("s")?, network.node_id("t")?);
/// let flow = network.between(s, t).by(Algorithm::DINIC).at(2).max_flow()?;
/// assert_eq!(flow.value().to_i64(), Some(1));
/// # Ok::<(), kappaflow::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Query<'a> {
    network: &'a Network,
    terminals: [Vec<NodeId>; 2],
    options: Options,
}

impl Network {
    /// Starts a question that chooses its algorithm or its λ.
    pub fn between(&self, sources: impl AsRef<[NodeId]>, sinks: impl AsRef<[NodeId]>) -> Query<'_> {
        Query {
            network: self,
            terminals: [sources.as_ref().to_vec(), sinks.as_ref().to_vec()],
            options: Options::default(),
        }
    }

    /// A maximum flow, with lower bounds.
    pub fn max_flow(&self, sources: impl AsRef<[NodeId]>, sinks: impl AsRef<[NodeId]>) -> Result<Flow> {
        self.between(sources, sinks).max_flow()
    }

    /// A minimum flow, with lower bounds.
    pub fn min_flow(&self, sources: impl AsRef<[NodeId]>, sinks: impl AsRef<[NodeId]>) -> Result<Flow> {
        self.between(sources, sinks).min_flow()
    }

    /// κ(λ), the maximum flow's value for every λ of the network's range.
    pub fn parametric_max_flow(
        &self,
        sources: impl AsRef<[NodeId]>,
        sinks: impl AsRef<[NodeId]>,
    ) -> Result<ParametricFlow> {
        self.between(sources, sinks).parametric_max_flow()
    }

    /// The minimum flow's value for every λ of the network's range.
    pub fn parametric_min_flow(
        &self,
        sources: impl AsRef<[NodeId]>,
        sinks: impl AsRef<[NodeId]>,
    ) -> Result<ParametricFlow> {
        self.between(sources, sinks).parametric_min_flow()
    }
}

impl Query<'_> {
    /// Solves by this algorithm, in place of the fastest.
    pub fn by(mut self, algorithm: &Algorithm) -> Self {
        self.options.algorithm = Some(algorithm.name().to_owned());
        self
    }

    /// The λ for a static flow, which a network with λ needs.
    pub fn at(mut self, lambda: impl Into<Rational>) -> Self {
        self.options.at = vec![lambda.into()];
        self
    }

    /// Takes other options, such as `lambda` or `cancel`. What [`Self::by`] and [`Self::at`] have set stays.
    pub fn with(self, mut options: Options) -> Self {
        options.algorithm = self.options.algorithm.or(options.algorithm);
        options.at = if self.options.at.is_empty() { options.at } else { self.options.at };
        Self { options, ..self }
    }

    /// See [`Network::max_flow`].
    pub fn max_flow(&self) -> Result<Flow> {
        self.flow(Problem::MaxFlow)
    }

    /// See [`Network::min_flow`].
    pub fn min_flow(&self) -> Result<Flow> {
        self.flow(Problem::MinFlow)
    }

    /// See [`Network::parametric_max_flow`].
    pub fn parametric_max_flow(&self) -> Result<ParametricFlow> {
        self.parametric_flow(Problem::ParametricMaxFlow)
    }

    /// See [`Network::parametric_min_flow`].
    pub fn parametric_min_flow(&self) -> Result<ParametricFlow> {
        self.parametric_flow(Problem::ParametricMinFlow)
    }

    fn flow(&self, problem: Problem) -> Result<Flow> {
        if self.network.model().is_parametric() && self.options.at.is_empty() {
            return Err(Error::usage("the network depends on λ, and a static flow is for one λ")
                .with_hint("choose it with `at`, or ask for a parametric flow"));
        }
        let question = self.question(problem)?;
        let Solver::Flow(method) = question.algorithm.solver else { unreachable!("only these solve {problem}") };
        let run = &question.options.run;
        Flow::find(&bounded(&question)?, method, run.uses_heuristics(), &mut run.observer())
    }

    fn parametric_flow(&self, problem: Problem) -> Result<ParametricFlow> {
        let question = self.question(problem)?;
        let observer = &mut question.options.run.observer();
        let Solver::Parametric(method) = question.algorithm.solver else { unreachable!("only these solve {problem}") };
        match question.instance.network.rounds {
            true => ParametricFlow::find_in_parts(&question, method, observer),
            false => ParametricFlow::find(&bounded(&question)?, method, &question.options, observer),
        }
    }

    fn question(&self, problem: Problem) -> Result<Question> {
        if self.options.horizon.or(self.network.model().horizon).is_some() {
            return Err(Error::usage("the network has a horizon, and these answers know no time")
                .with_hint("`kappaflow::solve` finds flows over time, and static flows that ignore the horizon"));
        }
        let [source, sink] = self.terminals.each_ref().map(|nodes| {
            let names: Vec<&String> =
                nodes.iter().map(|&node| self.network.model().known(node)).collect::<Result<_>>()?;
            if names.is_empty() { Err(Error::usage("a flow needs a source and a sink")) } else { Ok(name_list(&names)) }
        });
        let options = Options { source: Some(source?), sink: Some(sink?), ..self.options.clone() };
        Question::new(&self.network.input, problem, &GroupedOptions::of(&options), Purpose::Solve)
    }
}

/// The question's instance with a feasible start flow. If there is no optimum, the error's message is the proof.
fn bounded(question: &Question) -> Result<Instance> {
    let observer = &mut question.options.run.observer();
    let mut feasibility = question.first_phase(&question.instance, observer)?;
    let (kind, answer) = match feasibility.instance.take() {
        None => (ErrorKind::Infeasible, Answer::Infeasible),
        Some(instance) => match question.unbounded(&instance, observer) {
            None => return Ok(instance),
            Some(proof) => (ErrorKind::Unbounded, Answer::Unbounded(proof)),
        },
    };
    let outcome =
        Outcome { heading: question.heading(), answer, obstacles: question.obstacles(&feasibility), time: None };
    Err(Error::new(kind, outcome.summary()))
}
