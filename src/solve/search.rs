//! Breadth-first search in the residual network.
//!
//! On a large network, a plain search spends most of its time on cache misses and mispredicted branches. This search
//! therefore takes nodes in batches, and filters their edges in short loops without branches, which lets the processor
//! fetch many edges at once.

use super::{Amount, Residual};
use crate::model::{End, Role, Sense, members};
use crate::solve::{CutStep, Observer, UNREACHED};

const BATCH: usize = 64;

/// A node, and the edge that must be residual for the search to get there.
type Step = [u32; 2];

impl<Q: Amount> Residual<'_, Q> {
    /// Labels the unlabelled nodes with their distances, and appends them to `order`. The search starts from the nodes
    /// already in `order`, which must have labels. It follows residual edges, in reverse if `backwards` is set. It
    /// calls `expand` with each node and its label before scanning the node, and ends when that returns false.
    pub fn search(
        &self,
        labels: &mut [u32],
        order: &mut Vec<u32>,
        backwards: bool,
        mut expand: impl FnMut(usize, u32) -> bool,
    ) {
        let (mut next, mut steps) = (0, Vec::new());
        while let Some(label) = order.get(next).map(|&node| labels[node as usize]) {
            let batch = order[next..].iter().take(BATCH).take_while(|&&node| labels[node as usize] == label).count();
            let wanted = order[next..next + batch].iter().take_while(|&&node| expand(node as usize, label)).count();
            let reached = self.label_neighbours(&order[next..next + wanted], label + 1, labels, backwards, &mut steps);
            order.extend(reached.iter().map(|&[node, _]| node));
            if wanted < batch {
                return;
            }
            next += batch;
        }
    }

    /// Gives `label` to the unlabelled neighbours of `nodes`, and returns the steps that reached them.
    #[inline(never)]
    fn label_neighbours<'s>(
        &self,
        nodes: &[u32],
        label: u32,
        labels: &mut [u32],
        backwards: bool,
        steps: &'s mut Vec<Step>,
    ) -> &'s [Step] {
        let ranges = || nodes.iter().map(|&node| self.edges.edges(node as usize));
        self.prefetch(nodes, !backwards);
        steps.resize(steps.len().max(ranges().map(|edges| edges.len()).sum()), [0; 2]);
        let mut count = 0;
        for edges in ranges() {
            for (edge, (other, twin)) in edges.clone().zip(self.edges.links(edges)) {
                steps[count] = [other as u32, if backwards { twin } else { edge } as u32];
                count += usize::from(labels[other] == UNREACHED);
            }
        }
        let open = sift(&mut steps[..count], |[_, edge]| self.is_residual(edge as usize));
        sift(open, |[node, _]| std::mem::replace(&mut labels[node as usize], label) == UNREACHED)
    }

    /// Marks the nodes that can be reached from `seeds` or, if `backwards` is set, the nodes from which a seed can be
    /// reached.
    pub fn reach(&self, seeds: impl Iterator<Item = usize>, backwards: bool) -> Vec<bool> {
        let mut labels = vec![UNREACHED; self.node_count()];
        let mut order: Vec<u32> = seeds.inspect(|&seed| labels[seed] = 0).map(|seed| seed as u32).collect();
        self.search(&mut labels, &mut order, backwards, |_, _| true);
        labels.into_iter().map(|label| label != UNREACHED).collect()
    }

    /// Returns the smallest source side of an optimal cut. The flow must be optimal.
    pub fn source_side(&self) -> Vec<bool> {
        match self.instance.sense {
            Sense::Max => self.reach(self.instance.nodes_at(End::Origin), false),
            Sense::Min => self.reach(self.instance.nodes_at(End::Target), true),
        }
    }

    /// Returns the largest source side of an optimal cut, which is that of the cut nearest the sink.
    pub fn largest_source_side(&self) -> Vec<bool> {
        let sink_side = self.reach(self.instance.nodes_with(Role::Sink), self.instance.sense == Sense::Max);
        sink_side.into_iter().map(|is_in| !is_in).collect()
    }

    /// Returns [`Self::source_side`], and records the cut as a step of the trace.
    pub fn read_cut(&self, observer: &mut Observer) -> Vec<bool> {
        let side = self.source_side();
        observer.cut(|| CutStep { source_side: members(&side).collect(), ..CutStep::default() });
        side
    }
}

/// Moves the steps that pass `keep` to the front and returns them, as `Vec::retain` would, but without a branch.
#[inline]
fn sift(steps: &mut [Step], mut keep: impl FnMut(Step) -> bool) -> &mut [Step] {
    let mut count = 0;
    for place in 0..steps.len() {
        let step = steps[place];
        steps[count] = step;
        count += usize::from(keep(step));
    }
    &mut steps[..count]
}
