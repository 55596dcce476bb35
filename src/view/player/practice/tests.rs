use super::MoveKind::*;
use super::game::Game;
use super::{Move, MoveKind};
use crate::problems::{Options, Problem};
use crate::view::player::{Choice, Player};

const PARALLEL: &str = "s a 2\na x 3-λ\na x 10\nx t 10";

/// `file` is an example, or the text of a network.
fn player(file: &str, problem: Problem, algorithm: &str) -> Player {
    let path = format!("{}/examples/{file}.json", env!("CARGO_MANIFEST_DIR"));
    let text = if file.contains('\n') { file.into() } else { std::fs::read(path).unwrap() };
    let options = Options { algorithm: Some(algorithm.into()), ..Options::default() };
    Player::new(
        &Choice { problem: Some(problem), options }.read(&[("", &text)], &mut Default::default()).unwrap(),
        true,
    )
    .unwrap()
}

fn by_names(game: &Game, kind: MoveKind, nodes: &str, amount: &str, lambda: &str) -> Move {
    let nodes = nodes.split_whitespace().map(|name| game.scene.network.node(name).unwrap()).collect();
    Move { kind, nodes, amount: amount.into(), lambda: lambda.into() }
}

/// A random walk with the amount, the label or the λ that would suit it.
fn guess(game: &Game, dice: &mut fastrand::Rng) -> Option<Move> {
    let kind = dice.choice(game.kinds())?;
    let mut nodes = vec![dice.usize(..game.scene.node_count())];
    for _ in 0..dice.usize(..5) {
        let heads: Vec<usize> = game.scene.hops_from(nodes[nodes.len() - 1]).map(|(_, head)| head).collect();
        nodes.extend(dice.choice(heads));
    }
    if kind == Relabel {
        return Some(Move { kind, amount: game.new_label(nodes[0]).0.to_string(), nodes, lambda: String::new() });
    }
    let (amount, bend) = game.least(&game.hops(&nodes, None).ok()?, &game.state.interval.from);
    if kind == Path && game.scene.sense == crate::model::Sense::Min {
        nodes.reverse();
    }
    Some(Move { kind, nodes, amount: amount.to_string(), lambda: bend.map_or(String::new(), |bend| bend.to_string()) })
}

#[test]
fn any_order_of_legal_moves_keeps_the_invariants_and_ends_at_the_optimum() {
    for (file, problem, algorithm) in [
        ("waves", Problem::MaxFlow, "fifo"),
        ("waves", Problem::MaxFlow, "augmenting-path"),
        ("two-by-three", Problem::MaxFlow, "bipartite-fifo"),
        ("lower-bounds", Problem::MinFlow, "fifo"),
        ("lower-bounds", Problem::MinFlow, "augmenting-path"),
        ("over-time-b", Problem::DynamicMinFlow, "bipartite-fifo"),
        ("two-by-three", Problem::ParametricMaxFlow, "bipush"),
        ("decreasing-paths", Problem::ParametricMinFlow, "partitioning"),
        ("partly-feasible", Problem::ParametricMinFlow, "partitioning"),
        (PARALLEL, Problem::ParametricMaxFlow, "bipush"),
        (PARALLEL, Problem::ParametricMaxFlow, "partitioning"),
    ] {
        let player = player(file, problem, algorithm);
        let (solution, mut own_moves) = (player.solution(), 0);
        for seed in 0..10 {
            let (mut game, mut dice) = (super::game(&player).unwrap(), fastrand::Rng::with_seed(seed));
            while let Some(advice) = game.advice() {
                let is_own = (0..60).any(|_| guess(&game, &mut dice).is_some_and(|guess| game.play(&guess).is_ok()));
                own_moves += usize::from(is_own);
                if !is_own {
                    game.play(&advice.legal).unwrap();
                }
                assert!(game.state.invariants(game.scene).iter().all(|(_, holds)| *holds), "{file} {algorithm}");
                if game.state.cut.is_some() {
                    let lambda = game.state.interval.middle();
                    let optimum =
                        solution.value_at(&lambda).or(solution.value.as_ref().and_then(|it| it.finite().cloned()));
                    assert_eq!(Some(game.state.value(game.scene).at(&lambda)), optimum, "{file} {algorithm}");
                }
            }
            assert!(game.state.cut.is_some() && game.state.interval.to == game.opening.interval.to);
        }
        assert!(own_moves >= 10, "{file} {algorithm}");
    }
}

#[test]
fn an_illegal_move_is_answered_with_its_rule() {
    let (push, bipush, paths) = (
        player("waves", Problem::MaxFlow, "fifo"),
        player("two-by-three", Problem::ParametricMaxFlow, "bipush"),
        player("decreasing-paths", Problem::ParametricMinFlow, "partitioning"),
    );
    for (player, kind, nodes, amount, lambda, rule) in [
        (&push, Push, "c f", "1", "", "c has none"),
        (&push, Push, "a e", "1", "", "none joins a and e"),
        (&push, Push, "a s", "1", "", "d(a) = 3 and d(s) = 9"),
        (&push, Push, "a c", "13", "", "13 and 9. So 13 is too much"),
        (&push, Push, "a c", "2", "", "too little"),
        (&push, Push, "a c", "", "", "give the amount"),
        (&push, Relabel, "a", "4", "", "a has one, down to c"),
        (&push, Relabel, "t", "4", "", "a terminal keeps its label"),
        (&push, Stop, "", "", "", "no inner node has excess, and a has"),
        (&bipush, Push, "a x", "1", "", "takes a bipush through it"),
        (&bipush, Bipush, "a x t", "1+2λ", "", "Split first"),
        (&bipush, Split, "a x t", "", "1", "not at λ = 1"),
        (&bipush, Relabel, "x", "3", "", "x has one, down to t"),
        (&paths, Path, "0 1", "1", "", "from the source to the sink"),
        (&paths, Path, "0 1 3", "1+3λ", "", "inside [0, 1], but not at 1"),
        (&paths, Path, "0 1 3", "5-3λ", "", "too much just after λ = 0"),
        (&paths, Stop, "", "", "", "no decreasing path is left"),
    ] {
        let mut game = super::game(player).unwrap();
        let error = game.play(&by_names(&game, kind, nodes, amount, lambda)).unwrap_err();
        assert!(error.message().contains(rule), "{rule:?} is not in {error}");
    }
}

#[test]
fn an_exercise_ends_with_any_cut_that_proves_the_flow() {
    let player = player("s a 2\na b 2\nb t 5\nb a 1", Problem::MaxFlow, "augmenting-path");
    let stopped = || {
        let mut game = super::game(&player).unwrap();
        game.play(&by_names(&game, Path, "s a b t", "2", "")).unwrap();
        game.play(&by_names(&game, Stop, "", "", "")).unwrap();
        assert!(game.kinds() == [Cut] && game.state.cut.is_none());
        game
    };
    for (side, rule) in [
        ("a", "choose s"),
        ("s t", "leave out t"),
        ("s a b", "(b, t) leaves your set and is not full"),
        ("s b", "(a, b) enters your set and carries more"),
    ] {
        let mut game = stopped();
        let error = game.play(&by_names(&game, Cut, side, "", "")).unwrap_err();
        assert!(error.message().contains(rule), "{rule:?} is not in {error}");
    }
    for side in ["s", "a s"] {
        let mut game = stopped();
        game.play(&by_names(&game, Cut, side, "", "")).unwrap();
        assert!(game.kinds().is_empty() && game.sentence.headline == "The maximum is 2.");
    }
}
