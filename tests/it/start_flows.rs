//! Exercises that come with a flow: each reader takes it as the start flow, and a faulty one is named and dropped.

use kappaflow::{FileFormat, Network};
use serde_json::{Value, json};

use crate::kappaflow;

/// The tail, the head, the flow and the capacity of each arc. The flow has the value 5, and one path takes it to 8.
const ARCS: [(&str, &str, u32, u32); 5] =
    [("s", "a", 4, 7), ("s", "b", 1, 1), ("a", "b", 2, 5), ("a", "t", 2, 2), ("b", "t", 3, 8)];

/// Writes `form` for each arc, with its values in place of FROM, TO, FLOW and CAP.
fn each_arc(form: &str) -> String {
    let written = |&(from, to, flow, capacity): &(&str, &str, u32, u32)| {
        let form = form.replace("FROM", from).replace("TO", to);
        form.replace("FLOW", &flow.to_string()).replace("CAP", &capacity.to_string())
    };
    ARCS.iter().map(written).collect()
}

fn converted(flags: &str, text: &str) -> Value {
    kappaflow(&format!("convert - --to json {flags}"), text).json()
}

fn each(key: &str, network: &Value) -> Value {
    network["arcs"].as_array().unwrap().iter().map(|arc| arc[key].clone()).collect()
}

#[test]
fn every_reader_keeps_the_flow() {
    let graphml = "<graphml><key id='c' attr.name='capacity'/><key id='f' attr.name='flow'/><graph>";
    let mut texts = Vec::from(
        [
            ("", "FROM TO FLOW/CAP\n", ""),
            ("", "FROM TO FLOW / CAP\n", ""),
            ("", "FROM TO FLOW of CAP\n", ""),
            ("", "FROM,TO,FLOW of CAP\n", ""),
            ("from,to,capacity/flow\n", "FROM,TO,CAP/FLOW\n", ""),
            ("from,to,flow,capacity\n", "FROM,TO,FLOW,CAP\n", ""),
            ("From;To;Capacity;Initial flow (l/s)\n", "FROM;TO;CAP;FLOW,0\n", ""),
            ("from,to,capacity,flow\n", "FROM,TO,CAP,FLOW/CAP\n", ""),
            ("", "FROM -> TO FLOW/CAP\n", ""),
            ("", "FROM → TO: FLOW of CAP\n", ""),
            ("", "FROM -> TO (FLOW of CAP);\n", ""),
            ("", "FROM -> TO (FLOW/CAP);\n", ""),
            ("", "FROM TO (FLOW/CAP)\n", ""),
            ("", "FROM -> TO CAP flow FLOW\n", ""),
            ("graph LR\n", "FROM -->|FLOW/CAP| TO\n", ""),
            ("graph LR\n", "FROM -- FLOW of CAP --> TO\n", ""),
            ("digraph {", "FROM -> TO [label=\"FLOW/CAP\"];", "}"),
            ("digraph {", "FROM -> TO [label=\"FLOW of CAP\"];", "}"),
            ("digraph {", "FROM -> TO [capacity=CAP, flow=FLOW];", "}"),
            ("digraph {", "FROM -> TO [capacity=CAP, label=\"FLOW/CAP\"];", "}"),
            ("graph [ directed 1\n", "edge [ source \"FROM\" target \"TO\" capacity CAP flow FLOW ]\n", "]"),
            (
                graphml,
                "<edge source='FROM' target='TO'><data key='c'>CAP</data><data key='f'>FLOW</data></edge>",
                "</graph></graphml>",
            ),
            (
                r#"{"directed": true, "nodes": [], "links": ["#,
                r#"{"source": "FROM", "target": "TO", "capacity": CAP, "flow": FLOW},"#,
                "]}",
            ),
            ("", "FROM TO {'capacity': CAP, 'flow': FLOW}\n", ""),
            ("G = nx.DiGraph()\n", "G.add_edge('FROM', 'TO', capacity=CAP, flow=FLOW)\n", ""),
            ("arcs = [", "('FROM', 'TO', 'FLOW/CAP'),", "]"),
            ("arcs = {", "('FROM', 'TO'): 'FLOW of CAP',", "}"),
            ("", "c['FROM']['TO'] = CAP\nflow['FROM']['TO'] = FLOW\n", ""),
        ]
        .map(|(head, form, tail)| format!("{head}{}{tail}", each_arc(form))),
    );
    let [flows, capacities] = ["('FROM', 'TO'): FLOW,", "('FROM', 'TO'): CAP,"].map(each_arc);
    texts.push(format!("flow = {{{flows}}}\ncapacity = {{{capacities}}}"));
    texts.push(",s,a,b,t\ns,,4/7,1/1,\na,,,2/5,2/2\nb,,,,3/8\nt,,,,".into());
    let is_misread = |text: &&String| {
        let Ok(network) = Network::read(text) else { return true };
        let network = network.write(FileFormat::Json).text.parse().unwrap();
        [each("flow", &network), each("upper", &network)] != [json!([4, 1, 2, 2, 3]), json!([7, 1, 5, 2, 8])]
    };
    assert_eq!(Vec::from_iter(texts.iter().filter(is_misread)), [] as [&String; 0]);
}

#[test]
fn a_slash_is_read_as_the_editor_reads_it() {
    for line in include_str!("../labels.txt").lines().filter(|line| !line.starts_with('#')) {
        let (reading, arcs) = line.split_once(": ").unwrap();
        let label = arcs.split([' ', ',']).nth(2).unwrap();
        let (first, second) = label.split_once('/').unwrap();
        let capacity = match reading {
            "flow" => second,
            "capacity first" => first,
            _ => &label.parse::<kappaflow::Rational>().unwrap().to_string(),
        };
        let upper = &converted("--format table", &arcs.replace(", ", "\n"))["arcs"][0]["upper"];
        assert_eq!(upper.to_string().trim_matches('"'), capacity, "{line}");
    }
}

#[test]
fn the_run_starts_from_the_flow_unless_the_user_says_otherwise() {
    let text = each_arc("FROM TO FLOW/CAP\n");
    let trace =
        |flags: &str| kappaflow(&format!("trace max-flow - --json --algorithm edmonds-karp {flags}"), &text).json();
    let (given, from_zero) = (trace(""), trace("--columns flow="));
    assert_eq!([&given["counts"]["path"], &given["result"]["value"]], [&json!(1), &json!("8")]);
    assert!(given["lanes"][0]["events"][0]["sentence"].as_str().unwrap().contains("The given flow is feasible"));
    assert_eq!([&from_zero["counts"]["path"], &from_zero["result"]["value"]], [&json!(3), &json!("8")]);
    assert_eq!(trace("--columns slash=fraction")["result"]["value"], "53/56");
    let report = kappaflow("inspect - --json", &text).json();
    assert_eq!(report["columns"][2]["roles"], json!(["capacity", "flow"]));
    assert!(report["warnings"].to_string().contains("was read as flow/capacity"));
    assert_eq!(each("flow", &converted("--columns flow=3", &each_arc("FROM TO FLOW CAP\n"))), json!([4, 1, 2, 2, 3]));
}

#[test]
fn a_faulty_flow_is_named_and_the_network_is_solved_without_it() {
    for (text, fault) in [
        ("s a 6/5\na t 6/7\ns t 0/3", "arc (s, a) carries 6, above its upper bound 5"),
        ("s -> a 2 of 5\na -> t 3 of 7\ns -> t 3", "node a takes in 2 and lets out 3"),
        ("node a capacity 6\ns -> a 2 of 5\na -> t 3 of 7\ns -> t 3", "node a takes in 2 and lets out 3"),
        ("from,to,lower,upper,flow\ns,a,2,5,1\na,t,0,7,1\ns,t,0,3,", "arc (s, a) carries 1, below its lower bound 2"),
        ("from,to,capacity,flow\ns,a,5,1\na,t,7,?\ns,t,3,0", "\"?\" on the arc (a, t) cannot be read as a flow"),
    ] {
        let trace = kappaflow("trace max-flow - --json", text).json();
        assert_eq!(trace["result"]["value"], "8", "{text}");
        let warnings = trace["result"]["warnings"].as_array().unwrap();
        assert!(warnings.iter().any(|warning| warning.as_str().unwrap().contains(fault)), "{warnings:?}");
        // JSON refuses such a flow, so neither the trace's network nor the converted one may hold it.
        for network in [&trace["input"]["network"], &converted("", text)] {
            assert_eq!(kappaflow("solve max-flow - --json", network.to_string()).json()["value"], "8", "{text}");
        }
    }
}

#[test]
fn equal_flows_and_a_flow_with_one_slip_are_no_fractions() {
    let solved = |text: &str| kappaflow("solve max-flow - --json", text).json();
    assert_eq!(solved("s a 3/5\na t 3/4")["value"], "4");
    assert_eq!(solved("s a 3/5\na t 3/4\ns b 4\nb t 2")["value"], "6");
    let slipped = solved("s a 3/5\ns b 2/7\na b 1/2\na t 1/3\nb t 3/4");
    assert_eq!(slipped["value"], "7");
    // The node comes first, because a phone shows only the start of a folded warning.
    assert!(slipped["warnings"][0].as_str().unwrap().starts_with("node a takes in 3 and lets out 2, so"));
}

#[test]
fn a_flow_is_judged_by_the_terminals_of_the_question() {
    let solved = kappaflow("solve max-flow - --json --source a", each_arc("FROM TO FLOW/CAP\n")).json();
    assert_eq!(solved["value"], "7");
    assert!(solved["warnings"][0].as_str().unwrap().contains("node s takes in 0 and lets out 5"));
    let numbered = "1 2 2/2\n2 3 2/5\n3 1 0/4";
    let trace = kappaflow("trace max-flow - --json --source 1 --sink 3", numbered).json();
    assert_eq!(each("flow", &trace["input"]["network"]), json!([2, 2, 0]));
}
