//! The claims of Bora, Arora and Arora, on a sample of their experiment. Their example's figures are lost.

use super::example::{ExampleTrace, Examples};
use super::table::{Check, PaperSection, PaperTable};
use crate::model::Result;
use crate::model::tree::Tree;
use crate::papers::CutTreeExperiment;
use crate::papers::experiment::{Finding, Support, shown};
use crate::problems::{Answer, Problem};

/// For each series. The paper has 7,500, which take too long to wait for.
const GRAPHS: u32 = 500;
const SEED: u64 = 1;
/// In per cent. The abstract promises this much for dense graphs.
const PROMISED: f64 = 90.0;

pub fn table(examples: Examples) -> Result<PaperTable> {
    Ok(PaperTable::of(vec![small_graphs(examples)?, experiment()]))
}

fn small_graphs(examples: Examples) -> Result<PaperSection> {
    let mut rows = PaperSection::new("Our examples: Two towns, and Where merging fails");
    let cases = [
        ("two-towns.json", "Two towns, of density 0.6", "dense graphs mostly come out right", false),
        ("merge-fails.json", "Where merging fails, a path", "some graphs fail, on few of their pairs", true),
    ];
    for (file, what, printed, fails) in cases {
        let run = ExampleTrace::new(examples, file, Problem::CutTree, "merge")?;
        let exact = ExampleTrace::new(examples, file, Problem::CutTree, "gomory-hu")?;
        let nodes = run.scene().node_count();
        let (wrong, pairs) = (tree(&run).disagreements(&tree(&exact)).count(), nodes * nodes.saturating_sub(1) / 2);
        let check = Check::Holds((wrong > 0) == fails && 2 * wrong < pairs);
        rows.add(what, printed, format!("{wrong} of {pairs} pairs wrong"), check, run.end());
    }
    Ok(rows)
}

fn tree(run: &ExampleTrace) -> Tree {
    let number = |name: &String| run.network().names.iter().position(|known| known == name);
    let edges = match &run.outcome().answer {
        Answer::CutTree(tree) => tree.edges.iter(),
        _ => [].iter(),
    };
    let edges: Vec<_> =
        edges.filter_map(|edge| Some((number(&edge.from)?, number(&edge.to)?, edge.value.clone()))).collect();
    Tree::new(run.network().names.len(), edges)
}

fn experiment() -> PaperSection {
    let mut experiment = CutTreeExperiment::new(GRAPHS, SEED);
    while experiment.advance() < 1.0 {}
    let mut rows =
        PaperSection::new(&format!("The experiment in our reading, on {GRAPHS} graphs a series (the paper has 7,500)"));
    let mut add = |what: &str, printed: &str, computed, check| {
        rows.add(what, printed, computed, check, "paper=cut-tree/experiment".into());
    };
    for Finding { what, claim, ours, literal, support } in experiment.findings() {
        match support {
            Support::Reached(reached) => {
                add(&what, &claim, shown(ours), Check::Holds(reached));
                let check = Check::Differs(
                    reached && literal < Some(PROMISED),
                    "With a merged node's own cut as its bound, few trees are right. Ours carries a bound from its parts.",
                );
                add("The same, read literally", &claim, shown(literal), check);
            }
            Support::Failures(graphs) => {
                let computed =
                    ours.map_or("no graph failed".into(), |_| format!("{}, in {graphs} failed graphs", shown(ours)));
                add(
                    &what,
                    &claim,
                    computed,
                    Check::Measured("Too few graphs of this sample fail to judge by. Run the whole experiment."),
                );
            }
        }
    }
    let below = experiment.pairs_below();
    add("The lemma: bounds", "never below a minimum cut", format!("{below} pairs below"), Check::Holds(below == 0));
    rows
}
