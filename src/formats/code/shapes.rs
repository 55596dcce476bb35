//! Recognises the shapes in which programs hold a network: matrices, tuples, dictionaries, parallel lists and calls.
//!
//! Each function returns `None` if the tokens do not have its shape.

use std::collections::HashSet;

use super::syntax::{Group, Item, Token};
use crate::formats::graphs::attributed::{Attributes, Edge};
use crate::formats::tables::decimals::is_quantity;
use crate::formats::tables::headings::{has_word, is_called};
use crate::formats::tables::slashes::is_number;

/// The names that programs give to an infinite capacity, in lower case.
const INFINITIES: &[&str] =
    &["inf", "infinity", "int_max", "max_value", "maxsize", "maxint", "positive_infinity", "llong_max", "oo"];
/// The keys and variables that hold the tail of an arc. `TO` has those for the head.
const FROM: &[&str] = &["from", "source", "src", "u", "tail", "start", "s"];
const TO: &[&str] = &["to", "target", "dst", "dest", "v", "head", "end", "t"];

/// Returns the text of a single value: a name, a number or a formula in λ.
pub fn atom(tokens: &[Token]) -> Option<String> {
    match tokens {
        [Token::Text(text)] => {
            Some(serde_json::from_str(&format!("\"{text}\"")).unwrap_or_else(|_| (*text).to_owned()))
        }
        [Token::Word(word)] => Some(plain_word(word)),
        [Token::Word("float" | "int" | "Int"), Token::Group(Group { items, .. })] if items.len() == 1 => {
            atom(&items[0].value)
        }
        [Token::Word(_), _, ..] => {
            let formula = tokens.iter().map(Token::text).collect::<Option<Vec<_>>>()?.join(" ");
            if formula.contains(['λ', '*']) && is_quantity(&formula) { Some(formula) } else { None }
        }
        _ => None,
    }
}

/// Rewrites numbers such as `math.inf`, `10**9` and `1_000L` in the form that kappaflow parses. Any other word is
/// unchanged.
fn plain_word(word: &str) -> String {
    let last_part = word.rsplit('.').next().unwrap_or_default().to_lowercase();
    if INFINITIES.contains(&last_part.as_str()) {
        "inf".to_owned()
    } else if let Some(exponent) = word.strip_prefix("10**") {
        format!("1e{exponent}")
    } else if word.starts_with(|first: char| first.is_ascii_digit()) {
        word.replace('_', "").trim_end_matches(['L', 'f']).to_owned()
    } else {
        word.to_owned()
    }
}

/// Returns the name of a node. A tuple is one name, since that is how NetworkX names the nodes of a grid.
fn node_name(tokens: &[Token]) -> Option<String> {
    match tokens {
        [Token::Group(tuple)] if tuple.open == '(' => Some(format!("({})", atoms(tuple)?.join(","))),
        _ => atom(tokens),
    }
}

/// Returns the values of a group whose items are all single values without keys.
fn atoms(group: &Group) -> Option<Vec<String>> {
    group.items.iter().map(|item| if item.key.is_empty() { atom(&item.value) } else { None }).collect()
}

/// Returns the values of an item. It has one value, or several with spaces between them, as in MATLAB's `[1 2 3]`.
fn spaced_atoms(item: &Item) -> Option<Vec<String>> {
    match atom(&item.value) {
        Some(value) => Some(vec![value]),
        None => item.value.chunks(1).map(atom).collect(),
    }
}

/// Returns the brackets that an item without a key ends in.
fn unkeyed_group<'g, 'a>(item: &'g Item<'a>) -> Option<&'g Group<'a>> {
    if item.key.is_empty() { inner_group(item) } else { None }
}

/// Returns the brackets that an item's value ends in, as in `new int[] {1, 2}`. It looks inside a call with one
/// argument, such as `np.array([1, 2])`.
fn inner_group<'g, 'a>(item: &'g Item<'a>) -> Option<&'g Group<'a>> {
    let group = item.value.last()?.group()?;
    match &group.items[..] {
        [only] if group.open == '(' && only.key.is_empty() && only.value.len() == 1 && item.value.len() > 1 => {
            inner_group(only).or(Some(group))
        }
        _ => Some(group),
    }
}

/// Returns the last word of an item's key, without the object that it belongs to. For `int self.graph[6][6]` that is
/// `graph`.
pub fn key_name<'a>(item: &Item<'a>) -> Option<&'a str> {
    item.key.iter().rev().find_map(Token::text)?.rsplit('.').next()
}

fn edge(ends: [String; 2], attributes: Attributes, offset: usize) -> Edge {
    Edge { ends: ends.map(Into::into), directed: true, attributes, offset }
}

/// Returns the attributes in the items that follow an arc's two ends. A number without a key is named by its position,
/// as "value 3", and a dictionary contributes its entries.
fn attributes(items: &[Item]) -> Option<Attributes> {
    let mut found = Attributes::default();
    for (position, item) in (3..).zip(items) {
        match (key_name(item), atom(&item.value), inner_group(item)) {
            (Some(key), Some(value), _) => found.set(key, &value),
            (None, Some(value), _) if is_number(&value) => found.set(&format!("value {position}"), &value),
            (None, None, Some(group)) if group.items.iter().all(|item| !item.key.is_empty()) => {
                found.0.extend(attributes(&group.items)?.0)
            }
            (Some(_), None, _) => {}
            _ => return None,
        }
    }
    Some(found)
}

/// Reads one arc from a tuple such as `(s, a, 3)`, the arguments of a call, or an object with keys for its ends.
fn record(group: &Group) -> Option<Edge> {
    let items = &group.items[..];
    if let [from, to, rest @ ..] = items
        && from.key.is_empty()
        && to.key.is_empty()
    {
        return Some(edge([node_name(&from.value)?, node_name(&to.value)?], attributes(rest)?, group.span.0));
    }
    // Cytoscape puts each edge under the key "data".
    if let Some(data) = items.iter().find(|item| key_name(item) == Some("data")) {
        return record(inner_group(data)?);
    }
    let mut all = attributes(items)?;
    let mut take = |names: &[&str]| {
        let position = names.iter().find_map(|name| all.0.iter().position(|(key, _)| is_called(key, name)))?;
        Some(all.0.remove(position).1.to_string())
    };
    Some(edge([take(FROM)?, take(TO)?], all, group.span.0))
}

/// Reads the arc that a call such as `add_edge("s", "a", 3)` adds. A word without quotes may be a variable, so at least
/// one argument must be a number or a string.
pub fn call(callee: &str, arguments: &Group) -> Option<Edge> {
    let name = callee.rsplit(['.', '>']).next()?.to_lowercase().replace(['_', '!'], "");
    if !["addedge", "addarc", "addarcwithcapacity", "addlink", "addedgeweight", "addweightededge", "addflowedge"]
        .contains(&name.as_str())
    {
        return None;
    }
    let is_literal = |item: &Item| {
        matches!(item.value[..], [Token::Text(_)]) || atom(&item.value).is_some_and(|text| text.parse::<f64>().is_ok())
    };
    let edge = match &arguments.items[..] {
        [only] => record(inner_group(only)?),
        // The first argument may be the graph, as in `add_edge(g, 0, 1, 3)`.
        [graph, from, to, rest @ ..]
            if !is_literal(graph) && is_literal(from) && is_literal(to) && to.key.is_empty() =>
        {
            Some(edge([node_name(&from.value)?, node_name(&to.value)?], attributes(rest)?, arguments.span.0))
        }
        items if items.iter().any(is_literal) => record(arguments),
        _ => None,
    };
    // An end such as `i+1` is computed, and is not a name.
    edge.filter(|edge| edge.ends.iter().all(|node_name| !node_name.contains(['+', '*'])))
}

/// Whether an item is a quoted name or a node's number, rather than a variable.
pub fn names_a_node(item: &Item) -> bool {
    matches!(item.value[..], [Token::Text(_)]) || atom(&item.value).is_some_and(|text| text.parse::<u32>().is_ok())
}

/// Reads the arc in an assignment such as `capacity[0][1] = 16`, `G["s"]["a"]["capacity"] = 16`, `c(s, a) = 16` or `(s,
/// a) = 16`.
pub fn assignment(item: &Item) -> Option<Edge> {
    let groups = match &item.key[..] {
        [Token::Word(_), groups @ ..] | groups => groups.iter().map(Token::group).collect::<Option<Vec<_>>>()?,
    };
    let is_pair = matches!(groups[..], [only] if only.open == '(');
    if !is_pair && groups.iter().any(|group| group.open != '[' || !group.items.iter().all(names_a_node)) {
        return None;
    }
    let mut indices = groups.iter().map(|group| atoms(group)).collect::<Option<Vec<_>>>()?.concat();
    let key = if indices.len() == 3 && !is_quantity(&indices[2]) { indices.pop()? } else { "capacity".into() };

    let mut attributes = Attributes::default();
    attributes.set(&key, &atom(&item.value).filter(|value| is_number(value))?);
    Some(edge(indices.try_into().ok()?, attributes, item.offset))
}

/// Reads a list in which every item is a [`record`].
pub fn records(group: &Group) -> Option<Vec<Edge>> {
    group.items.iter().map(|item| record(unkeyed_group(item)?)).collect()
}

/// Reads a dictionary such as `{("s", "a"): 3}`, `{"s": {"a": 3}}` or `{"s": [("a", 3)]}`.
pub fn dictionary(group: &Group) -> Option<Vec<Edge>> {
    let edge_with_value = |ends: [String; 2], item: &Item| {
        let mut found = Attributes::default();
        match (atom(&item.value), inner_group(item)) {
            (Some(value), _) if is_number(&value) => found.set("capacity", &value),
            (None, Some(group)) => found = attributes(&group.items)?,
            _ => return None,
        }
        Some(edge(ends, found, item.offset))
    };
    let mut edges = Vec::new();
    for item in &group.items {
        if let ([Token::Group(pair)], Some(_)) = (&item.key[..], atom(&item.value)) {
            edges.push(edge_with_value(atoms(pair)?.try_into().ok()?, item)?);
            continue;
        }
        let from = node_name(&item.key)?;
        for neighbour in &inner_group(item)?.items {
            edges.push(match (node_name(&neighbour.key), inner_group(neighbour).map(|pair| &pair.items[..])) {
                (Some(to), _) => edge_with_value([from.clone(), to], neighbour)?,
                (None, Some([to, rest @ ..])) if to.key.is_empty() => {
                    edge([from.clone(), atom(&to.value)?], attributes(rest)?, neighbour.offset)
                }
                (None, None) => edge([from.clone(), atom(&neighbour.value)?], Attributes::default(), neighbour.offset),
                _ => return None,
            });
        }
    }
    if is_network(group, &edges) { Some(edges) } else { None }
}

/// Whether the edges that were read from a dictionary are really a network. Any object of objects has the same shape,
/// but in a network the keys occur again as neighbours.
fn is_network(dictionary: &Group, edges: &[Edge]) -> bool {
    let items = &dictionary.items;
    let tails: HashSet<_> = edges.iter().map(|edge| &edge.ends[0]).collect();
    let is_star = tails.len() == 1 && items.len() == 1 && dictionary.open == '{';
    let has_path = edges.iter().any(|edge| tails.contains(&edge.ends[1]));
    let has_key_as_head =
        items.iter().filter_map(|item| node_name(&item.key)).any(|key| edges.iter().any(|edge| *edge.ends[1] == key));
    let is_keyed_by_arcs = items.iter().all(|item| atom(&item.value).is_some());
    ((is_star || has_path) && edges.len() > 1) || has_key_as_head || is_keyed_by_arcs
}

/// The offset at which a row of numbers starts, and its numbers.
type Row = (usize, Vec<String>);

/// Reads two or more rows of numbers. Also returns the number of the first row and column: 0 for nested lists, and 1
/// for the `[1 2; 3 4]` of MATLAB and Julia.
pub fn rows(group: &Group) -> Option<(Vec<Row>, usize)> {
    let nested: Option<Vec<Row>> = group.items.iter().map(|item| row(&unkeyed_group(item)?.items)).collect();
    let (rows, first) = match nested {
        Some(rows) => (rows, 0),
        None if group.open == '[' => {
            (group.items.split_inclusive(|item| item.ends_row).map(row).collect::<Option<_>>()?, 1)
        }
        None => return None,
    };
    if rows.len() > 1 { Some((rows, first)) } else { None }
}

/// Reads items that are all numbers without keys as one row.
fn row(items: &[Item]) -> Option<Row> {
    let mut numbers = Vec::new();
    for item in items {
        let values = spaced_atoms(item)?;
        if !item.key.is_empty() || !values.iter().all(|value| is_number(value)) {
            return None;
        }
        numbers.extend(values);
    }
    Some((items.first()?.offset, numbers))
}

/// Returns the arcs of a matrix of capacities whose nodes are numbered from `first`.
pub fn matrix(rows: &[Row], first: usize) -> Vec<Edge> {
    let mut edges = Vec::new();
    for (from, (offset, row)) in (first..).zip(rows) {
        for (to, capacity) in (first..).zip(row) {
            if capacity.parse::<f64>() != Ok(0.0) {
                let mut attributes = Attributes::default();
                attributes.set("capacity", capacity);
                edges.push(edge([from.to_string(), to.to_string()], attributes, *offset));
            }
        }
    }
    edges
}

/// Reads each row of numbers as one arc.
pub fn arc_rows(rows: &[Row]) -> Option<Vec<Edge>> {
    let arc = |(offset, row): &Row| {
        let mut attributes = Attributes::default();
        for (position, value) in (3..).zip(row.iter().skip(2)) {
            attributes.set(&format!("value {position}"), value);
        }
        Some(edge([row.first()?.clone(), row.get(1)?.clone()], attributes, *offset))
    };
    rows.iter().map(arc).collect()
}

/// Reads separate lists of tails, heads and capacities, as OR-tools and MATLAB take them.
pub fn parallel_lists(group: &Group) -> Option<Vec<Edge>> {
    let list = |item: &Item| -> Option<Vec<String>> {
        let parts: Option<Vec<_>> = inner_group(item)?.items.iter().map(spaced_atoms).collect();
        Some(parts?.concat())
    };
    let find = |names: &[&str]| {
        let is_meant = |key: &str| names.iter().any(|name| has_word(key, &[name, &format!("{name}s")]));
        let mut named = group.items.iter().filter(|item| key_name(item).is_some_and(is_meant));
        named.find_map(|item| Some((item, list(item)?)))
    };
    let ((first, tails), (second, heads)) = (find(FROM)?, find(TO)?);
    if tails.len() != heads.len() || tails.len() < 2 || first.offset == second.offset {
        return None;
    }
    let mut edges = Vec::from_iter(
        tails.into_iter().zip(heads).map(|(from, to)| edge([from, to], Attributes::default(), first.offset)),
    );
    for item in group.items.iter().filter(|item| ![first.offset, second.offset].contains(&item.offset)) {
        if let Some((key, values)) = key_name(item).zip(list(item)).filter(|(_, values)| values.len() == edges.len()) {
            for (edge, value) in edges.iter_mut().zip(values) {
                edge.attributes.set(key, &value);
            }
        }
    }
    Some(edges)
}
