//! The slides on Gallo, Grigoriadis and Tarjan have no worked example, so their claims are checked on ours.

use super::example::{ExampleStep, ExampleTrace, Examples, are_nested};
use super::table::{Check, PaperSection, PaperTable, listed};
use crate::model::{End, Extended, Network, Rational, Result, words};
use crate::problems::sharing::Allocation;
use crate::problems::{ApplicationAnswer, Options, Outcome, Problem, Rule};
use crate::solve::Event;

pub fn table(examples: Examples) -> Result<PaperTable> {
    Ok(PaperTable::of(vec![rise_and_fall(examples)?, direct_arc(examples)?, sharing(examples)?]))
}

fn rise_and_fall(examples: Examples) -> Result<PaperSection> {
    let run = ExampleTrace::new(examples, "rise-and-fall.json", Problem::ParametricMaxFlow, "push-relabel")?;
    let mut rows = PaperSection::new("Our example: Rise and fall");
    let (nodes, cuts) = (run.scene().node_count(), run.all("cut"));

    let mut sides: Vec<Vec<bool>> = cuts.iter().map(ExampleStep::side).collect();
    sides.dedup();
    let named: Vec<String> = sides.iter().map(|side| words::set(run.scene().network.names_of(side))).collect();
    let nested = Check::Holds(are_nested(&sides));
    rows.add("Cuts as λ rises", "each lies within the next", listed(named), nested, run.address(cuts.get(1)));
    let distinct = format!("{}, with n = {nodes}", sides.len());
    rows.add("Distinct cuts", "at most n − 1", distinct, Check::Holds(sides.len() < nodes), run.address(cuts.last()));

    let (mut rises, mut falls, mut highest) = (0, 0, (0, run.end()));
    for moment in run.moments() {
        let after = moment.after();
        for (old, new) in moment.before().labels.iter().zip(&after.labels) {
            (rises, falls) = (rises + usize::from(new > old), falls + usize::from(new < old));
        }
        let active = after.queue.iter().filter_map(|&node| after.labels.get(node));
        if let Some(&label) = active.max().filter(|&&label| label > highest.0) {
            highest = (label, moment.address());
        }
    }
    let changes = format!("{rises} rises, {falls} falls");
    rows.add("Labels, over all λ", "never fall", changes, Check::Holds(falls == 0), run.first("warm"));
    let bounded = Check::Holds((highest.0 as usize) < 2 * nodes);
    rows.add("Highest active label", "at most 2n − 1", format!("{}, with n = {nodes}", highest.0), bounded, highest.1);

    let (mut warm, mut afresh) = (0, 0);
    for cut in &cuts {
        if let Event::Cut(cut) = cut.event {
            let work = cut.work.unwrap_or_default();
            (warm, afresh) = (warm + work.warm, afresh + work.afresh);
        }
    }
    rows.add(
        "Work for a list of λ",
        "O(n²(l + m)) for l values, like one run",
        format!("{warm} operations for {} values; starting afresh each time, {afresh}", cuts.len()),
        Check::Measured("One network can neither prove nor refute an asymptotic bound."),
        run.address(cuts.last()),
    );

    let (formula, actual) = slopes(&run);
    let (breakpoints, is_concave) = (run.breakpoints().len(), actual.is_sorted_by(|left, right| left > right));
    rows.add(
        "Shape of κ",
        "concave, with at most n − 1 breakpoints",
        format!("{breakpoints} breakpoints, slopes {}", listed(&actual)),
        Check::Holds(is_concave && breakpoints < nodes),
        run.end(),
    );
    let (computed, check) = (both(&formula, &actual), Check::Holds(formula == actual));
    rows.add("Slopes of κ", SLOPE, computed, check, run.first("cut"));

    let search = ExampleTrace::new(examples, "rise-and-fall.json", Problem::Maximize, "tangents")?;
    let top = run.outcome().corners().iter().map(|(_, value)| value).max();
    let found = search.outcome().value();
    let found = found.as_ref().and_then(Extended::finite);
    let computed = format!("{}; the highest corner is {}", listed(found), listed(top));
    let check = Check::Holds(found.is_some() && found == top);
    rows.add("Search by tangents", "finds the maximum of κ", computed, check, search.first("found"));
    Ok(rows)
}

const SLOPE: &str = "sum over the cut's arcs from s to inner nodes, and from those to t";

fn both(formula: &[Rational], actual: &[Rational]) -> String {
    format!("by the formula {}; in κ {}", listed(formula), listed(actual))
}

/// For each piece of κ, the slope by the slides' formula and the true one.
fn slopes(run: &ExampleTrace) -> (Vec<Rational>, Vec<Rational>) {
    let (scene, cuts) = (run.scene(), run.all("cut"));
    let (mut formula, mut actual) = (Vec::new(), Vec::new());
    for (cut, (lambda, _)) in cuts.iter().zip(run.outcome().corners()).take(cuts.len().saturating_sub(1)) {
        let (side, mut sum) = (cut.side(), Rational::ZERO);
        for (index, arc) in scene.network.arcs.iter().enumerate() {
            let has_inner_end = scene.ends[arc.from()] == End::Inner || scene.ends[arc.to()] == End::Inner;
            if has_inner_end && side[arc.from()] && !side[arc.to()] {
                sum += &scene.upper(index).slope;
            }
        }
        formula.push(sum);
        actual.extend(run.outcome().line_at(lambda).map(|line| line.slope));
    }
    (formula, actual)
}

fn direct_arc(examples: Examples) -> Result<PaperSection> {
    let run = ExampleTrace::new(examples, "direct-arc.json", Problem::ParametricMaxFlow, "push-relabel")?;
    let mut rows = PaperSection::new("Our example: A direct arc");
    let (scene, (formula, actual)) = (run.scene(), slopes(&run));
    let is_direct = |&arc: &usize| {
        let arc = &scene.network.arcs[arc];
        (scene.ends[arc.from()], scene.ends[arc.to()]) == (End::Origin, End::Target)
    };
    let direct: Rational = (0..scene.arc_count()).filter(is_direct).map(|arc| scene.upper(arc).slope).sum();
    let check = Check::Differs(
        !direct.is_zero() && formula.iter().zip(&actual).all(|(formula, actual)| formula + &direct == *actual),
        "The formula sums over inner nodes, so it misses the arc from s to t. Its slope is the whole difference.",
    );
    rows.add("Slopes of κ", SLOPE, both(&formula, &actual), check, run.first("cut"));
    Ok(rows)
}

fn sharing(examples: Examples) -> Result<PaperSection> {
    let under = |rule| {
        let options = Options { rule: Some(rule), ..Options::default() };
        ExampleTrace::with(examples, "four-springs.json", Problem::Sharing, "push-relabel", options)
    };
    let mut rows = PaperSection::new("Our example: Four springs");

    let run = under(Rule::Perfect)?;
    let (equal, first) = (ratios(&run), run.outcome().corners().get(1).map(|(lambda, _)| lambda));
    rows.add(
        "Perfect sharing",
        "every ratio is the smallest breakpoint",
        format!("ratios {}; breakpoint {}", listed(&equal), listed(first)),
        Check::Holds(equal.iter().all(|ratio| Some(ratio) == first)),
        run.end(),
    );

    let run = under(Rule::Lexicographic)?;
    let (fair, least) = (ratios(&run), least_ratio(&run)?);
    let check = Check::Differs(
        least.as_ref() < fair.first() && fair.first() == ratios(&under(Rule::Maxmin)?).first(),
        "The slide should say maximise: minimising starves a source, and works against its own maxmin rule.",
    );
    let computed = format!("maximised: {}; minimised, it starts at {}", listed(&fair), listed(least));
    rows.add("Lexicographic sharing", "minimise the rising list of ratios", computed, check, run.end());
    Ok(rows)
}

fn allocation(outcome: &Outcome) -> Option<&Allocation> {
    match outcome.application()? {
        ApplicationAnswer::Sharing(shares) => shares.allocation.as_ref(),
        _ => None,
    }
}

/// Each source's share divided by its weight, in rising order.
fn ratios(run: &ExampleTrace) -> Vec<Rational> {
    let ratio = |(name, weight): &(String, Rational)| Some(allocation(run.outcome())?.shares.get(name)? / weight);
    let mut ratios: Vec<Rational> = run.network().weights.iter().filter_map(ratio).collect();
    ratios.sort();
    ratios
}

/// The smallest ratio in any maximum flow. A source must send just what the others cannot make up for.
fn least_ratio(run: &ExampleTrace) -> Result<Option<Rational>> {
    let total = |outcome: &Outcome| allocation(outcome).map_or(Rational::ZERO, Allocation::total);
    let mut ratios = Vec::new();
    for (place, (_, weight)) in run.network().weights.iter().enumerate() {
        let mut others: Network = run.network().clone();
        others.weights.remove(place);
        let without = super::example::solved(others, Problem::Sharing)?;
        ratios.push((total(run.outcome()) - total(&without)) / weight);
    }
    Ok(ratios.into_iter().min())
}
