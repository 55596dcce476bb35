//! The code that exists only so that results and traces of earlier releases still open, and mean what they meant.
//!
//! "The first release" is the one that wrote the files in `tests/fixtures/format-1`. The rest of the crate calls in here
//! wherever such a file needs different treatment. Four switches have to lie in the code that they change, and are set
//! only from here or by the option `terms`: `Network::routes_over_zero`, `Network::caps_at_amount`,
//! `JobTable::later_columns` and `Language::reads_english_terms`.

mod capped_arcs;
mod job_tables;
mod table_order;
pub mod title_words;
#[cfg(feature = "web")]
mod traces;
mod zero_capacities;

pub use capped_arcs::capped_if_recorded_so;
#[cfg(feature = "web")]
pub use job_tables::job_columns_of_trace;
pub use job_tables::{job_columns_of_result, machines_without_times, name_later_job_columns};
pub use table_order::ensure_table_order_is_best;
#[cfg(feature = "web")]
pub use traces::input_of_trace;
pub use zero_capacities::expansion_of_result;

/// The version of a result that has no key `format`.
pub fn first_format() -> u32 {
    1
}
