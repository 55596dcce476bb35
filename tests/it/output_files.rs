//! What `-o` does to the file that it names.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

const COMMAND: &str = env!("CARGO_BIN_EXE_kappaflow");
const NETWORK: &str = "s a 3\na t 2\n";

/// A new folder that holds only the network `in.txt`.
fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("output-files").join(name);
    fs::remove_dir_all(&folder).ok();
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("in.txt"), NETWORK).unwrap();
    folder
}

fn run(folder: &Path, arguments: &str) -> Output {
    Command::new(COMMAND).args(arguments.split(' ')).current_dir(folder).output().unwrap()
}

fn text(path: PathBuf) -> String {
    fs::read_to_string(path).unwrap()
}

#[track_caller]
fn assert_fails(output: &Output, status: i32, said: &str) {
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(status) && stderr.contains(said), "{}: {stderr}", output.status);
}

#[test]
fn an_input_is_not_written_over_under_another_name() {
    let folder = folder("names");
    fs::hard_link(folder.join("in.txt"), folder.join("link.txt")).unwrap();
    for verb in ["solve max-flow in.txt", "trace max-flow in.txt", "plot max-flow in.txt", "convert in.txt --to dot"] {
        assert_fails(&run(&folder, &format!("{verb} -o link.txt")), 1, "not written over");
    }
    let mut redirected = Command::new(COMMAND);
    redirected.args(["solve", "max-flow", "-", "-o", "in.txt"]).current_dir(&folder);
    assert_fails(
        &redirected.stdin(fs::File::open(folder.join("in.txt")).unwrap()).output().unwrap(),
        1,
        "not written over",
    );
    assert_eq!([text(folder.join("in.txt")), text(folder.join("link.txt"))], [NETWORK; 2]);
}

#[test]
fn a_name_that_promises_another_format_is_refused() {
    let folder = folder("formats");
    for (arguments, said) in [
        ("plot max-flow in.txt -o x.png", "ends in .svg"),
        ("plot max-flow in.txt -o x.PDF", "ends in .svg"),
        ("experiment --graphs 1 -o x.jpg", "ends in .svg"),
        ("solve segment in.txt --export png -o x.jpg", "ends in .png"),
        ("solve segment in.txt -o x.png", "--export png"),
        ("solve max-flow in.txt --export csv -o x.xlsx", "writes text"),
        ("convert in.txt --to dot -o x.svg", "writes text"),
    ] {
        assert_fails(&run(&folder, arguments), 2, said);
    }
    assert_eq!(folder.read_dir().unwrap().count(), 1);
    for name in ["x.svg", "X.SVG", "plot", "plot.tmp"] {
        assert!(run(&folder, &format!("plot max-flow in.txt -o {name}")).status.success());
        assert!(text(folder.join(name)).contains("<svg"));
    }
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::{FileTypeExt, PermissionsExt, symlink};

    use super::*;

    /// Runs a script in which `$0` is the command.
    fn shell(folder: &Path, script: &str) -> Output {
        Command::new("sh").args(["-c", script, COMMAND]).current_dir(folder).output().unwrap()
    }

    #[test]
    fn a_write_that_fails_halfway_leaves_the_old_file_and_no_other() {
        let folder = folder("halfway");
        fs::write(folder.join("old.svg"), "precious").unwrap();
        for name in ["old.svg", "new.svg"] {
            let script = format!("trap '' XFSZ; ulimit -f 1; \"$0\" plot max-flow in.txt -o {name}");
            assert_fails(&shell(&folder, &script), 1, "cannot be written");
        }
        assert_eq!((text(folder.join("old.svg")).as_str(), folder.read_dir().unwrap().count()), ("precious", 2));
    }

    #[test]
    fn links_and_permissions_are_kept() {
        let folder = folder("links");
        let mode = |name: &str| folder.join(name).metadata().unwrap().permissions().mode() & 0o777;
        fs::create_dir(folder.join("sub")).unwrap();
        fs::write(folder.join("old.dot"), "old").unwrap();
        fs::set_permissions(folder.join("old.dot"), fs::Permissions::from_mode(0o604)).unwrap();
        for name in ["old.dot", "new.dot"] {
            let link = folder.join("sub").join(name);
            symlink(format!("../{name}"), &link).unwrap();
            assert!(
                shell(&folder, &format!("umask 027; \"$0\" convert in.txt --to dot -o sub/{name}")).status.success()
            );
            assert!(link.is_symlink() && text(folder.join(name)).contains("digraph"));
        }
        assert_eq!((mode("old.dot"), mode("new.dot")), (0o604, 0o640));

        // An administrator may write to a protected file, and so may the command then.
        fs::set_permissions(folder.join("old.dot"), fs::Permissions::from_mode(0o444)).unwrap();
        let is_writable = fs::OpenOptions::new().write(true).open(folder.join("old.dot")).is_ok();
        assert_eq!(run(&folder, "convert in.txt --to json -o old.dot").status.success(), is_writable);
    }

    #[test]
    fn pipes_and_descriptors_are_written_in_place() {
        let folder = folder("pipes");
        let piped = shell(&folder, "mkfifo pipe; \"$0\" convert in.txt --to dot -o pipe & cat pipe; wait");
        assert!(String::from_utf8(piped.stdout).unwrap().contains("digraph"));
        assert!(folder.join("pipe").metadata().unwrap().file_type().is_fifo());

        let script = ": > held; exec 4< held; \"$0\" convert in.txt --to dot -o /dev/fd/3 3> held; cat <&4";
        assert!(String::from_utf8(shell(&folder, script).stdout).unwrap().contains("digraph"));
    }
}
