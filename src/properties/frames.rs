//! The page's view of any run can be built at every step and any λ, and fits the shapes that it is drawn on.

use fastrand::Rng;
use serde_json::{Value, json};

use super::questions::question;
use crate::problems::Problem;
use crate::view::player::{Choice, Player, frame, menu, overview};
use crate::view::plot;
use crate::view::plot::Chart;

fn check_frame(frame: &Value, overview: &Value, context: &str) {
    let count = |list: &Value| list.as_array().unwrap().len();
    for pane in frame["panes"].as_array().unwrap() {
        let picture = &pane["picture"];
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

#[test]
fn every_problem_shows_every_step() {
    let problems = Problem::ALL.iter().filter(|problem| problem.reads_a_network());
    let mut frames = 0;
    for (seed, problem) in (0..1_800).zip(problems.cycle()) {
        let random = &mut Rng::with_seed(seed);
        let (given, choice) = question(random, *problem);
        let context = format!("{choice} on {given}");
        let reading = serde_json::from_value::<Choice>(choice)
            .unwrap()
            .read(&[("", given.to_string().as_bytes())], &mut Default::default())
            .unwrap();
        menu::menu(&reading);
        // The network may be unfit for the problem or the algorithm.
        let Ok(player) = Player::new(&reading, true) else { continue };
        let overview = serde_json::to_value(overview::overview(&player)).unwrap();
        for step in 0..=overview["lastStep"].as_u64().unwrap() {
            let lambda = [Value::Null, json!("1/2"), json!({"near": 6.0 * random.f64() - 1.0, "reach": 0.05})]
                [random.usize(..3)]
            .clone();
            let pair = random.bool().then(|| [random.usize(..6), random.usize(..6)]);
            let request =
                json!({"step": step, "lambda": lambda, "pinned": random.bool(), "cutLine": true, "pair": pair});
            let frame = frame::frame(&player, &serde_json::from_value(request.clone()).unwrap()).unwrap();
            check_frame(&serde_json::to_value(frame).unwrap(), &overview, &format!("{request}, {context}"));
            frames += 1;
        }
    }
    assert!(frames > 10_000, "{frames}");
}
