//! The command and the library, as a user of Rust gets them.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::shell::{cargo, command, output, run, targets};

/// It is the packaging that is on trial, so these builds share a cache and are not optimised.
fn quick_cargo(arguments: &[&str], scratch: &Path) -> Command {
    let mut cargo = cargo(arguments);
    cargo.current_dir(scratch).env("CARGO_TARGET_DIR", targets().join("trial")).env("CARGO_PROFILE_DEV_OPT_LEVEL", "0");
    cargo
}

fn install(from: &[&str], scratch: &Path) -> Result<()> {
    run(quick_cargo(&["install", "--locked", "--debug", "--root", "."], scratch).args(from))?;
    fs::write(scratch.join("pipes.csv"), "from,to,capacity\ns,a,1+3λ\na,t,5-2λ\n")?;
    for (arguments, expected) in [
        ("solve parametric-max-flow pipes.csv", "at λ = 4/5"),
        ("trace parametric-max-flow pipes.csv --algorithm push-relabel", "Push 1 along a → t"),
        ("plot parametric-max-flow pipes.csv -o -", "</svg>"),
        ("reproduce", "agree"),
    ] {
        let printed =
            output(command(scratch.join("bin/kappaflow"), &[]).args(arguments.split(' ')).current_dir(scratch));
        ensure!(
            printed.is_some_and(|printed| printed.contains(expected)),
            "kappaflow {arguments} did not print {expected}"
        );
    }
    eprintln!("The installed command solves, traces, plots and reproduces.");
    Ok(())
}

pub fn from_git(scratch: &Path) -> Result<()> {
    install(&["--git", &super::checkout_url(), "kappaflow"], scratch)
}

pub fn from_crate(scratch: &Path) -> Result<()> {
    run(cargo(&["package", "--locked", "--no-verify", "--allow-dirty", "--package", "kappaflow", "--target-dir"])
        .arg(scratch))?;
    let mut files = scratch.join("package").read_dir()?.filter_map(|entry| Some(entry.ok()?.path()));
    let packed =
        files.find(|file| file.extension().is_some_and(|ending| ending == "crate")).context("no crate was written")?;
    fs::create_dir(scratch.join("crate"))?;
    run(command("tar", &["--strip-components", "1", "-xf"]).arg(packed).current_dir(scratch.join("crate")))?;
    install(&["--path", "crate"], scratch)?;

    let program = scratch.join("program");
    run(&mut quick_cargo(&["new", "--vcs", "none", "program"], scratch))?;
    run(&mut quick_cargo(&["add", "--path", "../crate", "--no-default-features"], &program))?;

    fs::write(program.join("src/main.rs"), super::example("rust")?)?;
    run(&mut quick_cargo(&["build"], &program))?;
    let printed = output(&mut quick_cargo(&["run"], &program)).unwrap_or_default();
    ensure!(printed == super::example("text")?.trim(), "the manual's program printed {printed:?}");
    eprintln!("The manual's program prints what the manual says.");
    Ok(())
}
