//! Python, for the benchmark's peers. Their packages stay in the build folder.

use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::shell::{command, is_fresh, root, run, targets};

/// An interpreter that has the packages of xtask/python/NAME.txt.
pub fn with(name: &str) -> Result<PathBuf> {
    let (folder, packages) = (targets().join("python").join(name), root().join(format!("xtask/python/{name}.txt")));
    let python = folder.join(if cfg!(windows) { "Scripts/python.exe" } else { "bin/python" });
    let stamp = folder.join(".installed");
    if !is_fresh(&stamp, &[&packages]) {
        let system = which::which("python3").or_else(|_| which::which("python")).context("this task needs Python 3")?;
        run(command(system, &["-m", "venv"]).arg(&folder))?;
        run(command(&python, &["-m", "pip", "install", "--quiet", "--requirement"]).arg(&packages))?;
        std::fs::write(stamp, "")?;
    }
    Ok(python)
}

pub fn lint() -> Result<()> {
    let python = with("lint")?;
    run(&mut command(&python, &["-m", "ruff", "check", "--no-cache", "--line-length", "120", "xtask/python"]))?;
    run(&mut command(
        &python,
        &["-m", "ruff", "format", "--no-cache", "--check", "--line-length", "120", "xtask/python"],
    ))?;
    let checks = ["-m", "mypy", "--strict", "--ignore-missing-imports", "xtask/python", "--cache-dir"];
    run(command(&python, &checks).arg(targets().join("python/mypy")))
}
