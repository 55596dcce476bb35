//! Random questions, as the page asks them.

use std::io::Cursor;

use fastrand::Rng;
use image::{ImageFormat, Rgb, RgbImage};
use serde_json::{Value, json};

use super::networks::{Slopes, network};
use super::over_time::timed;
use crate::problems::Problem;

/// Returns a random network, which may be unfit for the problem, and a random choice of algorithm.
pub fn question(random: &mut Rng, problem: Problem) -> (Value, Value) {
    let slopes =
        [Slopes::None, Slopes::Monotone, Slopes::Any][random.usize(..if problem == Problem::Sharing { 1 } else { 3 })];
    let is_timed = problem.name().starts_with("dynamic") || random.u8(..8) == 0;
    let mut given: Value =
        if is_timed { timed(random, slopes, true) } else { network(random, slopes, 6).parse().unwrap() };
    if random.u8(..4) == 0 {
        given = super::reductions::enriched(random, given, false);
    }
    given["sources"] = json!({"0": 2});
    let algorithms: Vec<_> = problem.algorithms().collect();
    let choice = json!({"problem": problem, "algorithm": algorithms[random.usize(..algorithms.len())].name(), "at": [], "heuristics": random.bool()});
    (given, choice)
}

/// Returns a random file of the kind that the problem reads, and random choices for it.
pub fn file_and_choice(random: &mut Rng, problem: Problem) -> (Vec<u8>, Value) {
    let (network, mut choice) = question(random, problem);
    let file = match problem {
        Problem::Schedule => {
            choice["setup"] = json!(format!("0:{}", random.u8(10..40)));
            jobs(random).into_bytes()
        }
        Problem::Taxonomy => {
            choice["concepts"] = json!(random.u8(2..6));
            documents(random).into_bytes()
        }
        Problem::Segment => {
            let (width, height) = (random.u32(1..6), random.u32(1..5));
            choice["seed"] = json!([format!("{},{}", random.u32(..width), random.u32(..height))]);
            photo(random, width, height)
        }
        _ => network.to_string().into_bytes(),
    };
    (file, choice)
}

/// A table of a few jobs, which either need several machines each or are trips between two places.
fn jobs(random: &mut Rng) -> String {
    let are_trips = random.bool();
    let mut table = String::from(if are_trips { "name,start,finish,from,to\n" } else { "name,start,finish,amount\n" });
    for job in 0..random.u8(1..6) {
        let start = random.u8(6..12);
        table += &format!("job{job},{start}:00,{}:30,", start + random.u8(..3));
        if are_trips {
            let [from, to] = [random.bool(), random.bool()].map(|is_north| if is_north { "North" } else { "South" });
            table += &format!("{from},{to}\n");
        } else {
            table += &format!("{}\n", random.u8(1..4));
        }
    }
    table
}

/// About three quarters of the example's documents, after its two lines of headings.
fn documents(random: &mut Rng) -> String {
    let lines = include_str!("../../examples/workshop-papers.csv").lines().enumerate();
    let kept: Vec<&str> = lines.filter(|&(number, _)| number < 2 || random.u8(..4) > 0).map(|(_, line)| line).collect();
    kept.join("\n")
}

fn photo(random: &mut Rng, width: u32, height: u32) -> Vec<u8> {
    let picture = RgbImage::from_fn(width, height, |_, _| Rgb([0; 3].map(|_| 120 * random.u8(..3))));
    let mut file = Cursor::new(Vec::new());
    picture.write_to(&mut file, ImageFormat::Png).unwrap();
    file.into_inner()
}
