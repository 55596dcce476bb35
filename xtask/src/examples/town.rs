//! A town on both banks of a river. Its low quarter has to leave by the roads out. Times are minutes, and capacities cars
//! a minute.

use std::collections::BTreeMap;

const SIZE: (i32, i32) = (44, 28);
/// The rows and columns that are main roads. Only the rows have bridges.
const AVENUES: ([i32; 3], [i32; 4]) = ([5, 14, 22], [7, 15, 30, 37]);

type Corner = (i32, i32);

fn river(y: f64) -> f64 {
    22.5 + 2.6 * (y / 4.2).sin()
}

fn place((column, row): Corner, random: &mut fastrand::Rng) -> (f64, f64) {
    let (x, y) = (f64::from(column), f64::from(row));
    (x + 0.7 * (y / 5.0).sin() + 0.36 * (random.f64() - 0.5), y + 0.9 * (x / 7.0).cos() + 0.36 * (random.f64() - 0.5))
}

fn name((column, row): Corner) -> String {
    let letters = [column / 26 - 1, column % 26].into_iter().filter(|&letter| letter >= 0);
    format!("{}{}", String::from_iter(letters.map(|letter| char::from(b'A' + letter as u8))), row + 1)
}

pub fn json() -> String {
    let random = &mut fastrand::Rng::with_seed(4);
    let from_river = |(column, row): Corner| f64::from(column) - river(f64::from(row));
    let is_built = |(column, row): Corner| {
        let (x, y) = (f64::from(column) / 21.5 - 1.0, f64::from(row) / 13.5 - 1.0);
        let is_inside = x.hypot(y) < 0.98 + 0.07 * (5.0 * y.atan2(x)).sin();
        (is_inside || AVENUES.0.contains(&row) && column > 22) && from_river((column, row)).abs() > 1.3
    };
    let all = (0..SIZE.0).flat_map(|column| (0..SIZE.1).map(move |row| (column, row)));
    let corners: BTreeMap<Corner, (f64, f64)> =
        all.filter(|&corner| is_built(corner)).map(|corner| (corner, place(corner, random))).collect();
    let mut roads = Vec::new();
    for &from @ (column, row) in corners.keys() {
        let is_avenue = AVENUES.0.contains(&row);
        let east = (1..if is_avenue { 5 } else { 2 })
            .map(|further| (column + further, row))
            .find(|to| corners.contains_key(to));
        let south = Some((column, row + 1)).filter(|to| corners.contains_key(to));
        for (to, is_main) in [(east, is_avenue), (south, AVENUES.1.contains(&column))] {
            let Some(to) = to.filter(|_| is_main || random.f64() > 0.14) else { continue };
            let (cars, minutes) = match to.0 - column {
                2.. => (24 + 2 * (row % 7), 2),
                _ if is_main => (45, 1),
                _ => (random.i32(6..=12), 2),
            };
            roads.push(format!(
                r#"{{"from":"{}","to":"{}","upper":{cars},"transit":{minutes}}}"#,
                name(from),
                name(to)
            ));
        }
    }
    let named = |is_meant: &dyn Fn(Corner) -> bool| {
        Vec::from_iter(corners.keys().filter(|&&it| is_meant(it)).map(|&it| format!("\"{}\"", name(it)))).join(",")
    };
    let sources = named(&|(column, row)| f64::from(column - 11).hypot(f64::from(row - 13)) < 3.7);
    let sinks = named(&|(column, row)| column == SIZE.0 - 1 && AVENUES.0.contains(&row));
    let nodes = Vec::from_iter(
        corners.iter().map(|(&corner, (x, y))| format!(r#"{{"id":"{}","x":{x:.1},"y":{y:.1}}}"#, name(corner))),
    );
    format!(
        "{{\n\"format\":1,\n\"title\":\"A town with a river (generated)\",\n\"directed\":false,\n\"source\":[{sources}],\n\"sink\":[{sinks}],\n\"nodes\":[\n{}\n],\n\"arcs\":[\n{}\n]\n}}\n",
        nodes.join(",\n"),
        roads.join(",\n")
    )
}
