//! Bad input gets an error that names the cause; an odd but sound file gives the same answer as a clean one.

use serde_json::json;

use crate::{example, kappaflow, network};

#[track_caller]
pub fn refuses(arguments: &str, input: impl AsRef<[u8]>, causes: &[&str]) {
    let outcome = kappaflow(arguments, input);
    assert_eq!((outcome.status, outcome.stdout.as_str()), (1, ""), "{}", outcome.stderr);
    causes.iter().for_each(|cause| assert!(outcome.stderr.contains(cause), "{cause:?} is not in {}", outcome.stderr));
}

#[test]
fn a_bad_file_is_refused_with_its_line_and_cause() {
    let arc = |rest: &str| {
        format!(
            "{{\"arcs\": [\n{{\"from\": \"s\", \"to\": \"t\", \"upper\": 1}},\n{{\"from\": \"s\", \"to\": \"t\"{rest}}}]}}"
        )
    };
    for (text, causes) in [
        (String::new(), &["the file is empty"][..]),
        ("{\n\"arcs\": [,]}".into(), &["line 2", "not valid JSON"]),
        ("[1]".into(), &["expected an object"]),
        ("{\"edges\": []}".into(), &["\"arcs\" is missing", "should \"edges\" be \"arcs\"?"]),
        ("{\"format\": 2, \"arcs\": []}".into(), &["version 2", "upgrade"]),
        ("{\"lambda\": [2, 1], \"arcs\": []}".into(), &["runs backwards"]),
        ("{\"nodes\": [\"a\", \"a\"], \"arcs\": []}".into(), &["\"a\" is listed twice"]),
        (arc(", \"uper\": 3"), &["line 3", "arc 2 (s, t)", "should \"uper\" be \"upper\"?"]),
        (arc(", \"upper\": \"3+\""), &["line 3", "cannot read \"3+\""]),
        (arc(", \"upper\": true"), &["expected text or a number, found true"]),
        (arc(", \"upper\": -1"), &["line 3", "the capacity -1 is negative"]),
        (arc(", \"upper\": 1, \"upper\": 2"), &["\"upper\" is given twice"]),
        (arc(", \"lower\": 3, \"upper\": 2"), &["the lower bound 3 is above the capacity 2"]),
        (arc(", \"lower\": \"inf\", \"upper\": 2"), &["cannot be infinite"]),
        (network("a c 1, b c 1").to_string(), &["which node is the source?", "a and b", "--source"]),
    ] {
        refuses("solve max-flow -", text, causes);
    }
    refuses("solve max-flow -", b"\xef\xbb\xbf{\n\"title\": \"caf\xe9\"}", &["line 2", "not valid UTF-8"]);
    refuses("solve max-flow missing.json", "", &["missing.json", "cannot be read"]);
    refuses("solve max-flow two-by-three.json --sink tt", "", &["no node \"tt\"", "the nearest name is \"t\""]);
    refuses("solve parametric-max-flow two-by-three.json --at 3", "", &["λ = 3 is outside the range [0, 2]"]);
    refuses("plot parametric-max-flow two-by-three.json -o two-by-three.json", "", &["not written over"]);
}

#[test]
fn an_algorithm_says_why_it_cannot_take_a_network_and_which_can() {
    let solve = |file: &str, algorithm: &str| format!("solve parametric-max-flow {file} --algorithm {algorithm}");
    let others = "hint: push-relabel, partitioning";
    refuses(&solve("rise-and-fall.json", "bipush"), "", &["is an odd cycle", "s – b – a – s", others]);
    refuses(
        &solve("two-by-three.json", "push-relabel"),
        "",
        &["the arc (a, x) rises with λ", "hint: bipush, partitioning"],
    );
    let both = network("s a λ, a t λ").to_string();
    refuses(
        &solve("-", "push-relabel"),
        both,
        &["the source arc (s, a) rises with λ (λ) while the sink arc (a, t) rises"],
    );
    refuses(&solve("-", "bipush"), network("s t 1 2").to_string(), &["lower bounds of 0", "(s, t) must carry 1"]);
}

#[test]
fn a_misspelt_key_draws_one_warning_that_names_the_nearest() {
    let arc = json!({"from": "s", "to": "t", "lowr": 1, "upper": 2});
    let outcome = kappaflow("solve min-flow - --json", json!({"arcs": [arc, arc]}).to_string());
    let warning = "line 1: the key \"lowr\" of an arc is unknown and was ignored; the nearest known key is \"lower\"";
    assert_eq!((&outcome.json()["warnings"], outcome.stderr), (&json!([warning]), format!("warning: {warning}\n")));
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    let clean = example("two-by-three.json");
    let solve = |bytes: &[u8]| kappaflow("solve parametric-max-flow - --json", bytes).json();
    let marked = format!("\u{feff}{}", clean.replace('\n', "\r\n"));
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    for variant in [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&clean, u16::to_le_bytes),
    ] {
        assert_eq!(solve(&variant), solve(clean.as_bytes()));
    }
}

#[test]
fn a_file_that_is_for_something_else_is_named() {
    let [result, trace] =
        ["solve", "trace"].map(|verb| kappaflow(&format!("{verb} taxonomy workshop-papers.csv --json"), "").stdout);
    refuses("solve max-flow -", result, &["a saved result"]);
    refuses("solve max-flow -", &trace, &["this is a trace"]);
    refuses("check workshop-papers.csv -", &trace, &["this is a trace"]);

    refuses("solve max-flow trains.csv --capacity arrival", "", &["the problem schedule"]);
}
