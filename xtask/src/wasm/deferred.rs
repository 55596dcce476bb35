//! Finds what the library reaches only through `on_demand`, from the linker's list of all that refers to what.

use std::collections::HashSet;
use std::ops::Range;

use anyhow::{Context, Result, ensure};
use wasmparser::{KnownCustom, Linking, RelocationType, SymbolInfo};

use super::anatomy::Anatomy;

/// How `on_demand::on_demand` is spelt within a mangled name.
pub const GATE: &str = "9on_demand9on_demand";

/// Names and addresses, since these outlast wasm-bindgen and wasm-opt.
#[derive(Default)]
pub struct Deferred {
    pub functions: HashSet<String>,
    /// For each byte of memory, from address 0.
    pub data: Vec<bool>,
}

/// A function's body or a piece of data, as bytes of the file.
type Piece = Range<usize>;

impl Deferred {
    /// The module must have been linked with `--emit-relocs`.
    pub fn find(module: &[u8]) -> Result<Self> {
        let anatomy = Anatomy::of(module)?;
        let symbols = symbols(&anatomy)?;
        let named = || anatomy.names.iter().map(|(&function, &name)| (name, &anatomy.bodies[function]));
        let gates: HashSet<&Piece> = named().filter(|(name, _)| name.contains(GATE)).map(|(_, body)| body).collect();
        ensure!(!gates.is_empty(), "no function is named like {GATE}");
        let references = references(&anatomy, &symbols)?;

        let mut reached = HashSet::new();
        let mut waiting: Vec<&Piece> = anatomy.exported.iter().map(|&function| &anatomy.bodies[function]).collect();
        while let Some(piece) = waiting.pop() {
            if !gates.contains(piece) && reached.insert(piece) {
                let onwards = &references[references.partition_point(|(place, _)| *place < piece.start)..];
                waiting.extend(onwards.iter().take_while(|(place, _)| *place < piece.end).map(|&(_, target)| target));
            }
        }

        // Pieces of data may overlap, and names may repeat; whatever a reached piece has a share in stays.
        let mut is_deferred = vec![false; module.len()];
        symbols.iter().for_each(|piece| is_deferred[piece.clone()].fill(true));
        reached.iter().for_each(|&piece| is_deferred[piece.clone()].fill(false));
        let mut data = Vec::new();
        for segment in &anatomy.segments {
            ensure!(segment.address >= data.len(), "the segments are out of order");
            data.resize(segment.address, false);
            data.extend(&is_deferred[segment.bytes.clone()]);
        }
        let staying: HashSet<&str> = named().filter(|(_, body)| reached.contains(body)).map(|(name, _)| name).collect();
        let functions = named().filter(|(name, body)| !body.is_empty() && !staying.contains(name));
        Ok(Self { functions: functions.map(|(name, _)| name.to_owned()).collect(), data })
    }
}

/// What each symbol stands for. It is empty if the file holds nothing for it.
fn symbols(anatomy: &Anatomy) -> Result<Vec<Piece>> {
    let linking = anatomy.custom.iter().find_map(|section| match section {
        KnownCustom::Linking(linking) => Some(linking),
        _ => None,
    });
    let mut pieces = Vec::new();
    for part in linking.context("the module has no symbol table")?.subsections() {
        let Linking::SymbolTable(symbols) = part? else { continue };
        for symbol in symbols {
            pieces.push(match symbol? {
                SymbolInfo::Func { index, .. } => anatomy.bodies.get(index as usize).cloned().unwrap_or_default(),
                SymbolInfo::Data { symbol: Some(data), .. } if data.size > 0 => {
                    anatomy.segments.get(data.index as usize).map_or(0..0, |segment| {
                        let start = segment.bytes.start + data.offset as usize;
                        start..start + data.size as usize
                    })
                }
                _ => 0..0,
            });
        }
    }
    Ok(pieces)
}

/// Each place in the file that refers to a piece, in order.
fn references<'a>(anatomy: &Anatomy, symbols: &'a [Piece]) -> Result<Vec<(usize, &'a Piece)>> {
    let mut references = Vec::new();
    for section in &anatomy.custom {
        let KnownCustom::Reloc(relocations) = section else { continue };
        let start = anatomy.sections[relocations.section_index() as usize].start;
        for entry in relocations.entries() {
            let entry = entry?;
            // That kind alone numbers something other than symbols.
            if entry.ty != RelocationType::TypeIndexLeb {
                references.push((start + entry.offset as usize, &symbols[entry.index as usize]));
            }
        }
    }
    references.sort_unstable_by_key(|&(place, _)| place);
    Ok(references)
}
