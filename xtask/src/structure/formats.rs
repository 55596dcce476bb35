//! Checks that the imports inside `src/formats` run one way.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// The folders and files at the top of `src/formats`. Each may import only those before it.
const PARTS: [&str; 12] = [
    "text",
    "base",
    "tables",
    "graphs",
    "code",
    "json",
    "domain",
    "write",
    "descriptor",
    "catalogue",
    "detect",
    "read",
];

/// The most files that may stand at the top of `src/formats`.
const MOST_TOP_FILES: usize = 14;

/// A module's path from `formats`, such as `["tables", "matrix"]`.
type Module = Vec<String>;

/// Returns what is wrong with the sources, which are given as paths from `src/formats` with their texts.
pub fn faults(sources: &[(PathBuf, String)]) -> Vec<String> {
    let mut faults = Vec::new();
    let top_files = sources.iter().filter(|(file, _)| file.iter().count() == 1).count();
    if top_files > MOST_TOP_FILES {
        faults.push(format!("src/formats has {top_files} files at its top, and the limit is {MOST_TOP_FILES}"));
    }
    let modules: BTreeSet<Module> = sources.iter().map(|(file, _)| module_of(file)).collect();
    let mut graph = BTreeMap::new();
    for (file, text) in sources {
        let module = module_of(file);
        let imported = imports(&module, text, &modules);
        // The top module only re-exports, and so may import every part.
        if let Some(part) = module.first() {
            let Some(rank) = PARTS.iter().position(|known| known == part) else {
                faults.push(format!("src/formats/{} is in none of {}", file.display(), PARTS.join(", ")));
                continue;
            };
            let allowed = &PARTS[..=rank];
            for other in &imported {
                if !other.first().is_some_and(|part| allowed.contains(&part.as_str())) {
                    let (file, other, allowed) = (file.display(), name(other), allowed.join(", "));
                    faults.push(format!("src/formats/{file} imports {other}, but {part} may import only {allowed}"));
                }
            }
        }
        graph.insert(module, imported);
    }
    let mut finished = BTreeSet::new();
    if let Some(circle) = graph.keys().find_map(|module| find_circle(module, &graph, &mut Vec::new(), &mut finished)) {
        faults.push(format!("these modules import each other in a circle: {circle}"));
    }
    faults
}

fn module_of(file: &Path) -> Module {
    let path = file.with_extension("");
    path.iter().map(|part| part.to_string_lossy().into_owned()).filter(|part| part != "mod").collect()
}

fn name(module: &Module) -> String {
    module.iter().fold("formats".to_owned(), |path, part| format!("{path}::{part}"))
}

/// Returns the other modules of `formats` that a file names. Its comments and the tests at its foot do not count.
fn imports(module: &Module, text: &str, modules: &BTreeSet<Module>) -> BTreeSet<Module> {
    let lines = text.lines().take_while(|line| *line != "mod tests {");
    let code = lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n");
    let mut imported = BTreeSet::new();
    for path in paths(&code) {
        let (mut target, rest) = match &path[..] {
            ["crate", "formats", rest @ ..] => (Module::new(), rest),
            ["self" | "super", ..] => (module.clone(), &path[..]),
            [child, ..] if modules.contains(&[&module[..], &[child.to_string()]].concat()) => {
                (module.clone(), &path[..])
            }
            _ => continue,
        };
        for &segment in rest {
            match segment {
                "self" => {}
                "super" => drop(target.pop()),
                _ => target.push(segment.to_owned()),
            }
        }
        // The path may end in the name of an item. The longest start of it that is a module holds that item.
        while !modules.contains(&target) && target.pop().is_some() {}
        if target != *module {
            imported.insert(target);
        }
    }
    imported
}

/// Returns the segments of every path in the code that has a `::`. A group such as `a::{b, c}` gives one path for each
/// of its members.
fn paths(code: &str) -> Vec<Vec<&str>> {
    let mut paths = Vec::new();
    // This holds the path before each group that is open.
    let mut prefixes: Vec<Vec<&str>> = Vec::new();
    let is_in_path = |character: char| character.is_alphanumeric() || matches!(character, '_' | ':' | '*');
    for piece in code.split_inclusive(|character| !is_in_path(character)) {
        let written = piece.trim_end_matches(|character| !is_in_path(character));
        let mut path = prefixes.last().cloned().unwrap_or_default();
        path.extend(written.split("::").filter(|segment| !segment.is_empty()));
        if piece.ends_with("::{") {
            prefixes.push(path);
        } else if !written.is_empty() && path.len() > 1 {
            paths.push(path);
        }
        if piece.ends_with('}') {
            prefixes.pop();
        }
    }
    paths
}

/// Searches depth first from `module`, and describes the first circle that it meets. `trail` is the path to `module`.
fn find_circle<'a>(
    module: &'a Module,
    graph: &'a BTreeMap<Module, BTreeSet<Module>>,
    trail: &mut Vec<&'a Module>,
    finished: &mut BTreeSet<&'a Module>,
) -> Option<String> {
    if let Some(start) = trail.iter().position(|&earlier| earlier == module) {
        return Some(trail[start..].iter().map(|member| name(member)).collect::<Vec<_>>().join(", "));
    }
    if finished.contains(module) {
        return None;
    }
    trail.push(module);
    let circle = graph.get(module).into_iter().flatten().find_map(|next| find_circle(next, graph, trail, finished));
    trail.pop();
    finished.insert(module);
    circle
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Returns the faults of a small tree, in which the given files have the given texts and the others are empty.
    fn faults_with(texts: &[(&str, &str)]) -> Vec<String> {
        let files = ["mod.rs", "detect.rs", "text/mod.rs", "tables/mod.rs", "tables/a.rs", "tables/b.rs"];
        let mut sources = BTreeMap::from(files.map(|file| (file, "")));
        sources.extend(texts.iter().copied());
        faults(&Vec::from_iter(sources.into_iter().map(|(file, text)| (file.into(), text.to_owned()))))
    }

    #[test]
    fn imports_of_earlier_parts_pass() {
        let text = "use super::b::B;\nuse crate::formats::text::{self, head};\n// crate::formats::detect";
        assert_eq!(faults_with(&[("tables/a.rs", text), ("mod.rs", "pub use detect::text;")]), [""; 0]);
    }

    #[test]
    fn an_import_of_a_later_part_or_of_a_re_export_fails() {
        for text in [
            "use crate::formats::{\n    text::head,\n    detect,\n};",
            "fn f() { super::super::detect::text() }",
            "use crate::formats::Reader;",
        ] {
            let faults = faults_with(&[("tables/a.rs", text)]);
            assert!(matches!(&faults[..], [fault] if fault.contains("tables may import only")), "{faults:?}");
        }
    }

    #[test]
    fn a_circle_inside_a_folder_fails() {
        let texts =
            [("tables/mod.rs", "pub use a::A;"), ("tables/a.rs", "use super::b;"), ("tables/b.rs", "use super::A;")];
        let circle = "formats::tables, formats::tables::a, formats::tables::b";
        assert_eq!(faults_with(&texts), [format!("these modules import each other in a circle: {circle}")]);
    }

    #[test]
    fn a_file_outside_the_parts_fails() {
        assert!(faults_with(&[("extra.rs", "")])[0].starts_with("src/formats/extra.rs is in none of"));
    }
}
