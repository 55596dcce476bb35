//! The network that a trace's events speak of, as the trace states it.

use serde::{Deserialize, Serialize};

use crate::model::{Instance, Interval, Linear, Role, Sense};

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Scene {
    sense: Sense,
    lambda: Interval,
    nodes: Vec<String>,
    sources: Vec<usize>,
    sinks: Vec<usize>,
    arcs: Vec<SceneArc>,
}

#[derive(PartialEq, Serialize, Deserialize)]
struct SceneArc {
    from: usize,
    to: usize,
    lower: Linear,
    upper: Linear,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    infinite: bool,
}

impl Scene {
    pub fn of(instance: &Instance) -> Self {
        let arcs = instance.network.arcs.iter().enumerate().map(|(index, arc)| SceneArc {
            from: arc.from(),
            to: arc.to(),
            lower: instance.lower(index),
            upper: instance.upper(index),
            infinite: instance.is_unbounded(index),
        });
        Self {
            sense: instance.sense,
            lambda: instance.range.clone(),
            nodes: instance.network.names.to_vec(),
            sources: instance.nodes_with(Role::Source).collect(),
            sinks: instance.nodes_with(Role::Sink).collect(),
            arcs: arcs.collect(),
        }
    }

    /// `asked` or its reverse, with the range and the stand-ins that the solver chose. `None` if this is neither.
    #[cfg(feature = "web")]
    pub fn rebuilt_from(&self, asked: &Instance) -> Option<Instance> {
        if self.lambda.from < asked.range.from || self.lambda.to > asked.range.to {
            return None;
        }
        [asked.clone(), asked.reversed()].into_iter().find_map(|mut instance| {
            instance.range = self.lambda.clone();
            for (index, arc) in self.arcs.iter().enumerate().take(instance.arc_count()).filter(|(_, arc)| arc.infinite)
            {
                // An edge may be closed one way, or both.
                let capacity = if arc.upper.is_zero() { -&arc.lower } else { arc.upper.clone() };
                match instance.leaves_origin(index) {
                    _ if capacity.is_zero() => {}
                    true => instance.stand_in.at_origin = capacity,
                    false => instance.stand_in.elsewhere = capacity,
                }
            }
            (Self::of(&instance) == *self).then_some(instance)
        })
    }
}
