//! Builds the library as a JavaScript package, as wasm-pack.toml describes it.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use serde::Deserialize;
use wasm_bindgen_cli_support::Bindgen;

use crate::setup::{self, SYSTEM_CARGO, SYSTEM_RUSTC, WASM_TARGET, WasmCompiler};
use crate::shell::{cargo, command, is_fresh, npm, root, run, targets};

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
    let module = folder.join(format!("{}_bg.wasm", package.name));
    // Written last, so that a build that was cut short is not taken for a finished one.
    let stamp = folder.join(".built");
    if finish == Finish::Polished && module.exists() && is_fresh(&stamp, &[&compiled, &settings]) {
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
    bindgen.input_path(&compiled).out_name(&package.name).typescript(true).omit_default_module_path(false);
    bindgen.remove_name_section(true).generate(&folder)?;
    if finish == Finish::Draft {
        return Ok(());
    }
    run(npm(&["exec", "--", "wasm-opt"]).args(&package.wasm_opt).arg(&module).arg("-o").arg(&module))?;
    Ok(std::fs::write(stamp, "")?)
}

fn compile(finish: Finish) -> Result<PathBuf> {
    let (profile, product) = if finish == Finish::Draft { ("dev", "debug") } else { ("web", "web") };
    let arguments = [
        "build",
        "--locked",
        "--lib",
        "--profile",
        profile,
        "--no-default-features",
        "--features",
        "web",
        "--target",
        WASM_TARGET,
    ];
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
    run(build.arg("--target-dir").arg(&folder))?;
    Ok(folder.join(WASM_TARGET).join(product).join("kappaflow.wasm"))
}

pub fn compile_package() -> Result<PathBuf> {
    compile(Finish::Draft)
}
