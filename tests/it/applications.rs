//! Maximising κ, sharing and scheduling, from the command line.

use serde_json::{Value, json};

use crate::answers::check;
use crate::bad_input::refuses;
use crate::certificates::rejects;
use crate::{example, kappaflow, network, solved};

#[test]
fn the_top_of_kappa_and_its_outer_breakpoints() {
    check("maximize rise-and-fall.json", &json!({"lambda": ["7/3", "7/3"], "value": "34/3"}));
    check(
        "maximize rise-and-fall.json --find smallest-breakpoint",
        &json!({"lambda": ["3/4", "3/4"], "value": "29/4"}),
    );
    check("maximize rise-and-fall.json --find largest-breakpoint", &json!({"lambda": ["5/2", "5/2"], "value": "11"}));
    check("maximize rise-and-fall.json --lambda 0..2", &json!({"lambda": ["2", "2"], "value": "11"}));
    check("maximize two-by-three.json", &json!({"lambda": ["1", "2"], "value": "11"}));
    let top = |arcs| {
        solved(&network(arcs), "maximize", None)
            .map(|result| json!([result["status"], result["lambda"], result["value"]]))
            .unwrap()
    };
    assert_eq!(top("s a 2λ, a t 3"), json!(["optimal", ["3/2", "inf"], "3"]));
    assert_eq!(top("s a 2λ, a t 3, s t λ"), json!(["unbounded", null, "inf"]));
    let damages = [
        ("/value", json!("12"), "the maximum is 34/3"),
        ("/lambda/0", json!("2"), "on [7/3, 7/3]"),
        ("/find", json!("largest-breakpoint"), "is 11"),
    ];
    rejects(&example("rise-and-fall.json"), "maximize", &damages);
}

#[test]
fn three_wells() {
    check(
        "sharing three-wells.json --rule lexicographic",
        &json!({"shares": {"a": "2", "b": "11/2", "c": "11/2"}, "value": "13"}),
    );
    check(
        "sharing three-wells.json --rule perfect",
        &json!({"shares": {"a": "2", "b": "1", "c": "1"}, "stops": {"a": "1", "b": "11/2", "c": "11/2"}}),
    );
    let damages = [
        ("/shares/b", json!("5"), "the share 5 of b is not lexicographic"),
        ("/rule", json!("perfect"), "is not perfect"),
        ("/stops/a", json!("2"), "other λ"),
        ("/flow/0", json!("1"), "node a"),
    ];
    rejects(&example("three-wells.json"), "sharing", &damages);
    let with = |from: &str, to: &str| example("three-wells.json").replacen(from, to, 1);
    refuses("solve sharing -", with("\"a\": 2", "\"a\": 0"), &["the weight of \"a\" is 0"]);
    refuses("solve sharing -", with("\"a\": 2", "\"aa\": 2"), &["there is no node \"aa\""]);
    refuses("solve sharing -", with("\"a\": 2", "\"t\": 2"), &["both a source and the sink"]);
    refuses("solve sharing two-by-three.json", "", &["needs sources with weights"]);
}

/// Each machine as "load: jobs".
fn machines(table: &str, flags: &str) -> Vec<String> {
    let result = kappaflow(&format!("solve schedule - --json {flags}"), table).json();
    let jobs = |machine: &Value| {
        machine["jobs"].as_array().unwrap().iter().map(|job| job.as_str().unwrap()).collect::<Vec<_>>().join(" ")
    };
    result["machines"]
        .as_array()
        .unwrap()
        .iter()
        .map(|machine| format!("{}: {}", machine["load"].as_str().unwrap(), jobs(machine)))
        .collect()
}

#[test]
fn times_may_be_numbers_clock_times_or_dates() {
    let (together, apart) = (["1: a b"], ["1: a", "1: b"]);
    for (table, just_fits, too_long) in [
        ("a,1,2.5\nb,3,4", "0.5", "0.6"),
        ("Monday\n\nJob;Start;End\na;1;2,5\n;;\nb;3;4", "1/2", "1"),
        ("finish\tname\tSTART\n11:45 am\ta\t9:00\n1 PM\tb\t12:00:00", "15", "0:16"),
        ("a,2024-02-27,2024-02-28\nb,2024-03-01,2024-03-02", "2", "49h"),
        ("a,2025-12-31 22:00,2025-12-31T23:30\nb,2026-01-01,2026-01-02", "30", "31min"),
        ("a,2026-01-01T08:00Z,2026-01-01T10:00+01:00\nb,2026-01-01T05:00-0500,2026-01-01T11:00Z", "1h", "61"),
    ] {
        assert_eq!(machines(table, &format!("--setup {just_fits}")), together, "{table}");
        assert_eq!(machines(table, &format!("--setup {too_long}")), apart, "{table}");
    }
    assert_eq!(machines("a,5,5\nb,5,5", ""), together);
    assert!(
        kappaflow("solve schedule -", "name,start,end,amount\na,1,2,")
            .stderr
            .contains("line 2: job \"a\" has no amount")
    );
    assert_eq!(machines("a,0,1,6\nb,1,2,4", "--at 1/2"), ["1: a", "2: a b"]);
}

#[test]
fn set_up_times_may_be_a_list_or_a_matrix() {
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("setups.csv");
    for table in ["from,to,time\na,c,5\nb,c,1\n", "a,c,5\nb,c,1", ",a,b,c\na,-,0,5\nb,0,,1\n"] {
        let mut options = kappaflow::Options::default();
        options.setup = Some(table.into());
        let jobs = kappaflow::Problem::Schedule.read(&[("jobs", b"a,0,2\nb,1,2\nc,3,4")], &options).unwrap();
        let chains: Vec<_> = kappaflow::solve(&jobs, kappaflow::Problem::Schedule, &options)
            .unwrap()
            .machines
            .into_iter()
            .map(|machine| machine.jobs)
            .collect();
        assert_eq!(chains, [vec!["a"], vec!["b", "c"]], "{table}");
    }
    std::fs::write(&file, "Buns,Pie,1h\n").unwrap();
    let warnings = [
        "the set-up table leaves out 5 pairs of jobs, which take no set-up time; the option `only_listed` forbids them",
    ];
    check(&format!("schedule ovens.csv --setup {}", file.display()), &json!({"value": "7", "warnings": warnings}));
}

#[test]
fn a_schedule_is_certified_and_a_bad_row_is_named() {
    check("schedule ovens.csv", &json!({"value": "6", "corners": [["0", "0"], ["1", "6"]]}));
    for (table, causes) in [
        ("name,start,finish\na,1,2\nb,9,4", &["line 3", "job \"b\": it ends at 4, before it starts at 9"][..]),
        ("a,23:00,1:00", &["line 1", "past midnight"]),
        ("a,1,2\nb,9:00,10:00", &["line 2", "a clock time, but the first time is a number"]),
        ("a,13/13/2026,14/13/2026", &["cannot read \"13/13/2026\" as a time"]),
        ("a,2026-02-30,2026-03-01", &["cannot read \"2026-02-30\""]),
        ("a,1,2\na,3,4", &["line 2", "two jobs called \"a\""]),
        ("a,1", &["its finish is missing"]),
        ("a,1,2,-1", &["amount -1 is negative"]),
        ("a,1,2,\"1,000\"", &["may mark decimals or thousands"]),
        ("name,start,room\na,1,2", &["no finish column among \"name\", \"start\" and \"room\""]),
        ("name,start,finish\n", &["there are no jobs"]),
    ] {
        refuses("solve schedule -", table, causes);
    }
    let sound = kappaflow("solve schedule ovens.csv --json", "").json();
    for (place, damage, reason) in [
        ("/machines/0/jobs", json!(["Rye", "Buns"]), "cannot do its jobs"),
        ("/machines/0/load", json!("1/2"), "the machines do"),
    ] {
        let mut result = sound.clone();
        *result.pointer_mut(place).unwrap() = damage;
        refuses("check ovens.csv -", result.to_string(), &[reason]);
    }
}

#[test]
fn a_taxonomy_is_certified_traced_by_bipush_and_exported() {
    let levels = json!([
            {"lambda": "1/2", "broad": "transport", "narrow": ["cycling", "fares"]},
            {"lambda": "1/2", "broad": "rail", "narrow": ["timetables", "signals"]},
    {"lambda": "1/2", "broad": null, "narrow": ["batteries", "bike lanes", "buses", "helmets"]},
        ]);
    let result = kappaflow("solve taxonomy workshop-papers.csv --at 1/2 --json", "").json();
    let sorted = |levels: &Value| -> Vec<(Value, std::collections::BTreeSet<String>)> {
        let group = |level: &Value| {
            (level["broad"].clone(), level["narrow"].as_array().unwrap().iter().map(Value::to_string).collect())
        };
        levels.as_array().unwrap().iter().map(group).collect()
    };
    assert_eq!(sorted(&result["levels"]), sorted(&levels));
    crate::assert_among(
        &check("taxonomy workshop-papers.csv --at 1/2", &json!({"taxonomy": result["taxonomy"]})),
        &["bipush", "partitioning", "divide"],
    );
    check("taxonomy workshop-papers.csv --query rail --concepts 4 --drop transport", &json!({"status": "optimal"}));
    let mut damaged = result.clone();
    damaged["taxonomy"]["concepts"][1]["lambda"] = json!("1/9");
    refuses("check workshop-papers.csv -", damaged.to_string(), &["another taxonomy"]);
    assert!(kappaflow("trace taxonomy workshop-papers.csv", "").stdout.starts_with("Taxonomy by bipush"));
    assert!(kappaflow("solve taxonomy workshop-papers.csv --export markdown", "").stdout.contains("\n- rail"));
    assert!(kappaflow("solve taxonomy workshop-papers.csv --export skos", "").stdout.contains("skos:broader"));
}

#[test]
fn a_corpus_may_be_a_folder_and_a_useless_one_is_refused() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("corpus");
    std::fs::create_dir_all(&folder).unwrap();
    for (name, text) in [
        ("a.txt", "Tea plugins\n\nGreen tea."),
        ("b.txt", "Tea kettles\nWith a plugin."),
        (".hidden", "Not a document"),
    ] {
        std::fs::write(folder.join(name), text).unwrap();
    }
    let result = kappaflow(&format!("solve taxonomy {} --json", folder.display()), "").json();
    assert_eq!(result["taxonomy"]["documents"], json!(["Tea plugins", "Tea kettles"]));
    refuses("solve taxonomy -", "", &["the corpus is empty"]);
    refuses("solve taxonomy workshop-papers.csv --query zeppelins", "", &["zeppelins"]);
    refuses("solve taxonomy ovens.csv", "", &["title column"]);
}
