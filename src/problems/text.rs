//! An outcome in words: its summary, and the report that the command prints.

use std::fmt::{self, Display};

use super::flow::OptimalFlow;
use super::over_time::{Expanded, OverTime, Quickest, least_horizon};
use super::parametric::Direction;
use super::{Answer, Outcome, Status};
use crate::model::{Extended, Interval, Network, Result, Sense, words};

/// If more times than this pass before the first arrival, they share one row.
const MOST_IDLE_ROWS: usize = 6;

impl Outcome {
    /// The answer in a sentence or two, with numbers written as the network's file writes them.
    pub fn summary(&self) -> String {
        self.heading.notation.during(|| self.sentence())
    }

    /// The summary in the notation that is current.
    pub(super) fn sentence(&self) -> String {
        if let Some(sentence) = least_horizon::sentence(self) {
            return sentence;
        }
        let best = self.problem().sense().best();
        match &self.answer {
            Answer::Infeasible => {
                let obstacles = self.obstacles.iter().map(|obstacle| obstacle.describe(self.heading.range.as_ref()));
                format!("No flow is feasible. {}", obstacles.collect::<Vec<_>>().join(" "))
            }
            Answer::Unbounded(proof) => {
                format!("There is no {best}: {} has infinite capacity.", words::walk(&proof.path, " → "))
            }
            Answer::Flow(flow) => format!("The {best} flow has value {}.", flow.value.with_decimal()),
            Answer::Parametric(curve) => curve.summary(best),
            Answer::Search(search) => search.summary(),
            Answer::CutTree(tree) => tree.summary(),
            Answer::Application(curve, answer) => answer.common().summary(curve),
        }
    }

    /// " by time 5" if there is a horizon, and otherwise nothing.
    #[cfg(feature = "web")]
    pub fn by_horizon(&self) -> String {
        let by = |time: &OverTime| format!(" by time {}", super::over_time::shown_time(&time.horizon()));
        self.time.as_ref().map_or(String::new(), by)
    }
}

/// An outcome as the command prints it.
pub struct Report<'a> {
    pub outcome: &'a Outcome,
    /// The network as it was read.
    pub network: &'a Network,
    /// Builds the network that the solver got. That can take long, so it waits until a cut is written.
    pub solved_network: &'a dyn Fn() -> Result<Network>,
    /// Whether to list a static flow arc by arc, and every cut in full.
    pub in_full: bool,
}

impl Report<'_> {
    pub fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Outcome { heading, answer, obstacles, time } = self.outcome;
        writeln!(f, "{} by {}", heading.problem.title(), heading.algorithm)?;
        writeln!(f, "{}", self.outcome.sentence())?;
        if self.outcome.status() != Status::Infeasible {
            for obstacle in obstacles {
                writeln!(f, "{}", obstacle.describe(heading.range.as_ref()))?;
            }
        }
        if let Some(short) = self.outcome.quickest().and_then(Quickest::too_short) {
            short.write(f, self.in_full)?;
        }
        if let (Answer::Flow(flow), None) = (answer, self.outcome.quickest()) {
            self.write_proof(f, flow)?;
        }
        if self.in_full
            && let Some(flow) = self.outcome.flow_on_arcs()
        {
            self.write_flow(f, flow)?;
        }
        if let Some(time) = time {
            write_expansion(f, time)?;
        }
        match answer {
            Answer::Flow(flow) if !flow.paths.is_empty() => {
                let rows = flow.paths.iter().map(|path| [format!("{:#}", path.amount), path.nodes.join(" → ")]);
                write_table(f, ["amount", "along"], rows)
            }
            Answer::Infeasible | Answer::Unbounded(_) | Answer::Flow(_) => Ok(()),
            Answer::Parametric(_) | Answer::Search(_) => self.write_curve(f),
            Answer::CutTree(tree) => tree.report(f),
            Answer::Application(_, answer) => answer.common().report(self, f),
        }
    }

    fn write_proof(&self, f: &mut fmt::Formatter<'_>, flow: &OptimalFlow) -> fmt::Result {
        let sums = if self.outcome.problem().sense() == Sense::Max {
            "u(S, T) − ℓ(T, S)"
        } else {
            "ℓ(S, T) − u(T, S)"
        };
        let side = words::set(&flow.source_side);
        writeln!(f, "The cut S = {side} proves it: {sums} = {:#} − {:#}.", flow.sums.forward, flow.sums.backward)?;
        self.write_cuts(f)
    }

    fn write_cuts(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Ok(network) = (self.solved_network)() else { return Ok(()) };
        for cut in self.outcome.cuts(&network) {
            if self.outcome.curve().is_some() {
                writeln!(f, "\nThe cut at λ = {:#}:", cut.lambda)?;
            }
            cut.write(f, self.in_full)?;
        }
        Ok(())
    }

    /// Writes the value function's corners, and whichever of its points, levels and subintervals were asked for.
    pub fn write_curve(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(curve) = self.outcome.curve() else { return Ok(()) };
        if !curve.corners.is_empty() {
            write_table(f, ["λ", "value", "from here on"], curve.corner_rows())?;
        }
        if !curve.at.is_empty() {
            let rows = curve.at.iter().map(|point| {
                [format!("{:#}", point.lambda), point.value.with_decimal(), words::set(&point.source_side)]
            });
            write_table(f, ["at λ", "value", "source side"], rows)?;
            self.write_cuts(f)?;
        }
        if let Some(levels) = &curve.levels {
            let head = match levels.direction {
                Direction::Above => "on the source side above λ",
                Direction::Below => "on the source side below λ",
            };
            let row = |(name, level): (&String, &Option<Extended>)| {
                [name.clone(), level.as_ref().map_or("never".into(), Extended::with_decimal)]
            };
            write_table(f, ["node", head], levels.by_name.iter().map(row))?;
        }
        for piece in &curve.intervals {
            let interval = Interval { from: piece.from.clone(), to: piece.to.clone() };
            write!(f, "\nOn {interval:#}, with source side {}:", words::set(&piece.source_side))?;
            self.write_flow(f, &piece.flow)?;
        }
        Ok(())
    }

    /// Writes a table of the flow on each arc.
    pub fn write_flow(&self, f: &mut fmt::Formatter<'_>, flow: &[impl Display]) -> fmt::Result {
        let arcs = self.outcome.arcs(self.network);
        let rows = arcs.zip(flow).map(|((from, to), flow)| [from.into(), to.into(), format!("{flow:#}")]);
        write_table(f, ["from", "to", "flow"], rows)
    }
}

fn write_expansion(f: &mut fmt::Formatter<'_>, time: &OverTime) -> fmt::Result {
    let Expanded { nodes, arcs } = time.size;
    writeln!(f, "The reduced time-expanded network has {nodes} nodes and {arcs} arcs.")?;
    if time.arrivals.is_empty() {
        return Ok(());
    }
    let mut rows = Vec::from_iter(time.arrival_rows());
    let idle = time.arrivals.iter().take_while(|amount| amount.is_zero()).count();
    if idle > MOST_IDLE_ROWS {
        rows.splice(..idle, [[format!("0–{}", rows[idle - 1][0]), "0".into()]]);
    }
    write_table(f, ["time", "arrives"], rows.into_iter())
}

/// Writes a table with aligned columns, after an empty line.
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
