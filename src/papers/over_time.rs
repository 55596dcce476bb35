//! The two examples of Schiopu and Ciurea, section VI.

use super::example::{ExampleTrace, Examples};
use super::running_times;
use super::table::{Check, PaperSection, PaperTable, listed};
use crate::model::{End, Instance, Linear, Result, members};
use crate::papers::experiment::Growth;
use crate::problems::{Answer, Problem};

/// What is printed for one example. The sets are in rising order.
struct Printed {
    sides: [&'static str; 2],
    source_side: &'static str,
    forward: &'static str,
    backward: &'static str,
    value: &'static str,
}

const A: Printed = Printed {
    sides: ["2₁, 2₂, 2₃, 3₁, 3₂, 3₃, 7₃, 7₄, 7₅", "1₀, 1₁, 1₂, 4₄, 5₂, 5₃, 5₄, 6₂, 6₃, 6₄"],
    source_side: "1₀, 1₁, 1₂, 2₂, 2₃, 3₁, 3₂, 3₃",
    forward: "1₀→2₁, 2₂→5₃, 2₂→6₄, 2₃→5₄, 3₁→4₄, 3₁→6₂, 3₂→6₃",
    backward: "5₂→3₃",
    value: "40",
};

const B: Printed = Printed {
    sides: ["2₁, 2₂, 3₂, 3₃, 4₁, 7₄, 7₅", "1₀, 1₁, 5₂, 5₃, 6₃, 6₄"],
    source_side: "1₀, 1₁, 2₁, 2₂",
    forward: "1₀→3₂, 1₀→4₁, 1₁→3₃, 2₁→5₂, 2₁→6₃, 2₂→5₃, 2₂→6₄",
    backward: "none",
    value: "14",
};

pub fn table(examples: Examples) -> Result<PaperTable> {
    let (mut sections, growth) = (vec![maximum(examples)?, minimum(examples)?], Growth::measure()?);
    sections.extend(growth.iter().map(running_times::section));
    Ok(PaperTable { growth, ..PaperTable::of(sections) })
}

fn maximum(examples: Examples) -> Result<PaperSection> {
    let run = ExampleTrace::new(examples, "over-time-a.json", Problem::DynamicMaxFlow, "bipartite-fifo")?;
    let (scene, mut rows) = (run.scene(), PaperSection::new("The paper's example A (Table 2)"));
    add_expansion(&mut rows, &run, &A, 0);
    let side = computed_side(&run);
    rows.add("Maximum flow", A.value, listed(run.outcome().value()), Check::Same, run.first("cut"));
    rows.add("Source side Y₀", A.source_side, nodes(scene, &side), Check::Same, run.first("cut"));

    let forward = crossing(scene, &side, true);
    let (known, omitted): (Vec<usize>, Vec<usize>) =
        forward.iter().partition(|&&arc| A.forward.contains(&arcs(scene, &[arc])));
    let check = Check::Differs(
        arcs(scene, &known) == A.forward && arcs(scene, &omitted) == "3₃→6₄",
        "The printed list leaves out 3₃→6₄.",
    );
    rows.add("Arcs out of Y₀", A.forward, arcs(scene, &forward), check, run.first("cut"));
    let (whole, part) = (sum(scene, &forward, Instance::upper), sum(scene, &known, Instance::upper));
    let computed = format!("{whole}; the printed arcs alone have {part}");
    rows.add("Their capacity", A.value, computed, Check::Holds(whole.to_string() == A.value), run.first("cut"));
    rows.add("Arcs into Y₀", A.backward, arcs(scene, &crossing(scene, &side, false)), Check::Same, run.first("cut"));
    Ok(rows)
}

fn minimum(examples: Examples) -> Result<PaperSection> {
    let run = ExampleTrace::new(examples, "over-time-b.json", Problem::DynamicMinFlow, "bipartite-fifo")?;
    let (scene, mut rows) = (run.scene(), PaperSection::new("The paper's example B (Table 3)"));
    add_expansion(&mut rows, &run, &B, 1);
    let (value, cut) = (listed(run.outcome().value()), run.first("cut"));
    rows.add("Minimum flow", B.value, value.clone(), Check::Same, cut.clone());

    let is_printed = |node| B.source_side.split(", ").any(|name| name == scene.shown_name(node));
    let side: Vec<bool> = (0..scene.node_count()).map(is_printed).collect();
    let (forward, backward) = (crossing(scene, &side, true), crossing(scene, &side, false));
    let (must, may) = (sum(scene, &forward, Instance::lower), sum(scene, &backward, Instance::upper));
    let is_maximum = nodes(scene, &side) == B.source_side && (&must - &may).to_string() == value;
    let check = Check::Differs(is_maximum, "Both are maximum cuts. We always give the smallest source side.");
    rows.add("Source side Y₀", B.source_side, nodes(scene, &computed_side(&run)), check, cut.clone());
    rows.add("Arcs out of the printed Y₀", B.forward, arcs(scene, &forward), Check::Same, cut.clone());
    rows.add("Arcs into the printed Y₀", B.backward, arcs(scene, &backward), Check::Same, cut.clone());
    rows.add("Its ℓ(X, Y) − u(Y, X)", "14 − 0", format!("{must} − {may}"), Check::Same, cut.clone());

    let swapped = &sum(scene, &backward, Instance::lower) - &sum(scene, &forward, Instance::upper);
    rows.add(
        "Its capacity by equation (8)",
        "ℓ(Y, X) − u(X, Y), equal to the minimum",
        format!("{swapped:#}, not {value}"),
        Check::Differs(
            is_maximum && swapped.to_string() != value,
            "Equation (8) swaps the sides. The example itself uses the right form.",
        ),
        cut,
    );
    Ok(rows)
}

/// The two sides, the origins' label, which counts side number `holding`, and the bounds that pruning drops.
fn add_expansion(rows: &mut PaperSection, run: &ExampleTrace, printed: &Printed, holding: usize) {
    let (scene, time) = (run.scene(), run.outcome().time.as_ref());
    let sides = time.and_then(|time| time.sides.clone()).unwrap_or_default();
    for ((what, printed), side) in ["Side W₁", "Side W₂"].into_iter().zip(printed.sides).zip(&sides) {
        let side: Vec<bool> = scene.network.names.iter().map(|name| side.contains(name)).collect();
        rows.add(what, printed, nodes(scene, &side), Check::Same, run.first("prune"));
    }
    let dropped: usize = time.into_iter().flat_map(|time| &time.dropped).map(|bound| bound.times.len()).sum();
    rows.add(
        "Lower bounds lost in pruning",
        "not counted",
        dropped.to_string(),
        Check::Measured("An arc's copy on no route within the horizon goes, and its lower bound with it."),
        run.first("prune"),
    );
    let labels = run.all("saturate").first().map_or(Vec::new(), |start| start.after().labels);
    let label = scene.nodes_at(End::Origin).next().and_then(|origin| labels.get(origin));
    let size = sides[holding].len();
    let (what, printed) = [("Label of the sources", "2w₁ + 1"), ("Label of the sinks", "2w₂ + 1")][holding];
    let check = Check::Holds(label == Some(&(2 * size as u32 + 1)));
    rows.add(
        what,
        printed,
        format!("{}, with {} = {size}", listed(label), ["w₁", "w₂"][holding]),
        check,
        run.first("saturate"),
    );
}

fn computed_side(run: &ExampleTrace) -> Vec<bool> {
    let is_inside = |name| matches!(&run.outcome().answer, Answer::Flow(flow) if flow.source_side.contains(name));
    run.scene().network.names.iter().map(is_inside).collect()
}

/// The arcs that leave the set, or those that enter it.
fn crossing(scene: &Instance, set: &[bool], leaving: bool) -> Vec<usize> {
    let arcs = &scene.network.arcs;
    (0..arcs.len()).filter(|&arc| set[arcs[arc].from()] == leaving && set[arcs[arc].to()] != leaving).collect()
}

fn sum(scene: &Instance, arcs: &[usize], bound: fn(&Instance, usize) -> Linear) -> Linear {
    arcs.iter().fold(Linear::ZERO, |sum, &arc| &sum + &bound(scene, arc))
}

fn nodes(scene: &Instance, set: &[bool]) -> String {
    in_order(members(set).map(|node| scene.shown_name(node)).collect())
}

fn arcs(scene: &Instance, arcs: &[usize]) -> String {
    let name = |&arc: &usize| {
        let arc = &scene.network.arcs[arc];
        format!("{}→{}", scene.shown_name(arc.from()), scene.shown_name(arc.to()))
    };
    in_order(arcs.iter().map(name).collect())
}

fn in_order(mut names: Vec<String>) -> String {
    names.sort();
    if names.is_empty() { "none".into() } else { names.join(", ") }
}
