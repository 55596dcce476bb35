//! Cuts a module into a core, which runs by itself, and the rest, with which the page restores the whole.
//!
//! In the core a deferred function only traps, and deferred data is zero. www/src/solver/splice.ts reads the rest.

use std::ops::Range;

use anyhow::{Result, ensure};
use wasm_encoder::{CustomSection, Encode, Module};

use super::anatomy::{Anatomy, without};
use super::deferred::{Deferred, GATE};

/// A body of three bytes: no locals, `unreachable`, `end`.
const TRAP: [u8; 4] = [3, 0, 0x00, 0x0b];
/// Fewer bytes than this cost more to put back than to keep.
const SHORTEST_HOLE: usize = 24;

pub struct Parts {
    pub whole: Vec<u8>,
    pub core: Vec<u8>,
    pub rest: Vec<u8>,
}

/// Bytes of the whole, and what the core has in their place.
type Hole = (Range<usize>, Vec<u8>);

/// `named` is a finished module that still has the names of its functions.
pub fn split(named: &[u8], deferred: &Deferred) -> Result<Parts> {
    let names = Anatomy::of(named)?.names;
    // Were one inlined, the core would run on into deferred data.
    let mut gates = deferred.functions.iter().filter(|name| name.contains(GATE));
    ensure!(gates.all(|gate| names.values().any(|name| name == gate)), "an `on_demand` has been optimised away");
    let whole = without(named, |_| true)?;
    let anatomy = Anatomy::of(&whole)?;
    let is_deferred = |function| names.get(&function).is_some_and(|&name| deferred.functions.contains(name));
    let holes = [code_holes(&anatomy, is_deferred), data_holes(&anatomy, &deferred.data)].concat();

    let (mut core, mut edits, mut missing, mut done) = (Vec::new(), Vec::new(), Vec::new(), 0);
    for (hole, filler) in holes {
        for length in [hole.start - done, filler.len(), hole.len()] {
            edits.extend(u32::try_from(length)?.to_le_bytes());
        }
        core.extend(whole[done..hole.start].iter().chain(&filler));
        done = hole.end;
        missing.extend(&whole[hole]);
    }
    core.extend(&whole[done..]);
    // A module too, so that a server compresses it as it does the core.
    let mut rest = Module::new();
    for (name, data) in [("edits", edits), ("missing", missing)] {
        rest.section(&CustomSection { name: name.into(), data: data.into() });
    }
    Ok(Parts { whole, core, rest: rest.finish() })
}

fn code_holes(anatomy: &Anatomy, is_deferred: impl Fn(usize) -> bool) -> Vec<Hole> {
    let mut holes: Vec<Hole> = Vec::new();
    for (function, body) in anatomy.bodies.iter().enumerate() {
        if body.is_empty() || !is_deferred(function) {
            continue;
        }
        let entry = body.start - encoded(body.len()).len()..body.end;
        match holes.last_mut().filter(|(last, _)| last.end == entry.start) {
            Some((last, filler)) => {
                last.end = entry.end;
                filler.extend(TRAP);
            }
            None => holes.push((entry, TRAP.into())),
        }
    }
    let code = &anatomy.code;
    let length = holes.iter().fold(code.len(), |length, (hole, filler)| length + filler.len() - hole.len());
    holes.insert(0, (code.start - encoded(code.len()).len()..code.start, encoded(length)));
    holes
}

fn data_holes(anatomy: &Anatomy, is_deferred: &[bool]) -> Vec<Hole> {
    let mut holes = Vec::new();
    for segment in &anatomy.segments {
        let flags = is_deferred.get(segment.address..).unwrap_or_default();
        let mut start = segment.bytes.start;
        for run in flags[..flags.len().min(segment.bytes.len())].chunk_by(bool::eq) {
            if run[0] && run.len() >= SHORTEST_HOLE {
                holes.push((start..start + run.len(), vec![0; run.len()]));
            }
            start += run.len();
        }
    }
    holes
}

/// A length as it stands before a body or a section.
fn encoded(length: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    length.encode(&mut bytes);
    bytes
}
