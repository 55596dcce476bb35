//! The sentence for the step that takes back the flow into a source or out of a sink.

use super::{Cue, Sentence, Transition};
use crate::model::{Hop, Role, words};

/// The changes of further arcs are only counted.
const MOST_LISTED: usize = 3;

impl Transition<'_> {
    pub(super) fn withdrawal(&self, hops: &[Hop]) -> Sentence {
        let roles = |hop: &Hop| <[usize; 2]>::from(self.scene.ends_of(*hop)).map(|node| self.scene.role(node));
        let touches = |role| hops.iter().any(|hop| roles(hop).contains(&role));
        let what = match (touches(Role::Source), touches(Role::Sink)) {
            (true, true) => "returns to the source or leaves the sink",
            (false, true) => "leaves the sink",
            _ => "returns to the source",
        };
        let change = |hop: &Hop| {
            let (old, new) = (&self.before.flow[hop.arc()], &self.after.flow[hop.arc()]);
            format!("{} goes from {old:#} to {new:#}", self.arc(Hop::new(hop.arc(), true)))
        };
        let (at_terminals, inner): (Vec<Hop>, Vec<Hop>) = hops.iter().partition(|hop| roles(hop) != [Role::Inner; 2]);
        let mut changes: Vec<String> = at_terminals.iter().chain(&inner).take(MOST_LISTED).map(change).collect();
        match hops.len() - changes.len() {
            0 => {}
            1 => changes.push("1 more arc changes".to_owned()),
            more => changes.push(format!("{more} more arcs change")),
        }
        Sentence {
            headline: format!("Take back the flow that {what}."),
            reason: format!(
                "That flow only goes round in a circle, so the value stays {:#} without it: {}.",
                self.after.value(self.scene),
                words::list(changes, "and")
            ),
            cue: Cue::Withdraw,
        }
    }
}
