//! The stated limits. Each is checked before the memory is taken; docs/formats.md lists them.

/// Bytes in one file.
pub const FILE_BYTES: usize = 1 << 30;
/// Nodes that a DIMACS file declares.
pub const DECLARED_NODES: usize = 20_000_000;
/// Bytes in all the files of a workbook or an archive, once unpacked.
pub const UNPACKED_BYTES: usize = 1 << 28;
/// Files in one.
pub const ARCHIVE_FILES: usize = 10_000;
/// Cells of a sheet, up to the last row and column that are filled.
pub const CELLS: usize = 20_000_000;
/// Braces, brackets or elements within one another in code, DOT, GML and GraphML.
pub const FILE_NESTING: usize = 64;
/// Attributes in DOT and GraphML once defaults and groups are spelt out; a node or an edge counts as a few.
pub const ATTRIBUTES: usize = 20_000_000;
/// Digits in one number.
pub const DIGITS: usize = 1_000;
/// The size of a decimal exponent.
pub const EXPONENT: u32 = 1_000;
/// Brackets inside one quantity.
pub const NESTING: usize = 32;
/// Subintervals of one parametric run.
pub const SUBINTERVALS: usize = 1_000_000;
/// Entries of a trace: one for each event, and one for each flow or label that an event lists.
pub const TRACE_ENTRIES: usize = 4_000_000;
/// Flow values in a certificate that nobody asked for.
pub const UNASKED_FLOWS: usize = 100_000;
/// Arcs of a network on which a search computes all of κ unasked. The page needs it for all that it draws.
pub const UNASKED_CURVE_ARCS: usize = 3_000;
/// Nodes that the page draws as a diagram.
#[cfg(feature = "web")]
pub const DRAWN_NODES: usize = 600;

/// Arcs that the page draws as a diagram.
#[cfg(feature = "web")]
pub const DRAWN_ARCS: usize = 3_000;
/// Nodes and arcs that it draws as a map.
#[cfg(feature = "web")]
pub const MAPPED: (usize, usize) = (100_000, 500_000);
/// Copies of nodes and arcs in a time-expanded network, before pruning.
pub const EXPANSION: usize = 10_000_000;
/// Jobs in one schedule.
pub const JOBS: usize = 200_000;
/// Jobs with a table of set-up times, or in a trace. Their network has an arc for each pair of them.
pub const PAIRED_JOBS: usize = 3_000;
/// Jobs times the places that each can reach by an empty run.
pub const EMPTY_RUNS: usize = 5_000_000;
/// Pixels of a photo. Its header tells them, so a larger one is never decoded.
pub const PHOTO_PIXELS: u64 = 64_000_000;
/// Pixels that a photo is solved at, unless the user chooses, and at most.
pub const USUAL_WORKING_PIXELS: usize = 120_000;
pub const WORKING_PIXELS: usize = 4_000_000;
