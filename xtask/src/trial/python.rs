//! The Python package, by each of its three ways into a fresh environment.

use std::path::Path;

use anyhow::{Result, ensure};

use crate::shell::{command, output, root, run, targets};
use crate::{dist, python};

const USE: &str = "import kappaflow as k; arcs = ([0, 1], [1, 2], [4, 3]); print(k.max_flow(arcs, 0, 2).value, len(k.show(arcs, 0, 2).html) > 1e6)";

pub fn install_each_way(scratch: &Path) -> Result<()> {
    crate::site::build(crate::wasm::Finish::Web)?;
    let wheel = dist::wheel::write(&dist::emptied(scratch.join("wheel"))?, "release", crate::wasm::Finish::Web)?;
    let from_git = format!("git+{}#subdirectory=bindings/python", super::checkout_url());
    for (way, package) in
        [("wheel", wheel.into_os_string()), ("folder", root().join("bindings/python").into()), ("git", from_git.into())]
    {
        let python = python::environment(&scratch.join(format!("from-{way}")))?;
        let mut pip = command(&python, &["-m", "pip", "install", "--quiet"]);
        match way {
            // The wheel must do without Rust and Node.js.
            "wheel" => pip.env("PATH", ""),
            "git" => pip.env("CARGO_TARGET_DIR", targets().join("trial")),
            _ => pip.env("CARGO_TARGET_DIR", targets()),
        };
        run(pip.arg(package).current_dir(scratch))?;
        let printed = output(command(&python, &["-c", USE]).env("PATH", "").current_dir(scratch));
        ensure!(printed.as_deref() == Some("3 True"), "the package from the {way} printed {printed:?}");
        eprintln!("The package from the {way} solves and shows.");
    }
    Ok(())
}
