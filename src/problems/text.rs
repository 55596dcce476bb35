//! A result in words. Each problem adds its own.

use std::fmt::{self, Display};

use super::over_time::{Expanded, shown_time};
use super::parametric::Direction;
use super::{Solution, Status};
use crate::model::{Extended, Interval, Network, Rational, Sense, words};

/// More times before the first arrival share one row.
const MOST_IDLE_ROWS: usize = 6;

impl Solution {
    /// The answer in a sentence or two.
    pub fn summary(&self) -> String {
        self.notation.during(|| self.sentence())
    }

    /// The same, with numbers written as those of `network` are. A result that was read does not know how that is.
    #[doc(hidden)]
    pub fn summary_for(&self, network: &Network) -> String {
        network.notation.during(|| self.sentence())
    }

    fn sentence(&self) -> String {
        let best = self.problem.sense().best();
        if let Some(sentence) = super::over_time::least_horizon::sentence(self) {
            return sentence;
        }
        let has_answer = self.status != Status::Infeasible && self.unbounded_path.is_empty();
        if let Some(summary) = self.problem.definition().summary(self).filter(|_| has_answer) {
            return summary;
        }
        match (self.status, &self.value, &self.feasible) {
            (Status::Infeasible, ..) => {
                let obstacles = self.obstacles.iter().map(|obstacle| obstacle.describe(self.range.as_ref()));
                format!("No flow is feasible. {}", obstacles.collect::<Vec<_>>().join(" "))
            }
            (Status::Unbounded, ..) => {
                format!("There is no {best}: {} has infinite capacity.", words::walk(&self.unbounded_path, " → "))
            }
            (_, Some(value), _) => format!("The {best} flow has value {}.", value.with_decimal()),
            (_, _, Some(feasible)) => {
                let inner = self.corners.iter().filter(|(at, _)| *at > feasible.from && feasible.to > *at);
                let places: Vec<String> = inner.map(|(at, _)| at.with_decimal()).collect();
                let breakpoints = match places.len() {
                    0 => "no breakpoint".to_owned(),
                    many => {
                        format!("{}, at λ = {}", words::count(many as u64, "breakpoint"), words::list(places, "and"))
                    }
                };
                format!("On {feasible:#} the {best} flow's value has {breakpoints}.")
            }
            _ => String::new(),
        }
    }

    /// Each time, in the user's unit, and what arrives then.
    pub(crate) fn arrival_rows(&self) -> impl Iterator<Item = [String; 2]> {
        let time = |step: i64| Rational::from(step) * self.time_step.as_ref().unwrap_or(&Rational::ONE);
        (0..).zip(&self.arrivals).map(move |(step, amount)| [shown_time(&time(step)), format!("{amount:#}")])
    }

    /// " by time 5", if there is a horizon.
    #[cfg(feature = "web")]
    pub(crate) fn by_horizon(&self) -> String {
        self.exact_horizon().map_or(String::new(), |horizon| format!(" by time {}", shown_time(&horizon)))
    }

    pub(super) fn shown_value(&self) -> String {
        self.value.as_ref().map(Extended::with_decimal).unwrap_or_default()
    }

    /// The result as the command prints it. With `flows`, a static flow is listed arc by arc.
    #[doc(hidden)]
    pub fn describe<'a>(&'a self, network: &'a Network, flows: bool) -> impl Display + 'a {
        Report { solution: self, network, flows }
    }
}

pub struct Report<'a> {
    pub solution: &'a Solution,
    network: &'a Network,
    flows: bool,
}

impl Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.network.notation.during(|| self.write(f))
    }
}

impl Report<'_> {
    fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let solution = self.solution;
        writeln!(f, "{} by {}", solution.problem.title(), solution.algorithm)?;
        writeln!(f, "{}", solution.sentence())?;
        if solution.status != Status::Infeasible {
            for obstacle in &solution.obstacles {
                writeln!(f, "{}", obstacle.describe(solution.range.as_ref()))?;
            }
        }
        if let Some(short) = &solution.too_short {
            short.write(f, self.flows)?;
        } else if let Some(cut) = solution.cut.as_ref().filter(|_| solution.amount.is_none()) {
            let sums =
                if solution.problem.sense() == Sense::Max { "u(S, T) − ℓ(T, S)" } else { "ℓ(S, T) − u(T, S)" };
            let side = words::set(&solution.source_side);
            writeln!(f, "The cut S = {side} proves it: {sums} = {:#} − {:#}.", cut.forward, cut.backward)?;
            self.write_cuts(f)?;
        }
        if let Some(flow) = solution.flow.as_ref().filter(|_| self.flows) {
            self.write_flow(f, flow)?;
        }
        if let Some(Expanded { nodes, arcs }) = solution.expanded {
            writeln!(f, "The reduced time-expanded network has {nodes} nodes and {arcs} arcs.")?;
        }
        if !solution.arrivals.is_empty() {
            let mut rows = Vec::from_iter(solution.arrival_rows());
            let idle = solution.arrivals.iter().take_while(|amount| amount.is_zero()).count();
            if idle > MOST_IDLE_ROWS {
                rows.splice(..idle, [[format!("0–{}", rows[idle - 1][0]), "0".into()]]);
            }
            write_table(f, ["time", "arrives"], rows.into_iter())?;
        }
        if !solution.paths.is_empty() {
            write_table(
                f,
                ["amount", "along"],
                solution.paths.iter().map(|path| [format!("{:#}", path.amount), path.nodes.join(" → ")]),
            )?;
        }
        solution.problem.definition().report(self, f)
    }

    fn write_cuts(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Ok(network) = self.solution.solved_network(self.network) else { return Ok(()) };
        for cut in self.solution.cuts(&network) {
            if !self.solution.at.is_empty() {
                writeln!(f, "\nThe cut at λ = {:#}:", cut.lambda)?;
            }
            cut.write(f, self.flows)?;
        }
        Ok(())
    }

    pub fn write_curve(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let solution = self.solution;
        if !solution.corners.is_empty() {
            write_table(f, ["λ", "value", "from here on"], solution.corner_rows())?;
        }
        if !solution.at.is_empty() {
            let rows = solution.at.iter().map(|point| {
                [format!("{:#}", point.lambda), point.value.with_decimal(), words::set(&point.source_side)]
            });
            write_table(f, ["at λ", "value", "source side"], rows)?;
            self.write_cuts(f)?;
        }
        if let Some(direction) = solution.levels_direction {
            let head = if direction == Direction::Above {
                "on the source side above λ"
            } else {
                "on the source side below λ"
            };
            let row = |(name, level): (&String, &Option<Extended>)| {
                [name.clone(), level.as_ref().map_or("never".into(), Extended::with_decimal)]
            };
            write_table(f, ["node", head], solution.node_levels.iter().map(row))?;
        }
        for piece in &solution.intervals {
            let interval = Interval { from: piece.from.clone(), to: piece.to.clone() };
            write!(f, "\nOn {interval:#}, with source side {}:", words::set(&piece.source_side))?;
            self.write_flow(f, &piece.flow)?;
        }
        Ok(())
    }

    fn write_flow(&self, f: &mut fmt::Formatter<'_>, flow: &[impl Display]) -> fmt::Result {
        let rows = self
            .solution
            .arcs(self.network)
            .zip(flow)
            .map(|((from, to), flow)| [from.into(), to.into(), format!("{flow:#}")]);
        write_table(f, ["from", "to", "flow"], rows)
    }
}

pub fn write_table<const N: usize>(
    f: &mut fmt::Formatter<'_>,
    head: [&str; N],
    rows: impl Iterator<Item = [String; N]>,
) -> fmt::Result {
    let rows: Vec<[String; N]> = std::iter::once(head.map(String::from)).chain(rows).collect();
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).min(200);
    let widths: [usize; N] = std::array::from_fn(width);
    writeln!(f)?;
    for row in &rows {
        let cells: Vec<String> = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        writeln!(f, "  {}", cells.join("   ").trim_end())?;
    }
    Ok(())
}
