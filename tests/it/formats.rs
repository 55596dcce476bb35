//! The files that people have: each gives the same answer, or an error that names the cause.

use serde_json::json;

use crate::bad_input::refuses;
use crate::kappaflow;

/// One network in every format. Its maximum flow is 5.
pub const SAMPLES: &[&str] = &[
    "from,to,capacity\ns,a,4\na,t,3\ns,t,2\n",
    "s a 4\n# a comment\na\tt   3\n\ns t 2",
    "source,a,4\ra,sink,3\rsource,sink,2",
    "Pipes;;\r\n\r\nHead;TAIL;Upper_Bound\r\n\"New; York\";s;4,5\r\nt;\"New; York\";2,5\r\nt;s;2,5\r\n",
    "s a {'capacity': 4, 'colour': 'red'}\na t {'capacity': 3.0}\ns t {'capacity': 2}\n",
    "c small\np max 3 3\nn 1 s\nn 3 t\na 1 2 4\na 2 3 3\na 1 3 2\n",
    "p min 3 3\nn 1 4\nn 3 -4\na 1 2 1 4 9\na 2 3 0 3 9\na 1 3 0 2 9\n",
    "p pmax 3 3\nn 1 s\nn 3 t\na 1 2 7 4\na 2 3 0 3\na 1 3 0 2\n",
    "p 3 4 0 2 1\nn 0 s\nn 2 t\na 0 1 4 7\na 1 2 3 0\na 0 2 2 0\na 0 2 -3 1\n",
    r#"{"directed": true, "graph": {}, "nodes": [{"id": "s"}, {"id": [0, 1]}, {"id": "t"}], "edges": [
        {"source": "s", "target": [0, 1], "capacity": 4}, {"source": [0, 1], "target": "t", "capacity": 3},
        {"source": "s", "target": "t", "capacity": 2.0}]}"#,
    "/* c */ strict digraph \"G\" {\n edge [label=2]\n s:n->{a; t}\n s -> a [label=4] // again\n a -> t [label=<3>]\n}",
    "Creator \"me\"\ngraph [ directed 1\n node [ id 0 label \"s\" graphics [ x 1 y 2 ] ]\n node [ id 1 label \"&#955;\" ]
     node [ id 2 label \"t\" ]\n edge [ source 0 target 1 value 4 ]\n edge [ source 1 target 2 value 30.E-1 ]
     edge [ source 0 target 2 value 2 ] ]",
    r#"<graphml><key id="d" for="edge" attr.name="weight"><default>2</default></key><graph edgedefault="directed">
        <node id="s"/><edge source="s" target="a"><data key="d">4</data></edge><edge source="s" target="t"/>
        <edge source="a" target="t"><data key="d">3</data></edge></graph></graphml>"#,
    "graph\n[\n Creator \"Gephi\"\n directed 1\n edge\n [\n  id 0-1\n  source s\n  target\u{a0}#1 New York\n  value 4.0
      label \"the \"old\" road\"\n ]\n edge\n [\n  source #1 New York\n  target t\n  value 3.0\n  cost(EUR) \"1\"\n ]
     edge [ source s target t value 2 ]\n]",
    "Source,Target,Type,Id,Label,timeset,Weight\ns,a,Directed,0,,,4\nt,a,Undirected,1,,,3\ns,t,Directed,2,,,2\n",
    "3 3 1 3\n1 2 4\n2 3 3\n1 3 2\n",
    ";s;a;t\ns;0;4.0;2.0\na;0;0;3.0\nt;0;0;0\n",
    "The capacities\n\n   s u v t\ns  - 4 - 2\nu  - - 3 -\nv  - - - 9\nt  - - - -\n",
    "from\\to,a,b,t\ns,4,,2\na,,\"3,5\"\nb,,,3\n",
    "from\\to,1,2,3\n1,0,4,2\n2,0,0,3\n3,0,0,0\n",
    "| From | To | Capacity |\n|:--|:-:|--:|\n| s | a | 4 |\n| a | t | 3 |\n| s | t | 2 |\n",
    "+---+---+---+\n| 1 | 2 | 4 |\n| 2 | 3 | 3 |\n+---+---+---+\n| 1 | 3 | 2 |\n+---+---+---+\n",
    ";from;to;capacity;\n;:--;:-:;--:;\n;s;a;4;\n;a;t;3;\n;s;t;2;\n",
    "from  to  capacity\n----  --  --------\ns  a  4\na  t  3\ns  t  2\n",
    "| | s | a | t |\n|-|-|-|-|\n| s | - | 4 | 2 |\n| a | - | - | 3 |\n| t | - | - | - |\n",
    "-|4|-|-|2\n-|-|9|-|-\n-|-|-|3|-\n-|-|-|-|9\n-|-|-|-|-\n",
    "0 4 0 0 2\n0 0 9 0 0\n0 0 0 3 0\n0 0 0 0 9\n0 0 0 0 0\n",
];

#[track_caller]
fn gives(flags: &str, input: impl AsRef<[u8]>, value: &str, warning: &str) {
    let outcome = kappaflow(&format!("solve max-flow - --json {flags}"), input);
    assert_eq!(outcome.json()["value"], value, "{}", outcome.stderr);
    assert!(outcome.stderr.contains(warning), "{warning:?} is not in {}", outcome.stderr);
}

#[test]
fn every_format_gives_the_same_answer() {
    SAMPLES.iter().for_each(|sample| gives("", sample, "5", ""));
}

#[test]
fn a_markdown_table_keeps_its_line_numbers_and_may_hold_jobs() {
    refuses("solve max-flow -", "|from|to|capacity|\n|---|---|---|\n|s|a|1|\n|a|t|-2|", &["line 4"]);
    let jobs = kappaflow("solve schedule - --json", "|name|start|finish|amount|\n|---|---|---|---|\n|a|1|2|7|");
    assert_eq!(jobs.json()["value"], "7");
}

#[test]
fn a_matrix_with_remarks_is_not_taken_for_arcs() {
    refuses("solve max-flow -", ";s;t;Remarks\ns;0;4;seen\nt;0;0;seen", &["line 2", "Remarks", "seen"]);
}

#[test]
fn a_key_is_suggested_only_if_its_value_would_do() {
    let stderr = kappaflow("solve max-flow -", r#"{"graph": {}, "connections": []}"#).stderr;
    assert!(stderr.contains(r#"should "connections" be "arcs"?"#), "{stderr}");
}

#[test]
fn markdown_fences_around_any_file_are_dropped() {
    SAMPLES.iter().for_each(|sample| gives("", format!("```text\n{sample}\n```\n"), "5", ""));
    refuses("solve max-flow -", "```\ns a 1\na t -2\n```", &["line 3"]);
    let jobs = kappaflow("solve schedule - --json", "```csv\nname,start,finish,amount\na,1,2,7\n```");
    assert_eq!(jobs.json()["value"], "7");
    let titles = "Flows and cuts\nFlows and trees\nCuts and trees\nFlows";
    for corpus in [titles, &format!("title\n{titles}")] {
        let solved = |text: &str| kappaflow("solve taxonomy - --json", text).json();
        assert_eq!(solved(&format!("```\n{corpus}\n```")), solved(corpus));
    }
}

#[test]
fn json_may_have_the_constants_that_python_writes() {
    let links = |capacity: &str| {
        format!(
            r#"{{"directed": true, "nodes": [{{"id": "s", "size": NaN}}, {{"id": "\"NaN"}}, {{"id": "t"}}], "links": [
                {{"source": "s", "target": "\"NaN", "capacity": {capacity}}},
                {{"source": "\"NaN", "target": "t", "capacity": 3}}]}}"#
        )
    };
    gives("", links("Infinity"), "3", "");
    gives("", links("NaN"), "3", "missing on 1 edge");
}

#[test]
fn no_assumption_is_silent() {
    gives("", "s,t\ns,t", "2", "every capacity is 1");
    gives("", "from,to,capacity,cost\ns,t,2,7", "2", "\"cost\" was ignored");
    gives("", "Von,Nach,Menge\ns,t,2", "2", "from the column \"Menge\"");
    gives("", "s t 1 2", "2", "lower bound and capacity");
    gives("", "s;t;1,000", "1", "decimal comma");
    gives("", "s,t,1\ns\0,u,1\nu,t,1", "1", "control character");
    gives("", "digraph { s -> \"a b\"; \"a\u{a0}b\" -> t }", "0", r#""a b" and "a\u{a0}b" look alike"#);
    gives("", "s,a,1\na\u{200b},t,1", "0", "look alike");
    gives("", b"s,caf\xe9,2\ncaf\xe9,t,3", "2", "windows-1252");
    gives("--source Псков", b"\xcf\xf1\xea\xee\xe2,\xcc\xee\xf1\xea\xe2\xe0,2", "2", "windows-1251");
    gives("", "p max 2 2\nn 1 s\nn 2 t\na 1 2 3", "3", "declares 2 arcs, but the file has 1");
    gives("", "digraph { s -> a [weight=2]; a -> t }", "2", "missing on 1 edge");
    gives("", r#"{"nodes": [{"id": "s"}], "links": [{"source": "s", "target": "t"}]}"#, "1", "lacks, such as \"t\"");
    gives("", "i,j,u\ns,t,2", "2", "from the column \"u\"");
    gives("", "graph { t -- s [weight=2, cost=3] }", "2", "from the attribute \"weight\"");
}

#[test]
fn names_and_numbers_are_not_taken_for_something_else() {
    gives("", "s u\nu v\ns v\nu t\nv t", "2", "");
    gives("", "u v\ns t", "1", "");
    gives("", r#"{"nodes": [{"id": "s"}, {"id": "t"}], "links": [{"source": 0, "target": 1, "value": 3}]}"#, "3", "");
    gives("--at 1 --decimal point", "s\tt\t1,000+2,000.5λ", "6001/2", "");
    gives("--at 1 --decimal comma", "s;t;1.000+0,5λ", "2001/2", "");
    gives("", "s;t;1\u{a0}200,5\ns;t;1’000’000", "2002401/2", "");
    refuses("solve max-flow -", "s;t;1\u{a0}20", &["line 1"]);
    refuses("solve max-flow -", "s,t,\"1,000+2λ\"", &["decimals or thousands"]);
    refuses("solve schedule -", "name,start,finish\nrye,1,5,2,5", &["line 2", "has 5 cells"]);
    assert_eq!(kappaflow("solve schedule - --json", "Job,Start (h),End (h),Amount (kg)\na,1,2,7").json()["value"], "7");
}

#[test]
fn a_matrix_is_told_from_a_list_of_arcs() {
    gives("", "s,1,2\n1,2,3\n2,3,4", "2", "");
    gives("", "s,a\na,1\na,t", "1", "every capacity is 1");
    let square = "0,1,0,7,1\n2,0,0,0,1\n1,3,0,5,1\n1,3,0,0,1\n1,3,0,1,0";
    gives("--source 0", format!("from,to,lower,upper,transit\n{square}"), "6", "");
    gives("--source 0 --sink 4", "0,4,2\n0,0,3\n0,0,0", "2", "if this is a matrix");
    let symmetric = kappaflow("solve cut-tree - --json", ",a,b,c\na,0,1,2\nb,1,0,0\nc,2,0,0").json();
    assert_eq!(
        symmetric["tree"],
        kappaflow("solve cut-tree - --json", "graph { a -- b [weight=1]; a -- c [weight=2] }").json()["tree"]
    );
    assert!(symmetric["tree"].is_array());
    refuses("solve max-flow -", "s a t\ns 0 4 2\na 0 3\nt 0 0 0", &["line 3", "shorter than the matrix"]);
    refuses("solve max-flow -", ",s,a,t\ns,0,4,2\na,0,0,3,5\nt,0,0,0", &["line 3", "has 5 cells"]);
    refuses("solve max-flow -", ",s,a,t\ns,0,4,2\na,0,0,x\nt,0,0,0", &["line 3", "(a, t)"]);
}

#[test]
fn a_line_of_counts_is_skipped_only_if_it_fits() {
    gives("", "3 2\n1 2 4\n2 3 3", "3", "numbers of nodes and arcs");
    gives("", "3 2 2 3\n1 2 1\n2 3 3", "3", "then the source and the sink");
    for first in ["1 2", "3 3"] {
        refuses("solve max-flow -", format!("{first}\n1 2 4\n2 3 3"), &["line 2", "has 3 cells"]);
    }
}

#[test]
fn a_format_that_is_not_read_is_named() {
    for (contents, kind) in [
        (&b"<?xml version=\"1.0\"?>\n<gexf><graph/></gexf>"[..], "GEXF"),
        (b"*Vertices 2\n*Arcs\n1 2 3", "Pajek"),
        (b"%%MatrixMarket matrix coordinate integer general\n2 2 1\n1 2 3", "Matrix Market"),
        (b"PK\x03\x04\x14\0\xff", "workbook"),
        (b"\x1f\x8b\x08\0", "gzip"),
    ] {
        refuses("solve max-flow -", contents, &[kind, "does not read"]);
    }
}

#[test]
fn a_result_remembers_how_its_file_was_read() {
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("remembered.csv");
    std::fs::write(&file, "from\tto\tcapacity\tcost\ns\tt\t2\t1,000").unwrap();
    let solved = kappaflow(&format!("solve max-flow {} --json --capacity cost --decimal point", file.display()), "");
    assert_eq!(solved.json()["value"], "1000");
    assert_eq!(kappaflow(&format!("check {} -", file.display()), solved.stdout).status, 0);
}

#[test]
fn a_job_table_reads_numbers_as_a_table_of_arcs_does() {
    for (flags, table, load) in [
        ("", "a;1;2;1,5", "3/2"),
        ("--decimal point", "a\t1\t2\t1,000", "1000"),
        ("--decimal comma", "a;1;2;1.000", "1000"),
    ] {
        assert_eq!(kappaflow(&format!("solve schedule - --json {flags}"), table).json()["value"], load);
    }
    refuses("solve schedule -", "a;1;2;1.000", &["decimals or thousands", "--decimal"]);
}

#[test]
fn an_error_names_what_the_reader_cannot_settle() {
    let timed = r#"{"round": true, "horizon": 1, "arcs": [{"from": "s", "to": "t", "upper": [1, "1-λ"]}]}"#;
    refuses("solve dynamic-max-flow - --at 2", timed, &["\"round\" does not apply"]);
    refuses("solve max-flow -", [&b"caf\xe9,t,"[..], "1+2λ".as_bytes()].concat(), &["is not UTF-8"]);
}

#[test]
fn options_settle_what_a_file_leaves_open() {
    gives("--decimal point", "s\tt\t1,000", "1000", "");
    gives("--decimal comma", "s\tt\t1,000", "1", "");
    gives("--lambda 2..3", "p 2 1 0 3 1\nn 0 s\nn 1 t\na 0 1 -1 1", "1", "");
    gives("--capacity cost", "from,to,capacity,cost\ns,t,2,7", "7", "\"capacity\" was ignored");
    gives("--capacity cost", "digraph { s -> t [weight=2, cost=3] }", "3", "\"weight\" was ignored");
}

#[test]
fn a_bad_file_is_refused_with_its_line_and_cause() {
    for (text, causes) in [
        ("from,to,capacity\ns,t,\"1,000\"", &["line 2", "decimals or thousands", "--decimal"][..]),
        ("from,to,capacity\ns,t,1,000", &["line 2", "has 4 cells"]),
        ("s,a,1\na,t,", &["line 2", "(a, t) has no capacity"]),
        ("s a 1\na t −2", &["line 2", "-2 is negative"]),
        ("p max 4000000000 1", &["line 1", "the limit is"]),
        ("p max 2 1\na 0 1 5", &["line 2", "no node \"0\"", "numbered from 1"]),
        ("p min 3 0\nn 1 2\nn 2 2", &["line 3", "both 1 and 2 are a source"]),
        ("digraph {\ns -- t }", &["line 2", "expected ->"]),
        ("graph [\nedge [ source 1 ] ]", &["line 2", "no target"]),
        (&format!("digraph {}", "{".repeat(100_000)), &["nesting"]),
        (&format!("graph [ {}", "a [ ".repeat(100_000)), &["nesting"]),
        (&format!("<graphml>{}", "<a b='/>'>".repeat(100_000)), &["nesting"]),
    ] {
        refuses("solve max-flow -", text, causes);
    }
}

#[test]
fn convert_says_what_it_loses_and_keeps_positions() {
    let outcome = kappaflow("convert - --to dimacs", "from,to,lower,upper\ns,t,1,2");
    assert_eq!(outcome.stdout, "p max 2 1\nn 1 s\nn 2 t\na 1 2 2\n");
    assert!(outcome.stderr.contains("lower bounds") && outcome.stderr.contains("names"));
    let placed = kappaflow("convert - --to json", "digraph { s [pos=\"1,2.5!\"] }").json();
    assert_eq!(placed["nodes"], json!([{"id": "s", "x": 1, "y": -2.5}]));
    assert_eq!(kappaflow("convert - --to csv", "=1+1,t,2").stdout, "from,to,capacity\n'=1+1,t,2\n");
    assert_eq!(kappaflow("convert - --to xls", "").status, 2);
}
