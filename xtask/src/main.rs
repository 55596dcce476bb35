//! The project's chores.

mod bench;
mod dist;
mod examples;
mod licences;
mod python;
mod setup;
mod shell;
mod site;
mod structure;
mod testing;
mod trial;
mod versions;
mod wasm;

use anyhow::Result;
use clap::Parser;
use shell::{cargo, npm, run};
use wasm::Finish;

/// The project's chores. Each one sets up what it needs, given Rust and Node.js.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Build the site and serve it on this computer
    Serve {
        /// Options for Vite, such as --port 8000
        #[arg(allow_hyphen_values = true)]
        options: Vec<String>,
    },
    /// Serve the page from its sources, and show each change as soon as it is saved
    Dev {
        /// Options for Vite, such as --port 8000
        #[arg(allow_hyphen_values = true)]
        options: Vec<String>,
    },
    /// Write the site to www/dist, as small as it can be
    Build,
    /// Build the unoptimised module that `dev` and `lint` use
    Draft,
    /// Build the page into the Python package, as pip does before it builds that
    Player,
    /// Write the npm package, the wheel, an archive of the site and the site as one file to target/dist
    Dist,
    /// Try ways to install, outside the checkout
    Try {
        #[arg(default_values = ["git", "crate", "web", "python"])]
        trials: Vec<trial::Trial>,
    },
    /// Run every test, or those of one suite
    Test {
        suite: Option<testing::Suite>,
        /// Run only the tests whose names contain this
        filter: Option<String>,
    },
    /// Run the formatters, the linters and the type checkers
    Lint,
    /// Write the generated examples, the town and the still life, to examples/generated
    Examples,
    /// Time the solvers beside their peers; this needs Python 3.11
    Bench(bench::Settings),
}

fn main() -> Result<()> {
    match Task::parse() {
        Task::Serve { options } => site::serve(&options),
        Task::Dev { options } => site::develop(&options),
        Task::Build => site::build(Finish::Web),
        Task::Draft => wasm::build(Finish::Draft),
        Task::Player => {
            site::build(Finish::Web)?;
            dist::wheel::write_player(Finish::Web)
        }
        Task::Dist => {
            site::build(Finish::Web)?;
            dist::write().map(drop)
        }
        Task::Try { trials } => trial::run_all(&trials),
        Task::Examples => examples::write(),
        Task::Test { suite: None, .. } => testing::run_all(),
        Task::Test { suite: Some(suite), filter } => testing::run_one(suite, filter.as_deref()),
        Task::Lint => lint(),
        Task::Bench(settings) => bench::run(settings),
    }
}

fn lint() -> Result<()> {
    run(&mut cargo(&["fmt", "--all", "--check"]))?;
    run(&mut cargo(&["clippy", "--locked", "--workspace", "--all-targets", "--", "-D", "warnings"]))?;
    // Code that only the command or only the page uses must be left out of the other builds.
    for features in ["", "page"] {
        run(&mut cargo(&[
            "clippy",
            "--locked",
            "--no-default-features",
            "--features",
            features,
            "--",
            "-D",
            "warnings",
        ]))?;
    }
    structure::check()?;
    versions::check()?;
    licences::check()?;
    python::lint()?;
    // The page's types are generated from Rust.
    wasm::build(Finish::Draft)?;
    run(&mut npm(&["run", "lint"]))
}
