//! The least horizon for an amount, and times in the user's units.

use kappaflow::petgraph::Graph;
use kappaflow::petgraph::algo::ford_fulkerson;
use kappaflow::{Network, Options, Problem, Rational, Solution, Status};
use serde_json::{Value, json};

use super::kappaflow;

/// From, to, capacity a step, and steps.
type Road = (usize, usize, u64, usize);

/// By petgraph, on every copy of every node. The source is 0 and the sink 1.
fn most_by(nodes: usize, roads: &[Road], horizon: usize) -> u64 {
    let copy = |node: usize, time: usize| (if node < 2 { node } else { time * nodes + node }) as u32;
    let trips = |&(from, to, capacity, steps): &Road| {
        (steps..=horizon).map(move |end| (copy(from, end - steps), copy(to, end), capacity))
    };
    let graph = Graph::<(), u64>::from_edges(roads.iter().flat_map(trips).chain([(0, 1, 0)]));
    ford_fulkerson(&graph, 0.into(), 1.into()).0
}

#[test]
fn it_is_that_of_trying_every_horizon() {
    let mut never = 0;
    for seed in 0..250 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (nodes, amount, halves, is_directed) =
            (random.usize(2..7), random.u64(0..60), random.usize(1..5), random.bool());
        // Times are in tenths, steps in halves, and capacities for two steps.
        let given = Vec::from_iter(
            (0..random.usize(1..12))
                .map(|_| (random.usize(..nodes), random.usize(..nodes), random.u64(0..5), random.usize(0..40))),
        );
        let arcs = given.iter().map(|(from, to, capacity, tenths)| json!({"from": from, "to": to, "upper": 2 * capacity, "transit": *tenths as f64 / 10.0}));
        let file = json!({"source": 0, "sink": 1, "directed": is_directed, "nodes": Vec::from_iter(0..nodes), "arcs": Value::from_iter(arcs)}).to_string();
        let ways = |&(from, to, capacity, tenths): &Road| {
            [(from, to), (to, from)]
                .map(|(from, to)| (from, to, capacity, tenths.div_ceil(5 * halves)))
                .into_iter()
                .take(if is_directed { 1 } else { 2 })
        };
        let roads = Vec::from_iter(given.iter().flat_map(ways));

        let mut options = Options::default();
        (options.amount, options.time_step, options.per) =
            (Some((amount as i64).into()), Some(Rational::new(halves as i64, 2)), Some((halves as i64).into()));
        let network = Problem::DynamicMaxFlow.read(&[("", file.as_bytes())], &options).unwrap();
        let solution = kappaflow::solve(&network, Problem::DynamicMaxFlow, &options).unwrap();
        let stored = Solution::read(serde_json::to_string(&solution).unwrap()).unwrap();
        kappaflow::certify(&network, &stored).unwrap_or_else(|error| panic!("seed {seed}: {error}"));
        if most_by(nodes, &roads, 110) < amount {
            never += 1;
            assert_eq!((solution.status, solution.never), (Status::Infeasible, Some(true)), "seed {seed}");
            continue;
        }
        let least = (0..).find(|&horizon| most_by(nodes, &roads, horizon) >= amount).unwrap();
        assert_eq!(stored.exact_horizon(), Some(Rational::new((least * halves) as i64, 2)), "seed {seed}");
        let short = least.checked_sub(1).map(|sooner| Rational::from(most_by(nodes, &roads, sooner) as i64));
        assert_eq!(stored.too_short.map(|short| short.value), short, "seed {seed}");
    }
    assert!((20..200).contains(&never), "{never}");
}

#[test]
fn the_answer_is_that_for_its_horizon_also_with_infinite_capacities() {
    let mut statuses = Vec::new();
    for seed in 0..200 {
        let mut random = fastrand::Rng::with_seed(seed);
        let arc = |_| {
            let upper = if random.bool() { json!("inf") } else { json!(random.u8(..50)) };
            json!({"from": random.usize(..4), "to": random.usize(..4), "upper": upper, "transit": random.usize(..4)})
        };
        let file = json!({"source": 0, "sink": 1, "nodes": [0, 1, 2, 3], "arcs": Value::from_iter((0..8).map(arc))});
        let network = Network::read(file.to_string()).unwrap();
        let solve = |options: Value| {
            kappaflow::solve(&network, Problem::DynamicMaxFlow, &serde_json::from_value(options).unwrap()).unwrap()
        };
        let quickest = solve(json!({"amount": "7"}));
        kappaflow::certify(&network, &quickest).unwrap_or_else(|error| panic!("{error}: {file}"));
        let horizon = quickest.horizon.unwrap();
        assert_eq!(quickest.value, solve(json!({"horizon": horizon})).value, "{file}");
        if let Some(short) = quickest.too_short {
            assert_eq!(Some(short.value.into()), solve(json!({"horizon": horizon - 1})).value, "{file}");
        }
        statuses.push(quickest.status);
    }
    crate::assert_among(&statuses, &[Status::Optimal, Status::Unbounded, Status::Infeasible]);
}

const ROADS: &str = "from,to,capacity,free flow time\ns,a,600,2.2\na,t,360,1.5";

#[test]
fn the_answer_is_in_the_users_units_and_is_checked() {
    // 3 a step from step 5 + 3 on: 12 have arrived by step 11.
    let solved = kappaflow("solve dynamic-max-flow - --amount 12 --time-step 0.5 --per 60 --json", ROADS).json();
    assert_eq!((&solved["horizon"], &solved["steps"]), (&json!(5.5), &json!(11)));
    assert_eq!(solved["too_short"]["roads"], json!([{"arc": 1, "from": "a", "to": "t", "amount": "9"}]));
    let check = |change: fn(&mut Value)| {
        let mut result = solved.clone();
        change(&mut result);
        let solution = Solution::read(result.to_string())?;
        kappaflow::certify(
            &Problem::DynamicMaxFlow.read(&[("", ROADS.as_bytes())], &solution.reading_options())?,
            &solution,
        )
    };
    check(|_| {}).unwrap();
    let lies: [fn(&mut Value); 6] = [
        |it| it["horizon"] = json!(4.5),
        |it| it["amount"] = json!("9"),
        |it| it["amount"] = json!("13"),
        |it| it["too_short"]["value"] = json!("8"),
        |it| it["too_short"]["roads"] = json!([]),
        |it| it["too_short"] = Value::Null,
    ];
    lies.into_iter().for_each(|lie| drop(check(lie).unwrap_err()));
    let by_six = kappaflow("solve dynamic-max-flow - --horizon 6 --time-step 0.5 --per 60 --json", ROADS).json();
    assert_eq!((&by_six["horizon"], &by_six["value"]), (&json!(6), &json!("15")));
}

#[test]
fn what_cannot_arrive_is_said_to() {
    for (flags, input, status, said) in [
        ("--amount 5", "s a 1\nt a 1", 3, "can never arrive: no route"),
        ("--amount 500 --horizon 6 --per 60", ROADS, 3, "by time 6, the last that may be used, at most 12 can"),
        ("--amount 5", "from,to,capacity,transit\ns,t,inf,4", 3, "The least horizon for 5 is 4."),
        ("--amount 5", "from,to,capacity,transit\ns,t,inf,4", 3, "By time 4 the flow is unbounded"),
        ("--amount 1e15", ROADS, 1, "cannot be expanded further"),
        ("--amount -1", ROADS, 2, "negative"),
        ("--amount 1 --time-step 0", ROADS, 2, "--time-step is a length of time"),
        ("--amount 1", "from,to,capacity,lower\ns,t,3,1", 1, "lower bounds"),
    ] {
        let outcome = kappaflow(&format!("solve dynamic-max-flow - {flags}"), input);
        assert!(
            outcome.status == status && format!("{}{}", outcome.stdout, outcome.stderr).contains(said),
            "{flags}: {}{}",
            outcome.stdout,
            outcome.stderr
        );
    }
    assert!(Network::read("from,to,capacity,transit\ns,t,1,2.5").unwrap_err().hint().unwrap().contains("time_step"));
}
