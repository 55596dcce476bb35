import itertools
import random
from fractions import Fraction

import kappaflow
import networkx as nx
import numpy as np
import pytest
import scipy.sparse

NODES = [1, "1", (0, 1), " a", "a", "a,b", frozenset([2]), 2.5, "", "s_1"]


def seeded(seed, kind=nx.DiGraph):
    draw = random.Random(seed)
    nodes = draw.sample(NODES, draw.randint(2, len(NODES)))
    G = nx.empty_graph(nodes, kind)
    for _ in range(draw.randint(0, 25)):
        G.add_edge(
            *draw.sample(nodes, 2),
            capacity=Fraction(draw.randint(0, 20), draw.choice([1, 1, 3])),
            slope=draw.randint(0, 3),
            transit=draw.randint(0, 3),
        )
    return G, nodes[0], nodes[1]


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.Graph])
def test_flows_and_cuts(kind):
    for seed in range(200):
        G, s, t = seeded(seed, kind)
        for *_, data in list(G.edges(data=True))[::5]:
            del data["capacity"]
        try:
            expected = nx.maximum_flow_value(G, s, t)
        except nx.NetworkXUnbounded:
            with pytest.raises(kappaflow.Unbounded):
                kappaflow.max_flow(G, s, t)
            continue
        found = kappaflow.max_flow(G, s, t)
        assert found.value == expected == sum(G[u][v]["capacity"] for u, v in found.cut_arcs)
        assert set(found.cut_arcs) == set(nx.edge_boundary(G, found.source_side))
        assert {u: set(heads) for u, heads in found.flow.items()} == {u: set(G[u]) for u in G}
        for u in G:
            sent = sum(found.flow[u].values()) - sum(flows.get(u, 0) for flows in found.flow.values())
            assert sent == (expected if u == s else -expected if u == t else 0)
            assert all(0 <= amount <= G[u][v].get("capacity", amount) for v, amount in found.flow[u].items())


@pytest.mark.filterwarnings("ignore:no edge has")
def test_kappa_and_levels():
    for seed in range(100):
        G, s, t = seeded(seed)
        kappa = kappaflow.parametric_max_flow(G, s, t, slope="slope", lambda_range=(0, 9))
        for at in [0, Fraction(22, 7), 9, *kappa.breakpoints]:
            fixed = nx.empty_graph(G, nx.DiGraph)
            fixed.add_edges_from(
                (u, v, {"capacity": it["capacity"] + it["slope"] * at}) for u, v, it in G.edges(data=True)
            )
            assert kappa.value_at(at) == nx.maximum_flow_value(fixed, s, t) == kappa.flow_at(at).value
        if kappa.source_side_grows:
            at = Fraction(1000, 313)
            assert {node for node, level in kappa.levels.items() if level is not None and level < at} == kappa.flow_at(
                at
            ).source_side


def test_cut_trees():
    for seed in range(40):
        G, *_ = seeded(seed, nx.Graph)
        tree = kappaflow.cut_tree(G)
        assert nx.is_tree(tree.to_networkx())
        for u, v in itertools.combinations(G, 2):
            assert (
                tree.value(u, v)
                == nx.maximum_flow_value(G, u, v)
                == nx.cut_size(G, tree.source_side(u, v), weight="capacity")
            )


@pytest.mark.filterwarnings("ignore:the answer is 0")
def test_flows_over_time():
    for seed in range(60):
        G, s, t = seeded(seed)
        expanded = nx.DiGraph([*(("from", (s, time)) for time in range(6)), *(((t, time), "to") for time in range(6))])
        for (u, v, data), time in itertools.product(G.edges(data=True), range(6)):
            if time + data["transit"] <= 5:
                expanded.add_edge((u, time), (v, time + data["transit"]), capacity=data["capacity"])
        found = kappaflow.dynamic_max_flow(G, s, t, horizon=5)
        assert found.value == nx.maximum_flow_value(expanded, "from", "to") == sum(found.arrivals)
        assert found.value == sum(G[u][v]["capacity"] for u, v, _ in found.cut_arcs)
        assert kappaflow.dynamic_max_flow(G, s, t, amount=found.value).horizon <= 5


def test_arrays_and_matrices_give_their_like():
    for seed in range(40):
        matrix = scipy.sparse.csr_array(np.random.default_rng(seed).integers(-9, 9, (8, 8)).clip(0))
        expected = nx.maximum_flow_value(
            nx.from_scipy_sparse_array(matrix, create_using=nx.DiGraph), 0, 7, capacity="weight"
        )
        found, arcs = kappaflow.max_flow(matrix, 0, 7), matrix.tocoo()
        assert (
            found.value
            == expected
            == found.flow[[0]].sum() - found.flow[:, [0]].sum()
            == matrix.toarray()[tuple(found.cut_arcs.T)].sum()
        )
        assert type(found.flow) is type(matrix)
        assert (kappaflow.max_flow(matrix.toarray(), 0, 7).flow == found.flow.toarray()).all()
        listed = kappaflow.max_flow((arcs.row, arcs.col, arcs.data), np.int32(0), [7])
        assert (
            listed.flow.dtype == np.int64 and listed.flow[listed.cut_arcs].sum() == expected and 0 in listed.source_side
        )
        tenths = kappaflow.max_flow((arcs.row, arcs.col, (arcs.data / 10).astype(np.float32)), 0, 7)
        assert tenths.value == Fraction(int(expected), 10) == sum(tenths.exact_flow[arc] for arc in tenths.cut_arcs)
