//! The pixels as a network, for an algorithm that is watched or chosen by name.

use super::outlines;
use crate::model::{Arc, Bounds, Linear, Network, Shared};
use crate::solve::parametric::nested::costs::Costs;

/// Of the pixels from `corner` on, `size` wide and high, in a photo that is `width` wide.
///
/// The pixels around them are contracted into the source or the sink, as `is_inside` says. So at the λ of that outline,
/// the cut of the part is the cut of the whole.
pub fn network(
    costs: &Costs,
    width: usize,
    corner: [usize; 2],
    size: [usize; 2],
    is_inside: &dyn Fn(usize) -> bool,
) -> Network {
    let places = Vec::from_iter((0..size[1]).flat_map(|y| (0..size[0]).map(move |x| [x, y])));
    let node = |pixel: usize| {
        let (x, y) = ((pixel % width).checked_sub(corner[0])?, (pixel / width).checked_sub(corner[1])?);
        (x < size[0] && y < size[1]).then(|| y * size[0] + x)
    };
    let cost = |[x, y]: &[usize; 2]| i64::from(costs.nodes[(corner[1] + y) * width + corner[0] + x]);
    let mut terminal = Vec::from_iter(places.iter().map(cost).map(|cost| [(-cost).max(0), cost.max(0)]));
    let mut ties = Vec::new();
    for &(ends, tie) in &costs.ties {
        let (ends, tie) = (ends.map(|end| end as usize), i64::from(tie));
        match ends.map(node) {
            [Some(one), Some(other)] => ties.push(Arc::new(one, other, Bounds::up_to(tie))),
            [Some(own), None] => terminal[own][usize::from(!is_inside(ends[1]))] += tie,
            [None, Some(own)] => terminal[own][usize::from(!is_inside(ends[0]))] += tie,
            [None, None] => {}
        }
    }
    let (source, sink) = (places.len(), places.len() + 1);
    let offers = terminal
        .iter()
        .enumerate()
        .map(|(node, &[offered, _])| Arc::new(source, node, Bounds::up_to(Linear::new(offered, 1))));
    let drains = terminal.iter().enumerate().map(|(node, &[_, cost])| Arc::new(node, sink, Bounds::up_to(cost)));
    // Slanted, so that no arc from a terminal runs through another pixel.
    let slanted = |&[x, y]: &[usize; 2]| [x as f64 + 0.3 * y as f64, y as f64 + 0.25 * x as f64];
    let far = slanted(&size.map(|length| length - 1));
    let names = places.iter().map(|[x, y]| format!("{}:{}", corner[0] + x, corner[1] + y));
    Network {
        names: Shared::new(names.chain(["s".to_owned(), "t".to_owned()]).collect()),
        positions: places
            .iter()
            .map(slanted)
            .chain([[-1.3, far[1] / 2.0], [far[0] + 1.3, far[1] / 2.0]])
            .map(Some)
            .collect(),
        arcs: offers.chain(ties).chain(drains).collect(),
        undirected: true,
        range: Some(outlines::range()),
        ..Network::default()
    }
}
