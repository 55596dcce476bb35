//! Checks on the shape of the sources that no compiler makes.

mod formats;

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use walkdir::WalkDir;

use crate::shell::root;

/// Each may import only those before it. docs/architecture.md says what they hold.
const ROOMS: [&str; 10] =
    ["model", "formats", "certify", "solve", "problems", "trace", "view", "papers", "wasm", "properties"];

/// The files under a folder, each with its path from there.
fn files(folder: &str) -> impl Iterator<Item = (PathBuf, PathBuf)> {
    let folder = root().join(folder);
    let entries = WalkDir::new(&folder).into_iter().filter_entry(|entry| entry.file_name() != "node_modules");
    let paths = entries.flatten().filter(|entry| entry.file_type().is_file()).map(walkdir::DirEntry::into_path);
    paths.filter_map(move |path| Some((path.strip_prefix(&folder).ok()?.to_owned(), path)))
}

pub fn check() -> Result<()> {
    let mut faults = Vec::new();
    for (name, path) in files("src") {
        faults.extend(wrong_imports(&name, &std::fs::read_to_string(path)?));
    }
    let mut sources = Vec::new();
    for (name, path) in files("src/formats") {
        sources.push((name, std::fs::read_to_string(path)?));
    }
    faults.extend(formats::faults(&sources));
    for folder in
        ["src", "tests", "xtask", "bindings", "docs", "examples", "www/src", "www/tests", "www/bench", "www/trials"]
    {
        faults.extend(clashes(files(folder).map(|(name, _)| Path::new(folder).join(name))));
    }
    ensure!(faults.is_empty(), "{}", faults.join("\n"));
    Ok(())
}

/// `file` is a path from `src`.
fn wrong_imports(file: &Path, text: &str) -> Vec<String> {
    let room = file.iter().next().unwrap_or_default().to_string_lossy();
    let Some(place) = ROOMS.iter().position(|known| *known == room) else {
        // The command is a crate of its own, which sees only what is public.
        let is_known = room == "lib.rs" || room == "cli";
        return Vec::from_iter((!is_known).then(|| format!("src/{} is in no room", file.display())));
    };
    let way_out = "super::".repeat(file.iter().count() - usize::from(file.ends_with("mod.rs")));
    let is_wrong = |code: &str| {
        let mut paths = code.split("crate::").skip(1);
        code.contains(&way_out)
            || paths.any(|path| !ROOMS[..=place].iter().any(|room| path.split([':', ';']).next() == Some(room)))
    };
    // The tests at the foot of a file are one module deeper, and comments link to public names.
    let lines = (1..)
        .zip(text.lines())
        .filter(|(_, line)| !line.trim_start().starts_with("//") && !line.starts_with("    use super::"));
    let rule = format!("{room} may import only {}, each as crate::ROOM", ROOMS[..=place].join(", "));
    lines
        .filter(|(_, line)| is_wrong(line))
        .map(|(number, _): (usize, _)| format!("src/{}:{number}: {rule}", file.display()))
        .collect()
}

/// macOS and Windows ignore case, and an import leaves out the ending of a script.
fn clashes(paths: impl Iterator<Item = PathBuf>) -> Vec<String> {
    let mut seen = HashMap::new();
    let mut faults = Vec::new();
    for path in paths {
        let is_script = path.extension().is_some_and(|ending| ["ts", "tsx", "js"].iter().any(|own| ending == *own));
        let imported = if is_script { path.with_extension("") } else { path.clone() };
        for (depth, part) in imported.ancestors().enumerate() {
            let own = if depth == 0 { &path } else { part }.to_owned();
            let other = seen.entry(part.to_string_lossy().to_lowercase()).or_insert(own.clone());
            faults.extend(
                (*other != own)
                    .then(|| format!("{} and {} differ only in case or ending", other.display(), own.display())),
            );
        }
    }
    faults
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn imports_run_one_way() {
        let faults = |file, text| wrong_imports(Path::new(file), text).len();
        assert_eq!(faults("solve/flow/dinic.rs", "use crate::model::Network;\nuse super::super::Observer;"), 0);
        assert_eq!(
            faults("certify/tree.rs", "use crate::solve::Observer;\nuse crate::{Error};\nuse crate::Network;"),
            3
        );
        assert_eq!(faults("model/mod.rs", "use super::view;") + faults("extra.rs", ""), 2);
    }

    #[test]
    fn names_differ_in_more_than_case() {
        let faults = |paths: [&str; 2]| clashes(paths.into_iter().map(PathBuf::from)).len();
        assert_eq!(
            [["a/Lessons.tsx", "a/lessons.ts"], ["A/x.rs", "a/y.rs"], ["a/x.ts", "a/x.css"]].map(faults),
            [1, 1, 0]
        );
    }
}
