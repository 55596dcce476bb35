//! The report of a reading, the ways to overrule it, and numbers as other tools read them back.

use kappaflow::{FileFormat, Network, Options, Problem, certify, solve};

use crate::kappaflow;

const ROADS: &str = "Roads\n\nnr,here,there,km,lanes,minutes\n1,s,a,7,2,1\n2,t,a,9,3,2\n";

fn value(flags: &str, text: &str) -> serde_json::Value {
    kappaflow(&format!("solve max-flow - --json {flags}"), text).json()["value"].clone()
}

#[test]
fn inspect_names_each_role_and_what_is_left() {
    let report = kappaflow("inspect - --json --columns from=here,to=there,capacity=lanes", ROADS).json();
    let roles = Vec::from_iter(report["columns"].as_array().unwrap().iter().map(|column| column["roles"][0].as_str()));
    assert_eq!(roles[1..], [Some("from"), Some("to"), None, Some("capacity"), None]);
    assert_eq!((&report["file_format"], &report["directed"]), (&"table".into(), &true.into()));
    assert_eq!(report["skipped"][0], "line 1: a title");
    assert_eq!(report["rows"][1][1], "t");
    assert!(report["warnings"].to_string().contains("km"));
}

#[test]
fn a_file_that_cannot_be_read_has_a_report_too() {
    let outcome = kappaflow("inspect -", "s a 1 2 3 4\na t 5 6 7 8");
    assert_ne!(outcome.status, 0);
    assert!(outcome.stdout.contains("table") && outcome.stderr.contains("--columns from=1,to=2"), "{}", outcome.stderr);
    assert_eq!(value("--columns from=1,to=2,capacity=5", "s a 1 2 3 4\na t 5 6 7 8"), "3");
}

#[test]
fn each_guess_can_be_overruled() {
    let roles = "--columns from=here,to=there,capacity";
    assert_eq!(value(&format!("{roles}=km"), ROADS), "0");
    assert_eq!(value(&format!("{roles}=km --undirected"), ROADS), "7");
    assert_eq!(value(&format!("{roles}=5 --undirected"), ROADS), "2");
    assert_eq!(value("--directed", "graph { a -- s [capacity=3]; a -- t [capacity=4]; s -- t [capacity=1] }"), "1");
    let halves = "from,to,capacity\ns,t,1/2";
    assert_eq!([value("", halves), value("--columns slash=flow", halves)], ["1/2", "2"]);
    let counted = "3 2 7\n1 2 4\n2 3 5";
    assert_eq!(["", "--format table"].map(|flag| value(&format!("--source 3 --sink 2 {flag}"), counted)), ["0", "7"]);
}

#[test]
fn a_wrong_choice_names_what_there_is() {
    for (flags, said) in [
        ("--columns from=here,to=there,capacity=width", "\"lanes\""),
        ("--columns form=here", "the nearest role is \"from\""),
        ("--format csv-ish", "table"),
        ("--format ris", "holds documents"),
    ] {
        let outcome = kappaflow(&format!("solve max-flow - {flags}"), ROADS);
        assert!(outcome.status != 0 && outcome.stderr.contains(said), "{}", outcome.stderr);
    }
}

#[test]
fn a_result_keeps_the_choices() {
    let mut options = Options::default();
    (options.columns, options.undirected) = (Some("from=here,to=there,capacity=km".into()), true);
    let read = |options: &Options| Problem::MaxFlow.read(&[("", ROADS.as_bytes())], options).unwrap();
    let stored = serde_json::to_string(&solve(&read(&options), Problem::MaxFlow, &options).unwrap()).unwrap();
    let result: kappaflow::Solution = serde_json::from_str(&stored).unwrap();
    certify(&read(&result.reading_options()), &result).unwrap();
    (options.undirected, options.directed) = (false, true);
    assert!(certify(&read(&options), &result).is_err());
}

#[test]
fn the_code_page_is_reported_and_can_be_chosen() {
    // This table is too short for its code page to be guessed rightly.
    let trips = b"trip,from,to,start,finish\n1,Li\xe8ge,K\xf6ln,6:00,7:00\n2,K\xf6ln,Li\xe8ge,8:00,9:00\n";
    let report = |flags: &str, text: &[u8]| kappaflow(&format!("inspect - --json {flags}"), text).json();
    for (flags, encoding, place) in
        [("", "windows-1250", "Ličge"), ("--columns encoding=latin1", "windows-1252", "Liège")]
    {
        let report = report(flags, trips);
        assert_eq!((&report["encoding"], &report["rows"][0][1]), (&encoding.into(), &place.into()));
        assert_eq!(report["warnings"].to_string().contains("encoding=NAME"), flags.is_empty());
    }
    // A trace stores the table as UTF-8 together with the choice, so the choice must not apply to such a text.
    let unicode = report("--columns encoding=cp1250", "Liège,Köln,3".as_bytes());
    assert!(unicode["encoding"].is_null() && unicode["rows"][0][0] == "Liège");
    assert!(kappaflow("solve schedule - --columns encoding=runes", trips).stderr.contains("no encoding \"runes\""));
}

#[test]
fn a_file_of_nodes_gives_positions() {
    let links = b"<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 1\n<END OF METADATA>\n1 2 5 ;";
    let files: [(&str, &[u8]); 2] = [("a_net.tntp", links), ("a_node.tntp", b"node X Y ;\n1 3 4 ;\n2 5 6 ;")];
    let json = Problem::MaxFlow.read(&files, &Options::default()).unwrap().write(FileFormat::Json).text;
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!([json["nodes"][1]["x"].as_f64(), json["nodes"][1]["y"].as_f64()], [Some(5.0), Some(-6.0)]);
}

#[test]
fn memory_follows_what_a_file_holds() {
    let network = Network::read("p max 19999999 1\nn 1 s\nn 19999999 t\na 1 19999999 5").unwrap();
    assert_eq!(Vec::from_iter(network.nodes()), ["1", "19999999"]);
}

#[test]
fn a_terminating_decimal_is_written_as_one() {
    let network = Network::read("s,a,5/2\na,t,1/2").unwrap();
    for format in [FileFormat::Csv, FileFormat::Dot, FileFormat::GraphMl, FileFormat::Dimacs] {
        let text = network.write(format).text;
        assert!(text.contains("2.5") && text.contains("0.5") && !text.contains("/2"), "{text}");
    }
    assert!(network.write(FileFormat::GraphMl).text.contains("attr.type=\"double\""));
    assert!(kappaflow("solve max-flow - --export csv", "s,t,1/2").stdout.ends_with("s,t,0.5\n"));
}

#[test]
fn a_dimacs_solution_has_the_arcs_of_its_problem() {
    let ends = |text: &str, mark| {
        Vec::from_iter(text.lines().filter_map(|line| line.strip_prefix(mark)).map(|rest: &str| rest[..3].to_owned()))
    };
    let edges = "graph { a -- s [capacity=3]; a -- t [capacity=2] }";
    let solution = kappaflow("solve max-flow - --export dimacs", edges).stdout;
    assert_eq!(ends(&solution, "f "), ends(&kappaflow("convert - --to dimacs", edges).stdout, "a "));
    assert!(!solution.contains('-'), "{solution}");
    let zero_based = "p 3 2 0 1 0\nn 0 s\nn 2 t\na 0 1 4 0\na 1 2 3 0\n";
    assert_eq!(ends(&kappaflow("solve max-flow - --export dimacs", zero_based).stdout, "f "), ["0 1", "1 2"]);
}
