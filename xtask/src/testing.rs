//! Runs the test suites.

use anyhow::Result;
use clap::ValueEnum;

use crate::shell::{cargo, npm, run};
use crate::wasm::Finish;
use crate::{python, setup, site};

#[derive(Clone, Copy, ValueEnum)]
pub enum Suite {
    /// The crate's unit, property and integration tests
    Rust,
    /// The page's TypeScript, without a browser
    Unit,
    /// The Python package, as it is installed from a wheel
    Python,
    /// The page in Chromium
    Browser,
}

/// Runs every suite, on the site as it would be published.
pub fn run_all() -> Result<()> {
    rust(None)?;
    site::build(Finish::Web)?;
    unit(None)?;
    python::test(Finish::Web, None)?;
    browser(None)
}

/// Runs the tests of one suite whose names contain `filter`. The site gets a module that is quicker to build.
pub fn run_one(suite: Suite, filter: Option<&str>) -> Result<()> {
    match suite {
        Suite::Rust => rust(filter),
        Suite::Unit => unit(filter),
        Suite::Python => {
            site::build(Finish::Local)?;
            python::test(Finish::Local, filter)
        }
        Suite::Browser => {
            site::build(Finish::Local)?;
            browser(filter)
        }
    }
}

fn rust(filter: Option<&str>) -> Result<()> {
    run(cargo(&["test", "--locked", "--workspace", "--exclude", "xtask"]).args(filter))?;
    // The dependencies of xtask itself have already been compiled with this profile.
    run(cargo(&["test", "--locked", "--package", "xtask", "--profile", "xtask"]).args(filter))
}

fn unit(filter: Option<&str>) -> Result<()> {
    setup::npm_packages()?;
    let mut tests = npm(&["run", "test:unit", "--"]);
    if let Some(filter) = filter {
        tests.args(["--testNamePattern", filter]);
    }
    run(&mut tests)
}

fn browser(filter: Option<&str>) -> Result<()> {
    let mut tests = setup::in_browser("test:browser", &[])?;
    if let Some(filter) = filter {
        tests.args(["--grep", filter]);
    }
    run(&mut tests)
}
