//! The licences of all that is shipped with kappaflow: whether they agree with its own, and their notices.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde_json::Value;
use spdx::{Expression, ParseMode};

use crate::shell::{cargo, output, root};

/// None of these limits what may be done with kappaflow. OFL-1.1 is that of the fonts.
const PERMISSIVE: &[&str] =
    &["MIT", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "ISC", "Zlib", "Unicode-3.0", "OFL-1.1"];

struct Dependency {
    name: String,
    licence: String,
    folder: PathBuf,
}

fn crates() -> Result<Vec<Dependency>> {
    let tree =
        ["tree", "--locked", "--package", "kappaflow", "--edges", "normal", "--target", "all", "--prefix", "none"];
    let tree = output(&mut cargo(&tree)).context("cargo tree failed")?;
    let used: BTreeSet<_> = tree
        .lines()
        .skip(1)
        .filter_map(|line| Some((line.split(' ').next()?, line.split(' ').nth(1)?.strip_prefix('v')?)))
        .collect();
    let metadata =
        output(&mut cargo(&["metadata", "--locked", "--format-version", "1"])).context("cargo metadata failed")?;
    let metadata: Value = serde_json::from_str(&metadata)?;
    let dependency = |package: &Value| {
        let (name, _) = used.get(&(package["name"].as_str()?, package["version"].as_str()?))?;
        let folder = Path::new(package["manifest_path"].as_str()?).parent()?.into();
        Some(Dependency {
            name: (*name).into(),
            licence: package["license"].as_str().unwrap_or_default().into(),
            folder,
        })
    };
    Ok(metadata["packages"].as_array().into_iter().flatten().filter_map(dependency).collect())
}

fn npm_packages() -> Result<Vec<Dependency>> {
    let lock: Value = serde_json::from_slice(&std::fs::read(root().join("www/package-lock.json"))?)?;
    // The service worker is a build tool's output, and holds Workbox's code.
    let is_shipped = |(path, package): &(&String, &Value)| {
        (!path.is_empty() && package["dev"].is_null()) || path.ends_with("/workbox-core")
    };
    let dependency = |(path, package): (&String, &Value)| Dependency {
        name: path.trim_start_matches("node_modules/").into(),
        licence: package["license"].as_str().unwrap_or_default().into(),
        folder: root().join("www").join(path),
    };
    Ok(lock["packages"].as_object().into_iter().flatten().filter(is_shipped).map(dependency).collect())
}

pub fn check() -> Result<()> {
    let all: Vec<Dependency> = crates()?.into_iter().chain(npm_packages()?).collect();
    for Dependency { name, licence, .. } in &all {
        let agrees = Expression::parse_mode(licence, ParseMode::LAX).is_ok_and(|choices| {
            choices.evaluate(|choice| choice.license.id().is_some_and(|id| PERMISSIVE.contains(&id.name)))
        });
        ensure!(agrees, "{name} has the licence \"{licence}\", which is not known to agree with MIT OR Apache-2.0");
    }
    eprintln!("The licences of {} dependencies agree with ours.", all.len());
    Ok(())
}

/// Ours, then each text once with the packages that it is of.
pub fn notices() -> Result<String> {
    let mut holders: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for Dependency { name, licence, folder } in crates()?.into_iter().chain(npm_packages()?) {
        let is_notice = |file: &PathBuf| {
            let name = file.file_name().unwrap_or_default().to_string_lossy().to_uppercase();
            ["LICEN", "COPYRIGHT", "NOTICE"].iter().any(|start| name.starts_with(start))
        };
        let files =
            folder.read_dir().into_iter().flatten().filter_map(|entry| Some(entry.ok()?.path())).filter(is_notice);
        let mut texts: Vec<String> = files.filter_map(|file| std::fs::read_to_string(file).ok()).collect();
        texts.extend(texts.is_empty().then(|| format!("Licensed under {licence}.")));
        texts.iter().for_each(|text| _ = holders.entry(text.trim().into()).or_default().insert(name.clone()));
    }
    let own = std::fs::read_to_string(root().join("LICENSE-MIT"))?;
    let section =
        |(text, names): (String, BTreeSet<String>)| format!("\n\n==== {}\n\n{text}", Vec::from_iter(names).join(", "));
    Ok(format!(
        "kappaflow is licensed under MIT OR Apache-2.0.\n\n{own}{}\n",
        holders.into_iter().map(section).collect::<String>()
    ))
}
