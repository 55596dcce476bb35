//! Builds the page's WebAssembly module, and the one inside the npm package.

use std::path::PathBuf;

use anyhow::Result;
use wasm_bindgen_cli_support::Bindgen;

use crate::setup::{self, SYSTEM_CARGO, SYSTEM_RUSTC, WASM_TARGET, WasmCompiler};
use crate::shell::{cargo, command, is_fresh, npm, root, run, targets};

/// Even at opt-level "s", LLVM copies large functions that are marked `#[inline]`. The solvers need only small ones.
const INLINING: &str = "-Cllvm-args=-inlinehint-threshold=75";

const WASM_OPT: &[&str] = &[
    "-Os",
    // These two help gzip, because similar functions come to lie together and zeros stay in the data.
    "--reorder-functions-by-name",
    "--skip-pass=memory-packing",
    // A browser optimises a function only for its next call, so the body of a long loop must stay a function.
    "--one-caller-inline-max-function-size=30",
    // These are the features that rustc enables by default.
    "--enable-bulk-memory",
    "--enable-multivalue",
    "--enable-mutable-globals",
    "--enable-nontrapping-float-to-int",
    "--enable-reference-types",
    "--enable-sign-ext",
];

/// How much time is spent on making the module fast and small.
#[derive(Clone, Copy, PartialEq)]
pub enum Finish {
    /// The module is not optimised at all.
    Draft,
    /// The module is optimised, but not as a whole, and so it is larger.
    Local,
    /// The module is as small as we can make it, for publishing.
    Web,
}

impl Finish {
    /// Returns the name of the Cargo profile, which is also that of the module's folder in www/pkg.
    pub fn name(self) -> &'static str {
        match self {
            Finish::Draft => "draft",
            Finish::Local => "local",
            Finish::Web => "web",
        }
    }
}

/// Writes the page's module and its bindings. Each finish has a folder of its own, so that tasks can run side by side.
pub fn build(finish: Finish) -> Result<()> {
    // Cargo skips link-time optimisation for a library that is an rlib as well.
    let options = ["--crate-type=cdylib", "--no-default-features", "--features", "web"];
    let compiled = std::thread::scope(|scope| {
        let installing = scope.spawn(setup::npm_packages);
        let compiled = compile("kappaflow", finish, &options, &[INLINING]);
        installing.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?;
        compiled
    })?;
    let folder = root().join("www/pkg").join(finish.name());
    // The stamp is written last, so that a build that was cut short is not taken for a finished one.
    let stamp = folder.join("finished");
    if is_fresh(&stamp, &[&compiled, &root().join("xtask/src/wasm.rs")]) {
        return Ok(());
    }
    if stamp.exists() {
        std::fs::remove_file(&stamp)?;
    }
    Bindgen::new().web(true)?.input_path(compiled).typescript(true).omit_default_module_path(true).generate(&folder)?;
    if finish == Finish::Web {
        let module = folder.join("kappaflow_bg.wasm");
        run(npm(&["exec", "--", "wasm-opt"]).args(WASM_OPT).arg(&module).arg("-o").arg(&module))?;
    }
    Ok(std::fs::write(stamp, "")?)
}

/// Compiles the module inside the npm package.
pub fn compile_package() -> Result<PathBuf> {
    compile("kappaflow-npm", Finish::Web, &[], &[])
}

fn compile(package: &str, finish: Finish, options: &[&str], flags: &[&str]) -> Result<PathBuf> {
    let profile = finish.name();
    let mut arguments = vec!["rustc", "--locked", "--lib", "--package", package, "--profile", profile];
    arguments.extend(["--target", WASM_TARGET]);
    arguments.extend(options);
    let (mut build, folder) = match setup::wasm_compiler()? {
        WasmCompiler::Usual => (cargo(&arguments), targets()),
        WasmCompiler::System => {
            let mut build = command(SYSTEM_CARGO, &arguments);
            // These variables would lead back to the compiler that lacks the target.
            for (name, _) in std::env::vars_os().filter(|(name, _)| name.to_string_lossy().starts_with("RUSTUP_")) {
                build.env_remove(name);
            }
            build.env_remove("CARGO").env("RUSTC", SYSTEM_RUSTC).env("RUSTC_BOOTSTRAP", "1");
            build.arg("-Zbuild-std=std,panic_abort");
            (build, targets().join("system-rust"))
        }
    };
    run(build.arg("--target-dir").arg(&folder).arg("--").args(flags))?;
    Ok(folder.join(WASM_TARGET).join(profile).join(package.replace('-', "_")).with_extension("wasm"))
}
