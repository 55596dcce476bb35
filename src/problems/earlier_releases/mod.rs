//! The code that exists only so that results and traces of earlier releases still open, and mean what they meant.
//!
//! "The first release" is the one that wrote the files in `tests/fixtures/format-1`. The rest of the crate calls in here
//! wherever such a file needs different treatment. Three switches have to lie in the code that they change, and are set
//! only from here or by the option `terms`: `Network::routes_over_zero`, `JobTable::later_columns` and
//! `Language::reads_english_terms`.

mod job_tables;
pub mod title_words;
mod zero_capacities;

#[cfg(feature = "web")]
pub use job_tables::job_columns_of_trace;
pub use job_tables::{job_columns_of_result, machines_without_times, name_later_job_columns};
pub use zero_capacities::expansion_of_result;
#[cfg(feature = "web")]
pub use zero_capacities::input_of_trace;

/// The version of a result that has no key `format`.
pub fn first_format() -> u32 {
    1
}
