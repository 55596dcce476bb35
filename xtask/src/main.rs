//! The project's chores.

mod bench;
mod dist;
mod examples;
mod licences;
mod python;
mod setup;
mod shell;
mod structure;
mod trial;
mod versions;
mod wasm;

use anyhow::Result;
use clap::Parser;
use shell::{cargo, npm, root, run};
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
    /// Build the page into the Python package, as pip does before it builds that
    Player,
    /// Write the npm package, the wheel, an archive of the site and the site as one file to target/dist
    Dist,
    /// Try ways to install, outside the checkout
    Try {
        #[arg(default_values = ["git", "crate", "web", "python"])]
        trials: Vec<trial::Trial>,
    },
    /// Run the Rust, TypeScript, Python and browser tests
    Test,
    /// Run the formatters, the linters and the type checkers
    Lint,
    /// Write the generated examples, the town and the still life, to examples/generated
    Examples,
    /// Time the solvers beside their peers; this needs Python 3.11
    Bench(bench::Settings),
}

fn main() -> Result<()> {
    match Task::parse() {
        Task::Serve { options } => build().and_then(|()| run(npm(&["run", "preview", "--"]).args(options))),
        Task::Build => build(),
        Task::Draft => wasm::build(Finish::Draft).and_then(|()| run(&mut npm(&["run", "build"]))),
        Task::Player => build().and_then(|()| dist::wheel::write_player()),
        Task::Dist => build().and_then(|()| dist::write().map(drop)),
        Task::Try { trials } => trial::run_all(&trials),
        Task::Examples => examples::write(),
        Task::Test => test(),
        Task::Lint => lint(),
        Task::Bench(settings) => bench::run(settings),
    }
}

fn build() -> Result<()> {
    wasm::build(Finish::Polished)?;
    run(&mut npm(&["run", "build"]))?;
    Ok(std::fs::write(root().join("www/dist/licences.txt"), licences::notices()?)?)
}

fn test() -> Result<()> {
    run(&mut cargo(&["test", "--locked", "--workspace"]))?;
    build()?;
    run(&mut npm(&["run", "test:unit"]))?;
    python::test()?;
    run(&mut setup::in_browser("test:browser", &[])?)
}

fn lint() -> Result<()> {
    run(&mut cargo(&["fmt", "--all", "--check"]))?;
    run(&mut cargo(&["clippy", "--locked", "--workspace", "--all-targets", "--", "-D", "warnings"]))?;
    // Code that only one build uses must be left out of the others.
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
    wasm::build(Finish::Polished)?;
    run(&mut npm(&["run", "lint"]))
}
