//! A result in words.

use std::fmt::{self, Display};

use super::{Expanded, Obstacle, ObstacleKind, Solution, Status};
use crate::network::Sense;
use crate::{Interval, Network, Problem, Rational, words};

impl Solution {
    /// The answer in a sentence or two.
    pub fn summary(&self) -> String {
        let best = self.problem.sense().best();
        if let Some(summary) = self.summary_of_application() {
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
            (_, Some(value), _) => format!("The {best} flow has value {value:#}."),
            (_, _, Some(feasible)) => {
                let inner = self.corners.iter().filter(|(at, _)| *at > feasible.from && feasible.to > *at);
                let places: Vec<String> = inner.map(|(at, _)| format!("{at:#}")).collect();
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

    fn summary_of_application(&self) -> Option<String> {
        if self.status == Status::Infeasible || !self.unbounded_path.is_empty() {
            return None;
        }
        let value = self.value.as_ref().map(|value| format!("{value:#}")).unwrap_or_default();
        let goal = self.find.unwrap_or_default().name().replace('-', " ");
        Some(match (self.problem, self.status, &self.lambda) {
            (Problem::Maximize, Status::Unbounded, _) => "κ grows without bound.".into(),
            (Problem::Maximize, _, None) => format!("κ has no {goal}."),
            (Problem::Maximize, _, Some(place)) if place.is_point() => {
                format!("The {goal} of κ is at λ = {:#}, where κ is {value}.", place.from)
            }
            (Problem::Maximize, _, Some(place)) => format!("The {goal} of κ is {value}, on all of {place:#}."),
            (Problem::Sharing, Status::Unbounded, _) => {
                let unstopped = self.stops.iter().filter(|(_, stop)| stop.finite().is_none()).map(|(name, _)| name);
                format!("There is no maximum flow to share: no cut stops {}.", words::list(unstopped, "or"))
            }
            (Problem::Sharing, ..) => format!("Under the {} rule the sources send {value} in all.", self.rule?),
            (Problem::Schedule, _, Some(place)) => {
                let machines = words::count(self.machines.len() as u64, "machine");
                format!("At λ = {:#} the jobs take {machines}, with a load of {value} in all.", place.from)
            }
            (Problem::CutTree, status, _) => {
                let tree = self.tree.as_ref()?;
                let total: Rational = tree.iter().map(|edge| &edge.value).sum();
                let kind = if status == Status::Optimal {
                    "The cut tree"
                } else {
                    "This approximate tree, which may be too high but never too low,"
                };
                format!("{kind} has {}, with a weight of {total:#} in all.", words::count(tree.len() as u64, "edge"))
            }
            (Problem::Taxonomy, ..) => {
                let crate::Taxonomy { concepts, documents, .. } = self.taxonomy.as_ref()?;
                let broad = concepts.iter().filter(|concept| concept.lambda.is_some()).count();
                let (concepts, documents) =
                    (words::count(concepts.len() as u64, "concept"), words::count(documents.len() as u64, "document"));
                format!("Of {concepts} in {documents}, {broad} turn broad as λ grows.")
            }
            _ => return None,
        })
    }

    /// The result as the command prints it. With `flows`, a static flow is listed arc by arc.
    #[doc(hidden)]
    pub fn describe<'a>(&'a self, network: &'a Network, flows: bool) -> impl Display + 'a {
        Report { solution: self, network, flows }
    }
}

impl Obstacle {
    /// What must and what can, and on `range` which λ that rules out.
    pub(crate) fn describe(&self, range: Option<&Interval>) -> String {
        let subject = match self.arc {
            Some(arc) => format!("arc {}", arc + 1),
            None => words::set(&self.nodes),
        };
        self.describe_as(&subject, range)
    }

    pub(crate) fn describe_as(&self, subject: &str, range: Option<&Interval>) -> String {
        let local = |line: &crate::Linear| range.map_or_else(|| line.clone(), |range| line.on(range));
        let (must, can) = (local(&self.must), local(&self.can));
        let clash = match self.kind {
            ObstacleKind::Inflow => format!("The set {subject} must take in {must:#} but can let out only {can:#}"),
            ObstacleKind::Outflow => format!("The set {subject} must let out {must:#} but can take in only {can:#}"),
            ObstacleKind::Arc => format!("{} must carry {must:#} but can carry only {can:#}", words::capital(subject)),
        };
        let slack = can - must;
        match slack.root() {
            Some(root) => {
                format!("{clash}, which rules out λ {} {root:#}.", if slack.slope.is_positive() { "<" } else { ">" })
            }
            None => format!("{clash}."),
        }
    }
}

struct Report<'a> {
    solution: &'a Solution,
    network: &'a Network,
    flows: bool,
}

impl Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let solution = self.solution;
        writeln!(f, "{} by {}", solution.problem.title(), solution.algorithm)?;
        writeln!(f, "{}", solution.summary())?;
        if solution.status != Status::Infeasible {
            for obstacle in &solution.obstacles {
                writeln!(f, "{}", obstacle.describe(solution.range.as_ref()))?;
            }
        }
        if let Some(cut) = &solution.cut {
            let sums =
                if solution.problem.sense() == Sense::Max { "u(S, T) − ℓ(T, S)" } else { "ℓ(S, T) − u(T, S)" };
            let side = words::set(&solution.source_side);
            writeln!(f, "The cut S = {side} proves it: {sums} = {:#} − {:#}.", cut.forward, cut.backward)?;
        }
        if let Some(flow) = solution.flow.as_ref().filter(|_| self.flows) {
            self.write_flow(f, flow)?;
        }
        if let Some(Expanded { nodes, arcs }) = solution.expanded {
            writeln!(f, "The reduced time-expanded network has {nodes} nodes and {arcs} arcs.")?;
        }
        if !solution.arrivals.is_empty() {
            let rows =
                solution.arrivals.iter().enumerate().map(|(time, amount)| [time.to_string(), format!("{amount:#}")]);
            table(f, ["time", "arrives"], rows)?;
        }
        if !solution.paths.is_empty() {
            table(
                f,
                ["amount", "along"],
                solution.paths.iter().map(|path| [format!("{:#}", path.amount), path.nodes.join(" → ")]),
            )?;
        }
        if !solution.shares.is_empty() {
            let row = |((name, share), stop): ((&String, &Rational), &crate::Extended)| {
                [name.clone(), format!("{share:#}"), format!("{stop:#}")]
            };
            table(
                f,
                ["source", "share", "stopped at λ"],
                solution.shares.iter().zip(solution.stops.values()).map(row),
            )?;
        }
        if let Some(tree) = &solution.tree {
            table(
                f,
                ["from", "to", "value"],
                tree.iter().map(|edge| [edge.from.clone(), edge.to.clone(), format!("{:#}", edge.value)]),
            )?;
        }
        if !solution.machines.is_empty() {
            let row = |(number, machine): (usize, &crate::Machine)| {
                [number.to_string(), format!("{:#}", machine.load), machine.jobs.join(" → ")]
            };
            table(f, ["machine", "load", "jobs"], (1..).zip(&solution.machines).map(row))?;
        }
        if let Some(taxonomy) = &solution.taxonomy {
            writeln!(f, "\n{}", taxonomy.root)?;
            for (concept, depth) in taxonomy.outline() {
                let concept = &taxonomy.concepts[concept];
                let from =
                    concept.lambda.as_ref().map_or(String::new(), |lambda| format!(" (broad from λ = {lambda:#})"));
                writeln!(f, "{}{}{from}", "  ".repeat(depth + 1), concept.name)?;
            }
            let row = |level: &crate::Level| {
                [format!("{:#}", level.lambda), level.broad.clone().unwrap_or("–".into()), level.narrow.join(", ")]
            };
            return if solution.levels.is_empty() {
                Ok(())
            } else {
                table(f, ["at λ", "broad", "narrow"], solution.levels.iter().map(row))
            };
        }
        self.write_curve(f)
    }
}

impl Report<'_> {
    fn write_curve(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let solution = self.solution;
        if !solution.corners.is_empty() {
            table(f, ["λ", "value", "from here on"], solution.corner_rows())?;
        }
        if !solution.at.is_empty() {
            let rows = solution.at.iter().map(|point| {
                [format!("{:#}", point.lambda), format!("{:#}", point.value), words::set(&point.source_side)]
            });
            table(f, ["at λ", "value", "source side"], rows)?;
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
        table(f, ["from", "to", "flow"], rows)
    }
}

fn table<const N: usize>(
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
