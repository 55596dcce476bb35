//! Gets the tools that the other tasks need. It says what it installs, and where it cannot, what to run instead.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};

use crate::shell::{command, is_fresh, npm, output, root, run, succeeds_within};

pub const WASM_TARGET: &str = "wasm32-unknown-unknown";
/// The environment variable that names the browser for the tests.
const BROWSER_SETTING: &str = "KAPPAFLOW_BROWSER";
pub const SYSTEM_RUSTC: &str = "/usr/bin/rustc";
pub const SYSTEM_CARGO: &str = "/usr/bin/cargo";

/// Debian's recent Rust, with the sources from which it can build the standard library for any target.
const DEBIAN_RUST: &[&str] = &["rustc-web", "cargo-web", "rust-web-src", "rust-web-llvm", "lld-22"];
/// The shell has no windows to set up, so it starts each test far sooner.
const BROWSERS: &[&str] =
    &["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

pub enum WasmCompiler {
    /// The usual compiler has the target.
    Usual,
    /// The system's compiler builds the standard library too.
    System,
}

pub fn wasm_compiler() -> Result<WasmCompiler> {
    let libraries = output(&mut command("rustc", &["--print", "target-libdir", "--target", WASM_TARGET]));
    if libraries.is_some_and(|folder| Path::new(&folder).is_dir()) {
        return Ok(WasmCompiler::Usual);
    }
    if has_system_rust() {
        return Ok(WasmCompiler::System);
    }
    eprintln!("Installing Rust's {WASM_TARGET} target.");
    if succeeds_within(&mut command("rustup", &["target", "add", WASM_TARGET]), Duration::from_secs(90)) {
        return Ok(WasmCompiler::Usual);
    }
    if can_use_apt() {
        eprintln!("rustup could not get it. Installing Debian's Rust, which can build the target from source.");
        apt_install(DEBIAN_RUST)?;
        return Ok(WasmCompiler::System);
    }
    bail!(
        "Rust's WebAssembly target is missing. Run\n\n    rustup target add {WASM_TARGET}\n\n\
         or, on Debian 12 without access to it,\n\n    sudo apt-get install --no-install-recommends {}\n",
        DEBIAN_RUST.join(" ")
    )
}

fn has_system_rust() -> bool {
    let sysroot = output(&mut command(SYSTEM_RUSTC, &["--print", "sysroot"]));
    let has_sources = sysroot.is_some_and(|sysroot| Path::new(&sysroot).join("lib/rustlib/src/rust/library").is_dir());
    has_sources && Path::new(SYSTEM_CARGO).exists() && which::which("rust-lld").is_ok()
}

pub fn npm_packages() -> Result<()> {
    let www = root().join("www");
    if is_fresh(&www.join("node_modules/.package-lock.json"), &[&www.join("package-lock.json")]) {
        return Ok(());
    }
    ensure!(which::which("npm").is_ok(), "npm is missing. Install Node.js 20.19 or later from https://nodejs.org");
    eprintln!("Installing the page's npm packages into www/node_modules.");
    run(&mut npm(&["ci"]))
}

/// An npm script that drives Chromium.
pub fn in_browser(script: &str, options: &[&str]) -> Result<Command> {
    let mut tests = npm(&["run", script, "--"]);
    tests.args(options).envs(browser()?.map(|browser| (BROWSER_SETTING, browser)));
    Ok(tests)
}

pub fn firefox() -> Result<PathBuf> {
    let installed = || ["firefox-esr", "firefox"].iter().find_map(|name| which::which(name).ok());
    if let Some(firefox) = std::env::var_os("KAPPAFLOW_FIREFOX").map(PathBuf::from).or_else(installed) {
        return Ok(firefox);
    }
    if can_use_apt() {
        eprintln!("Installing Debian's Firefox.");
        apt_install(&["firefox-esr"])?;
    }
    installed().context("Firefox is missing. Install it, or set KAPPAFLOW_FIREFOX to its path")
}

/// The browser for the tests, or `None` for Playwright's own.
fn browser() -> Result<Option<PathBuf>> {
    let installed = || BROWSERS.iter().find_map(|name| which::which(name).ok());
    if let Some(browser) = std::env::var_os(BROWSER_SETTING).map(PathBuf::from).or_else(installed) {
        return Ok(Some(browser));
    }
    // Ubuntu's package of that name is only a pointer to a snap.
    let is_debian =
        std::fs::read_to_string("/etc/os-release").is_ok_and(|text| text.lines().any(|line| line == "ID=debian"));
    if is_debian && can_use_apt() {
        eprintln!("Installing Debian's Chromium for the browser tests.");
        apt_install(&["chromium-headless-shell", "fonts-dejavu-core"])?;
        return Ok(installed());
    }
    eprintln!("Installing Playwright's Chromium for the browser tests.");
    run(&mut npm(&["exec", "--", "playwright", "install", "chromium"])).with_context(|| {
        format!(
            "The tests need Chromium. Install it, on Debian with\n\n    sudo apt-get install chromium-headless-shell\n\n\
             or set {BROWSER_SETTING} to the path of Chrome or Edge."
        )
    })?;
    Ok(None)
}

fn can_use_apt() -> bool {
    which::which("apt-get").is_ok() && output(&mut command("id", &["-u"])).is_some_and(|user| user == "0")
}

fn apt_install(packages: &[&str]) -> Result<()> {
    run(&mut command("apt-get", &["update"]))?;
    let mut install = command("apt-get", &["install", "--yes", "--no-install-recommends"]);
    run(install.args(packages).env("DEBIAN_FRONTEND", "noninteractive"))
}
