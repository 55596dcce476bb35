//! The Python package as a wheel, with the page inside.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::python;
use crate::shell::{command, root, run};
use crate::wasm::Finish;

/// Puts the site, which must have been built, into the package as one file.
pub fn write_player(finish: Finish) -> Result<()> {
    let package = root().join("bindings/python/python/kappaflow");
    fs::copy(super::single_file(finish)?, package.join("player.html"))?;
    Ok(fs::copy(root().join("www/dist/licences.txt"), package.join("licences.txt")).map(drop)?)
}

/// Builds a wheel in `folder`, and returns its path. The native module is compiled with Cargo's `profile`.
pub fn write(folder: &Path, profile: &str, finish: Finish) -> Result<PathBuf> {
    write_player(finish)?;
    let build =
        ["-m", "maturin", "build", "--manifest-path", "bindings/python/Cargo.toml", "--profile", profile, "--out"];
    let python = python::with("package")?;
    run(command(&python, &build).arg(folder))?;
    find(folder)
}

pub fn find(folder: &Path) -> Result<PathBuf> {
    let mut files = folder.read_dir()?.filter_map(|entry| Some(entry.ok()?.path()));
    files.find(|file| file.extension().is_some_and(|ending| ending == "whl")).context("no wheel was written")
}
