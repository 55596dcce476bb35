//! The command's verbs, flags and exit statuses.

use serde_json::json;

use crate::{kappaflow, network};

#[test]
fn exit_statuses() {
    let status = |arguments: &str, arcs: &str| kappaflow(arguments, network(arcs).to_string()).status;
    assert_eq!(status("solve max-flow -", "s t 1"), 0);
    for usage in [
        "",
        "solve flow -",
        "solve max-flow - --algorithm bipush",
        "solve max-flow - --at 1,2",
        "solve max-flow - --lambda 1",
        "check - -",
    ] {
        assert_eq!(status(usage, "s t 1"), 2, "{usage}");
    }
    for verb in ["solve max-flow -", "trace max-flow -", "plot parametric-max-flow - -o -"] {
        assert_eq!((status(verb, "s a 2 2, a t 1"), status(verb, "s t inf")), (3, 3), "{verb}");
    }
}

#[test]
fn flags_add_to_the_result() {
    let plain = kappaflow("solve parametric-max-flow two-by-three.json --json", "").json();
    assert_eq!(
        [&plain["format"], &plain["algorithm"], &plain["status"]],
        [&json!(1), &json!("divide"), &json!("optimal")]
    );
    assert!(["intervals", "at", "seconds"].iter().all(|key| plain.get(key).is_none()));
    let full = kappaflow(
        "solve parametric-max-flow two-by-three.json --json --flows --time --lambda -1/3..1/3 --source a",
        "",
    )
    .json();
    assert_eq!(full["corners"], json!([["-1/3", "2"], ["1/3", "4"]]));
    assert_eq!(full["intervals"][0]["flow"], json!(["0", "0", "1+2λ", "2+λ", "0", "0", "1+2λ", "2+λ", "0"]));
    assert!(full["seconds"]["read"].is_f64() && full["seconds"]["solve"].is_f64());
}

#[test]
fn a_result_in_words() {
    let words = kappaflow("solve parametric-min-flow partly-feasible.json", "").stdout;
    for expected in [
        "On [1/2, 3] the minimum flow's value has 2 breakpoints, at λ = 1 and 2.",
        "rules out λ < 1/2",
        "1/2   11/2    6 − λ",
    ] {
        assert!(words.contains(expected), "{expected} is not in\n{words}");
    }
}

#[test]
fn the_plot_labels_breakpoints_exactly_and_tells_splits_apart() {
    let svg = kappaflow("plot parametric-min-flow decreasing-paths.json --algorithm partitioning -o -", "").stdout;
    let labels: Vec<&str> = svg.lines().filter(|line| !line.starts_with('<')).collect();
    assert!(
        ["1/3", "14/3", "2/3", "10/3", "1/2", "split, same slope"].iter().all(|label| labels.contains(label)),
        "{labels:?}"
    );
    assert!(kappaflow("plot max-flow two-by-three.json -o -", "").stdout.contains("maximum: 7"));
}

#[test]
fn algorithms_are_listed_with_their_needs() {
    let expected = json!([
        {"name": "push-relabel", "needs": ["monotone", "zero-lower"]},
        {"name": "bipush", "needs": ["bipartite", "zero-lower"]},
        {"name": "partitioning", "needs": []},
        {"name": "divide", "needs": []},
    ]);
    let listed = kappaflow("algorithms parametric-max-flow --json", "").json();
    crate::assert_among(listed.as_array().unwrap(), expected.as_array().unwrap());
}

#[test]
fn results_export_as_csv_and_as_a_dimacs_solution() {
    let export = |question: &str, arcs: &str| kappaflow(&format!("solve {question}"), network(arcs).to_string());
    assert_eq!(
        export("max-flow - --export csv", "s =A1 3, =A1 t 1/2").stdout,
        "from,to,flow\ns,'=A1,0.5\n'=A1,t,0.5\n"
    );
    assert_eq!(export("max-flow - --export dimacs", "s a 3, a t 2").stdout, "s 2\nf 1 2 2\nf 2 3 2\n");
    assert_eq!(export("parametric-max-flow - --export csv", "s t 2-λ").stdout, "lambda,value\n0,2\n2,0\n");
    assert_eq!(export("parametric-max-flow - --export dimacs", "s t λ").status, 2);
    assert_eq!(export("max-flow - --export csv", "s t inf").status, 3);
}

#[test]
fn no_flag_is_dropped_silently() {
    assert!(kappaflow("solve max-flow waves.json --rule perfect", "").stderr.contains("max-flow ignores --rule"));
    for misuse in ["schedule ovens.csv --sink s", "cut-tree two-towns.json --algorithm merge --export dimacs"] {
        assert_eq!(kappaflow(&format!("solve {misuse}"), "").status, 2, "{misuse}");
    }
}

#[test]
fn whatever_is_printed_can_go_to_a_file() {
    let file = concat!(env!("CARGO_TARGET_TMPDIR"), "/printed");
    for asked in [
        "solve max-flow waves.json --json",
        "solve max-flow waves.json",
        "trace max-flow waves.json",
        "convert waves.json --to dot",
    ] {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_kappaflow"));
        command.args(asked.split(' ')).args(["-o", file]).current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/examples"));
        assert!(command.output().unwrap().status.success());
        assert_eq!(std::fs::read_to_string(file).unwrap(), kappaflow(asked, "").stdout);
    }
}

#[test]
fn no_file_that_was_read_is_written_over() {
    let table = concat!(env!("CARGO_TARGET_TMPDIR"), "/set-up.csv");
    std::fs::write(table, "Rye,Tart,30\n").unwrap();
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_kappaflow"));
    command.args([
        "solve",
        "schedule",
        concat!(env!("CARGO_MANIFEST_DIR"), "/examples/ovens.csv"),
        "--turn",
        table,
        "-o",
        table,
    ]);
    assert!(String::from_utf8(command.output().unwrap().stderr).unwrap().contains("not written over"));
    assert_eq!(std::fs::read_to_string(table).unwrap(), "Rye,Tart,30\n");
}

#[test]
fn convert_writes_the_terminals_that_it_is_given() {
    let outcome = kappaflow("convert - --to dimacs --source 2 --sink 1", "from,to,capacity\n1,2,3\n2,1,4");
    assert!(
        outcome.stdout.contains("n 2 s\nn 1 t\n") && outcome.stderr.is_empty(),
        "{}{}",
        outcome.stdout,
        outcome.stderr
    );
    assert_eq!(kappaflow("convert textbook.json --to json --source t", "").status, 1);
    assert_eq!(kappaflow("convert - --to dimacs --source x", "from,to,capacity\n1,2,3").status, 1);
}

#[test]
fn a_warning_into_a_closed_pipe_is_no_crash() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_kappaflow"));
    command.args(["solve", "max-flow", concat!(env!("CARGO_MANIFEST_DIR"), "/examples/two-by-three.json")]);
    assert!(command.stdout(writer.try_clone().unwrap()).stderr(writer).status().unwrap().success());
}
