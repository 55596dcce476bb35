//! The project's chores.

mod bench;
mod python;
mod setup;
mod shell;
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
        /// For Vite, such as --port 8000
        #[arg(allow_hyphen_values = true)]
        options: Vec<String>,
    },
    /// Write the site to www/dist
    Build,
    /// The same without optimising, for quick edits
    Draft,
    /// Run the Rust, TypeScript and browser tests
    Test,
    /// Run the formatters, the linters and the type checkers
    Lint,
    /// Time the solvers beside their peers; this needs Python 3.11
    Bench(bench::Settings),
}

fn main() -> Result<()> {
    match Task::parse() {
        Task::Serve { options } => build().and_then(|()| run(npm(&["run", "preview", "--"]).args(options))),
        Task::Build => build(),
        Task::Draft => wasm::build(Finish::Draft).and_then(|()| run(&mut npm(&["run", "build"]))),
        Task::Test => test(),
        Task::Lint => lint(),
        Task::Bench(settings) => bench::run(settings),
    }
}

fn build() -> Result<()> {
    wasm::build(Finish::Polished)?;
    run(&mut npm(&["run", "build"]))
}

fn test() -> Result<()> {
    run(&mut cargo(&["test", "--locked"]))?;
    build()?;
    run(&mut npm(&["run", "test:unit"]))?;
    let mut browser_tests = npm(&["run", "test:browser"]);
    if let Some(browser) = setup::browser()? {
        browser_tests.env(setup::BROWSER_SETTING, browser);
    }
    run(&mut browser_tests)
}

fn lint() -> Result<()> {
    run(&mut cargo(&["fmt", "--all", "--check"]))?;
    run(&mut cargo(&["clippy", "--locked", "--workspace", "--all-targets", "--", "-D", "warnings"]))?;
    python::lint()?;
    // The page's types are generated from Rust.
    wasm::build(Finish::Polished)?;
    run(&mut npm(&["run", "lint"]))
}
