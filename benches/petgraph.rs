//! petgraph's maximum flow on a DIMACS file, as a peer in `cargo xtask bench`.

use std::error::Error;
use std::time::Instant;

use petgraph::graph::DiGraph;

fn main() -> Result<(), Box<dyn Error>> {
    let Some(file) = std::env::args().nth(1).filter(|argument| !argument.starts_with('-')) else { return Ok(()) };
    let start = Instant::now();
    let (mut arcs, mut terminals) = (Vec::<(u32, u32, u64)>::new(), Vec::<u32>::new());
    for line in std::fs::read_to_string(file)?.lines() {
        match line.split(' ').collect::<Vec<_>>()[..] {
            ["a", from, to, capacity] => arcs.push((from.parse()?, to.parse()?, capacity.parse()?)),
            ["n", node, _] => terminals.push(node.parse()?),
            _ => {}
        }
    }
    let graph = DiGraph::<(), u64>::from_edges(arcs);
    let read = start.elapsed();
    let (value, _) = petgraph::algo::dinics(&graph, terminals[0].into(), terminals[1].into());
    let seconds = serde_json::json!({"read": read.as_secs_f64(), "solve": (start.elapsed() - read).as_secs_f64()});
    println!("{}", serde_json::json!({"value": value.to_string(), "seconds": seconds}));
    Ok(())
}
