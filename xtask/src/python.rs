//! Python, for the package and for the benchmark's peers. What they need stays in the build folder.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::dist;
use crate::shell::{command, is_fresh, root, run, targets};
use crate::wasm::Finish;

/// Makes an empty virtual environment, and returns its interpreter.
pub fn environment(folder: &Path) -> Result<PathBuf> {
    let system = which::which("python3").or_else(|_| which::which("python")).context("this task needs Python 3")?;
    run(command(system, &["-m", "venv"]).arg(folder))?;
    Ok(interpreter(folder))
}

fn interpreter(folder: &Path) -> PathBuf {
    folder.join(if cfg!(windows) { "Scripts/python.exe" } else { "bin/python" })
}

/// Returns an interpreter that has the packages of xtask/python/NAME.txt.
pub fn with(name: &str) -> Result<PathBuf> {
    let (folder, packages) = (targets().join("python").join(name), root().join(format!("xtask/python/{name}.txt")));
    let stamp = folder.join(".installed");
    if !is_fresh(&stamp, &[&packages]) {
        run(command(environment(&folder)?, &["-m", "pip", "install", "--quiet", "--requirement"]).arg(&packages))?;
        std::fs::write(stamp, "")?;
    }
    Ok(interpreter(&folder))
}

pub fn lint() -> Result<()> {
    let (python, all) = (with("lint")?, ["xtask/python", "bindings/python", "examples/notebook.ipynb"]);
    for check in [&["check"][..], &["format", "--check"]] {
        run(command(&python, &["-m", "ruff"]).args(check).args(["--no-cache", "--line-length", "120"]).args(all))?;
    }
    let sources = ["xtask/python", "bindings/python/backend.py", "bindings/python/python/kappaflow"];
    let checks = ["-m", "mypy", "--strict", "--ignore-missing-imports", "--cache-dir"];
    run(command(&python, &checks).arg(targets().join("python/mypy")).args(sources))
}

/// Tests the package as it is installed from a wheel. The site must have been built.
pub fn test(finish: Finish, filter: Option<&str>) -> Result<()> {
    let wheel = dist::wheel::write(&dist::emptied(targets().join("wheel"))?, "dev", finish)?;
    let python = with("package")?;
    run(command(&python, &["-m", "pip", "install", "--quiet", "--no-deps", "--force-reinstall"]).arg(wheel))?;
    let mut tests = command(&python, &["-m", "pytest", "--quiet", "-p", "no:cacheprovider", "bindings/python/tests"]);
    if let Some(filter) = filter {
        tests.args(["-k", filter]);
    }
    run(&mut tests)
}
