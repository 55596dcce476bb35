//! Parses the option `columns`. It gives columns their roles, as in `from=A,to=B`, and also settles a few other
//! questions that a table leaves open.

use crate::model::{Error, ReadOptions, Result, words};

/// The roles that a column can have in a table of arcs.
pub const ARC_ROLES: &[&str] = &["from", "to", "capacity", "lower", "flow", "transit", "reverse", "direction"];
/// The roles that a column can have in a table of jobs.
pub const JOB_ROLES: &[&str] = &["name", "start", "finish", "duration", "amount", "date", "end-date", "from", "to"];
/// The roles that a column can have in a table of documents.
pub const DOCUMENT_ROLES: &[&str] = &["title", "abstract", "keywords"];
/// The keys that are not roles, each with the values that it accepts. An empty list accepts any value.
const SETTINGS: [(&str, &[&str]); 4] =
    [("sheet", &[]), ("encoding", &[]), ("slash", &["fraction", "flow"]), ("dates", &["dmy", "mdy"])];

/// The keys and values that the user gave, in order.
#[derive(Default)]
pub struct Choices(Vec<(String, String)>);

impl Choices {
    /// Parses the options `columns` and `capacity`.
    pub fn of(options: &ReadOptions) -> Result<Self> {
        let mut choices: Vec<(String, String)> = Vec::new();
        let keys = || [ARC_ROLES, JOB_ROLES, DOCUMENT_ROLES].concat().into_iter().chain(SETTINGS.map(|(key, _)| key));
        for part in options.columns.iter().flat_map(|text| text.split(',')).filter(|part| !part.is_empty()) {
            match (part.split_once('='), choices.last_mut()) {
                (Some((key, value)), _) if keys().any(|known| known == key.trim()) => {
                    choices.push((key.trim().to_owned(), value.trim_start().to_owned()));
                }
                // A part without "=" continues the value before it, because a heading may contain a comma.
                (None, Some((_, heading))) => heading.extend([",", part]),
                (pair, _) => {
                    let key = pair.map_or(part, |(key, _)| key);
                    let nearest = words::nearest(key, keys()).unwrap_or_default();
                    return Err(Error::usage(format!("the option `columns` has no role {}", words::quoted(key)))
                        .with_hint(format!("write it as from=A,to=B; the nearest role is \"{nearest}\"")));
                }
            }
        }
        if let Some(name) = &options.capacity {
            choices.push(("capacity".to_owned(), name.clone()));
        }
        let choices = Self(choices);
        for (key, accepted) in SETTINGS {
            if let Some(value) = choices.get(key)
                && !accepted.is_empty()
                && !accepted.contains(&value)
            {
                let accepted = words::list(accepted, "or");
                return Err(Error::usage(format!("{key} is {accepted}, and not {}", words::quoted(value))));
            }
        }
        Ok(choices)
    }

    /// Returns the value that the user gave for a key. An empty value for a role means that no column has that role.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.0.iter().find(|(given, _)| given == key).map(|(_, value)| value.trim())
    }

    /// Whether the user has switched the start flow off with `flow=`, which applies to every format.
    pub fn drops_start_flow(&self) -> bool {
        self.get("flow") == Some("")
    }

    /// Fails if the user gave a role to a column. A format that has no columns calls this, with its description.
    pub fn refuse_columns(&self, format: &str) -> Result<()> {
        let mut roles = ARC_ROLES.iter().filter(|&&role| role != "flow" || !self.drops_start_flow());
        match roles.find_map(|role| self.get(role)) {
            Some(name) => Err(Error::input(format!("{format} has no column {}", words::quoted(name))).at_line(1)),
            None => Ok(()),
        }
    }
}
