//! The page's answer draws the result: its flow, the cut that its words add up, and what an application reads from both.

use fastrand::Rng;
use serde_json::{Value, json};

use super::frames::read;
use super::questions::file_and_choice;
use crate::model::time::Link;
use crate::model::{Instance, Rational, limits};
use crate::problems::sharing::Rule;
use crate::problems::{self, Family, GroupedOptions, Problem, Solution, Status};
use crate::solve::Goal;
use crate::view::player::{Player, frame, overview};
use crate::view::plot::coordinate;

/// A question that the page has solved.
struct Solved {
    player: Player,
    overview: Value,
    /// The result that the page saves.
    result: Solution,
    /// The same result with the flow on each of the algorithm's subintervals.
    with_flows: Solution,
    instance: Instance,
    context: String,
}

impl Solved {
    /// Returns `None` if the network is unfit for the problem or the algorithm.
    fn new(file: &[u8], choice: Value, context: String) -> Option<Self> {
        let mut reading = read(file, choice, &context);
        let player = Player::new(&reading, false).ok()?;
        let instance =
            problems::instance(&reading.input, reading.problem, &GroupedOptions::of(&reading.options)).unwrap();
        reading.options.flows = true;
        let with_flows = Player::new(&reading, false).unwrap().solution();
        let overview = serde_json::to_value(overview::overview(&player)).unwrap();
        Some(Self { result: player.solution(), player, overview, with_flows, instance, context })
    }

    fn example(file: &str, choice: Value) -> Self {
        Self::new(file.as_bytes(), choice.clone(), choice.to_string()).unwrap()
    }

    /// The answer's frame. `request` holds the keys that differ from those of the answer as it opens.
    fn answer(&self, mut request: Value) -> Value {
        for (key, value) in [("step", json!(0)), ("shows", json!("answer")), ("pinned", json!(false))] {
            request[key] = value;
        }
        request["cutLine"] = json!(false);
        let request = serde_json::from_value(request).unwrap();
        serde_json::to_value(self.player.in_notation(|player| frame::frame(player, &request)).unwrap()).unwrap()
    }

    /// The name of each node in a picture.
    fn names(&self, picture: &Value) -> Vec<&str> {
        let shape = &self.overview["shapes"][index(&picture["shape"])];
        items(&shape["nodes"]).iter().map(|node| node["name"].as_str().unwrap()).collect()
    }
}

fn items(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

fn index(number: &Value) -> usize {
    number.as_u64().unwrap() as usize
}

fn exact(text: &Value) -> Rational {
    text.as_str().unwrap().replace('−', "-").parse().unwrap()
}

/// The flow that a diagram or a map draws on each of the first `arcs` arcs.
fn drawn_flow(picture: &Value, arcs: usize) -> Vec<f64> {
    let map = &picture["map"];
    if map.is_null() {
        return items(&picture["arcs"])[..arcs].iter().map(|arc| arc["flow"].as_f64().unwrap()).collect();
    }
    let mut flow = vec![0.0; arcs];
    for (arc, amount) in items(&map["carrying"]).iter().zip(items(&map["flows"])) {
        flow[index(arc)] = amount.as_f64().unwrap();
    }
    flow
}

/// A map has its flows in single precision.
fn is_same(drawn: &[f64], flow: &[Rational]) -> bool {
    let is_near = |(drawn, flow): (&f64, &Rational)| (drawn - coordinate(flow)).abs() <= 1e-6 * drawn.abs();
    drawn.len() == flow.len() && drawn.iter().zip(flow).all(is_near)
}

/// Adds random values of the options that change the answer, and now and then enough nodes to make the network a map.
fn varied(random: &mut Rng, problem: Problem) -> (Vec<u8>, Value) {
    let (mut file, mut choice) = file_and_choice(random, problem);
    choice["flows"] = json!(random.u8(..4) == 0);
    if random.u8(..3) == 0 {
        choice["at"] = json!([format!("{}/2", random.u8(..3))]);
    }
    match problem {
        Problem::Sharing => choice["rule"] = json!(Rule::ALL[random.usize(..Rule::ALL.len())]),
        Problem::Maximize => choice["find"] = json!(Goal::ALL[random.usize(..Goal::ALL.len())]),
        Problem::DynamicMaxFlow if random.u8(..4) == 0 => choice["amount"] = json!(random.u8(1..6).to_string()),
        _ => {}
    }
    if let Ok(mut network) = serde_json::from_slice::<Value>(&file) {
        let nodes = items(&network["nodes"]).len();
        if problem == Problem::Sharing {
            (2..nodes).for_each(|node| network["sources"][node.to_string()] = json!(random.u8(1..4)));
        }
        if network["horizon"].is_null() && problem != Problem::CutTree && random.u8(..12) == 0 {
            network["nodes"].as_array_mut().unwrap().extend((nodes..=limits::DRAWN_NODES).map(Value::from));
        }
        file = network.to_string().into_bytes();
    }
    (file, choice)
}

/// The flows that the result states at `lambda`. Where two subintervals meet, it has one for each.
fn stated_flows(solved: &Solved, lambda: &Rational) -> Vec<Vec<Rational>> {
    let pieces = solved.result.certificate.iter().chain(&solved.with_flows.intervals);
    let around = pieces.filter(|piece| piece.from <= *lambda && piece.to >= *lambda);
    around.map(|piece| piece.flow.iter().map(|flow| flow.at(lambda)).collect()).collect()
}

/// Checks one frame of an answer that has an optimum. `is_opening` says that the user has not moved λ.
fn check_flow(solved: &Solved, frame: &Value, is_opening: bool) {
    let (result, picture) = (&solved.result, &frame["panes"][0]["picture"]);
    let context = format!("at {}, {}", frame["lambda"], solved.context);
    let drawn = drawn_flow(picture, solved.instance.whole().arcs.len());
    match result.problem {
        Problem::Sharing => check_shares(solved, frame, &drawn, is_opening),
        Problem::Schedule if is_opening => check_machines(solved, frame, &drawn),
        problem if problem.is_parametric() => {
            let stated = stated_flows(solved, &exact(&frame["lambda"]["exact"]));
            let is_plan = problem == Problem::Schedule
                && result.lambda.as_ref().is_some_and(|plan| plan.from == exact(&frame["lambda"]["exact"]));
            assert!(is_plan || stated.iter().any(|flow| is_same(&drawn, flow)), "{drawn:?} {context}");
        }
        _ => assert!(is_same(&drawn, result.flow.as_ref().unwrap()), "{drawn:?} {context}"),
    }
    if let Some(found) = result.lambda.as_ref().filter(|_| is_opening) {
        assert_eq!(exact(&frame["lambda"]["exact"]), found.from, "{context}");
    }
    if let Some(taxonomy) = &result.taxonomy {
        let (names, lambda) = (solved.names(picture), exact(&frame["lambda"]["exact"]));
        for concept in &taxonomy.concepts {
            let copy = names.iter().position(|name| *name == format!("{} ↑", concept.name));
            let is_past_cut = copy.is_some_and(|node| picture["nodes"][node]["inRegion"] != true);
            assert_eq!(is_past_cut, concept.lambda.as_ref().is_some_and(|from| *from <= lambda), "{context}");
        }
    }
    if picture["map"].is_null() {
        let total = |sum: &Value| sum.as_str().unwrap().rsplit(" = ").next().map(str::to_owned);
        assert_eq!(picture["region"], "cut", "the words add up a cut that is not drawn {context}");
        assert_eq!(total(&picture["sum"]), total(&frame["proof"]["sum"]), "{context}");
    }
}

/// The offers are the last arcs. They carry what the bars show, and the answer opens on the rule's own flow.
fn check_shares(solved: &Solved, frame: &Value, drawn: &[f64], is_opening: bool) {
    let (result, context) = (&solved.result, format!("{drawn:?} at {}, {}", frame["lambda"], solved.context));
    let bars = Vec::from_iter(items(&frame["answer"]["bars"]).iter().map(|bar| exact(&bar["taken"]["text"])));
    let (on_arcs, on_offers) = drawn.split_at(drawn.len() - bars.len());
    assert!(is_same(on_offers, &bars) && frame["answer"]["pictureDiffers"] == false, "{context}");
    assert!(frame["answer"]["isResult"] == true || !is_opening, "{context}");
    if frame["answer"]["isResult"] == true {
        let shares = solved.instance.network.weights.iter().map(|(name, _)| &result.shares[name]);
        assert!(shares.eq(&bars) && is_same(on_arcs, result.flow.as_ref().unwrap()), "{context}");
    }
}

/// The arc from one job to another carries the load of the machines that do the two in turn.
fn check_machines(solved: &Solved, frame: &Value, drawn: &[f64]) {
    let picture = &frame["panes"][0]["picture"];
    let load = |(from, to): (&str, &str)| {
        let (from, to) = (from.trim_end_matches(['′', '″']), to.trim_end_matches(['′', '″']));
        let takes_arc = |jobs: &[String]| {
            let route = Vec::from_iter(["s"].into_iter().chain(jobs.iter().map(String::as_str)).chain(["t"]));
            if from == to { route.contains(&from) } else { route.windows(2).any(|pair| pair == [from, to]) }
        };
        let machines = solved.result.machines.iter().filter(|machine| takes_arc(&machine.jobs));
        machines.map(|machine| &machine.load).sum()
    };
    let loads: Vec<Rational> = solved.instance.whole().arcs().map(load).collect();
    assert!(is_same(drawn, &loads), "{picture}: {}", solved.context);
}

/// At each time, an arc of the network as given shows what the result's flow puts on it then.
fn check_clock(solved: &Solved) {
    let (expansion, flow) = (solved.instance.expansion.as_deref().unwrap(), solved.result.flow.as_ref().unwrap());
    for time in 0..=expansion.horizon {
        let mut entering = vec![Rational::ZERO; expansion.original.arcs.len()];
        for (trip, flow) in expansion.trips.iter().zip(flow).filter(|(trip, _)| trip.departs == time) {
            match trip.link {
                Link::Arc { arc, forward: true } => entering[arc] += flow,
                Link::Arc { arc, forward: false } => entering[arc] -= flow,
                Link::Wait { .. } => {}
            }
        }
        let frame = solved.answer(json!({"time": time}));
        let drawn = drawn_flow(&frame["panes"][0]["picture"], entering.len());
        assert!(is_same(&drawn, &entering) && frame["proof"].is_null(), "time {time}: {}", solved.context);
    }
}

/// The tree on show is the result's. If it is too high for some pair, the answer opens on one, and draws the lighter cut.
fn check_tree(solved: &Solved) {
    let (frame, context) = (solved.answer(json!({})), &solved.context);
    let mut drawn =
        Vec::from_iter(items(&frame["panes"][1]["picture"]["arcs"]).iter().map(|edge| exact(&edge["text"])));
    let mut stated = Vec::from_iter(solved.result.tree.iter().flatten().map(|edge| edge.value.clone()));
    drawn.sort();
    stated.sort();
    assert_eq!(drawn, stated, "{context}");
    let (from, to) = (index(&frame["pair"][0]), index(&frame["pair"][1]));
    let cell = &solved.overview["view"]["rows"][to][from];
    assert_eq!(cell[1].is_string(), solved.overview["view"]["wrong"] != 0, "{context}");
    let error = if cell[1].is_string() { exact(&cell[1]) } else { Rational::ZERO };
    let crossing = items(&frame["panes"][0]["picture"]["arcs"]).iter().filter(|edge| edge["crosses"] == "forward");
    assert_eq!(crossing.map(|edge| exact(&edge["text"])).sum::<Rational>(), exact(&cell[0]) - error, "{context}");
}

/// Checks the answer as it opens and at a few other λ or times. Returns whether it has an optimum to check.
fn check(solved: &Solved, random: &mut Rng) -> bool {
    let result = &solved.result;
    if result.problem.family() == Family::Tree {
        check_tree(solved);
        return true;
    }
    if result.status != Status::Optimal {
        return false;
    }
    if result.problem.family() == Family::OverTime {
        check_clock(solved);
    }
    let opening = solved.answer(json!({}));
    if result.amount.is_none() {
        check_flow(solved, &opening, true);
    }
    if let Some(feasible) = &result.feasible {
        let is_partly_feasible = Some(feasible) != result.range.as_ref() && !result.obstacles.is_empty();
        let names_part = |frame: &Value| frame["verdict"].to_string().contains("A flow is feasible only");
        assert_eq!(names_part(&opening), is_partly_feasible, "{}", solved.context);
        for _ in 0..4 {
            let frame = solved.answer(json!({"lambda": format!("{}/4", random.i8(-2..16))}));
            assert_eq!(names_part(&frame), is_partly_feasible, "{}", solved.context);
            if feasible.contains(&exact(&frame["lambda"]["exact"])) {
                check_flow(solved, &frame, false);
            }
        }
    }
    true
}

#[test]
fn the_answer_of_every_problem_draws_the_flow_of_its_result() {
    const QUESTIONS: u64 = 100;
    // The answer for a photo draws no network.
    for (number, &problem) in (0..).zip(Problem::ALL).filter(|(_, problem)| **problem != Problem::Segment) {
        let mut checked = 0;
        for seed in number * QUESTIONS..(number + 1) * QUESTIONS {
            let random = &mut Rng::with_seed(seed);
            let (file, choice) = varied(random, problem);
            let context = format!("seed {seed}, {choice} on {}", String::from_utf8_lossy(&file));
            if let Some(solved) = Solved::new(&file, choice, context) {
                checked += u64::from(check(&solved, random));
            }
        }
        assert!(checked > QUESTIONS / 10, "{problem}: only {checked} answers");
    }
}

#[test]
fn each_rule_draws_its_own_shares_of_four_springs() {
    for (rule, lambda, shares) in [("lexicographic", "5", [1.0, 6.0, 3.0, 5.0]), ("perfect", "1", [1.0, 2.0, 1.0, 1.0])]
    {
        let solved = Solved::example(include_str!("../../examples/four-springs.json"), json!({"rule": rule}));
        let frame = solved.answer(json!({}));
        assert_eq!(frame["lambda"]["exact"], lambda);
        assert_eq!(drawn_flow(&frame["panes"][0]["picture"], 4), shares);
        let [a, b, c, d] = shares;
        assert_eq!(frame["verdict"][0], format!("Under the {rule} rule a sends {a}, b {b}, c {c} and d {d}."));
    }
}

#[test]
fn the_examples_answer_their_own_questions() {
    let headline = |file, choice| Solved::example(file, choice).answer(json!({}))["verdict"][0].clone();
    assert_eq!(
        headline(include_str!("../../examples/partly-feasible.json"), json!({"problem": "parametric-min-flow"})),
        "A flow is feasible only for λ from 1/2 to 3."
    );
    assert_eq!(
        headline(include_str!("../../examples/merge-fails.json"), json!({"problem": "cut-tree", "algorithm": "merge"})),
        "Between a and c the heuristic gives 3, but the minimum cut is 2."
    );
}

#[test]
fn the_answer_opens_within_the_plot() {
    let file = r#"{"lambda": [0, 1000], "arcs": [{"from": "s", "to": "a", "upper": "3λ"}, {"from": "a", "to": "t", "upper": 4}]}"#;
    let frame = Solved::example(file, json!({})).answer(json!({}));
    let (lambda, end) = (frame["lambda"]["at"].as_f64().unwrap(), frame["charts"][0]["x"]["max"].as_f64().unwrap());
    assert!(lambda < end && end < 10.0, "{lambda} in a plot up to {end}");
}
