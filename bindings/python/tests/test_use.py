import _thread
import doctest
import re
import threading
from fractions import Fraction
from pathlib import Path

import kappaflow
import nbclient
import nbformat
import networkx as nx
import numpy as np
import pytest
import scipy.sparse

ROOT = Path(__file__).parents[3]
EXAMPLES = ROOT / "examples"


def path(*capacities, **others):
    return nx.DiGraph((node, node + 1, {"capacity": capacity, **others}) for node, capacity in enumerate(capacities))


def test_numbers_are_exact():
    G = nx.MultiDiGraph([("s", "t", {"capacity": 0.1}), ("s", "t", {"capacity": np.float64(0.2)})])
    found = kappaflow.max_flow(G, "s", "t")
    assert (found.value, found.flow["s"]["t"]) == (Fraction(3, 10), {0: Fraction(1, 10), 1: Fraction(1, 5)})
    huge = kappaflow.max_flow(path(10**30 + 1, float("inf")), 0, 2).value
    assert type(huge) is int and huge == 10**30 + 1


@pytest.mark.filterwarnings("ignore:the pruning")
def test_lower_bounds_and_capacities_of_nodes():
    assert kappaflow.min_flow(path(5, 4, lower=3), 0, 2).value == 3
    assert kappaflow.min_flow(([0, 1], [1, 2], [5, 4]), 0, 2, lower=[1, 2]).flow.tolist() == [2, 2]
    assert kappaflow.parametric_min_flow(path(5, 4, lower="2λ"), 0, 2).range == (0, 2)
    assert kappaflow.dynamic_min_flow(path(5, lower=1, transit=2), 0, 1, horizon=4).value == 3
    G = path(5, 4)
    G.nodes[1]["most"] = 2
    assert kappaflow.max_flow(G, 0, 2, node_capacity="most").cut_nodes == {1}


def test_files_and_the_other_problems():
    assert kappaflow.parametric_max_flow(EXAMPLES / "two-by-three.json").breakpoints == [Fraction(1, 3), 1]
    assert kappaflow.max_flow(str(EXAMPLES / "textbook.json"), "s", "t").value == 23
    assert kappaflow.dynamic_max_flow(EXAMPLES / "generated/town.json", amount=2000).horizon == 56
    result = kappaflow.solve("schedule", EXAMPLES / "trains.csv", setup=10)
    assert len(result["machines"]) == 7
    kappaflow.check(EXAMPLES / "trains.csv", result)
    with pytest.raises(kappaflow.InputError):
        kappaflow.check(EXAMPLES / "trains.csv", {**result, "value": "6"})
    assert (
        kappaflow.solve("segment", EXAMPLES / "generated/still-life.jpg", seed=(400, 350), pixels=3000)["segmentation"][
            "inside"
        ]
        > 50
    )
    assert kappaflow.solve("maximize", path("1+3λ", "5-2λ"), 0, 2)["value"] == "17/5"


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: kappaflow.max_flow(path(1), 0, "1"), "the sink '1' is no node"),
        (lambda: kappaflow.max_flow(path(-1), 0, 1), "negative\nhint: bounds are 0 or more"),
        (lambda: kappaflow.max_flow(path(None), 0, 1), "the edge (0, 1): None is no number"),
        (lambda: kappaflow.max_flow(path(1), 0, 1, algorithm="dinics"), "hint: choose"),
        (lambda: kappaflow.max_flow(path(1), 0, 1, capacities="x"), "capacities"),
        (lambda: kappaflow.max_flow(([0], [1], [np.nan]), 0, 1), "arc 0 has NaN"),
        (lambda: kappaflow.max_flow(([0], [1, 2], [1]), 0, 1), "differ in length"),
        (lambda: kappaflow.max_flow(([-1], [1], [1]), 0, 1), "whole numbers from 0"),
        (lambda: kappaflow.max_flow(np.ones((2, 3)), 0, 1), "square"),
        (lambda: kappaflow.max_flow({0: {1: 1}}, 0, 1), "a dict is no network"),
        (lambda: kappaflow.parametric_max_flow(path("1-λ"), 0, 1).value_at(2), "outside the range"),
        (lambda: kappaflow.show(path(1), 0, 0), "the same node"),
    ],
)
def test_mistakes_are_named(call, said):
    with pytest.raises(kappaflow.InputError, match=re.escape(said)):
        call()


def test_no_optimum_is_an_exception_with_its_proof():
    G = path(5, 1)
    G[0][1]["lower"] = 3
    with pytest.raises(kappaflow.Infeasible, match="must take in 3 but can let out only 1"):
        kappaflow.min_flow(G, 0, 2)


def test_another_thread_runs_during_a_solve_and_interrupts_it():
    # Depth-first paths would take hours on this.
    draw = np.random.default_rng(1)
    arcs = (*draw.integers(0, 20_000, (2, 400_000)), draw.integers(1, 10**12, 400_000))
    threading.Timer(1.5, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        kappaflow.max_flow(arcs, list(range(2_000)), list(range(2_000, 4_000)), algorithm="ford-fulkerson")


def test_the_notebook_runs_and_shows_the_player_and_the_plot():
    notebook = nbformat.read(EXAMPLES / "notebook.ipynb", 4)
    nbclient.execute(notebook)
    flow, player, plot, corners = (cell.outputs[0].data for cell in notebook.cells if cell.cell_type == "code")
    assert flow["text/plain"].startswith("(7, ")
    assert "algorithm=dinic" in player["text/html"] and len(player["text/html"]) > 1_000_000
    assert "</svg>" in plot["image/svg+xml"]
    assert corners["text/plain"].startswith("[(1, 10), (3, 10)")


def test_the_manual_and_the_docstring_are_true():
    text = (ROOT / "docs/python.md").read_text(encoding="utf-8").replace("```", "\n")
    manual = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "manual", None, 0))
    assert manual.attempted > 5 and manual.failed == 0 and doctest.testmod(kappaflow).failed == 0


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: kappaflow.max_flow(path(5, lower=1), 0, 1), "'lower' was not used"),
        (lambda: kappaflow.max_flow(path(5), 0, 1, node_capacity="most"), "no node has"),
        (lambda: kappaflow.solve("max-flow", nx.DiGraph([(0, 1, {"weight": 2})]), 0, 1), "capacity='weight'"),
        (lambda: kappaflow.cut_tree(([0, 1], [1, 0], [3, 3])), "opposite arcs add up"),
    ],
)
def test_what_would_surprise_draws_a_warning(call, said):
    with pytest.warns(kappaflow.KappaflowWarning, match=said):
        call()


@pytest.mark.parametrize("kind", [np.array, scipy.sparse.csr_array])
def test_a_symmetric_matrix_has_each_edge_once(kind):
    matrix = kind([[0, 4, 1], [4, 0, 3], [1, 3, 0]])
    assert kappaflow.max_flow(matrix, 0, 2, undirected=True).value == kappaflow.cut_tree(matrix).value(0, 2) == 4


def test_options_as_a_python_user_writes_them(tmp_path):
    assert kappaflow.solve("max-flow", path(1), 0, 1, algorithm="edmonds_karp")["status"] == "optimal"
    (tmp_path / "runs.csv").write_text("from,to,minutes\nbay,ash,10\n")
    trips = b"trip,from,to,start,finish\n1,ash,bay,7:00,7:30\n2,ash,bay,8:00,8:30\n"
    assert kappaflow.solve("schedule", trips, travel=str(tmp_path / "runs.csv"))["value"] == "1"


@pytest.mark.parametrize("kind", [np.array, scipy.sparse.csr_array])
def test_other_numbers_may_be_matrices_too(kind):
    def matrix(first, second):
        return kind([[0, first, 0], [0, 0, second], [0, 0, 0]])

    assert kappaflow.min_flow(matrix(5, 4), 0, 2, lower=matrix(0, 3)).value == 3
    assert kappaflow.dynamic_max_flow(matrix(5, 4), 0, 2, transit=matrix(2, 1), horizon=4).value == 8
    with pytest.raises(kappaflow.InputError, match="has no arc"):
        kappaflow.min_flow(matrix(5, 0), 0, 2, lower=matrix(0, 3))


def test_a_file_that_numbers_its_nodes_has_them_as_int():
    found = kappaflow.max_flow(b"p max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 2 3 4\n")
    assert (found.flow[1][2], found.cut_arcs) == (4, [(2, 3)])
    assert kappaflow.max_flow(b"from,to,capacity\n01,1,5\n", "01", 1).source_side == {"01"}
