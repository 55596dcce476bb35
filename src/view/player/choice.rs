//! From the user's files and choices to a question.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::formats::Inspection;
use crate::model::{Error, Result};
use crate::problems::{Family, GroupedOptions, Input, Options, Problem};
use crate::trace::stored::{read::Stored, read::StoredSteps, settings::Settings};

/// The name under which the editor hands over a drawing, and which the drawing keeps in a link. Its start flow was typed
/// by hand, so it is optional, although the file is kappaflow's own JSON.
const DRAWING_FILE: &str = "drawing.json";

/// What the user has chosen. Whatever is left out gets the default that is best to watch.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Choice {
    #[tsify(optional, type = "string")]
    pub problem: Option<Problem>,
    #[serde(flatten)]
    pub options: Options,
}

/// Files that have been read for a problem.
pub struct Reading {
    pub input: Input,
    pub problem: Problem,
    /// The user's options as the page has them, with any terminals or seed that were guessed.
    pub options: Options,
    /// The report of how the files were read. A stored trace has none.
    pub inspection: Option<Inspection>,
    /// A warning that says which terminals were guessed, if any were.
    pub guess: Option<String>,
    /// The steps of a stored trace, if the question is the one that they answer.
    pub steps: Option<StoredSteps>,
}

impl Choice {
    /// Reads a choice from JSON. Its values may come from a page address, so a wrong one is reported as the user's error.
    pub fn parse(json: &str) -> Result<Self> {
        serde_json::from_str(json).and_then(serde_json::from_value).map_err(|error| {
            match error.to_string().split_once("\nhint: ") {
                Some((cause, hint)) => Error::usage(cause).with_hint(hint),
                None => Error::usage(error.to_string()),
            }
        })
    }

    /// Uses the input of an earlier reading for this choice. Returns `None` if this choice would read the files differently.
    pub fn reuse(&self, earlier: &Reading) -> Option<Reading> {
        let problem = self.problem?;
        let takes_input = problem == earlier.problem || problem.reads_a_network() && earlier.problem.reads_a_network();
        if !takes_input
            || !problem.reads_alike(&GroupedOptions::of(&self.options), &GroupedOptions::of(&earlier.options))
        {
            return None;
        }
        Some(self.ask(earlier.input.clone(), earlier.inspection.clone()?, Some(problem)))
    }

    /// Reads any files, for the problem that is chosen or for the one that suits them.
    pub fn read(&self, files: &[(&str, &[u8])], inspection: &mut Inspection) -> Result<Reading> {
        if let [(_, contents)] = files
            && let Some(stored) = Stored::read(contents)?
        {
            return self.reopen(stored);
        }
        let known = self.problem.or_else(|| Problem::suited_to(files, &self.options));
        let mut input = known.unwrap_or(Problem::MaxFlow).read_input(files, &self.options, inspection)?;
        if let [(DRAWING_FILE, _)] = files {
            input.network_mut().start_flow_is_optional = true;
        }
        Ok(self.ask(input, std::mem::take(inspection), known))
    }

    /// A trace shows its own steps for its own question, and is solved anew for any other. With no problem chosen,
    /// all choices are the trace's.
    fn reopen(&self, stored: Stored) -> Result<Reading> {
        let (problem, mut options) = match self.problem {
            Some(problem) => (problem, self.options.clone()),
            None => (stored.problem, stored.options.clone()),
        };
        (options.lambda, options.on_progress) = (stored.options.lambda.clone(), self.options.on_progress);
        let question = |problem, options: &Options| {
            (problem, options.algorithm.clone(), options.heuristics == Some(true), Settings::of(options))
        };
        let is_own = question(problem, &options) == question(stored.problem, &stored.options);
        let input = stored.input(&options)?;
        Ok(Reading {
            input: if is_own { stored.as_recorded(input) } else { input },
            problem,
            options,
            inspection: None,
            guess: None,
            steps: is_own.then_some(stored.steps),
        })
    }

    /// Fills in what the user has left open: the problem, the terminals of a large network, and the seed of a photo.
    fn ask(&self, input: Input, inspection: Inspection, known: Option<Problem>) -> Reading {
        let network = input.network();
        let is_large = super::map::is_large(network);
        let problem = known.unwrap_or(match network.horizon {
            _ if !network.weights.is_empty() => Problem::Sharing,
            _ if network.is_parametric() => Problem::ParametricMaxFlow,
            Some(_) => Problem::DynamicMaxFlow,
            None if !is_large
                && network.undirected
                && network.source.is_none()
                && network.roles(None, None).is_err() =>
            {
                Problem::CutTree
            }
            None => Problem::MaxFlow,
        });
        let mut options = self.options.clone();
        let takes_terminals = !matches!(problem.family(), Family::Application | Family::Tree);
        let guess =
            (is_large && takes_terminals).then(|| super::map::terminals::guess(network, &mut options)).flatten();
        if let Input::Segment(photo) = &input
            && options.seed.is_empty()
        {
            options.seed = vec![format!("{},{}", photo.data.size[0] / 2, photo.data.size[1] / 2)];
        }
        Reading { input, problem, options, guess, inspection: Some(inspection), steps: None }
    }
}

impl Reading {
    /// The choices of the stored trace whose own steps are shown, if they are.
    pub fn recorded(&self) -> Option<Choice> {
        if self.steps.is_some() {
            // The range stays with the trace, and is no choice in the page.
            return Some(Choice {
                problem: Some(self.problem),
                options: Options { lambda: None, ..self.options.clone() },
            });
        }
        None
    }
}
