//! Reads delimited text and workbooks, decides what each column means, and reads the networks that tables hold.

pub mod arc_header;
pub mod arc_rows;
pub mod columns;
mod counts;
pub mod decimals;
pub mod headings;
pub mod layout;
mod matrix;
pub mod positions;
pub mod slashes;
mod split;
pub mod table;
pub mod workbook;
