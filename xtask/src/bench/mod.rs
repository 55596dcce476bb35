//! The benchmark: kappaflow and its peers take turns on generated networks, and must agree.

mod entrants;
mod growth;
mod photos;
mod shapes;

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use clap::Args;
use entrants::{Entrants, Outcome, measure};
use fastrand::Rng;

use crate::setup;
use crate::shell::{self, targets};

const WORKS: [&str; 10] =
    ["frames", "layers", "unbalanced", "photos", "pixels", "tangle", "communities", "thicket", "growth", "page"];
const PEERS: [&str; 5] = ["igraph", "OR-tools", "PyMaxflow", "pseudoflow", "petgraph"];
/// pseudoflow and petgraph are far too slow for the whole networks.
const SLOW_PEERS_SHARE: f64 = 0.02;

#[derive(Args)]
pub struct Settings {
    /// The share of the usual number of arcs
    #[arg(long, default_value_t = 1.0)]
    scale: f64,
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Each figure is the median of this many runs
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
    #[arg(long, value_delimiter = ',', default_values = WORKS, value_parser = WORKS)]
    works: Vec<String>,
    #[arg(long, value_delimiter = ',', num_args = 0.., default_values = PEERS, value_parser = PEERS)]
    peers: Vec<String>,
}

struct Bench {
    settings: Settings,
    entrants: Entrants,
}

/// The runs of one entrant.
struct Series {
    name: String,
    runs: Vec<Outcome>,
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn geometric_mean(values: &[f64]) -> Option<f64> {
    (!values.is_empty()).then(|| values.iter().product::<f64>().powf(1.0 / values.len() as f64))
}

impl Series {
    fn solve(&self) -> f64 {
        median(self.runs.iter().map(|run| run.seconds.solve))
    }

    /// How many times longer it takes than `ours`, turn by turn.
    fn ratio(&self, ours: &Self, seconds: impl Fn(&Outcome) -> f64) -> f64 {
        median(self.runs.iter().zip(&ours.runs).map(|(own, ours)| seconds(own) / seconds(ours)))
    }

    /// The flow's value, the number of κ's corners or the tree's weight.
    fn answer(&self) -> String {
        let Outcome { value, corners, tree, .. } = &self.runs[0];
        let weight = || tree.iter().filter_map(|edge| edge.value.parse::<u64>().ok()).sum::<u64>();
        value.clone().unwrap_or_else(|| if tree.is_empty() { corners.len() as u64 } else { weight() }.to_string())
    }
}

pub fn run(settings: Settings) -> Result<()> {
    let bench = Bench { entrants: Entrants::set_up()?, settings };
    let wants = |work: &str| bench.settings.works.iter().any(|wanted| wanted == work);
    println!(
        "| Work | Arcs | Solver | Answer | Read, s | Solve, s | Times ours | Peak, MB | Bytes an arc |\n|{}",
        "---|".repeat(9)
    );
    let (mut notes, mut leads, mut yardstick) = (Vec::new(), Vec::new(), None);
    for (work, shape) in
        [("frames", shapes::frames as Shape), ("layers", shapes::layers), ("unbalanced", shapes::unbalanced)]
    {
        if !wants(work) {
            continue;
        }
        let file = bench.file(&format!("{work}.max"), shape, 1.0)?;
        let all = bench.contest("max-flow", &file, &["igraph", "OR-tools"])?;
        if bench.has("petgraph") {
            bench.contest(
                "max-flow",
                &bench.file(&format!("small-{work}.max"), shape, SLOW_PEERS_SHARE)?,
                &["petgraph"],
            )?;
        }
        leads.extend(all[1..].iter().map(|peer| peer.ratio(&all[0], |run| run.seconds.solve)).reduce(f64::min));
        if let Some(igraph) = all.iter().find(|peer| peer.name == "igraph") {
            notes.push(format!(
                "{work} is read {:.1} times as fast as by igraph.",
                igraph.ratio(&all[0], |run| run.seconds.read)
            ));
        }
        yardstick =
            yardstick.or(all.iter().find(|peer| work == "frames" && peer.name == "OR-tools").map(Series::solve));
    }
    if let Some(mean) = geometric_mean(&leads) {
        notes.push(format!(
            "Over the static networks kappaflow is {mean:.2} times as fast as the fastest peer (geometric mean)."
        ));
    }
    if wants("photos") {
        notes.extend(bench.photos()?);
    }
    if wants("tangle") {
        let file = bench.file("tangle.pmax", shapes::tangle, 1.0)?;
        notes.extend(bench.check_corners(&file, &bench.contest("parametric-max-flow", &file, &[])?[0])?);
    }
    if wants("pixels") {
        notes.extend(bench.pixels(yardstick)?);
    }
    if wants("communities") {
        bench.contest("cut-tree", &bench.file("communities.csv", shapes::communities, 1.0)?, &["igraph"])?;
    }
    if wants("thicket") {
        bench.threads()?;
    }
    println!("\n{}", notes.join("\n"));
    if wants("growth") {
        bench.growth()?;
    }
    if wants("page") { bench.page() } else { Ok(()) }
}

type Shape = fn(&mut Rng, f64) -> String;

impl Bench {
    fn file(&self, name: &str, shape: Shape, share: f64) -> Result<PathBuf> {
        let folder = targets().join("bench");
        std::fs::create_dir_all(&folder)?;
        std::fs::write(folder.join(name), shape(&mut Rng::with_seed(self.settings.seed), self.settings.scale * share))?;
        Ok(folder.join(name))
    }

    fn has(&self, peer: &str) -> bool {
        self.settings.peers.iter().any(|wanted| wanted == peer)
    }

    /// kappaflow comes first.
    fn contest(&self, problem: &str, file: &Path, peers: &[&str]) -> Result<Vec<Series>> {
        let peers = peers.iter().filter(|peer| self.has(peer)).map(|&peer| (peer, self.entrants.peer(peer, file)));
        self.take_turns(
            file,
            [("kappaflow", self.entrants.kappaflow(problem, file))].into_iter().chain(peers).collect(),
        )
    }

    fn take_turns(&self, file: &Path, mut commands: Vec<(&str, Command)>) -> Result<Vec<Series>> {
        let mut all: Vec<Series> =
            commands.iter().map(|(name, _)| Series { name: (*name).into(), runs: Vec::new() }).collect();
        for _ in 0..self.settings.runs {
            for (series, (_, command)) in all.iter_mut().zip(&mut commands) {
                series.runs.push(measure(command)?);
            }
        }
        let inherited = self.entrants.inherited_memory()? as f64;
        let is_arc = |line: &&str| line.starts_with(|first: char| first == 'a' || first.is_ascii_digit());
        let (work, arcs) = (
            file.file_name().unwrap_or_default().display(),
            std::fs::read_to_string(file)?.lines().filter(is_arc).count(),
        );
        for series in &all {
            let (read, memory) = (
                median(series.runs.iter().map(|run| run.seconds.read)),
                median(series.runs.iter().map(|run| run.memory as f64)),
            );
            let (name, answer, ratio) = (&series.name, series.answer(), series.ratio(&all[0], |run| run.seconds.solve));
            // A process inherits this one's peak, which hides its own if that is lower.
            let peak = match memory > 1.05 * inherited {
                true => format!("{:.0} | {:.0}", memory / 1e6, memory / arcs as f64),
                false => "– | –".into(),
            };
            println!(
                "| {work} | {arcs} | {name} | {answer} | {read:.3} | {:.3} | {ratio:.2} | {peak} |",
                series.solve()
            );
            let (theirs, ours): (f64, f64) = (answer.parse()?, all[0].answer().parse()?);
            // In floats, breakpoints that lie close together become one.
            let tolerance = if name == "pseudoflow" { 0.01 * ours } else { 0.0 };
            ensure!((theirs - ours).abs() <= tolerance, "on {work}, {name} answers {theirs} and kappaflow {ours}");
        }
        Ok(all)
    }

    /// No peer gives all of κ exactly, so OR-tools checks it at some of the breakpoints.
    fn check_corners(&self, file: &Path, ours: &Series) -> Result<Option<String>> {
        if !self.has("OR-tools") {
            return Ok(None);
        }
        let corners = &ours.runs[0].corners;
        let sample: Vec<_> = corners.iter().step_by(corners.len().div_ceil(4)).chain(corners.last()).collect();
        for (lambda, value) in &sample {
            let theirs =
                measure(self.entrants.peer("OR-tools", file).arg(lambda))?.value.context("OR-tools gave no value")?;
            ensure!(theirs == *value, "κ({lambda}) is {value}, but OR-tools answers {theirs}");
        }
        let work = file.file_name().unwrap_or_default().display();
        Ok(Some(format!("On {work}, OR-tools gives the same κ at {} of its corners.", sample.len())))
    }

    fn pixels(&self, yardstick: Option<f64>) -> Result<Vec<String>> {
        let file = self.file("pixels.pmax", shapes::pixels, 1.0)?;
        let ours = self.contest("parametric-max-flow", &file, &[])?.swap_remove(0);
        let mut notes = Vec::from_iter(
            yardstick
                .map(|seconds| format!("All of κ takes {:.2} of OR-tools' time on frames.", ours.solve() / seconds)),
        );
        notes.extend(self.check_corners(&file, &ours)?);
        if self.has("pseudoflow") {
            self.contest(
                "parametric-max-flow",
                &self.file("small-pixels.pmax", shapes::pixels, SLOW_PEERS_SHARE)?,
                &["pseudoflow"],
            )?;
        }
        Ok(notes)
    }

    /// Playback, a long trace, and WebAssembly beside one native thread.
    fn page(&self) -> Result<()> {
        crate::site::build(crate::wasm::Finish::Web)?;
        let shapes = [
            ("frames.max", shapes::frames as Shape),
            ("layers.max", shapes::layers),
            ("unbalanced.max", shapes::unbalanced),
            ("pixels.pmax", shapes::pixels),
        ];
        let files: Vec<PathBuf> =
            shapes.into_iter().map(|(name, shape)| self.file(name, shape, 1.0)).collect::<Result<_>>()?;
        let mut bench = setup::in_browser("bench", &["--runs", &self.settings.runs.to_string(), "--native"])?;
        shell::run(bench.arg(targets().join("release/kappaflow")).args(files))
    }

    fn threads(&self) -> Result<()> {
        let file = self.file("thicket.pmax", shapes::thicket, 1.0)?;
        let bipush = |(name, threads)| {
            let mut solve = self.entrants.kappaflow("parametric-max-flow", &file);
            solve.args(["--algorithm", "bipush"]).env("RAYON_NUM_THREADS", threads);
            (name, solve)
        };
        self.take_turns(&file, [("bipush, 2 threads", "2"), ("bipush, 1 thread", "1")].map(bipush).into()).map(drop)
    }
}
