//! A trace opens as the run that wrote it, and a damaged one gets a message.

use fastrand::Rng;
use serde_json::{Value, json};

use super::questions::question;
use crate::model::Result;
use crate::problems::Problem;
use crate::view::player::{Choice, Player, export, frame, overview};

fn open(text: &str, choice: Value) -> Result<Player> {
    Player::new(
        &Choice::parse(&choice.to_string())?.read(&[("file.csv", text.as_bytes())], &mut Default::default())?,
        true,
    )
}

fn trace_of(player: &Player) -> String {
    serde_json::to_value(export::export(player, "trace").unwrap()).unwrap()["text"].as_str().unwrap().to_owned()
}

/// Builds the frame of every step, and returns them followed by the overview.
fn all_of(player: &Player) -> Vec<Value> {
    let mut overview = serde_json::to_value(overview::overview(player)).unwrap();
    // A trace does not keep the warnings about how its original file was written.
    overview["warnings"].take();
    let frame = |step: u64| {
        let lambda = (step % 3 == 1).then(|| json!({"near": (step % 7) as f64 / 3.0, "reach": 0.1}));
        let pair = (step % 5 == 4).then_some([0, 1]);
        let request = json!({"step": step, "lambda": lambda, "pinned": step % 2 == 1, "cutLine": true, "pair": pair});
        serde_json::to_value(frame::frame(player, &serde_json::from_value(request).unwrap()).unwrap()).unwrap()
    };
    (0..=overview["lastStep"].as_u64().unwrap()).map(frame).chain([overview.clone()]).collect()
}

/// Random runs of every algorithm, and of every problem but `segment`.
fn runs(count: u64) -> impl Iterator<Item = Player> {
    (0..count).zip(Problem::ALL.iter().cycle()).filter_map(|(seed, problem)| {
        let (given, mut choice) = question(&mut Rng::with_seed(seed), *problem);
        let text = match problem {
            // A photo's trace holds the network of its pixels, and is tested in tests/it/segment.rs.
            Problem::Segment => return None,
            Problem::Schedule | Problem::Taxonomy if seed > 60 => return None,
            Problem::Schedule => {
                choice["setup"] = json!("0:15");
                include_str!("../../examples/ovens.csv").to_owned()
            }
            Problem::Taxonomy => {
                choice["concepts"] = json!(4);
                include_str!("../../examples/workshop-papers.csv").to_owned()
            }
            _ => given.to_string(),
        };
        // The network may be unfit for the problem or the algorithm.
        open(&text, choice).ok()
    })
}

#[test]
fn every_run_opens_again_as_it_was() {
    let mut problems = Vec::new();
    for player in runs(1_500) {
        let trace = trace_of(&player);
        let again = open(&trace, json!({})).unwrap_or_else(|error| panic!("{error}: {trace}"));
        for (first, second) in all_of(&player).iter().zip(&all_of(&again)) {
            assert_eq!(first, second, "{trace}");
        }
        problems.push(player.solution().problem);
    }
    assert!(Problem::ALL.iter().all(|problem| problems.contains(problem) || *problem == Problem::Segment));
}

#[test]
fn the_steps_are_the_recorded_ones_until_another_question_is_asked() {
    let waves = include_str!("../../examples/waves.json");
    let by = |algorithm: &str| json!({"problem": "max-flow", "algorithm": algorithm});
    let steps =
        |player: Result<Player>| serde_json::to_value(overview::overview(&player.unwrap())).unwrap()["lanes"].take();
    // As if a release in which FIFO chose other nodes had written it.
    let other = trace_of(&open(waves, by("excess-scaling")).unwrap()).replace("excess-scaling", "fifo");
    assert_ne!(steps(open(waves, by("fifo"))), steps(open(waves, by("excess-scaling"))));
    assert_eq!(steps(open(&other, json!({}))), steps(open(waves, by("excess-scaling"))));
    assert_eq!(steps(open(&other, by("fifo"))), steps(open(waves, by("excess-scaling"))));
    assert_eq!(steps(open(&other, by("dinic"))), steps(open(waves, by("dinic"))));
}

/// The first release's command wrote these traces. Every later release must open them, so they never change.
#[test]
fn traces_of_the_first_format_open_whole() {
    for trace in include_str!("../../tests/fixtures/format-1/traces.jsonl").lines() {
        let (first, again): (Value, Value) =
            (trace.parse().unwrap(), trace_of(&open(trace, json!({})).unwrap()).parse().unwrap());
        let kinds = |trace: &Value| -> Vec<Value> {
            let events = trace["lanes"].as_array().unwrap().iter().flat_map(|lane| lane["events"].as_array().unwrap());
            events.map(|event| json!([event["step"], event["kind"], event["amount"]])).collect()
        };
        assert_eq!((kinds(&first), &first["scene"]), (kinds(&again), &again["scene"]));
    }
}

/// Checks that `now` has every key and value of `stored`, apart from the wording of the steps.
fn assert_keeps(now: &Value, stored: &Value, path: &str) {
    match (now, stored) {
        (Value::Object(_), Value::Object(members)) => {
            for (key, value) in members.iter().filter(|(key, _)| !["sentence", "line"].contains(&key.as_str())) {
                assert_keeps(&now[key], value, &format!("{path}/{key}"));
            }
        }
        (Value::Array(items), Value::Array(stored_items)) if items.len() == stored_items.len() => {
            for (index, (item, stored_item)) in items.iter().zip(stored_items).enumerate() {
                assert_keeps(item, stored_item, &format!("{path}/{index}"));
            }
        }
        _ => assert_eq!(now, stored, "{path}"),
    }
}

/// These traces speak of networks that gave wrong answers. They keep their steps, and say so.
#[test]
fn traces_of_corrected_answers_open_with_a_warning() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/release-34f94fe/corrected");
    for (name, algorithm, recorded, corrected) in
        [("instant-trips", "partitioning", "2", "1"), ("wide-road", "dinic", "3", "40")]
    {
        let text = std::fs::read_to_string(format!("{folder}/{name}.trace.json")).unwrap();
        let player = open(&text, json!({})).unwrap_or_else(|error| panic!("{name}: {error}"));
        let (stored, now): (Value, Value) = (text.parse().unwrap(), trace_of(&player).parse().unwrap());
        for key in ["input", "scene", "lanes"] {
            assert_keeps(&now[key], &stored[key], name);
        }
        assert_eq!(now["result"]["value"], recorded);
        assert!(now["result"]["warnings"].to_string().contains("as an earlier release did"), "{name}");

        let mut choice = stored["options"].clone();
        (choice["problem"], choice["algorithm"]) = (stored["problem"].clone(), json!(algorithm));
        let afresh: Value = trace_of(&open(&text, choice).unwrap()).parse().unwrap();
        assert_eq!(afresh["result"]["value"], corrected);
    }
}

/// The page shows every recorded step of these traces, and keeps their input, steps and answer when it saves them again.
#[test]
fn traces_of_release_34f94fe_open_whole() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/release-34f94fe");
    for question in std::fs::read_to_string(format!("{folder}/questions.txt")).unwrap().lines() {
        let problem = question.split(' ').next().unwrap();
        let text = std::fs::read_to_string(format!("{folder}/traces/{problem}.json")).unwrap();
        let player = open(&text, json!({})).unwrap_or_else(|error| panic!("{problem}: {error}"));
        let (mut stored, now): (Value, Value) = (text.parse().unwrap(), trace_of(&player).parse().unwrap());
        // The flags --flows, --paths and --levels add these keys to a result. A trace does not store those flags.
        for key in ["intervals", "paths", "levels", "levels_direction"] {
            stored["result"].as_object_mut().unwrap().remove(key);
        }

        let mut kept = vec!["/algorithm", "/heuristics", "/input", "/options", "/scene", "/counts", "/lanes"];
        if stored.get("reversed_scene").is_some() {
            kept.push("/reversed_scene");
        }
        // A photo's trace holds the network of its pixels and not the photo, so it opens as a parametric flow.
        kept.push(if problem == "segment" { "/result/corners" } else { "/result" });
        for path in kept {
            assert_keeps(now.pointer(path).unwrap(), stored.pointer(path).unwrap(), &format!("{problem}{path}"));
        }

        let events = stored["lanes"].as_array().unwrap().iter().flat_map(|lane| lane["events"].as_array().unwrap());
        let last_step = events.map(|event| &event["step"]).max_by_key(|step| step.as_u64()).unwrap();
        let frames_and_overview = all_of(&player);
        assert_eq!(&frames_and_overview.last().unwrap()["lastStep"], last_step, "{problem}");
    }
}

#[test]
fn a_message_names_the_damage() {
    let trace = trace_of(&open(include_str!("../../examples/two-by-three.json"), json!({})).unwrap());
    let message = |text: &str| open(text, json!({})).err().unwrap().message().to_owned();
    assert!(message(&trace[..trace.len() / 2]).starts_with("the trace is damaged: EOF"));
    assert!(message(&format!("```\n{trace}")).starts_with("the trace is damaged"));
    assert!(open(&format!("```json\n{trace}\n```"), json!({})).is_ok());
    for (sound, damaged, cause) in [
        ("\"format\":1", "\"format\":2", "version 2"),
        ("\"amount\":\"1+3λ\"", "\"amount\":\"2+3λ\"", "more than an arc has room for"),
        ("\"step\":3", "\"step\":4", "in lane 0, step 4 follows step 2"),
        ("\"arc\":7", "\"arc\":70", "an arc that the scene lacks"),
        ("\"upper\": 6", "\"upper\": 7", "not the network of its input"),
        ("\"source_side\":[0,", "\"source_side\":[", "does not prove"),
    ] {
        let said = message(&trace.replacen(sound, damaged, 1));
        assert!(said.contains(cause), "{said}");
    }
}

/// Collects the JSON pointers of all the values in a trace that its reader uses.
fn places(value: &Value, path: String, found: &mut Vec<String>) {
    let members = value.as_object().into_iter().flatten().map(|(key, inner)| (key.clone(), inner));
    let items = value.as_array().into_iter().flatten().enumerate().map(|(index, inner)| (index.to_string(), inner));
    for (key, inner) in members.chain(items).filter(|(key, _)| !["result", "sentence", "line"].contains(&&**key)) {
        found.push(format!("{path}/{key}"));
        places(inner, format!("{path}/{key}"), found);
    }
}

#[test]
fn no_damage_panics() {
    let (random, mut refused) = (&mut Rng::with_seed(1), 0);
    for player in runs(400) {
        let (sound, mut paths) = (serde_json::from_str::<Value>(&trace_of(&player)).unwrap(), Vec::new());
        places(&sound, String::new(), &mut paths);
        for _ in 0..25 {
            let (mut trace, path) = (sound.clone(), &paths[random.usize(..paths.len())]);
            let key = path.rsplit('/').next().unwrap();
            let alike: Vec<_> = paths.iter().filter(|other| other.rsplit('/').next() == Some(key)).collect();
            let place = trace.pointer_mut(path).unwrap();
            *place = match place.take() {
                _ if random.bool() => sound.pointer(alike[random.usize(..alike.len())]).unwrap().clone(),
                Value::Number(_) => json!([0, 1, 2, 3, 50, u32::MAX][random.usize(..6)]),
                Value::String(_) => json!(["0", "-1", "7/2", "λ", "inf"][random.usize(..5)]),
                Value::Bool(flag) => json!(!flag),
                Value::Array(items) => json!(items[..random.usize(..=items.len())]),
                _ => Value::Null,
            };
            // An event that was copied from elsewhere takes the step number of the event that it replaces.
            if let Some(step) = sound.pointer(path).and_then(|event| event.get("step")) {
                place.get_mut("step").into_iter().for_each(|moved| *moved = step.clone());
            }
            let text = trace.to_string();
            let opens = std::panic::catch_unwind(|| open(&text, json!({})).map(|player| all_of(&player)).is_ok());
            refused += usize::from(!opens.unwrap_or_else(|_| panic!("{path} of {text}")));
        }
    }
    assert!(refused > 2_000, "{refused}");
}
