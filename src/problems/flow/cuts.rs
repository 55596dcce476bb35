//! An outcome's cuts in words and as a table.

use std::collections::HashMap;
use std::fmt;

use super::terms::{self, Term};
use crate::certify::CutDetails;
use crate::formats::csv_cell;
use crate::model::{Boundary, Error, Network, Notation, Rational, Result, Sense, words};
use crate::problems::text::write_table;
use crate::problems::{Answer, ApplicationAnswer, Outcome};

/// A cut of more parts is listed whole only on request.
const MOST_ROWS: usize = 40;

/// One cut of an outcome, with the network that it speaks of.
pub struct StatedCut<'a> {
    network: &'a Network,
    sense: Sense,
    details: &'a CutDetails,
    pub lambda: Rational,
}

impl Outcome {
    /// The cut of a flow, or the cuts at the λ that were asked about. `network` is the one that the solver got.
    pub fn cuts<'a>(&'a self, network: &'a Network) -> Vec<StatedCut<'a>> {
        let stated = |lambda, details| StatedCut { network, sense: self.problem().sense(), details, lambda };
        let mut cuts = Vec::new();
        if let Answer::Flow(flow) = &self.answer {
            let lambda = self.heading.range.as_ref().map_or(Rational::ZERO, |range| range.from.clone());
            cuts.push(stated(lambda, &flow.cut));
        } else if let Some(curve) = self.curve() {
            cuts.extend(curve.at.iter().zip(&curve.cuts_at).map(|(point, cut)| stated(point.lambda.clone(), cut)));
        }
        cuts.retain(|cut| cut.details.cut_arcs.is_some());
        cuts
    }

    /// The arcs and nodes of [`Self::cuts`] as CSV, each with what it adds to the value.
    pub fn cut_to_csv(&self, solved_network: impl FnOnce() -> Result<Network>) -> Result<String> {
        if let Some(ApplicationAnswer::Segment(_)) = self.application() {
            return Err(Error::usage("the cut of a photo is its outline").with_hint("export it as png"));
        }
        let solved = solved_network()?;
        let cuts = self.cuts(&solved);
        if cuts.is_empty() {
            return Err(Error::input(format!("there is no cut to write. {}", self.summary()))
                .with_hint("a flow has one cut, and a parametric flow one at each λ of the option `at`"));
        }
        let lambda = |text: &str| if self.curve().is_none() { String::new() } else { format!("{text},") };
        let row = |cut: &StatedCut, Term { from, to, arc, is_backward, amount }| {
            let kind = if arc.is_none() {
                "node"
            } else if is_backward {
                "backward"
            } else {
                "forward"
            };
            let (arc, to) = (arc.map_or(String::new(), |arc| arc.to_string()), csv_cell(to.unwrap_or_default()));
            format!("{}{},{to},{},{kind},{arc}\n", lambda(&cut.lambda.as_given()), csv_cell(from), amount.as_given())
        };
        let rows = cuts.iter().flat_map(|cut| cut.terms().into_iter().map(move |term| row(cut, term)));
        Ok(Notation::Decimals
            .during(|| rows.fold(lambda("lambda") + "from,to,counts,kind,arc\n", |text, row| text + &row)))
    }
}

impl<'a> StatedCut<'a> {
    pub fn terms(&self) -> Vec<Term<'a>> {
        self.terms_of(self.details)
    }

    fn terms_of(&self, details: &CutDetails) -> Vec<Term<'a>> {
        let numbers: HashMap<&str, usize> =
            self.network.nodes().zip(0..).take_while(|_| !details.cut_nodes.is_empty()).collect();
        let boundary = Boundary {
            forward: details.cut_arcs.clone().unwrap_or_default(),
            backward: details.cut_arcs_back.clone(),
            nodes: details.cut_nodes.iter().filter_map(|name| numbers.get(name.as_str()).copied()).collect(),
        };
        terms::of(self.network, &boundary, self.sense, &self.lambda)
    }

    /// Says whether this is the only optimal cut. If not, it names the one nearest the sink and what all have in common.
    pub fn others(&self) -> Option<String> {
        let kind = if self.sense == Sense::Max { "minimum cut" } else { "optimal cut" };
        let Some(other) = &self.details.cut_nearest_sink else {
            return self.details.cut_unique.map(|_| format!("It is the only {kind}."));
        };
        let (own, nearest, side) = (self.terms(), self.terms_of(&other.details), words::set(&other.source_side));
        let is_common = |term: &&Term| match (term.arc, &self.details.arcs_in_every_cut) {
            (Some(arc), Some(arcs)) => arcs.binary_search(&arc).is_ok(),
            _ => self.details.nodes_in_every_cut.iter().any(|name| name == term.from),
        };
        let common: Vec<&Term> = own.iter().filter(is_common).collect();
        let through = if nearest.is_empty() { "nothing".to_owned() } else { words::list(&nearest, "and") };
        Some(match common.len() {
            all if all == own.len() && all == nearest.len() => {
                format!("The source side could be as large as {side}, but every {kind} runs through the same arcs.")
            }
            0 => format!(
                "It is not the only {kind}. The one nearest the sink has S = {side} and runs through {through}. No arc is in every one."
            ),
            _ => format!(
                "It is not the only {kind}. The one nearest the sink has S = {side} and runs through {through}. Every one runs through {}.",
                words::list(common, "and")
            ),
        })
    }

    pub fn write(&self, f: &mut fmt::Formatter<'_>, in_full: bool) -> fmt::Result {
        let terms = self.terms();
        let shown = if in_full { terms.len() } else { terms.len().min(MOST_ROWS) };
        if shown > 0 {
            let more = (shown < terms.len()).then(|| [format!("and {} more", terms.len() - shown), String::new()]);
            let rows = terms[..shown].iter().map(|term| [term.to_string(), term.amount.with_decimal()]);
            write_table(f, ["in the cut", "counts"], rows.chain(more))?;
            writeln!(f)?;
        }
        if terms.len() > 1 {
            writeln!(f, "In all: {}.", terms::sum(&terms))?;
        }
        self.others().iter().try_for_each(|others| writeln!(f, "{others}"))
    }
}
