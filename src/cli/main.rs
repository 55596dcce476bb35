//! The `kappaflow` command: a thin shell around the library, and the only code that knows files and terminals.

mod arguments;
mod files;
mod progress;
mod replace;

use std::fmt::Display;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Instant;

use arguments::{Cli, Command, Export, Output, Question, convert_heeds, inspect_heeds};
use clap::Parser;
use files::{Contents, Failure};
use indicatif::ProgressBar;
use kappaflow::{CutTreeExperiment, Network, Options, Problem, Reproduction, Solution, Status};
use serde::Serialize;

fn main() -> ExitCode {
    match run(Cli::parse().command) {
        Ok(status) => ExitCode::from(status),
        Err(failure) => {
            files::tell(with_flags(&failure.to_string()));
            ExitCode::from(failure.status)
        }
    }
}

/// The file that a command writes to, and what it writes there.
fn destination(command: &Command) -> Option<(&Path, Contents)> {
    match command {
        Command::Solve { output, export: Some(Export::Png), .. } => Some((&output.destination.path, Contents::Png)),
        Command::Solve { output, .. } | Command::Trace { output, .. } => {
            Some((&output.destination.path, Contents::Text))
        }
        Command::Convert { destination, .. } => Some((&destination.path, Contents::Text)),
        Command::Plot { output, .. } | Command::Experiment { output: Some(output), .. } => {
            Some((output, Contents::Svg))
        }
        _ => None,
    }
}

fn run(command: Command) -> Result<u8, Failure> {
    if let Some((path, contents)) = destination(&command) {
        files::ensure_name_fits(path, contents)?;
    }
    match command {
        Command::Solve { question, output, export } => solve(&question, &output, export),
        Command::Trace { question, output } => {
            let (_, trace, seconds) = ask(&question, kappaflow::trace)?;
            show(&trace, &trace, seconds, &output)?;
            Ok(conclude(trace.solution()))
        }
        Command::Plot { question, output } => {
            let (_, plot, _) = ask(&question, kappaflow::plot)?;
            files::write(&output, plot.svg.as_bytes())?;
            Ok(conclude(&plot.solution))
        }
        Command::Check { file, result } => check(&file, &result).map(|()| 0),
        Command::Convert { file, to, destination, options } => {
            warn_of_unheeded("convert", &options, convert_heeds);
            let network = files::network(&file, Problem::MaxFlow, &options)?;
            let network = network
                .with_terminals(options.source.as_deref(), options.sink.as_deref())
                .map_err(|error| Failure::from_library(&file, &error))?;
            let written = network.write(to);
            warn(network.warnings());
            warn(&written.lost);
            files::write(&destination.path, written.text.as_bytes()).map(|()| 0)
        }
        Command::Inspect { file, json, options } => inspect(&file, json, &options).map(|()| 0),
        Command::Experiment { graphs, seed, json, output } => {
            experiment(CutTreeExperiment::new(graphs, seed), json, output.as_deref()).map(|()| 0)
        }
        Command::Reproduce { paper, example, json } => reproduce(paper.as_deref(), &example, json).map(|()| 0),
        Command::Algorithms { problem, json } => list_algorithms(problem, json).map(|()| 0),
    }
}

fn solve(question: &Question, output: &Output, export: Option<Export>) -> Result<u8, Failure> {
    let destination = &output.destination.path;
    let refusal = match export {
        Some(Export::Markdown | Export::Skos) if question.problem != Problem::Taxonomy => {
            Some("markdown and skos are for taxonomy")
        }
        Some(Export::Png) if question.problem != Problem::Segment => Some("png is for segment"),
        Some(Export::Png) if files::is_standard(destination) && std::io::stdout().is_terminal() => {
            Some("a PNG is no text: name a file for it with -o")
        }
        _ => None,
    };
    refusal.map_or(Ok(()), |refusal| Err(Failure::usage(refusal)))?;
    let (network, solution, seconds) = ask(question, kappaflow::solve)?;
    let exported = match (export, &solution.taxonomy) {
        (Some(Export::Png), _) => Some(solution.to_png(&network)),
        (Some(Export::Csv), _) => Some(solution.to_csv(&network).map(Vec::from)),
        (Some(Export::Cut), _) => Some(solution.cut_to_csv(&network).map(Vec::from)),
        (Some(Export::Dimacs), _) => Some(solution.to_dimacs(&network).map(Vec::from)),
        (Some(Export::Markdown), Some(taxonomy)) => Some(Ok(taxonomy.to_markdown().into())),
        (Some(Export::Skos), Some(taxonomy)) => Some(Ok(taxonomy.to_skos().into())),
        _ => None,
    };
    match exported {
        Some(Ok(contents)) => files::write(destination, &contents)?,
        // Without an optimum there is nothing to export, and the exit status says why.
        Some(Err(_)) if has_no_optimum(&solution) => {
            files::tell(format_args!("{} So nothing was exported.", solution.summary()));
            return Ok(conclude(&solution));
        }
        Some(Err(error)) => return Err(Failure::from_library(&question.file, &error)),
        None => show(&solution, solution.describe(&network, question.options.flows), seconds, output)?,
    }
    if !files::is_standard(destination) {
        files::print(|out| writeln!(out, "{}", solution.summary()))?;
    }
    Ok(conclude(&solution))
}

#[derive(Serialize)]
struct Seconds {
    read: f64,
    solve: f64,
}

/// Reads the question's file and answers it with `work`.
fn ask<T>(
    question: &Question,
    work: impl FnOnce(&Network, Problem, &Options) -> kappaflow::Result<T>,
) -> Result<(Network, T, Seconds), Failure> {
    let start = Instant::now();
    let mut options = question.options.clone();
    warn_of_unheeded(question.problem, &options, |flag| question.problem.heeds(flag));
    options.setup = options.setup.as_deref().map(files::text_or_file).transpose()?;
    options.travel = options.travel.as_deref().map(files::text_or_file).transpose()?;
    options.on_progress = Some(progress::report);
    let spinner = progress::Spinner::start();
    let network = files::network(&question.file, question.problem, &options)?;
    let read = start.elapsed();
    let answer = work(&network, question.problem, &options);
    let seconds = Seconds { read: read.as_secs_f64(), solve: (start.elapsed() - read).as_secs_f64() };
    drop(spinner);
    let answer = answer.map_err(|error| {
        // A misspelt key is often the cause, and there is no result to carry its warning.
        warn(network.warnings());
        Failure::from_library(&question.file, &error)
    })?;
    Ok((network, answer, seconds))
}

fn show(data: &impl Serialize, text: impl Display, seconds: Seconds, output: &Output) -> Result<(), Failure> {
    #[derive(Serialize)]
    struct Timed<'a, T> {
        #[serde(flatten)]
        data: &'a T,
        #[serde(skip_serializing_if = "Option::is_none")]
        seconds: Option<Seconds>,
    }
    let seconds = output.time.then_some(seconds);
    files::write_with(&output.destination.path, |out| {
        if output.json {
            return files::json(out, &Timed { data, seconds });
        }
        write!(out, "{text}")?;
        seconds
            .iter()
            .try_for_each(|time| writeln!(out, "\nRead in {:.3} s, solved in {:.3} s.", time.read, time.solve))
    })
}

fn warn(warnings: &[String]) {
    warnings.iter().for_each(|warning| files::tell(format_args!("warning: {}", with_flags(warning))));
}

fn warn_of_unheeded(asked: impl Display, options: &Options, heeds: impl Fn(&str) -> bool) {
    options
        .given()
        .iter()
        .filter(|flag| !heeds(flag))
        .for_each(|flag| files::tell(format_args!("warning: {asked} ignores --{}", flag.replace('_', "-"))));
}

/// The library speaks of "the option `sink`", which here is --sink.
fn with_flags(message: &str) -> String {
    let mut parts = message.split("the option `");
    let opening = parts.next().unwrap_or_default().to_owned();
    parts.fold(opening, |text, part| {
        let (option, rest) = part.split_once('`').unwrap_or((part, ""));
        text + "--" + &option.replace('_', "-") + rest
    })
}

/// Prints the warnings, and gives the exit status.
fn conclude(solution: &Solution) -> u8 {
    warn(&solution.warnings);
    if has_no_optimum(solution) { 3 } else { 0 }
}

fn has_no_optimum(solution: &Solution) -> bool {
    matches!(solution.status, Status::Infeasible | Status::Unbounded)
}

fn inspect(file: &Path, json: bool, options: &Options) -> Result<(), Failure> {
    warn_of_unheeded("inspect", options, inspect_heeds);
    let inspection = kappaflow::inspect(&files::borrowed(&files::given(file)?), options);
    if json { files::print_json(&inspection) } else { files::print(|out| write!(out, "{inspection}")) }?;
    warn(&inspection.warnings);
    inspection.error.map_or(Ok(()), |error| Err(Failure::about(file, error)))
}

fn check(file: &Path, result: &Path) -> Result<(), Failure> {
    if files::is_standard(file) && files::is_standard(result) {
        return Err(Failure::usage("the network and the result cannot both come from standard input"));
    }
    let solution = Solution::read(files::bytes(result)?).map_err(|error| Failure::from_library(result, &error))?;
    let network = files::network(file, solution.problem, &solution.reading_options())?;
    kappaflow::certify(&network, &solution)
        .map_err(|error| Failure::about(result, format!("the check fails: {error}")))?;
    files::print(|out| writeln!(out, "The certificate holds. {}", solution.summary_for(&network)))
}

fn experiment(mut experiment: CutTreeExperiment, json: bool, plot: Option<&Path>) -> Result<(), Failure> {
    let progress = ProgressBar::new(1_000);
    while let done @ ..1.0 = experiment.advance() {
        progress.set_position((1_000.0 * done) as u64);
    }
    progress.finish_and_clear();
    if json { files::print_json(&experiment) } else { files::print(|out| write!(out, "{experiment}")) }?;
    plot.map_or(Ok(()), |plot| {
        let svg = experiment.to_svg().map_err(|error| Failure::from_library(plot, &error))?;
        files::write(plot, svg.as_bytes())
    })
}

fn reproduce(paper: Option<&str>, examples: &[PathBuf], json: bool) -> Result<(), Failure> {
    let examples = files::named(examples)?;
    let reproduction = Reproduction::new(paper, &files::borrowed(&examples)).map_err(Failure::from)?;
    if json { files::print_json(&reproduction) } else { files::print(|out| write!(out, "{reproduction}")) }?;
    match reproduction.mismatches() {
        0 => Ok(()),
        rows => Err(Failure::mismatch(rows)),
    }
}

fn list_algorithms(problem: Problem, json: bool) -> Result<(), Failure> {
    #[derive(Serialize)]
    struct Row {
        name: &'static str,
        needs: Vec<&'static str>,
    }
    let rows: Vec<Row> = problem.algorithms().map(|it| Row { name: it.name(), needs: it.needs().collect() }).collect();
    if json {
        return files::print_json(&rows);
    }
    files::print(|out| {
        rows.iter().try_for_each(|Row { name, needs }| match needs.is_empty() {
            true => writeln!(out, "{name:26}any network"),
            false => writeln!(out, "{name:26}needs: {}", needs.join(", ")),
        })
    })
}
