//! Sentences for the large steps: phases, changes of λ and cuts.

use super::{Cue, Sentence, Transition, term};
use crate::model::{End, Hop, Linear, Rational, Sense, Side, marks, words};
use crate::problems::flow::terms;
use crate::solve::{CutStep, Obstacle, Place, Stage, Turn};

impl Transition<'_> {
    pub(super) fn turn(&self, Turn { stage, .. }: &Turn) -> Sentence {
        if let Some(sentence) = self.over_time(stage) {
            return sentence;
        }
        let (words, lambda) = (self.words(), &self.after.interval.from);
        let (origin, target) = (self.terminal(End::Origin), self.terminal(End::Target));
        let (push, excess) = (words.push, words.excess);
        let value = self.after.value(self.scene);
        let (cue, headline, reason) = match stage {
            Stage::KnownFlow if self.scene.network.start_flow.is_some() => (
                Cue::Known,
                format!("The given flow is feasible{}.", self.where_lambda()),
                format!(
                    "Every arc is within its bounds and every inner node is balanced, so the search for the {} starts from it. Its value is {value:#}.",
                    words.best
                ),
            ),
            Stage::KnownFlow => (
                Cue::Known,
                format!("The zero flow is feasible{}.", self.where_lambda()),
                format!("No arc has a lower bound, so the search for the {} starts from the value 0.", words.best),
            ),
            Stage::LowerBounds => (Cue::LowerBounds, "Start every arc at its lower bound.".into(), self.imbalances()),
            Stage::Test => {
                (Cue::LowerBounds, format!("Try λ = {lambda:#}, with every arc at its lower bound."), self.imbalances())
            }
            Stage::Balanced => (
                Cue::Balanced,
                format!("The flow is feasible{}.", self.where_lambda()),
                format!(
                    "Every inner node now lets out just what it takes in, and no arc has left its bounds. Its value is {value:#}."
                ),
            ),
            Stage::Expand { .. } | Stage::PruneUnreached | Stage::PruneDeadEnds | Stage::Clock { .. } => {
                (Cue::Expand, "Time passes.".into(), "This network was not expanded over time.".into())
            }
            Stage::NodeCapacities | Stage::SplitNodes | Stage::JoinNodes => return self.node_capacities(stage),
Stage::Skip { steps } => (
Cue::Cut,
format!("{} later.", words::count(*steps, "step")),
"The run is too long to keep every step, so it is shown from phase to phase.".into(),
),
Stage::Gather { shedding } => (
if *shedding { Cue::Shed } else { Cue::Supply },
format!("Settle the other {} at once.", if *shedding { "surpluses" } else { "shortfalls" }),
"The paths have grown long, and each settles only one node. Push-relabel gathers what is left as it goes, and so crosses each arc far less often.".into(),
),
Stage::Plant { .. } | Stage::Grow { .. } | Stage::Orphans { .. } | Stage::Adopt { .. } | Stage::Release { .. } => return self.search_trees(stage),
Stage::Withdraw { hops } => return self.withdrawal(hops),
Stage::Aim { tangents } => return self.aim(tangents.as_ref()),
            Stage::Found { goal, lambda, line } => return self.found(*goal, lambda.as_ref(), line),
            Stage::Obstacle(obstacle) => return self.obstacle(obstacle),
            Stage::Interpolate => (
                Cue::Interpolate,
                format!("A flow that is linear in λ now fits all of {:#}.", self.after.interval),
                format!(
                    "The bounds are linear in λ, so the straight line between the feasible flows at the two ends stays within them. Its value is {value:#}."
                ),
            ),
            Stage::Unbounded { hops } => (
                Cue::Unbounded,
                format!("There is no {}.", words.best),
                format!(
                    "Every arc of {} has infinite capacity, so any amount more can be sent along it.",
                    self.walk(hops)
                ),
            ),
            Stage::Saturate { holders } => (Cue::Start, self.opening(), self.saturation(holders.is_some())),
            Stage::Handover => (
                Cue::Handover,
                format!("Move the {excess} to the smaller side."),
                format!(
                    "It starts on the larger side, at {}. Single {} take it across, and after that no node of the larger side ever holds any.",
                    self.holders(),
                    plural(push)
                ),
            ),
            Stage::Resume => (
                Cue::Handover,
                format!("From here on, bi{}.", plural(push)),
                format!("All {excess} is on the smaller side now: {}.", self.holders()),
            ),
            Stage::Scale { delta } => (Cue::Scale, format!("The scale is Δ = {delta:#}."), self.scale(delta)),
            Stage::GlobalRelabel => (
                Cue::Heuristic,
                "Relabel many nodes at once.".into(),
                format!(
                    "Single relabels have now cost more than a search back from {target} for the exact distances. That search raises {}.",
                    words::count(self.raised(), "label")
                ),
            ),
            Stage::Gap { level, nodes } => (
                Cue::Heuristic,
                format!("No node has the label {level}."),
                format!(
                    "A way down to {target} would have to pass that label, so {} cannot get there and go straight up to {}.",
                    words::set(self.names(nodes.iter().copied())),
                    self.after.origin_label(self.scene)
                ),
            ),
            Stage::Return => (
                Cue::Heuristic,
                format!("Send the stranded {excess} back."),
                format!(
                    "Nothing more can reach {target}, so the value {value:#} is final. Exact labels lead what is left ({}) back to {origin}, the highest first.",
                    self.holders()
                ),
            ),
            Stage::Augment => (
                Cue::Start,
                format!("Look for {} paths.", words.path),
                format!(
                    "The value is {value:#}. As long as some path from {origin} to {target} has room on every arc, it can be improved."
                ),
            ),
            Stage::Levels { .. } => (
                Cue::Levels,
                format!(
                    "Build the level graph, {} deep.",
                    words::count(self.after.origin_label(self.scene).into(), "arc")
                ),
                format!(
                    "A node's level is its distance to {target} over arcs with room. Until this graph is blocked, flow moves only from one level to the next. The value so far is {value:#}."
                ),
            ),
            Stage::ForwardWave => (
                Cue::ForwardWave,
                "A forward wave.".into(),
                format!(
                    "From level {} down, each node that is not blocked passes on all that it can.",
                    self.after.origin_label(self.scene)
                ),
            ),
            Stage::BackwardWave => (
                Cue::BackwardWave,
                "A backward wave.".into(),
                format!(
                    "Some {excess} is stuck at blocked nodes ({}). From the lowest level up, each hands it back the way it came.",
                    self.holders()
                ),
            ),
            Stage::Cold => (
                Cue::Update,
                format!("Start at λ = {lambda:#}."),
                format!(
                    "The arcs out of {origin} are filled{}. The label of {origin} is n = {}, and all others are 0.{}",
                    self.leaving(),
                    self.after.origin_label(self.scene),
                    self.stand_in()
                ),
            ),
            Stage::Warm => (
                Cue::Update,
                format!("Move on to λ = {lambda:#}, and keep the labels."),
                format!(
                    "{}. No arc gains room downhill, so the labels are still valid{}.",
                    self.update(),
                    self.leaving()
                ),
            ),
            Stage::Restart => (
                Cue::Update,
                format!("Start a subinterval at λ = {lambda:#}."),
                format!(
                    "The flow is the feasible one again, of value {value:#}. The subinterval reaches to {:#} until a path cuts it short.",
                    self.after.interval.to
                ),
            ),
            Stage::Contract { open } => self.contract(open),
            Stage::Divide { open, joining, verdict } => self.divide(open, joining, *verdict),
            Stage::Probe { tangents: None } => (
                Cue::Update,
                format!("Solve at λ = {lambda:#}."),
                "The line of the optimal cut there is a tangent of the value function.".into(),
            ),
            Stage::Probe { tangents: Some([left, right]) } => (
                Cue::Crossing,
                format!("Solve at λ = {lambda:#}, where two tangents cross."),
                format!(
                    "The tangents {left:#} and {right:#} meet at the value {:#}. If the {} there is the same, this is a breakpoint; if not, its cut is a new tangent.",
                    left.at(lambda),
                    words.best
                ),
            ),
        };
        Sentence { headline, reason, cue }
    }

    fn obstacle(&self, obstacle: &Obstacle) -> Sentence {
        let (named, range) =
            (crate::certify::Obstacle::named(obstacle, |node| self.name(node)), Some(&self.scene.range));
        let (cue, headline, reason) = match obstacle.place {
            Place::Arc(arc) => {
                let arc = format!("the arc {}", self.arc(Hop::new(arc, true)));
                (Cue::Obstacle, "An arc's bounds cross.".to_owned(), named.describe_as(&arc, range))
            }
            _ if obstacle.slack().at(&self.after.interval.from).is_negative() => {
                (Cue::Obstacle, format!("No flow is feasible{}.", self.where_lambda()), named.describe(range))
            }
            _ => (Cue::Obstacle, "No flow is feasible for large λ.".to_owned(), named.describe(range)),
        };
        Sentence { headline, reason, cue }
    }

    fn imbalances(&self) -> String {
        let imbalance = |node: usize| match &self.after.excess[node] {
            excess if excess.is_zero() => None,
            excess if excess.constant.is_positive() => {
                Some(format!("{} takes in {excess:#} too much", self.name(node)))
            }
            excess => Some(format!("{} is {:#} short", self.name(node), -excess)),
        };
        match self.scene.nodes_at(End::Inner).filter_map(imbalance).collect::<Vec<_>>() {
            none if none.is_empty() => "That happens to balance every inner node.".to_owned(),
            many if many.len() > 4 => format!(
                "That is not yet a flow: {}, and {} more are out of balance.",
                many[..3].join(", "),
                many.len() - 3
            ),
            few => format!("That is not yet a flow: {}.", words::list(few, "and")),
        }
    }

    /// "6 at a and 5 at b".
    fn holders(&self) -> String {
        let held = |&node: &usize| format!("{:#} at {}", self.after.excess[node], self.name(node));
        match self.after.queue.len() {
            0 => "none".to_owned(),
            1..=4 => words::list(self.after.queue.iter().map(held), "and"),
            many => format!(
                "{}, and more at {} other nodes",
                self.after.queue.iter().take(2).map(held).collect::<Vec<_>>().join(", "),
                many - 2
            ),
        }
    }

    fn leaving(&self) -> String {
        match self.after.queue.is_empty() {
            true => format!(", and no node is left with {}", self.words().excess),
            false => format!(", and the {} is {}", self.words().excess, self.holders()),
        }
    }

    fn opening(&self) -> String {
        match self.scene.sense {
            Sense::Max => format!("Fill every arc out of {}.", self.terminal(End::Origin)),
            Sense::Min => format!("Lower every arc into {} as far as it goes.", self.terminal(End::Origin)),
        }
    }

    fn saturation(&self, bipartite: bool) -> String {
        let words = self.words();
        let held = match self.after.queue.is_empty() {
            true => format!("That leaves no {}", words.excess),
            false => format!(
                "That leaves {} {} of {}",
                if self.scene.sense == Sense::Max { "an" } else { "a" },
                words.excess,
                self.holders()
            ),
        };
        let sides = if bipartite { " Only the nodes with a double ring will keep any." } else { "" };
        format!(
            "{held}. A label d is the distance to {}, and the {} is lifted to {}, more than any path is long.{sides}{}",
            self.terminal(End::Target),
            words.origin,
            self.after.origin_label(self.scene),
            self.stand_in(),
        )
    }

    fn stand_in(&self) -> String {
        let mut hops = self.scene.nodes_at(End::Origin).flat_map(|origin| self.scene.hops_from(origin));
        hops.find(|&(hop, _)| self.scene.is_open(hop)).map_or(String::new(), |(hop, _)| {
            let flow = &self.after.flow[hop.arc()];
            format!(
                " The infinite arc {} takes {:#}, more than any cut lets through.",
                self.arc(hop),
                if hop.is_forward() { flow.clone() } else { -flow }
            )
        })
    }

    fn scale(&self, delta: &Rational) -> String {
        let largest = self.after.waiting(self.scene).map(|node| (&self.after.excess[node].constant, node)).max();
        let largest = largest.map_or(String::new(), |(excess, node)| format!("{excess:#}, at {}", self.name(node)));
        let half = delta / Rational::from(2);
        format!(
            "The largest {} is {largest}. Only nodes with more than Δ/2 = {half:#} are served, the lowest first, and none may get more than Δ.",
            self.words().excess,
        )
    }

    fn raised(&self) -> u64 {
        self.before.labels.iter().zip(&self.after.labels).filter(|(old, new)| old != new).count() as u64
    }

    /// The arcs whose flow a change of λ has changed.
    fn update(&self) -> String {
        let change = |arc: usize| {
            let (old, new) = (self.before.flow[arc].constant.abs(), self.after.flow[arc].constant.abs());
            let verb = if new > old { "is filled up to" } else { "is cut back to" };
            (old != new).then(|| format!("{} {verb} {new:#}", self.arc(Hop::new(arc, true))))
        };
        match (0..self.scene.arc_count()).filter_map(change).collect::<Vec<_>>() {
            none if none.is_empty() => "The flow fits the new capacities as it is".to_owned(),
            many if many.len() > 3 => format!("{}, and {} more arcs change", many[..2].join(", "), many.len() - 2),
            few => words::list(few, "and"),
        }
    }

    pub(super) fn cut(&self, cut: &CutStep) -> Sentence {
        let side = marks(cut.source_side.iter().copied(), self.scene.node_count());
        let interval = &self.after.interval;
        let (forward, backward) = self.scene.cut_sums(&side);
        let (forward, backward) = (forward.on(interval), backward.on(interval));
        let value: Linear = &forward - &backward;
        let set = words::set(self.names(cut.source_side.iter().copied()));
        let proof = match self.scene.sense {
            Sense::Max if backward.is_zero() => {
                format!(
                    "Every arc out of S = {set} is full and none carries flow in, so no flow beats u(S, T) = {value:#}."
                )
            }
            Sense::Max => format!(
                "Every arc out of S = {set} is full and every arc into it is at its lower bound, so no flow beats u(S, T) − ℓ(T, S) = {} − {}.",
                term(&forward),
                term(&backward),
            ),
            Sense::Min => format!(
                "Every arc out of S = {set} is at its lower bound and every arc into it is full, so no flow goes below ℓ(S, T) − u(T, S) = {} − {}.",
                term(&forward),
                term(&backward),
            ),
        };
        let saving = cut.work.filter(|_| self.before.work.is_some()).map_or(String::new(), |work| {
            format!(" This λ took {}; starting afresh takes {}.", words::count(work.warm, "operation"), work.afresh)
        });
        let terms = terms::of(
            &self.scene.network,
            &self.scene.network.boundary(&Side::of(&side), self.scene.sense),
            self.scene.sense,
            &interval.from,
        );
        let sum = if interval.is_point() && terms.len() > 1 {
            format!(" Arc by arc, {}.", terms::sum(&terms))
        } else {
            String::new()
        };
        let shown = if value.is_constant() { value.constant.with_decimal() } else { format!("{value:#}") };
        let nesting = if cut.labels.is_some() { " S holds the nodes whose exact label is at least n." } else { "" };
        Sentence {
            headline: format!("The {}{} is {shown}.", self.words().best, self.where_lambda()),
            reason: format!("{proof}{sum}{nesting}{saving}"),
            cue: Cue::Cut,
        }
    }
}

fn plural(push: &str) -> String {
    words::count(2, push).split_off(2)
}
