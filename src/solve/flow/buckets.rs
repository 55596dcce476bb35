//! Buckets of nodes by label, for the selection rules that take the highest or the lowest label.

const NONE: u32 = u32::MAX;

/// One stack of nodes for each label. A node may be in at most one stack at a time.
pub struct Buckets {
    first: Vec<u32>,
    next: Vec<u32>,
    filed: usize,
    /// The label of every node in the buckets is between `lowest` and `highest`.
    lowest: usize,
    highest: usize,
}

impl Buckets {
    pub fn new(nodes: usize) -> Self {
        Self { first: vec![NONE; 2 * nodes + 1], next: vec![NONE; nodes], filed: 0, lowest: 0, highest: 0 }
    }

    #[inline]
    pub fn file(&mut self, node: usize, label: u32) {
        let label = label as usize;
        self.next[node] = std::mem::replace(&mut self.first[label], node as u32);
        (self.lowest, self.highest) = match self.filed {
            0 => (label, label),
            _ => (self.lowest.min(label), self.highest.max(label)),
        };
        self.filed += 1;
    }

    #[inline]
    pub fn take_highest(&mut self) -> Option<usize> {
        self.filed = self.filed.checked_sub(1)?;
        while self.first[self.highest] == NONE {
            self.highest -= 1;
        }
        Some(self.pop(self.highest))
    }

    #[inline]
    pub fn take_lowest(&mut self) -> Option<usize> {
        self.filed = self.filed.checked_sub(1)?;
        while self.first[self.lowest] == NONE {
            self.lowest += 1;
        }
        Some(self.pop(self.lowest))
    }

    #[inline]
    fn pop(&mut self, label: usize) -> usize {
        let node = self.first[label] as usize;
        self.first[label] = self.next[node];
        node
    }
}
