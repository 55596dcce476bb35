//! The first release read no dates or places from a table of jobs, and wrote no times into a schedule.
//!
//! A result or a trace that names no column for a date or a place has therefore used none, even if its table has one.
//! To keep that true, a new result names each such column that it has used.

use crate::formats::csv_cell;
use crate::problems::Input;
use crate::problems::definition::Rows;
use crate::problems::schedule::Machine;

/// Adds the columns of dates and places that the reader found by itself to the option `columns` that the input records.
pub fn name_later_job_columns(input: &mut Input) {
    let Input::Schedule(built) = input else { return };
    let jobs = built.data.clone();
    let columns = &mut input.network_mut().read_with.columns;
    let role = |part: &str| part.split('=').next().unwrap_or_default().trim().to_owned();
    let named: Vec<String> = columns.iter().flat_map(|given| given.split(',')).map(role).collect();
    let found = jobs.later_columns.iter().filter(|part| !named.contains(&role(part)));
    let all: Vec<&str> = columns.iter().chain(found).map(String::as_str).collect();
    if !all.is_empty() {
        *columns = Some(all.join(","));
    }
}

/// The option `columns` for checking a result. The first mention of a role counts, so the result's own choices win.
pub fn job_columns_of_result(stored: Option<&str>) -> String {
    format!("{},from=,to=", stored.unwrap_or_default())
}

/// The option `columns` for opening a trace.
#[cfg(feature = "web")]
pub fn job_columns_of_trace(stored: Option<&str>) -> String {
    format!("{},date=,from=,to=", stored.unwrap_or_default())
}

/// The CSV table of a schedule whose machines have no duties.
pub fn machines_without_times(machines: &[Machine]) -> Rows {
    let rows = (1..).zip(machines).flat_map(|(number, machine): (usize, _)| {
        machine.jobs.iter().map(move |job| vec![number.to_string(), csv_cell(job), machine.load.as_given()])
    });
    (&["machine", "job", "load"], rows.collect())
}
