//! The manual's commands run, and print what it shows.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// Runs commands that are joined by pipes, with no shell.
fn shell(line: &str) -> String {
    line.split(" | ").fold(String::new(), |input, command| {
        let mut words = command.split_whitespace().take_while(|word| *word != "#");
        assert_eq!(words.next(), Some("kappaflow"), "{line}");
        // Files are written outside the project.
        let mut words: Vec<PathBuf> = words.map(PathBuf::from).collect();
        if let Some(flag) =
            words.iter().position(|word| word.as_os_str() == "-o").filter(|flag| words[flag + 1].as_os_str() != "-")
        {
            words[flag + 1] = Path::new(env!("CARGO_TARGET_TMPDIR")).join(&words[flag + 1]);
        }
        let mut run = Command::new(env!("CARGO_BIN_EXE_kappaflow"));
        run.args(words).current_dir(env!("CARGO_MANIFEST_DIR")).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = run.stderr(Stdio::piped()).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    })
}

#[test]
fn every_command_of_the_manual_runs() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages =
        root.join("docs").read_dir().unwrap().map(|entry| entry.unwrap().path()).chain([root.join("README.md")]);
    let mut commands = 0;
    for page in pages.filter(|page| page.extension().is_some_and(|ending| ending == "md")) {
        for block in std::fs::read_to_string(page).unwrap().replace('\r', "").split("```").skip(1).step_by(2) {
            if let Some((line, shown)) = block.strip_prefix("console\n$ ").and_then(|rest| rest.split_once('\n')) {
                assert_eq!(shell(line), shown);
                commands += 1;
            }
            let lines = block.strip_prefix("sh\n").unwrap_or_default().lines();
            commands += lines.filter(|line| line.starts_with("kappaflow ")).map(shell).count();
        }
    }
    assert!(commands >= 10, "{commands}");
}

#[test]
fn the_manual_names_every_problem() {
    let page = include_str!("../../docs/command-line.md");
    kappaflow::Problem::ALL.iter().for_each(|problem| assert!(page.contains(&format!("`{problem}`")), "{problem}"));
}
