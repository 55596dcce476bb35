//! Sângeorzan, Parpalea and Parpalea have no worked example, so their claims are checked on ours.

use super::example::{ExampleStep, ExampleTrace, Examples, are_nested};
use super::table::{Check, PaperSection, PaperTable, listed};
use crate::model::{Bounds, End, Linear, Network, Rational, Result, structure};
use crate::problems::Problem;
use crate::solve::Event;

pub fn table(examples: Examples) -> Result<PaperTable> {
    Ok(PaperTable::of(vec![two_by_three(examples)?, taxonomy(examples)?]))
}

fn two_by_three(examples: Examples) -> Result<PaperSection> {
    let run = ExampleTrace::new(examples, "two-by-three.json", Problem::ParametricMaxFlow, "bipush")?;
    let (scene, mut rows) = (run.scene(), PaperSection::new("Our example: Two by three"));
    let count = |tag, test: &dyn Fn(&ExampleStep) -> bool| {
        let moments = run.all(tag);
        (moments.iter().filter(|moment| test(moment)).count(), moments.len())
    };

    let next_to_source = structure::bipartition(scene).map_or(Vec::new(), |sides| sides.next_to_origin);
    let (near, all) = count("bipush", &|bipush| next_to_source.get(bipush.route()[0]) == Some(&true));
    rows.add(
        "Definition 12: a bipush starts",
        "in N₂, the side of s",
        format!("in N₁, next to s: {near} of {all}"),
        Check::Differs(near == all, "The text swaps the sides. Filling the arcs out of s puts all excess in N₁."),
        run.first("bipush"),
    );
    let (back, all) = count("push", &|push| scene.ends[push.route()[1]] == End::Origin);
    rows.add(
        "Section 4.2: flow moves",
        "along two arcs at a time",
        format!("{all} pushes take one arc, {back} of them into s"),
        Check::Differs(back == all, "Excess that cannot reach t goes back, and s is just one arc away."),
        run.first("push"),
    );

    let parts = |split: &ExampleStep| if let Event::Split(split) = split.event { split.at.len() + 1 } else { 1 };
    let most = run.all("split").iter().map(parts).max().unwrap_or(1);
    let check = Check::Holds(most <= 3);
    rows.add("Section 4.2: parts of a split", "at most 3", format!("at most {most}"), check, run.first("split"));

    let (equal, all) = count("cut", &|cut| cut.after().value(scene) == scene.cut_line(&cut.side()));
    rows.add(
        "Theorem 3: flow and cut",
        "equal on every subinterval",
        format!("equal on {equal} of {all}"),
        Check::Holds(equal == all && run.is_certified()),
        run.first("cut"),
    );
    add_splits(&mut rows, &run);
    let moments = run.moments();
    rows.add(
        "Theorem 4: time",
        "O(n₂³ + n₂m + Kn)",
        format!(
            "the longest lane ends at step {}; all lanes have {} steps",
            moments.last().map_or(0, |last| last.step),
            moments.len()
        ),
        Check::Measured("The bound is for one processor to each subinterval, not for the total work."),
        run.address(moments.last()),
    );
    Ok(rows)
}

fn add_splits(rows: &mut PaperSection, run: &ExampleTrace) {
    let (splits, breakpoints) = (run.outcome().splits(), run.breakpoints());
    let is_idle = |split: &&ExampleStep| matches!(split.event, Event::Split(split) if split.at.iter().all(|lambda| !breakpoints.contains(&lambda)));
    rows.add(
        "Section 4.3: the range splits",
        "at the K breakpoints",
        format!("at {} values of λ, with K = {}", splits.len(), breakpoints.len()),
        Check::Differs(
            splits.len() > breakpoints.len() && breakpoints.iter().all(|lambda| splits.contains(lambda)),
            "Every breakpoint is a split, but an amount can bend where κ does not.",
        ),
        run.address(run.all("split").iter().find(is_idle)),
    );
}

fn taxonomy(examples: Examples) -> Result<PaperSection> {
    let run = ExampleTrace::new(examples, "workshop-papers.csv", Problem::Taxonomy, "bipush")?;
    let mut rows = PaperSection::new("Our example: Workshop papers, a corpus written for the purpose");

    let literal = super::example::solved(read_literally(run.network()), Problem::ParametricMaxFlow)?;
    let values: Vec<&Rational> = literal.corners().iter().map(|(_, value)| value).collect();
    let breakpoints = run.breakpoints().len();
    rows.add(
        "Equations (8) and (9): the cut",
        "changes with λ",
        format!(
            "read literally, κ runs from {} to {}; our reading has {breakpoints} breakpoints",
            listed(values.first()),
            listed(values.last())
        ),
        Check::Differs(
            matches!(values[..], [first, last] if first == last) && breakpoints > 0,
            "With σ and k over outgoing arcs only, every arc out of s is full from λ = 0. We count all neighbours.",
        ),
        run.end(),
    );

    let mut cuts = run.all("cut");
    cuts.sort_by_cached_key(|cut| cut.after().interval.from);
    let mut sides: Vec<Vec<bool>> = cuts.iter().rev().map(ExampleStep::side).collect();
    sides.dedup();
    let sizes = sides.iter().rev().map(|side| side.iter().filter(|&&inside| inside).count());
    rows.add(
        "Section 5: the sets Sₖ",
        "form a hierarchy",
        format!("sets of {} nodes", listed(sizes)),
        Check::Holds(sides.len() > 1 && are_nested(&sides)),
        run.address(cuts.first()),
    );
    add_splits(&mut rows, &run);
    Ok(rows)
}

/// The concepts' network with σ and k taken over each concept's outgoing arcs, whose slopes are the counts ρ.
fn read_literally(network: &Network) -> Network {
    let together = |bounds: &Bounds| bounds.upper.as_ref().map_or(Rational::ZERO, |upper| upper.slope.clone());
    let mut arcs = network.arcs.to_vec();
    for feed in 0..arcs.len() {
        let concept = arcs[feed].to();
        let outgoing: Vec<usize> = (0..arcs.len())
            .filter(|&arc| arcs[arc].from() == concept && together(&arcs[arc].bounds).is_positive())
            .collect();
        let strength: Rational = outgoing.iter().map(|&arc| together(&arcs[arc].bounds)).sum();
        for &arc in &outgoing {
            let share = &strength / &Rational::from(outgoing.len() as i64);
            arcs[arc].bounds = Bounds::up_to(Linear::new(share, together(&arcs[arc].bounds)));
            arcs[feed].bounds = Bounds::up_to(strength.clone());
        }
    }
    Network { arcs: arcs.into(), ..network.clone() }
}
