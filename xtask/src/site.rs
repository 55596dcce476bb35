//! Builds the site and serves it.

use std::path::Path;
use std::process::Command;

use anyhow::Result;

use crate::licences;
use crate::shell::{npm, root, run, targets};
use crate::wasm::{self, Finish};

/// Returns an npm script in which Vite takes the module of this finish.
pub fn vite(script: &str, finish: Finish) -> Command {
    let mut vite = npm(&["run", script, "--"]);
    vite.env("KAPPAFLOW_MODULE", finish.name());
    vite
}

fn write(finish: Finish, folder: &Path) -> Result<()> {
    wasm::build(finish)?;
    run(vite("build", finish).arg("--emptyOutDir").arg("--outDir").arg(folder))?;
    Ok(std::fs::write(folder.join("licences.txt"), licences::notices()?)?)
}

/// Writes the site to www/dist.
pub fn build(finish: Finish) -> Result<()> {
    write(finish, &root().join("www/dist"))
}

/// Serves a copy of the site that has a folder of its own, so that the tests can rebuild www/dist meanwhile.
pub fn serve(options: &[String]) -> Result<()> {
    let folder = targets().join("served");
    write(Finish::Local, &folder)?;
    run(vite("preview", Finish::Local).arg("--outDir").arg(folder).args(options))
}

/// Runs Vite's development server. When a Rust file changes, www/build/development.ts asks for a new draft module.
pub fn develop(options: &[String]) -> Result<()> {
    wasm::build(Finish::Draft)?;
    run(vite("dev", Finish::Draft).args(options))
}
