//! Reads the values in a network file that are times or that change with time.

use super::value::Value;
use crate::formats::base::builder;
use crate::model::time::Series;
use crate::model::{Error, Result};

/// Reads a whole number of time steps.
pub fn steps(value: Value) -> Result<usize> {
    builder::steps(value.quantity()?)
}

/// Reads either one value for all times, or a list with a value for each time from 0 to the horizon.
pub fn series<'a, T>(
    value: Value<'a>,
    horizon: Option<usize>,
    read: impl Fn(Value<'a>) -> Result<T>,
) -> Result<Series<T>> {
    if !value.is_list() {
        return Ok(Series(vec![read(value)?]));
    }
    let items = value.list()?;
    let Some(horizon) = horizon else {
        return Err(Error::input("a list gives one value for each time, but the network has no \"horizon\""));
    };
    let needed = horizon as u64 + 1;
    if items.len() as u64 != needed {
        return Err(Error::input(format!(
            "the list has {} entries, and the horizon {horizon} needs {needed}",
            items.len()
        ))
        .with_hint("give one entry for each time from 0 to the horizon"));
    }
    let entry = |(time, item): (usize, Value<'a>)| {
        read(item).map_err(|error| item.locate(error).within(format!("time {time}")))
    };
    items.into_iter().enumerate().map(entry).collect::<Result<_>>().map(Series)
}
