//! The applications in the user's own terms: their data once, and their answer at each moment.

use serde::Serialize;
use tsify::Tsify;

use super::Show;
use super::frame::Subject;
use crate::apply::sharing::Sharing;
use crate::apply::{Data, schedule, taxonomy};
use crate::format::jobs::Jobs;
use crate::plot::coordinate;
use crate::trace::Mode;
use crate::{Concept, Extended, Rational, Rule, Taxonomy, words};

/// An exact number, and its size for drawing.
#[derive(Serialize, Tsify)]
pub struct Quantity {
    text: String,
    size: f64,
}

impl From<&Rational> for Quantity {
    fn from(number: &Rational) -> Self {
        Self { text: format!("{number:#}"), size: coordinate(number) }
    }
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Given {
    Sharing {
        sources: Vec<GivenSource>,
        rules: Vec<RuleShares>,
        rule: String,
    },
    Jobs {
        jobs: Vec<GivenJob>,
    },
    Taxonomy {
        root: String,
        documents: Vec<String>,
        concepts: Vec<GivenConcept>,
        outline: Vec<(usize, usize)>,
        languages: &'static [&'static str],
    },
}

#[derive(Serialize, Tsify)]
pub struct GivenSource {
    name: String,
    weight: String,
    /// The λ at which its cut stops it.
    stop: String,
}

#[derive(Serialize, Tsify)]
pub struct RuleShares {
    rule: String,
    meaning: &'static str,
    /// One for each source, or none if the rule has no finite answer.
    shares: Vec<Quantity>,
    total: String,
}

#[derive(Serialize, Tsify)]
pub struct GivenConcept {
    name: String,
    /// The λ from which it is broad.
    lambda: Option<Quantity>,
    documents: Vec<usize>,
}

#[derive(Serialize, Tsify)]
pub struct GivenJob {
    name: String,
    written: (String, String),
    /// Its start and finish as shares of all the time that there are jobs.
    span: (f64, f64),
    amount: String,
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Answer {
    Shares { bars: Vec<ShareBar> },
    Gantt { caption: String, machines: Vec<(Vec<usize>, String)> },
    Levels { groups: Vec<(Option<usize>, Vec<usize>)> },
}

#[derive(Serialize, Tsify)]
pub struct ShareBar {
    offered: Quantity,
    taken: Quantity,
    stopped: bool,
}

impl Show {
    fn stops(&self, sharing: &Sharing) -> Vec<Extended> {
        sharing.sources.iter().filter_map(|(name, _)| self.run.answer.solution.stops.get(name).cloned()).collect()
    }

    pub(super) fn given(&self) -> Option<Given> {
        Some(match self.asked.network.data.as_deref()? {
            Data::Sharing(sharing) => self.all_rules(sharing),
            Data::Jobs(jobs) => given_jobs(jobs),
            Data::Concepts(_) => given_taxonomy(self.run.answer.solution.taxonomy.as_ref()?),
        })
    }

    fn all_rules(&self, sharing: &Sharing) -> Given {
        let stops = self.stops(sharing);
        let under = |&rule: &Rule| {
            let flow = sharing.flow_under(rule, &stops, &self.asked).ok().flatten();
            let shares = flow.as_ref().map(|flow| &flow[flow.len() - stops.len()..]);
            RuleShares {
                rule: rule.to_string(),
                meaning: rule.meaning(),
                shares: shares.into_iter().flatten().map(Quantity::from).collect(),
                total: shares.map_or("∞".into(), |shares| format!("{:#}", shares.iter().sum::<Rational>())),
            }
        };
        let source = |((name, weight), stop): (&(String, Rational), &Extended)| GivenSource {
            name: name.clone(),
            weight: format!("{weight:#}"),
            stop: format!("{stop:#}"),
        };
        Given::Sharing {
            sources: sharing.sources.iter().zip(&stops).map(source).collect(),
            rules: Rule::ALL.iter().map(under).collect(),
            rule: self.run.answer.solution.rule.unwrap_or_default().to_string(),
        }
    }

    pub(super) fn answer(&self, subject: &Subject, lambda: &Rational) -> Option<Answer> {
        match self.asked.network.data.as_deref()? {
            Data::Sharing(sharing) => {
                let bar = |((_, weight), stop): (&(String, Rational), Extended)| ShareBar {
                    offered: (&(weight * lambda)).into(),
                    taken: (&(weight * stop.finite().unwrap_or(lambda).min(lambda))).into(),
                    stopped: stop <= *lambda,
                };
                Some(Answer::Shares { bars: sharing.sources.iter().zip(self.stops(sharing)).map(bar).collect() })
            }
            Data::Jobs(jobs) => self.gantt(jobs, subject, lambda),
            Data::Concepts(_) => {
                Some(Answer::Levels { groups: self.run.answer.solution.taxonomy.as_ref()?.at(lambda) })
            }
        }
    }

    /// The machines of the flow on show, so that they can be seen to merge; before there is one, the full answer.
    fn gantt(&self, jobs: &Jobs, subject: &Subject, lambda: &Rational) -> Option<Answer> {
        let (feasible, state) = (self.run.answer.feasible.as_ref()?, &subject.state);
        let is_under_way = state.mode == Mode::Flow && state.cut.is_none();
        let has_flow = is_under_way || state.cut.is_some();
        let lambda = if has_flow || subject.lane.is_none() { lambda } else { feasible.range.to.finite()? };
        let chains = match has_flow {
            true => {
                schedule::chains(jobs, feasible, &state.flow.iter().map(|flow| flow.at(lambda)).collect::<Vec<_>>())
            }
            false => schedule::optimal_chains(jobs, feasible, lambda),
        };
        let total: Rational = chains.iter().map(|(_, load)| load).sum();
        let standing = if is_under_way { "So far" } else { "The answer" };
        Some(Answer::Gantt {
            caption: format!(
                "{standing} at λ = {lambda:#}: {}, with a load of {total:#} in all",
                words::count(chains.len() as u64, "machine")
            ),
            machines: chains.into_iter().map(|(chain, load)| (chain, format!("{load:#}"))).collect(),
        })
    }
}

fn given_jobs(jobs: &Jobs) -> Given {
    let first = jobs.list.iter().map(|job| job.start.clone()).min().unwrap_or_default();
    let last = jobs.list.iter().map(|job| job.finish.clone()).max().unwrap_or_default();
    let share = |time: &Rational| if last > first { ((time - &first) / (&last - &first)).to_f64() } else { 0.0 };
    let jobs = jobs.list.iter().map(|job| GivenJob {
        name: job.name.clone(),
        written: job.written.clone().into(),
        span: (share(&job.start), share(&job.finish)),
        amount: format!("{:#}", job.amount),
    });
    Given::Jobs { jobs: jobs.collect() }
}

fn given_taxonomy(tree: &Taxonomy) -> Given {
    let concept = |concept: &Concept| GivenConcept {
        name: concept.name.clone(),
        lambda: concept.lambda.as_ref().map(Quantity::from),
        documents: concept.documents.clone(),
    };
    Given::Taxonomy {
        root: tree.root.clone(),
        documents: tree.documents.clone(),
        concepts: tree.concepts.iter().map(concept).collect(),
        outline: tree.outline(),
        languages: taxonomy::LANGUAGES,
    }
}
