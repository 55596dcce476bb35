//! Tries each way to install kappaflow, in a folder outside the checkout. Git and the clone see only what is committed.

mod python;
mod rust;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use clap::ValueEnum;

use crate::shell::{cargo, command, npm, root, run};
use crate::{dist, setup};

#[derive(Clone, Copy, ValueEnum)]
pub enum Trial {
    /// cargo install from a git URL
    Git,
    /// cargo install from what cargo package builds, and a program that depends on it
    Crate,
    /// The npm package in Node.js and in Vite, its command, the archive and the single file; the site in Firefox too
    Web,
    /// pip install from the wheel, from the folder and from a git URL
    Python,
    /// The README's commands in a fresh clone
    Clone,
}

pub fn run_all(trials: &[Trial]) -> Result<()> {
    for trial in trials {
        let scratch = tempfile::tempdir()?;
        match trial {
            Trial::Git => rust::from_git(scratch.path()),
            Trial::Crate => rust::from_crate(scratch.path()),
            Trial::Web => web(scratch.path()),
            Trial::Python => python::install_each_way(scratch.path()),
            Trial::Clone => fresh_clone(scratch.path()),
        }?;
    }
    Ok(())
}

fn checkout_url() -> String {
    format!("file:///{}", root().display().to_string().replace('\\', "/").trim_start_matches('/'))
}

/// The first block of code in that language, so that what is tried is what the manual says.
fn example(language: &str) -> Result<String> {
    let manual = fs::read_to_string(root().join("docs/libraries.md"))?.replace("\r\n", "\n");
    let block = manual.split_once(&format!("```{language}\n")).and_then(|(_, rest)| rest.split_once("```"));
    Ok(block.with_context(|| format!("docs/libraries.md has no example in {language}"))?.0.into())
}

fn web(scratch: &Path) -> Result<()> {
    crate::site::build(crate::wasm::Finish::Web)?;
    let handed_out = dist::write()?;
    zip::ZipArchive::new(fs::File::open(handed_out.join(dist::ARCHIVE))?)?.extract(scratch.join("served/courses"))?;
    fs::copy(handed_out.join(dist::SINGLE_FILE), scratch.join(dist::SINGLE_FILE))?;
    fs::write(scratch.join("package.json"), r#"{"private": true, "type": "module"}"#)?;
    fs::write(scratch.join("example.js"), example("js")?)?;
    run(npm(&["install", "vite", "typescript@5"]).arg(handed_out.join(dist::PACKAGE)).current_dir(scratch))?;
    let mut trials = setup::in_browser("test:browser", &["--config", "trials"])?;
    run(trials.env("KAPPAFLOW_SCRATCH", scratch).env("KAPPAFLOW_FIREFOX", setup::firefox()?))
}

fn fresh_clone(scratch: &Path) -> Result<()> {
    run(command("git", &["clone", "--quiet", "."]).arg(scratch))?;
    // The browser tests serve the site just as `serve` does.
    run(cargo(&["xtask", "test"]).current_dir(scratch).env_remove("CARGO_TARGET_DIR"))
}
