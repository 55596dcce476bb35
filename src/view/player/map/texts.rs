//! The exact numbers of those nodes and arcs of a map that are in sight.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{flows, whole_flow};
use crate::model::time::entry;
use crate::model::{End, Interval, Linear, Result};
use crate::problems::over_time::shown_time;
use crate::trace::Mode;
use crate::view::player::Player;
use crate::view::player::frame::{FrameRequest, Shows, moment};
use crate::view::player::picture::ArcPicture;
use crate::view::player::race::Race;

#[derive(Deserialize, Tsify)]
pub struct TextsRequest {
    moment: FrameRequest,
    nodes: Vec<usize>,
    arcs: Vec<usize>,
}

/// One for each that was asked about.
#[derive(Serialize, Tsify)]
pub struct Texts {
    nodes: Vec<String>,
    arcs: Vec<String>,
}

pub fn texts(player: &Player, request: &TextsRequest) -> Result<Texts> {
    let (_, Race { left: subject, lambda, .. }) = moment(player, &request.moment)?;
    let (scene, state, network) = (subject.scene, &subject.state, subject.scene.original().0);
    let answer =
        player.map().and_then(|map| map.answer.as_ref()).filter(|_| request.moment.shows == Some(Shows::Answer));
    let of_step = || (state.mode != Mode::Blank).then(|| flows(scene, &whole_flow(scene, &state.flow, &lambda)));
    let flows = answer.map(|answer| answer.flows.clone()).or_else(of_step);
    let arc = |&arc: &usize| {
        let (bounds, flow) = (
            &network.arcs.get(arc)?.bounds,
            flows.as_ref().map(|flows| if network.undirected { flows[arc].abs() } else { flows[arc].clone() }),
        );
        let pipe = |flow: Option<Linear>| {
            ArcPicture::pipe(bounds, flow.as_ref(), &Interval::point(lambda.clone()), &lambda).text
        };
        if scene.expansion.is_none() {
            return Some(pipe(flow.map(Linear::from)));
        }
        let takes =
            shown_time(&network.timing.time_of(entry(&network.timing.transit, arc).map_or(1, |times| *times.at(0))));
        Some(flow.map_or_else(
            || format!("{} a step; takes {takes}", pipe(None)),
            |flow| format!("{} in all; takes {takes}", flow.with_decimal()),
        ))
    };
    let node = |&node: &usize| {
        let excess = (scene.expansion.is_none() && scene.ends.get(node)? == &End::Inner)
            .then(|| state.shown_excess(scene, node).at(&lambda))?;
        let facts = [
            state.label(node).map(|label| format!("d = {label}")),
            (!excess.is_zero()).then(|| format!("e = {excess:#}")),
        ];
        Some(Vec::from_iter(facts.into_iter().flatten()).join(", "))
    };
    Ok(Texts {
        nodes: request.nodes.iter().map(node).map(Option::unwrap_or_default).collect(),
        arcs: request.arcs.iter().map(arc).map(Option::unwrap_or_default).collect(),
    })
}
