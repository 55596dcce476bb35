//! An outcome as a table for a spreadsheet, or as a DIMACS solution.

use super::definition::Rows;
use super::flow::OptimalFlow;
use super::{Answer, Family, Outcome, Status};
use crate::formats::csv_cell;
use crate::model::{Error, Network, Notation, Rational, Result};

impl Outcome {
    /// The two ends of each arc that the flows speak of. Over time, those are the arcs of the expanded network.
    pub(super) fn arcs<'a>(&'a self, network: &'a Network) -> Box<dyn Iterator<Item = (&'a str, &'a str)> + 'a> {
        match &self.time {
            Some(time) => Box::new(time.arcs.iter().map(|(from, to)| (from.as_str(), to.as_str()))),
            None => Box::new(network.arcs()),
        }
    }

    /// The main table of the answer as CSV: an application's own, the cut tree, the corners or the flow.
    pub fn to_csv(&self, network: &Network) -> Result<String> {
        let (head, rows) = Notation::Decimals.during(|| self.table(network))?;
        Ok(rows.iter().fold(head.join(",") + "\n", |table, row| table + &row.join(",") + "\n"))
    }

    fn table(&self, network: &Network) -> Result<Rows> {
        if let Answer::CutTree(tree) = &self.answer {
            return Ok(tree.table());
        }
        if let Some(table) = self.application().and_then(|answer| answer.common().table()) {
            return Ok(table);
        }
        if !self.corners().is_empty() {
            let rows = self.corners().iter().map(|(lambda, value)| vec![lambda.as_given(), value.as_given()]);
            return Ok((&["lambda", "value"], rows.collect()));
        }
        let row = |((from, to), flow): ((&str, &str), &Rational)| vec![csv_cell(from), csv_cell(to), flow.as_given()];
        let flow = self.optimal_flow("a table")?;
        Ok((&["from", "to", "flow"], self.arcs(network).zip(&flow.on_arcs).map(row).collect()))
    }

    /// A static flow as a DIMACS solution: its value, and then a line for each arc.
    pub fn to_dimacs(&self, network: &Network) -> Result<String> {
        if self.problem().family() != Family::Static {
            return Err(Error::usage("a DIMACS solution holds one static flow, of max-flow or min-flow"));
        }
        let OptimalFlow { value, on_arcs: flow, .. } = self.optimal_flow("a DIMACS solution")?;
        let number =
            |node: usize| if network.has_dimacs_numbers { network.names[node].clone() } else { (node + 1).to_string() };
        Ok(Notation::Decimals.during(|| {
            let mut text = format!("s {}\n", value.as_given());
            for (arc, flow) in network.arcs.iter().zip(flow) {
                let (from, to) = (number(arc.from()), number(arc.to()));
                // DIMACS has two opposite arcs for an edge, of which one carries nothing.
                let ways = if network.undirected {
                    vec![(&from, &to, flow.clone().max(Rational::ZERO)), (&to, &from, (-flow).max(Rational::ZERO))]
                } else {
                    vec![(&from, &to, flow.clone())]
                };
                text.extend(ways.into_iter().map(|(from, to, flow)| format!("f {from} {to} {}\n", flow.as_given())));
            }
            text
        }))
    }

    /// `form` names what is being written, for the error.
    fn optimal_flow(&self, form: &str) -> Result<&OptimalFlow> {
        match &self.answer {
            Answer::Flow(flow) if self.status() == Status::Optimal => Ok(flow),
            _ => Err(no_optimal_flow(form, &self.summary())),
        }
    }
}

pub fn no_optimal_flow(form: &str, summary: &str) -> Error {
    Error::input(format!("there is no optimal flow to write as {form}. {summary}"))
}
