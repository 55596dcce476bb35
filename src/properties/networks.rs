//! Small random networks, rich in ties, zero capacities, loops, and parallel and opposite arcs.

use fastrand::Rng;
use serde_json::{Value, json};

#[derive(Clone, Copy, PartialEq)]
pub enum Slopes {
    None,
    Monotone,
    Any,
    /// On the lower bounds of a layered network, which makes its minimum bend.
    Lower,
}

/// Node 0 is the source and node 1 the sink.
pub fn network(random: &mut Rng, slopes: Slopes, most_nodes: usize) -> String {
    let nodes = random.usize(2..=most_nodes);
    let sides: Option<Vec<bool>> = random.bool().then(|| (0..nodes).map(|_| random.bool()).collect());
    let directed = random.u8(..8) > 0;
    let with_lower = directed && slopes != Slopes::Monotone && random.bool();
    let (with_infinity, with_fractions) = (random.u8(..4) == 0, random.u8(..4) == 0);
    let trend = if random.bool() { 1 } else { -1 };
    let mut arcs = Vec::new();
    for _ in 0..random.usize(nodes..=4 * nodes) {
        let (from, to) = match random.u8(..6) {
            0 => (0, random.usize(..nodes)),
            1 => (random.usize(..nodes), 1),
            _ => (random.usize(..nodes), random.usize(..nodes)),
        };
        if from != to && sides.as_ref().is_some_and(|sides| sides[from] == sides[to]) {
            continue;
        }
        let slope = match slopes {
            Slopes::Any if random.bool() => random.i64(-2..=3),
            Slopes::Monotone if from == 0 && to != 0 => trend * random.i64(0..=3),
            Slopes::Monotone if to == 1 && from != 1 => -trend * random.i64(0..=2),
            _ => 0,
        };
        let denominator = if with_fractions { random.i64(1..=4) } else { 1 };
        let constant = random.i64(0..=6) - 2 * slope.min(0);
        let mut arc = json!({"from": from, "to": to, "upper": format!("({constant}{slope:+}λ)/{denominator}")});
        if with_lower && random.u8(..4) == 0 {
            let slope = if slopes == Slopes::Any { random.i64(-1..=1) } else { 0 };
            arc["lower"] = format!("({}{slope:+}λ)/{denominator}", random.i64(0..=constant.min(3))).into();
        }
        if with_infinity && random.u8(..5) == 0 {
            arc["upper"] = "inf".into();
        }
        arcs.push(arc);
    }
    let mut network =
        json!({"source": 0, "sink": 1, "directed": directed, "nodes": (0..nodes).collect::<Value>(), "arcs": arcs});
    if slopes != Slopes::None {
        let ranges =
            [json!([0, 2]), json!([0, 2]), json!([-1, 4]), json!(["1/2", "1/2"]), json!([0, "inf"]), Value::Null];
        network["lambda"] = ranges[random.usize(..ranges.len())].clone();
    }
    network.to_string()
}

/// Source, two layers and sink: a bipartite shape whose κ has many breakpoints.
pub fn layered(random: &mut Rng, slopes: Slopes, left: usize, right: usize) -> String {
    let (lefts, rights) = (2..2 + left, 2 + left..2 + left + right);
    let mut ends: Vec<(usize, usize)> = lefts.clone().map(|node| (0, node)).collect();
    ends.extend(lefts.flat_map(|from| rights.clone().map(move |to| (from, to))).filter(|_| random.u8(..3) > 0));
    ends.extend(rights.clone().map(|node| (node, 1)));
    let arc = |(from, to)| {
        if slopes == Slopes::Lower {
            let lower = format!("{}{:+}λ", random.i64(0..=6), random.i64(-2..=2));
            return json!({"from": from, "to": to, "lower": lower, "upper": random.i64(10..40)});
        }
        let slope = match slopes {
            Slopes::Any => random.i64(-4..=4),
            Slopes::Monotone if from == 0 => random.i64(0..=6),
            Slopes::Monotone if to == 1 => random.i64(-3..=0),
            _ => 0,
        };
        json!({"from": from, "to": to, "upper": format!("{}{slope:+}λ", random.i64(0..=7) - 3 * slope.min(0))})
    };
    let arcs: Value = ends.into_iter().map(arc).collect();
    json!({"source": 0, "sink": 1, "lambda": [0, 3], "nodes": (0..rights.end).collect::<Value>(), "arcs": arcs})
        .to_string()
}
