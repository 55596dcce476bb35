//! A result as a table for a spreadsheet, or as a DIMACS solution.

use super::Solution;
use super::definition::Rows;
use crate::formats::csv_cell as name;
use crate::model::{Error, Network, Notation, Rational, Result};

impl Solution {
    /// The two ends of each arc that [`Solution::flow`] speaks of.
    pub(super) fn arcs<'a>(&'a self, network: &'a Network) -> impl Iterator<Item = (&'a str, &'a str)> {
        let expanded = self.expanded_arcs.iter().map(|(from, to)| (from.as_str(), to.as_str()));
        expanded.chain(network.arcs().filter(|_| self.expanded.is_none()))
    }

    /// The heart of the answer as CSV: the machines, the shares, the tree, the flow or the corners.
    pub fn to_csv(&self, network: &Network) -> Result<String> {
        Notation::Decimals.during(|| self.csv(network))
    }

    fn csv(&self, network: &Network) -> Result<String> {
        let (head, rows): Rows = if let Some(own) = self.problem.definition().table(self) {
            own
        } else if !self.corners.is_empty() {
            (
                &["lambda", "value"],
                self.corners.iter().map(|(lambda, value)| vec![lambda.as_given(), value.as_given()]).collect(),
            )
        } else {
            let row = |((from, to), flow): ((&str, &str), &Rational)| vec![name(from), name(to), flow.as_given()];
            (&["from", "to", "flow"], self.arcs(network).zip(self.optimal_flow("a table")?).map(row).collect())
        };
        Ok(rows.iter().fold(head.join(",") + "\n", |table, row| table + &row.join(",") + "\n"))
    }

    /// A static flow as a DIMACS solution: its value, then a line for each arc.
    ///
    /// It goes with the DIMACS file that the network was read from, or else with the one that [`Network::write`] gives.
    pub fn to_dimacs(&self, network: &Network) -> Result<String> {
        let unfit = || Error::usage("a DIMACS solution holds one static flow, of max-flow or min-flow");
        if self.problem.family() != super::Family::Static {
            return Err(unfit());
        }
        let (flow, value) = (self.optimal_flow("a DIMACS solution")?, self.value.as_ref().ok_or_else(unfit)?);
        let number =
            |node: usize| if network.has_dimacs_numbers { network.names[node].clone() } else { (node + 1).to_string() };
        Ok(Notation::Decimals.during(|| {
            let mut text = format!("s {}\n", value.finite().map_or_else(|| value.to_string(), Rational::as_given));
            for (arc, flow) in network.arcs.iter().zip(flow) {
                let (from, to) = (number(arc.from()), number(arc.to()));
                // An edge is two opposite arcs there, and one of them is empty.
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

    fn optimal_flow(&self, form: &str) -> Result<&[Rational]> {
        let flow = self.flow.as_deref().filter(|_| self.status == super::Status::Optimal);
        flow.ok_or_else(|| Error::input(format!("there is no optimal flow to write as {form}. {}", self.summary())))
    }
}
