//! Decides which nodes are the source and the sink.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use super::Network;
use crate::model::{Error, Result, words};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Source,
    Sink,
    Inner,
}

impl Network {
    /// Replaces the network's own terminals by those that are given. Each is a name or a list of names.
    pub(crate) fn set_terminals(&mut self, source: Option<&str>, sink: Option<&str>) -> Result<()> {
        let named = |role, given: Option<&str>| {
            given.map(|_| self.terminals(role, given).map(|nodes| self.node_list(&nodes))).transpose()
        };
        let (source, sink) = (named(Role::Source, source)?, named(Role::Sink, sink)?);
        let is_changed = source.is_some() || sink.is_some();
        (self.source, self.sink) = (source.or(self.source.take()), sink.or(self.sink.take()));
        if is_changed && self.source.is_some() && self.sink.is_some() {
            self.roles(None, None)?;
        }
        Ok(())
    }

    /// The role of each node. `source` and `sink` overrule what the network says.
    pub(crate) fn roles(&self, source: Option<&str>, sink: Option<&str>) -> Result<Vec<Role>> {
        let sources = self.terminals(Role::Source, source.or(self.source.as_deref()))?;
        let sinks = self.terminals(Role::Sink, sink.or(self.sink.as_deref()))?;
        let mut roles = vec![Role::Inner; self.names.len()];
        sources.iter().for_each(|&source| roles[source] = Role::Source);
        if let Some(&both) = sinks.iter().find(|&&sink| roles[sink] == Role::Source) {
            let name = words::quoted(&self.names[both]);
            let cause = match sources.len() + sinks.len() {
                2 => format!("the source and the sink are the same node, {name}"),
                _ => format!("{name} is both a source and a sink"),
            };
            return Err(Error::input(cause).with_hint("a flow runs between two different nodes"));
        }
        sinks.iter().for_each(|&sink| roles[sink] = Role::Sink);
        Ok(roles)
    }

    pub(crate) fn terminals(&self, role: Role, given: Option<&str>) -> Result<Vec<usize>> {
        let (word, usual, missing) = match role {
            Role::Source => ("source", "s", "incoming"),
            _ => ("sink", "t", "outgoing"),
        };
        if let Some(name) = given {
            return self.listed_nodes(name).map_err(|error| error.within(format!("the {word}")));
        }
        if let Some(node) = self.nodes().position(|name| name == usual) {
            return Ok(vec![node]);
        }
        let candidates = self.dead_ends(role);
        let cause = match candidates[..] {
            [only] => return Ok(vec![only]),
            [] if self.undirected => "the edges have no direction to tell it by".to_owned(),
            [] => format!("no node lacks {missing} arcs"),
            _ => {
                let names = candidates.iter().map(|&node| &self.names[node]);
                format!("{} have no {missing} arcs", words::list(names, "and"))
            }
        };
        Err(Error::input(format!("which node is the {word}? None is called {usual}, and {cause}")).with_hint(format!(
            "name it with the option `{word}`, or several as a,b; in JSON, add \"{word}\": \"NAME\""
        )))
    }

    /// A node that has the whole text as its name wins over a list.
    pub(crate) fn listed_nodes(&self, text: &str) -> Result<Vec<usize>> {
        if let Some(node) = self.nodes().position(|name| name == text) {
            return Ok(vec![node]);
        }
        let numbers: HashMap<&str, usize> = self.nodes().zip(0..).collect();
        listed_names(text)
            .iter()
            .map(|name| numbers.get(name.as_str()).map_or_else(|| self.node(name), |&node| Ok(node)))
            .collect()
    }

    /// The text that [`Self::listed_nodes`] reads as these nodes: "a,b" where that is plain enough.
    pub(crate) fn node_list(&self, nodes: &[usize]) -> String {
        let names: Vec<&str> = nodes.iter().map(|&node| self.names[node].as_str()).collect();
        Some(names.join(","))
            .filter(|plain| nodes.len() == 1 || self.listed_nodes(plain).is_ok_and(|read| read == nodes))
            .unwrap_or_else(|| name_list(&names))
    }

    pub(crate) fn node(&self, name: &str) -> Result<usize> {
        let by_id = || self.ids.iter().position(|id| id == name);
        self.nodes()
            .position(|known| known == name)
            .or_else(by_id)
            .or_else(|| self.node_in_another_form(name))
            .ok_or_else(|| {
                let error = Error::input(format!("there is no node {}", words::quoted(name)));
                match words::nearest(name, self.nodes().take(10_000)) {
                    Some(nearest) => error.with_hint(format!("the nearest name is {}", words::quoted(nearest))),
                    None => error,
                }
            })
    }

    /// Finds the node whose name equals `name` once both are normalised, since Unicode can write an accent in two ways.
    fn node_in_another_form(&self, name: &str) -> Option<usize> {
        if name.is_ascii() {
            return None;
        }
        self.nodes().position(|known| known.nfc().eq(name.nfc()))
    }

    /// Writes down the terminals that only the arcs' directions tell, before those are given up.
    pub(crate) fn settle_terminals(&mut self) {
        let told = |role, usual| {
            let is_needed = self.nodes().all(|name| name != usual);
            self.terminals(role, None).ok().filter(|_| is_needed).map(|nodes| self.node_list(&nodes))
        };
        let (source, sink) = (told(Role::Source, "s"), told(Role::Sink, "t"));
        (self.source, self.sink) = (self.source.take().or(source), self.sink.take().or(sink));
    }

    /// The nodes that arcs only leave (for a source) or only enter (for a sink).
    fn dead_ends(&self, role: Role) -> Vec<usize> {
        let proper = || self.arcs.ends().filter(|(from, to)| from != to);
        let left = super::marks(proper().map(|(from, _)| from), self.names.len());
        let entered = super::marks(proper().map(|(_, to)| to), self.names.len());
        let wanted = (role == Role::Source, role == Role::Sink);
        (0..self.names.len()).filter(|&node| !self.undirected && (left[node], entered[node]) == wanted).collect()
    }
}

/// The names in `a,b`, or in `"a","b"`, where each is a JSON string and so may hold a comma.
pub fn listed_names(text: &str) -> Vec<String> {
    let quoted = serde_json::from_str(&format!("[{text}]")).ok().filter(|names: &Vec<String>| !names.is_empty());
    quoted.unwrap_or_else(|| text.split(',').map(|name| name.trim().to_owned()).collect())
}

/// The second of those forms.
pub fn name_list(names: &[impl AsRef<str>]) -> String {
    Vec::from_iter(names.iter().map(|name| serde_json::Value::from(name.as_ref()).to_string())).join(",")
}
