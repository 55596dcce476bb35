//! How the work of each static algorithm grows on bipartite networks with one small side and one ever larger.

use fastrand::Rng;
use serde::Serialize;

use crate::model::{Arc, Bounds, Network, Result, Shared};
use crate::problems::{GroupedOptions, Problem, Purpose, Question};
use crate::solve::{Kind, Observer};

/// n₁, which counts the sink, and each n₂, which counts the source.
const SMALL: u32 = 8;
const LARGE: [u32; 5] = [32, 64, 128, 256, 512];
/// Of each size.
const NETWORKS: u32 = 5;
const WIDEST: i64 = 100;

const ALGORITHMS: [&str; 9] = [
    "dinic",
    "karzanov",
    "bipartite-karzanov",
    "fifo",
    "bipartite-fifo",
    "highest-label",
    "bipartite-highest-label",
    "excess-scaling",
    "bipartite-excess-scaling",
];

/// The counts on one family of networks.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Growth {
    pub title: &'static str,
    /// Whether the source's arcs take more than can reach the sink.
    pub surplus: bool,
    pub small: u32,
    pub large: Vec<u32>,
    pub networks: u32,
    pub series: Vec<GrowthSeries>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct GrowthSeries {
    pub algorithm: &'static str,
    pub title: String,
    /// The mean for each size.
    pub operations: Vec<u32>,
    /// The p for which n₂ᵖ grows as the operations do, over the last two doublings.
    pub power: f64,
}

impl Growth {
    pub fn measure() -> Result<Vec<Self>> {
        Ok(vec![Self::on("all the supply can reach t", false)?, Self::on("a surplus must return to s", true)?])
    }

    fn on(title: &'static str, surplus: bool) -> Result<Self> {
        let (mut random, mut networks) = (Rng::with_seed(1), Vec::new());
        for large in LARGE {
            for _ in 0..NETWORKS {
                let network = unbalanced(&mut random, large);
                networks.push(if surplus { network } else { without_surplus(network)? });
            }
        }
        let mut series = Vec::new();
        for algorithm in ALGORITHMS {
            let mut operations = Vec::new();
            for of_one_size in networks.chunks(NETWORKS as usize) {
                let total: Result<u64> = of_one_size.iter().map(|network| count(network, algorithm)).sum();
                operations.push((total? / u64::from(NETWORKS)) as u32);
            }
            let ratio = f64::from(operations[LARGE.len() - 1]) / f64::from(operations[LARGE.len() - 3]);
            // Rounded, since the last bits of a logarithm differ between platforms.
            let power = (50.0 * ratio.log2()).round() / 100.0;
            let title = Problem::MaxFlow.algorithm(algorithm)?.title(Problem::MaxFlow);
            series.push(GrowthSeries { algorithm, title, operations, power });
        }
        Ok(Self { title, surplus, small: SMALL, large: LARGE.into(), networks: NETWORKS, series })
    }
}

/// Node 0 is the sink, the rest of the small side follows, and the last node is the source. It feeds each small node
/// all that the node can pass on. A large node has two arcs from the small side and one back, or one in four to the sink.
fn unbalanced(random: &mut Rng, large: u32) -> Network {
    let source = (SMALL + large - 1) as usize;
    let (mut supply, mut arcs) = ([0; SMALL as usize], Vec::new());
    for node in SMALL as usize..source {
        for _ in 0..2 {
            let (from, capacity) = (random.u32(1..SMALL) as usize, random.i64(1..=WIDEST));
            supply[from] += capacity;
            arcs.push(Arc::new(from, node, Bounds::up_to(capacity)));
        }
        let to = if node % 4 == 0 { 0 } else { random.u32(1..SMALL) as usize };
        arcs.push(Arc::new(node, to, Bounds::up_to(random.i64(1..=WIDEST))));
    }
    arcs.extend((1..SMALL as usize).map(|node| Arc::new(source, node, Bounds::up_to(supply[node]))));
    Network {
        names: Shared::new((0..=source).map(|node| node.to_string()).collect()),
        arcs: arcs.into(),
        source: Some(source.to_string()),
        sink: Some("0".into()),
        ..Network::default()
    }
}

/// Narrows the source's arcs to a maximum flow.
fn without_surplus(network: Network) -> Result<Network> {
    let outcome = crate::problems::outcome(&network.clone().into(), Problem::MaxFlow, &by("dinic"))?;
    let flow = outcome.flow_on_arcs().unwrap_or_default();
    let mut arcs = network.arcs.to_vec();
    for (arc, flow) in arcs.iter_mut().zip(flow).filter(|(arc, _)| arc.from() + 1 == network.names.len()) {
        arc.bounds = Bounds::up_to(flow.clone());
    }
    Ok(Network { arcs: arcs.into(), ..network })
}

fn by(algorithm: &str) -> GroupedOptions {
    let mut options = GroupedOptions::default();
    options.run.algorithm = Some(algorithm.into());
    options
}

/// Without heuristics, as the bounds are. A bipush counts as two, or it would halve the count by its name alone.
fn count(network: &Network, algorithm: &str) -> Result<u64> {
    let mut observer = Observer::silent();
    Question::new(&network.clone().into(), Problem::MaxFlow, &by(algorithm), Purpose::Solve)?
        .with_heuristics(false)
        .solve(&mut observer)?;
    let counts = observer.counts;
    Ok(counts.pushes_and_relabels() + counts.of(Kind::Bipush) + counts.of(Kind::Block) + counts.of(Kind::Path))
}
