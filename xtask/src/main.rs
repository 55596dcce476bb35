//! The project's chores. Each one sets up what it needs, given Rust and Node.

mod setup;
mod shell;
mod wasm;

use anyhow::{Result, bail};
use shell::{cargo, npm, run};
use wasm::Finish;

const USAGE: &str = "\
usage: cargo xtask TASK

  serve   build the site and serve it on this computer
  build   write the site to www/dist
  draft   the same without optimising, for quick edits
  test    run the Rust, TypeScript and browser tests
  lint    run rustfmt, clippy, Prettier, ESLint and tsc";

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.split_first().map(|(task, rest)| (task.as_str(), rest)) {
        Some(("serve", options)) => {
            build()?;
            run(npm(&["run", "preview", "--"]).args(options))
        }
        Some(("build", [])) => build(),
        Some(("draft", [])) => {
            wasm::build(Finish::Draft)?;
            run(&mut npm(&["run", "build"]))
        }
        Some(("test", [])) => test(),
        Some(("lint", [])) => lint(),
        Some(("help" | "--help" | "-h", _)) | None => {
            println!("{USAGE}");
            Ok(())
        }
        Some(_) => bail!("{USAGE}"),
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
    // The page's types are generated from Rust.
    wasm::build(Finish::Polished)?;
    run(&mut npm(&["run", "lint"]))
}
