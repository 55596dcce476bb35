//! `check` refuses a result of any problem that is wrong in any one field.

use kappaflow::Solution;
use serde_json::{Value, json};

use crate::{kappaflow, network};

const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/release-34f94fe");

/// These keys say what was asked or how the run went, and claim nothing about the answer. A result in which one of them
/// is changed or added may be the right answer to another question.
const NO_CLAIMS: [&str; 18] = [
    "format",
    "algorithm",
    "warnings",
    "source",
    "sink",
    "range",
    "capacity",
    "columns",
    "file_format",
    "directed",
    "decimal_comma",
    "setup",
    "concept_options",
    "amount",
    "most_pixels",
    "seed",
    "background",
    "horizon",
];

struct Case {
    input: Vec<u8>,
    result: Value,
}

impl Case {
    fn new(question: &str, input: impl Into<Vec<u8>>) -> Self {
        let input = input.into();
        Self { result: kappaflow(&format!("solve {question} --json"), &input).json(), input }
    }

    fn holds(&self, result: &Value) -> bool {
        let verdict = Solution::read(result.to_string()).and_then(|solution| {
            kappaflow::certify(&solution.problem.read(&[("", &self.input)], &solution.reading_options())?, &solution)
        });
        verdict.is_ok()
    }
}

/// An optimum of every problem, and the other kinds of answer.
fn cases() -> Vec<Case> {
    let mut cases = Vec::new();
    for question in std::fs::read_to_string(format!("{FIXTURES}/questions.txt")).unwrap().lines() {
        let file = question.split(' ').nth(1).unwrap();
        cases.push(Case::new(&question.replace(file, "-"), std::fs::read(format!("{FIXTURES}/{file}")).unwrap()));
    }
    for problem in kappaflow::Problem::ALL {
        assert!(cases.iter().any(|case| case.result["problem"] == problem.name()), "{problem} has no case");
    }
    let (roads, open) = ("from,to,capacity,transit\ns,a,3,1\na,t,2,1", network("s a inf, a t inf, s t λ").to_string());
    cases.extend([
        Case::new("dynamic-max-flow - --amount 5", roads),
        Case::new("dynamic-max-flow - --amount 5 --horizon 3", roads),
        Case::new("dynamic-max-flow - --amount 5", "from,to,capacity,transit\ns,a,3,1\nt,a,2,1"),
        Case::new("dynamic-max-flow - --amount 5", "from,to,capacity,transit\ns,a,inf,1\na,t,inf,2\ns,t,1,1"),
        Case::new("max-flow - --at 1", open.as_str()),
        Case::new("parametric-max-flow -", open.as_str()),
        Case::new("maximize -", open.as_str()),
        Case::new("min-flow -", network("s a 5 9, a t 4").to_string()),
        Case::new("schedule -", "trip,from,to,start,finish\na,X,Y,1,2\nb,X,Y,3,4\nc,Y,X,5,6"),
        Case::new("cut-tree - --algorithm merge", "a b 3\nb c 2\nc a 4\nc d 1"),
    ]);
    cases
}

/// Adds each way of making one part of `value` wrong, as a JSON pointer and what to put there.
fn add_damages(value: &Value, place: &str, damages: &mut Vec<(String, Value)>) {
    let mut damage = |wrong: Value| damages.push((place.to_owned(), wrong));
    match value {
        Value::Null => {}
        Value::Bool(truth) => damage(json!(!truth)),
        Value::Number(number) => damage(json!(number.as_i64().unwrap() + 1)),
        Value::String(_) => damage(json!("977")),
        Value::Array(items) => {
            // A second copy of an obstacle is as true as the first.
            if let Some(last) = items.last()
                && place != "/obstacles"
            {
                damage(items.iter().chain([last]).cloned().collect());
            }
            // An empty list makes no claim.
            if items.len() > 1 {
                damage(json!(items[1..]));
            }
            for (index, item) in items.iter().enumerate() {
                add_damages(item, &format!("{place}/{index}"), damages);
            }
        }
        Value::Object(members) => {
            if ["/shares", "/stops", "/levels"].contains(&place) {
                let mut more = value.clone();
                more["nobody"] = json!("1");
                damage(more);
            }
            for (key, member) in members.iter().filter(|(key, _)| !NO_CLAIMS.contains(&key.as_str())) {
                add_damages(member, &format!("{place}/{key}"), damages);
            }
        }
    }
}

#[test]
fn a_change_to_any_claim_is_refused() {
    let (mut tried, mut accepted) = (0, Vec::new());
    for case in cases() {
        assert!(case.holds(&case.result), "{}", case.result);
        let statuses = ["optimal", "approximate", "infeasible", "unbounded"].into_iter();
        let others = statuses.filter(|status| case.result["status"] != *status);
        let mut damages = Vec::from_iter(others.map(|status| ("/status".to_owned(), json!(status))));
        add_damages(&case.result, "", &mut damages);
        if let Some(horizon) = case.result["horizon"].as_i64() {
            damages.push(("/horizon".to_owned(), json!(horizon + 1)));
        }
        for (place, wrong) in damages {
            let mut result = case.result.clone();
            *result.pointer_mut(&place).unwrap() = wrong.clone();
            tried += 1;
            if case.holds(&result) {
                accepted.push(format!("{}, {}: {place} = {wrong}", result["problem"], case.result["status"]));
            }
        }
    }
    assert!(accepted.is_empty() && tried > 1_000, "of {tried}, these pass: {accepted:#?}");
}

#[test]
fn a_claim_from_another_result_is_refused() {
    let (cases, mut accepted) = (cases(), std::collections::BTreeSet::new());
    let claims = cases.iter().flat_map(|case| case.result.as_object().unwrap());
    let claims = std::collections::BTreeMap::from_iter(claims.filter(|(key, _)| !NO_CLAIMS.contains(&key.as_str())));
    for case in &cases {
        for (key, claim) in claims.iter().filter(|(key, _)| case.result.get(key).is_none()) {
            // These two claims are true, since the cases share their networks.
            let is_true = match key.as_str() {
                "steps" => case.result["horizon"] == **claim,
                "at" => case.result["problem"] == "maximize" && case.result["status"] == "optimal",
                _ => false,
            };
            let mut result = case.result.clone();
            result[key] = Value::clone(claim);
            if case.holds(&result) && !is_true {
                accepted.insert(format!("{}, {}: {key} = {claim}", result["problem"], result["status"]));
            }
        }
    }
    assert!(accepted.is_empty() && claims.len() > 30, "of {} keys, these pass: {accepted:#?}", claims.len());
}

/// The release 34f94fe wrote these results. Two of them are right although today's network for them differs.
#[test]
fn the_wrong_results_of_an_earlier_release_are_refused() {
    for (name, complaint) in [
        ("instant-trips.csv", Some("another order needs less")),
        ("instant-trips-at-peak.csv", None),
        ("wide-road.csv", Some("the infinite arc")),
        ("open-road.csv", Some("the infinite arc")),
        ("late-open-road.csv", None),
    ] {
        let stem = format!("../tests/fixtures/release-34f94fe/corrected/{}", name.trim_end_matches(".csv"));
        let outcome = kappaflow(&format!("check {stem}.csv {stem}.result.json"), "");
        assert_eq!(outcome.status, i32::from(complaint.is_some()), "{name}: {}", outcome.stderr);
        assert!(outcome.stderr.contains(complaint.unwrap_or_default()), "{name}: {}", outcome.stderr);
    }
}
