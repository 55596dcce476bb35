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

/// The overview and every frame.
fn all_of(player: &Player) -> Vec<Value> {
    let mut overview = serde_json::to_value(overview::overview(player)).unwrap();
    // Those about the spelling of the first file are not kept.
    overview["warnings"].take();
    let frame = |step: u64| {
        let lambda = (step % 3 == 1).then(|| json!({"near": (step % 7) as f64 / 3.0, "reach": 0.1}));
        let pair = (step % 5 == 4).then_some([0, 1]);
        let request = json!({"step": step, "lambda": lambda, "pinned": step % 2 == 1, "cutLine": true, "pair": pair});
        serde_json::to_value(frame::frame(player, &serde_json::from_value(request).unwrap()).unwrap()).unwrap()
    };
    (0..=overview["lastStep"].as_u64().unwrap()).map(frame).chain([overview.clone()]).collect()
}

/// Runs of every problem and algorithm.
fn runs(count: u64) -> impl Iterator<Item = Player> {
    (0..count).zip(Problem::ALL.iter().cycle()).filter_map(|(seed, problem)| {
        let (given, mut choice) = question(&mut Rng::with_seed(seed), *problem);
        let text = match problem {
            // Its trace is of its pixels' network, and is tested with the photos.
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

/// The command wrote these. Every later release must open them, so they are never written again.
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

/// The places in a trace that its reader looks at.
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
            // An event that moves keeps the number of its new place.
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
