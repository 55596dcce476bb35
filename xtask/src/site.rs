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

fn write(finish: Finish, folder: &Path, options: &[&str]) -> Result<()> {
    wasm::build(finish)?;
    run(vite("build", finish).args(options).arg("--emptyOutDir").arg("--outDir").arg(folder))?;
    Ok(std::fs::write(folder.join("licences.txt"), licences::notices()?)?)
}

/// Writes the site to www/dist.
pub fn build(finish: Finish) -> Result<()> {
    write(finish, &root().join("www/dist"), &[])
}

/// Builds the site and serves it, in such a way that the tests can do the same meanwhile.
pub fn serve(options: &[String]) -> Result<()> {
    // Vite runs each of its commands only once at a time in one mode, so this copy has a mode and a folder of its own.
    let mode = ["--mode", "served"];
    let folder = targets().join("served");
    write(Finish::Local, &folder, &mode)?;
    run(vite("preview", Finish::Local).args(mode).arg("--outDir").arg(folder).args(options))
}

/// Runs Vite's development server. When a Rust file changes, www/build/development.ts asks for a new draft module.
pub fn develop(options: &[String]) -> Result<()> {
    wasm::build(Finish::Draft)?;
    run(vite("dev", Finish::Draft).args(options))
}
