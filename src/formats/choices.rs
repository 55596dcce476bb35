//! The option `columns`: `from=A,to=B`, and the few other things that a table leaves open.

use crate::model::{Error, ReadOptions, Result, words};

pub const ARC_ROLES: &[&str] = &["from", "to", "capacity", "lower", "transit", "reverse", "direction"];
pub const JOB_ROLES: &[&str] = &["name", "start", "finish", "duration", "amount", "date", "end-date", "from", "to"];
pub const DOCUMENT_ROLES: &[&str] = &["title", "abstract", "keywords"];
/// Each with the values that it takes, or none if it takes any.
const SETTINGS: [(&str, &[&str]); 3] = [("sheet", &[]), ("slash", &["fraction", "flow"]), ("dates", &["dmy", "mdy"])];

#[derive(Default)]
pub struct Choices(Vec<(String, String)>);

impl Choices {
    pub fn of(options: &ReadOptions) -> Result<Self> {
        let mut choices: Vec<(String, String)> = Vec::new();
        let keys = || [ARC_ROLES, JOB_ROLES, DOCUMENT_ROLES].concat().into_iter().chain(SETTINGS.map(|(key, _)| key));
        for part in options.columns.iter().flat_map(|text| text.split(',')).filter(|part| !part.is_empty()) {
            match (part.split_once('='), choices.last_mut()) {
                (Some((key, value)), _) if keys().any(|known| known == key.trim()) => {
                    choices.push((key.trim().to_owned(), value.trim_start().to_owned()));
                }
                // A heading may hold a comma.
                (None, Some((_, heading))) => heading.extend([",", part]),
                (pair, _) => {
                    let key = pair.map_or(part, |(key, _)| key);
                    let nearest = words::nearest(key, keys()).unwrap_or_default();
                    return Err(Error::usage(format!("the option `columns` has no role {}", words::quoted(key)))
                        .with_hint(format!("write it as from=A,to=B; the nearest role is \"{nearest}\"")));
                }
            }
        }
        choices.extend(options.capacity.iter().map(|name| ("capacity".to_owned(), name.clone())));
        let choices = Self(choices);
        for (key, values) in SETTINGS.into_iter().filter(|(_, values)| !values.is_empty()) {
            if let Some(value) = choices.get(key).filter(|value| !values.contains(value)) {
                let values = words::list(values, "or");
                return Err(Error::usage(format!("{key} is {values}, and not {}", words::quoted(value))));
            }
        }
        Ok(choices)
    }

    /// An empty text says that no column has the role.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.0.iter().find(|(own, _)| own == key).map(|(_, value)| value.trim())
    }

    /// For a format that has no columns.
    pub fn refuse_columns(&self, format: &str) -> Result<()> {
        match ARC_ROLES.iter().find_map(|role| self.get(role)) {
            Some(name) => Err(Error::input(format!("{format} has no column {}", words::quoted(name))).at_line(1)),
            None => Ok(()),
        }
    }
}
