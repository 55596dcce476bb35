//! Builds the library as a JavaScript package, as wasm-pack.toml describes it.

mod anatomy;
mod deferred;
mod split;

use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use serde::Deserialize;
use wasm_bindgen_cli_support::Bindgen;

use self::deferred::{Deferred, GATE};
use self::split::Parts;
use crate::setup::{self, SYSTEM_CARGO, SYSTEM_RUSTC, WASM_TARGET, WasmCompiler};
use crate::shell::{cargo, command, is_fresh, npm, root, run, targets};

const RUSTC_FLAGS: [&str; 2] = [
    // What the split is worked out from.
    "-Clink-arg=--emit-relocs",
    // Even at opt-level "s", LLVM copies large functions that are marked `#[inline]`. The solvers need only small ones.
    "-Cllvm-args=-inlinehint-threshold=75",
];

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
struct Package {
    name: String,
    target: String,
    out_dir: PathBuf,
    wasm_opt: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Finish {
    Polished,
    Draft,
}

pub fn build(finish: Finish) -> Result<()> {
    let settings = root().join("wasm-pack.toml");
    let package: Package = toml::from_str(&std::fs::read_to_string(&settings)?).context("in wasm-pack.toml")?;
    setup::npm_packages()?;
    let compiled = compile(finish)?;
    let folder = root().join(&package.out_dir);
    let file_of = |part: &str| folder.join(format!("{}_{part}.wasm", package.name));
    let module = file_of("bg");
    // Written last, so that a build that was cut short is not taken for a finished one.
    let stamp = folder.join(".built");
    if finish == Finish::Polished && file_of("rest").exists() && is_fresh(&stamp, &[&compiled, &settings]) {
        return Ok(());
    }
    if stamp.exists() {
        std::fs::remove_file(&stamp)?;
    }
    let mut bindgen = Bindgen::new();
    match package.target.as_str() {
        "web" => bindgen.web(true)?,
        "bundler" => bindgen.bundler(true)?,
        other => bail!("wasm-pack.toml: the target is web or bundler, not {other}"),
    };
    let linked = std::fs::read(&compiled)?;
    let unlinked = anatomy::without(&linked, |section| section == "linking" || section.starts_with("reloc."))?;
    bindgen.input_bytes(&package.name, unlinked).out_name(&package.name).typescript(true);
    bindgen.omit_default_module_path(true).demangle(false).generate(&folder)?;
    let deferred = if finish == Finish::Polished { Deferred::find(&linked)? } else { Deferred::default() };
    if finish == Finish::Polished {
        // The split goes by the names of functions, so none may take the place of another.
        let keeping = ["-g", "--skip-pass=duplicate-function-elimination", &format!("--no-inline=*{GATE}*")];
        let mut optimise = npm(&["exec", "--", "wasm-opt"]);
        run(optimise.args(keeping).args(&package.wasm_opt).arg(&module).arg("-o").arg(&module))?;
    }
    let Parts { whole, core, rest } = split::split(&std::fs::read(&module)?, &deferred)?;
    for (part, bytes) in [("bg", whole), ("core", core), ("rest", rest)] {
        std::fs::write(file_of(part), bytes)?;
    }
    if finish == Finish::Polished {
        std::fs::write(stamp, "")?;
    }
    Ok(())
}

fn compile(finish: Finish) -> Result<PathBuf> {
    // Cargo skips link-time optimisation for a library that is an rlib as well.
    let arguments = ["--crate-type=cdylib", "--no-default-features", "--features", "web"];
    compile_crate("kappaflow", finish, &arguments, &RUSTC_FLAGS)
}

/// The module inside the npm package.
pub fn compile_package() -> Result<PathBuf> {
    compile_crate("kappaflow-npm", Finish::Polished, &[], &[])
}

fn compile_crate(name: &str, finish: Finish, options: &[&str], flags: &[&str]) -> Result<PathBuf> {
    let (profile, product) = if finish == Finish::Draft { ("dev", "debug") } else { ("web", "web") };
    let arguments =
        [&["rustc", "--locked", "--lib", "--package", name, "--profile", profile, "--target", WASM_TARGET], options]
            .concat();
    let (mut build, folder) = match setup::wasm_compiler()? {
        WasmCompiler::Usual => (cargo(&arguments), targets()),
        WasmCompiler::System => {
            let mut build = command(SYSTEM_CARGO, &arguments);
            // These would lead back to the compiler that lacks the target.
            for (name, _) in std::env::vars_os().filter(|(name, _)| name.to_string_lossy().starts_with("RUSTUP_")) {
                build.env_remove(name);
            }
            build.env_remove("CARGO").env("RUSTC", SYSTEM_RUSTC).env("RUSTC_BOOTSTRAP", "1");
            build.arg("-Zbuild-std=std,panic_abort");
            (build, targets().join("system-rust"))
        }
    };
    run(build.arg("--target-dir").arg(&folder).arg("--").args(flags))?;
    Ok(folder.join(WASM_TARGET).join(product).join(name.replace('-', "_")).with_extension("wasm"))
}
