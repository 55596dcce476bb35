//! The list of a lane's events. It is stored in chunks, because a growing `Vec` leaves its old allocations behind and
//! WebAssembly never returns memory to the system.

use std::iter::Flatten;
use std::ops::Index;

use super::Event;

const CHUNK: usize = 1 << 12;

/// A list of events in which no chunk is empty, and every chunk but the last is full.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Events(Vec<Vec<Event>>);

impl Events {
    pub fn push(&mut self, event: Event) {
        match self.0.last_mut() {
            Some(last) if last.len() < CHUNK => last.push(event),
            _ => self.0.push(vec![event]),
        }
    }

    pub fn shrink_to_fit(&mut self) {
        if let Some(last) = self.0.last_mut() {
            last.shrink_to_fit();
        }
        self.0.shrink_to_fit();
    }

    pub fn len(&self) -> usize {
        self.0.last().map_or(0, |last| (self.0.len() - 1) * CHUNK + last.len())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn get(&self, index: usize) -> Option<&Event> {
        self.0.get(index / CHUNK)?.get(index % CHUNK)
    }

    pub fn first(&self) -> Option<&Event> {
        self.get(0)
    }

    pub fn iter(&self) -> Flatten<std::slice::Iter<'_, Vec<Event>>> {
        self.0.iter().flatten()
    }
}

impl Index<usize> for Events {
    type Output = Event;

    fn index(&self, index: usize) -> &Event {
        &self.0[index / CHUNK][index % CHUNK]
    }
}

impl<'a> IntoIterator for &'a Events {
    type Item = &'a Event;
    type IntoIter = Flatten<std::slice::Iter<'a, Vec<Event>>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl FromIterator<Event> for Events {
    fn from_iter<I: IntoIterator<Item = Event>>(given: I) -> Self {
        let mut events = Self::default();
        given.into_iter().for_each(|event| events.push(event));
        events
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn they_are_numbered_across_chunks() {
        for length in [0, 1, CHUNK, CHUNK + 1, 3 * CHUNK - 1] {
            let plain: Vec<Event> = (0..length).map(|node| Event::Block { node }).collect();
            let events: Events = plain.iter().cloned().collect();
            assert_eq!(events.len(), length);
            assert!(events.iter().eq(&plain));
            assert!((0..=length).all(|index| events.get(index) == plain.get(index)));
        }
    }
}
