"""Answers in the caller's own nodes, with exact numbers."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._errors import InputError
from ._networks import Network
from ._numbers import Exact, Quantity, exact, extended, text


def _indices(packed: bytearray) -> NDArray[np.int64]:
    return np.frombuffer(packed, np.int64)


class Flow:
    """A maximum or a minimum flow, with the cut that proves it."""

    def __init__(self, native: _native.Flow, network: Network) -> None:
        self._native, self._network = native, network
        #: The source's net outflow.
        self.value: Exact = exact(native.value())

    def __repr__(self) -> str:
        return f"<Flow of value {self.value}>"

    @cached_property
    def exact_flow(self) -> list[Exact]:
        """The flow on each arc, in their order. It is negative against the order of an edge's ends."""
        return [exact(flow) for flow in self._native.texts()]

    @cached_property
    def flow(self) -> Any:
        """`flow[u][v]` as in NetworkX, and `flow[u][v][key]` for a multigraph. For arrays an array, and for a matrix a
        matrix: of int64 if every flow is whole, and else of the nearest float64."""
        network = self._network
        if network.is_of_arrays:
            kind, packed = self._native.array()
            return _like_input(np.frombuffer(packed, kind), network)
        flows: dict[Hashable, dict[Hashable, Any]] = {node: {} for node in network.nodes}
        for arc, ((tail, head), amount) in enumerate(zip(network.ends.tolist(), self.exact_flow, strict=True)):
            ways = (
                [(tail, head, amount)]
                if network.is_directed
                else [(tail, head, max(amount, 0)), (head, tail, max(-amount, 0))]
            )
            for start, end, carried in ways:
                own, other = flows[network.nodes[start]], network.nodes[end]
                if network.keys is None:
                    own[other] = own.get(other, 0) + carried
                else:
                    own.setdefault(other, {})[network.keys[arc]] = carried
        return flows

    def _nodes(self, packed: bytearray) -> Any:
        numbers = _indices(packed)
        return numbers if self._network.is_of_arrays else {self._network.nodes[node] for node in numbers.tolist()}

    @cached_property
    def source_side(self) -> Any:
        """The smallest source side of an optimal cut: a set of nodes, or an array of their numbers."""
        return self._nodes(self._native.source_side())

    @cached_property
    def cut_nodes(self) -> Any:
        """Likewise, the nodes whose own capacity is in the cut."""
        return self._nodes(self._native.cut_nodes())

    @cached_property
    def cut_arcs(self) -> Any:
        """The arcs out of the source side, as `(u, v)` or `(u, v, key)`. For arrays they are an array of places, and
        for a matrix one of rows and columns."""
        network, arcs = self._network, _indices(self._native.cut_arcs())
        if network.is_of_arrays:
            return network.ends[arcs] if network.matrix else arcs

        def named(arc: int) -> tuple[Hashable, ...]:
            tail, head = (network.nodes[end] for end in network.ends[arc])
            ends = (tail, head) if network.is_directed or tail in self.source_side else (head, tail)
            return ends if network.keys is None else (*ends, network.keys[arc])

        return [named(arc) for arc in arcs.tolist()]


def _like_input(flows: NDArray[Any], network: Network) -> Any:
    if network.matrix is None:
        return flows
    given, form = network.matrix
    if form != "dense":
        return type(given)((flows, (given.row, given.col)), shape=given.shape).asformat(form)
    dense = np.zeros(given.shape, flows.dtype)
    dense[network.ends[:, 0], network.ends[:, 1]] = flows
    return dense


class ParametricFlow:
    """The optimal value for every λ of a range. In a notebook it shows as its plot."""

    def __init__(self, native: _native.Curve, network: Network, plot: Callable[[], str]) -> None:
        self._native, self._network, self._plot = native, network, plot
        start, end = native.range()
        #: The λ at which a flow exists. It may end at `math.inf`.
        self.range: tuple[Exact, Exact | float] = (exact(start), extended(end))
        #: The λ inside the range at which the slope changes, rising.
        self.breakpoints: list[Exact] = [exact(at) for at in native.breakpoints()]

    def __repr__(self) -> str:
        return f"<ParametricFlow on [{self.range[0]}, {self.range[1]}], breakpoints: {len(self.breakpoints)}>"

    def _repr_svg_(self) -> str:
        return self._plot()

    def _outside(self, at: Quantity) -> InputError:
        return InputError(
            f"λ = {at} is outside the range [{self.range[0]}, {self.range[1]}]",
            "the range is the part of lambda_range in which a flow exists",
        )

    def value_at(self, at: Quantity) -> Exact:
        """The optimal value at this λ."""
        value = self._native.value_at(text(at))
        if value is None:
            raise self._outside(at)
        return exact(value)

    def flow_at(self, at: Quantity) -> Flow:
        """An optimal flow at this λ, and its cut. It takes one more solve."""
        flow = self._native.flow_at(text(at))
        if flow is None:
            raise self._outside(at)
        return Flow(flow, self._network)

    @cached_property
    def _levels(self) -> tuple[bool, list[str | None]] | None:
        return self._native.levels()

    @cached_property
    def levels(self) -> Any:
        """For each node the λ at which it changes sides, or None if it is never on the source side: a dict, or for
        arrays an array of objects. It is None itself if the cuts do not nest."""
        if self._levels is None:
            return None
        known = {level: level and extended(level) for level in set(self._levels[1])}
        levels = [known[level] for level in self._levels[1]]
        return (
            np.array(levels, object)
            if self._network.is_of_arrays
            else dict(zip(self._network.nodes, levels, strict=True))
        )

    @property
    def source_side_grows(self) -> bool | None:
        """Whether a node is on the source side above its level, rather than below."""
        return self._levels[0] if self._levels else None


class FlowOverTime:
    """A flow over time. A step is one unit of time, unless `time_step` says otherwise."""

    def __init__(self, result: Mapping[str, Any], network: Network) -> None:
        def copy(name: str) -> tuple[Hashable, int]:
            node, step = name.rsplit("_", 1)
            return network.by_name[node], int(step)

        arcs = [(copy(tail), copy(head)) for tail, head in result.get("expanded_arcs", [])]
        horizon = Fraction(result.get("steps", result["horizon"])) * Fraction(result.get("time_step", 1))
        #: What arrives by the horizon.
        self.value: Exact = exact(result["value"])
        #: In the caller's unit of time. With an amount, it is the least by which that has arrived.
        self.horizon: Exact = exact(str(horizon))
        #: What arrives at each step from 0.
        self.arrivals: list[Exact] = [exact(amount) for amount in result["arrivals"]]
        #: `flow[u][v][step]` leaves u for v at that step. Steps without flow are left out.
        self.flow: dict[Hashable, dict[Hashable, dict[int, Exact]]] = {node: {} for node in network.nodes}
        #: The pairs of node and step on the source side of the cut.
        self.source_side: set[tuple[Hashable, int]] = {copy(name) for name in result.get("source_side", [])}
        #: The cut, as `(u, v, step)`.
        self.cut_arcs: list[tuple[Hashable, Hashable, int]] = [
            (arcs[arc][0][0], arcs[arc][1][0], arcs[arc][0][1]) for arc in result["cut_arcs"]
        ]
        for ((tail, step), (head, _)), amount in zip(arcs, result["flow"], strict=True):
            steps = self.flow[tail].setdefault(head, {})
            if amount != "0":
                steps[step] = steps.get(step, 0) + exact(amount)

    def __repr__(self) -> str:
        return f"<FlowOverTime of value {self.value} by time {self.horizon}>"


class CutTree:
    """A tree whose lightest edge between two nodes is their minimum cut."""

    def __init__(self, edges: Iterable[Mapping[str, str]], network: Network) -> None:
        self._nodes = network.nodes
        #: `(u, v, value)` for each edge.
        self.edges: list[tuple[Hashable, Hashable, Exact]] = [
            (network.by_name[edge["from"]], network.by_name[edge["to"]], exact(edge["value"])) for edge in edges
        ]
        self._neighbours: dict[Hashable, dict[Hashable, Exact]] = {node: {} for node in network.nodes}
        for one, other, value in self.edges:
            self._neighbours[one][other] = self._neighbours[other][one] = value

    def __repr__(self) -> str:
        return f"<CutTree on {len(self._nodes)} nodes>"

    def _parents(self, root: Hashable, barred: Iterable[Hashable] = ()) -> dict[Hashable, Hashable]:
        parents, pending, barred = {root: root}, [root], set(barred)
        for node in pending:
            fresh = [other for other in self._neighbours[node] if other not in parents and {node, other} != barred]
            parents.update(dict.fromkeys(fresh, node))
            pending += fresh
        return parents

    def _lightest(self, one: Hashable, other: Hashable) -> tuple[Hashable, Hashable]:
        if one == other or one not in self._neighbours or other not in self._neighbours:
            raise InputError(
                f"{one!r} and {other!r} are not two nodes of the network", f"its first is {self._nodes[0]!r}"
            )
        parents, path = self._parents(other), []
        while one != other:
            path.append((one, one := parents[one]))
        return min(path, key=lambda edge: self._neighbours[edge[0]][edge[1]])

    def value(self, one: Hashable, other: Hashable) -> Exact:
        """The capacity of a minimum cut between two nodes."""
        near, far = self._lightest(one, other)
        return self._neighbours[near][far]

    def source_side(self, one: Hashable, other: Hashable) -> set[Hashable]:
        """The side of that cut that holds the first."""
        return set(self._parents(one, self._lightest(one, other)))

    def to_networkx(self) -> Any:
        """As `networkx.gomory_hu_tree` gives it, with the values as `weight`."""
        import networkx

        tree = networkx.empty_graph(list(self._nodes))
        tree.add_weighted_edges_from(self.edges)
        return tree
