//! Terminals for a large network that names none, so that there is a map to choose the real ones on.

use crate::model::{Network, Role, sorting};
use crate::problems::Options;

/// Of the nodes, one in this many is a source, and one in that many a sink.
const SHARES: (usize, usize) = (20, 5);

/// Fills in the terminals if there are none at all, and says what it chose.
pub fn guess(network: &Network, options: &mut Options) -> Option<String> {
    let is_open = [&options.source, &options.sink, &network.source, &network.sink].iter().all(|named| named.is_none())
        && [Role::Source, Role::Sink].iter().any(|&role| network.terminals(role, None).is_err());
    let mut placed = Vec::from_iter(
        network.positions.iter().enumerate().filter(|_| is_open).filter_map(|(node, place)| Some((node, (*place)?))),
    );
    let (sources, sinks, chosen) = if placed.len() >= SHARES.0 {
        let centre = [0, 1].map(|axis| {
            sorting::sort_by(&mut placed, |one, other| one.1[axis].total_cmp(&other.1[axis]));
            placed[placed.len() / 2].1[axis]
        });
        let distance = |(_, [x, y]): &(usize, [f64; 2])| (x - centre[0]).hypot(y - centre[1]);
        sorting::sort_by(&mut placed, |one, other| distance(one).total_cmp(&distance(other)));
        let nodes = Vec::from_iter(placed.iter().map(|&(node, _)| node));
        (
            nodes[..nodes.len() / SHARES.0].to_vec(),
            nodes[nodes.len() - nodes.len() / SHARES.1..].to_vec(),
            "from its middle to its edge",
        )
    } else {
        let (source, sink) = is_open.then(|| far_apart(network))??;
        (vec![source], vec![sink], "from its busiest node to one far away")
    };
    (options.source, options.sink) = (Some(network.node_list(&sources)), Some(network.node_list(&sinks)));
    Some(format!("the file names no source and no sink, so the flow runs {chosen}; choose your own on the map"))
}

/// The node that most arcs leave, and the last that a search from it reaches.
fn far_apart(network: &Network) -> Option<(usize, usize)> {
    let mut next = vec![Vec::new(); network.names.len()];
    for (from, to) in network.arcs.ends() {
        next[from].push(to);
        next[to].extend(network.undirected.then_some(from));
    }
    let source = (0..next.len()).max_by_key(|&node| next[node].len())?;
    let (mut reached, mut seen, mut done) = (vec![source], crate::model::marks([source], next.len()), 0);
    while let Some(&node) = reached.get(done) {
        reached.extend(next[node].iter().filter(|&&head| !std::mem::replace(&mut seen[head], true)));
        done += 1;
    }
    Some((source, *reached[1..].last()?))
}
