//! Lists of the nodes with each label below the origins' label, for the gap heuristic and for global relabelling.
//!
//! A relabelled node is not removed from its old list, but is skipped when that list is read. The lists can therefore
//! be arrays, which are much faster to read than linked lists.

#[derive(Default)]
pub struct Levels {
    levels: Vec<Level>,
    /// The lists from this label upwards are empty, and are kept only to reuse their memory.
    used: usize,
}

#[derive(Default)]
struct Level {
    listed: Vec<u32>,
    remaining: u32,
}

impl Levels {
    /// Lists the node under `label`. A node's label must not fall while the node is listed.
    #[inline]
    pub fn enter(&mut self, node: usize, label: u32) {
        let label = label as usize;
        if label >= self.used {
            self.used = label + 1;
            self.levels.resize_with(self.levels.len().max(self.used), Level::default);
        }
        self.levels[label].listed.push(node as u32);
        self.levels[label].remaining += 1;
    }

    /// Notes that a node no longer has this label. Returns whether it was the last node with the label.
    #[inline]
    pub fn leave(&mut self, label: u32) -> bool {
        self.levels[label as usize].remaining -= 1;
        self.levels[label as usize].remaining == 0
    }

    /// Returns the nodes that have the label, mixed with some that had it earlier.
    pub fn listed(&self, label: u32) -> &[u32] {
        self.levels.get(label as usize).map_or(&[], |level| &level.listed)
    }

    /// Empties the lists from `lowest` upwards, and returns each node that still had the label of its list, with that
    /// label.
    pub fn take_from(&mut self, lowest: u32, labels: &[u32]) -> Vec<(u32, u32)> {
        let levels = self.levels.get_mut(lowest as usize..self.used).unwrap_or_default();
        let mut taken = Vec::with_capacity(levels.iter().map(|level| level.remaining as usize).sum());
        for (label, level) in (lowest..).zip(levels) {
            let listed = level.listed.drain(..);
            taken.extend(listed.filter(|&node| labels[node as usize] == label).map(|node| (node, label)));
            level.remaining = 0;
        }
        self.used = self.used.min(lowest as usize);
        taken
    }
}
