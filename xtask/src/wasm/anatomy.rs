//! Where the functions and the data lie among the bytes of a WebAssembly module.

use std::collections::HashMap;
use std::ops::Range;

use anyhow::{Result, bail};
use wasm_encoder::{Module, RawSection};
use wasmparser::{DataKind, ExternalKind, KnownCustom, Name, Operator, Parser, Payload, TypeRef};

#[derive(Default)]
pub struct Anatomy<'a> {
    /// The contents of each section, by its place in the file.
    pub sections: Vec<Range<usize>>,
    pub code: Range<usize>,
    /// By function index. An imported function's is empty.
    pub bodies: Vec<Range<usize>>,
    pub names: HashMap<usize, &'a str>,
    pub exported: Vec<usize>,
    pub segments: Vec<Segment>,
    pub custom: Vec<KnownCustom<'a>>,
}

pub struct Segment {
    /// Where it is put in memory.
    pub address: usize,
    pub bytes: Range<usize>,
}

impl<'a> Anatomy<'a> {
    pub fn of(module: &'a [u8]) -> Result<Self> {
        let mut found = Self::default();
        for payload in Parser::new(0).parse_all(module) {
            let payload = payload?;
            found.sections.extend(payload.as_section().map(|(_, contents)| contents));
            found.note(payload)?;
        }
        Ok(found)
    }

    fn note(&mut self, payload: Payload<'a>) -> Result<()> {
        match payload {
            Payload::ImportSection(imports) => {
                for import in imports.into_imports() {
                    self.bodies.extend(matches!(import?.ty, TypeRef::Func(_)).then_some(0..0));
                }
            }
            Payload::ExportSection(exports) => {
                for export in exports {
                    let export = export?;
                    self.exported.extend((export.kind == ExternalKind::Func).then_some(export.index as usize));
                }
            }
            Payload::StartSection { func, .. } => self.exported.push(func as usize),
            Payload::CodeSectionStart { range, .. } => self.code = range,
            Payload::CodeSectionEntry(body) => self.bodies.push(body.range()),
            Payload::DataSection(segments) => {
                for segment in segments {
                    let segment = segment?;
                    let DataKind::Active { offset_expr, .. } = segment.kind else { bail!("a segment is passive") };
                    let Operator::I32Const { value } = offset_expr.get_operators_reader().read()? else {
                        bail!("a segment has no fixed address")
                    };
                    let bytes = segment.range.end - segment.data.len()..segment.range.end;
                    self.segments.push(Segment { address: value.try_into()?, bytes });
                }
            }
            Payload::CustomSection(section) => match section.as_known() {
                KnownCustom::Name(groups) => {
                    for group in groups {
                        let Name::Function(names) = group? else { continue };
                        for naming in names {
                            let naming = naming?;
                            self.names.insert(naming.index as usize, naming.name);
                        }
                    }
                }
                other => self.custom.push(other),
            },
            _ => {}
        }
        Ok(())
    }
}

/// The module without some of its custom sections.
pub fn without(module: &[u8], is_dropped: impl Fn(&str) -> bool) -> Result<Vec<u8>> {
    let mut kept = Module::new();
    for payload in Parser::new(0).parse_all(module) {
        let payload = payload?;
        let goes = matches!(&payload, Payload::CustomSection(section) if is_dropped(section.name()));
        if let Some((id, contents)) = payload.as_section().filter(|_| !goes) {
            kept.section(&RawSection { id, data: &module[contents] });
        }
    }
    Ok(kept.finish())
}
