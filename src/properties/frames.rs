//! The page's frame of any run can be built at every step and any λ, and fits the shapes that it is drawn on.

use fastrand::Rng;
use serde_json::{Value, json};

use super::questions::file_and_choice;
use crate::problems::{self, GroupedOptions, Problem};
use crate::view::player::{Choice, Player, Reading, export, frame, menu, overview};
use crate::view::plot;
use crate::view::plot::Chart;

fn check_frame(frame: &Value, overview: &Value, context: &str) {
    let count = |list: &Value| list.as_array().unwrap().len();
    for pane in frame["panes"].as_array().unwrap() {
        let picture = &pane["picture"];
        if overview["view"]["kind"] == "photo" {
            assert!(frame["joined"].is_u64(), "a photo's frame has no outline: {context}");
            continue;
        }
        let shape = &overview["shapes"][picture["shape"].as_u64().unwrap() as usize];
        let ends = if picture["ends"].is_null() { &shape["arcs"] } else { &picture["ends"] };
        assert_eq!(
            (count(&picture["nodes"]), count(&picture["arcs"])),
            (count(&shape["nodes"]), count(ends)),
            "{context}"
        );
    }
    assert!(
        frame["verdict"].is_array() || frame["panes"].as_array().unwrap().iter().any(|pane| pane["headline"] != ""),
        "{context}"
    );
    assert!(frame["panel"]["checks"].as_array().unwrap().iter().all(|check| check["holds"] == true), "{context}");
    // A number that is not finite is written as null, and cannot be read back.
    let charts: Vec<Chart> =
        serde_json::from_value(frame["charts"].clone()).unwrap_or_else(|error| panic!("{error}: {context}"));
    if !charts.is_empty() && frame["step"] == overview["lastStep"] {
        assert!(plot::svg(&charts).unwrap().contains(&charts[0].title));
    }
}

pub fn read(file: &[u8], choice: Value, context: &str) -> Reading {
    let choice: Choice = serde_json::from_value(choice).unwrap();
    choice.read(&[("file.csv", file)], &mut Default::default()).unwrap_or_else(|error| panic!("{error}: {context}"))
}

/// Builds and checks a frame for every step, each at a random λ. Returns the number of frames.
fn check_every_step(player: &Player, random: &mut Rng, context: &str) -> u64 {
    let overview = serde_json::to_value(overview::overview(player)).unwrap();
    let last_step = overview["lastStep"].as_u64().unwrap();
    for step in 0..=last_step {
        let lambda = match random.usize(..3) {
            0 => Value::Null,
            1 => json!("1/2"),
            _ => json!({"near": 6.0 * random.f64() - 1.0, "reach": 0.05}),
        };
        let pair = random.bool().then(|| [random.usize(..6), random.usize(..6)]);
        let request = json!({"step": step, "lambda": lambda, "pinned": random.bool(), "cutLine": true, "pair": pair});
        let context = format!("{request}, {context}");
        let frame = frame::frame(player, &serde_json::from_value(request).unwrap())
            .unwrap_or_else(|error| panic!("{error}: {context}"));
        check_frame(&serde_json::to_value(frame).unwrap(), &overview, &context);
    }
    last_step + 1
}

/// A photo has no steps of its own. The page steps through the network of a few of its pixels instead.
fn player_of_a_crop(photo: &Player, context: &str) -> Player {
    let crop = serde_json::to_value(export::export(photo, "crop 0 0 1/2").unwrap()).unwrap();
    let reading = read(crop["text"].as_str().unwrap().as_bytes(), json!({}), context);
    Player::new(&reading, true).unwrap_or_else(|error| panic!("{error}: a crop of {context}"))
}

#[test]
fn every_problem_shows_every_step() {
    const QUESTIONS: u64 = 200;
    let mut all_frames = 0;
    for (number, &problem) in (0..).zip(Problem::ALL) {
        let (mut shown, mut frames) = (0, 0);
        for seed in number * QUESTIONS..(number + 1) * QUESTIONS {
            let random = &mut Rng::with_seed(seed);
            let (file, choice) = file_and_choice(random, problem);
            let context = format!("seed {seed}, {choice} on {}", String::from_utf8_lossy(&file));
            let reading = read(&file, choice, &context);
            menu::menu(&reading);
            let player = match Player::new(&reading, true) {
                Ok(player) => player,
                Err(error) => {
                    // A random network may be unfit for the problem or the algorithm. The player may refuse a question
                    // only if the library refuses it too, and for the same reason.
                    let refusal =
                        problems::outcome(&reading.input, problem, &GroupedOptions::of(&reading.options)).err();
                    assert_eq!(Some(error.to_string()), refusal.map(|error| error.to_string()), "{context}");
                    continue;
                }
            };
            shown += 1;
            frames += check_every_step(&player, random, &context);
            if problem == Problem::Segment {
                frames += check_every_step(&player_of_a_crop(&player, &context), random, &context);
            }
        }
        assert!(shown > QUESTIONS / 3 && frames > 3 * shown, "{problem}: {shown} questions and {frames} frames");
        all_frames += frames;
    }
    assert!(all_frames > 10_000, "{all_frames}");
}
