"""From the caller's graph, matrix, arrays or file to a network, and from its numbers back to their nodes and arcs."""

import json
import os
import re
import unicodedata
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from numbers import Real
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._errors import InputError, warn
from ._numbers import options_json, text

#: A NetworkX graph, a SciPy sparse matrix, a square array, a tuple of tails, heads and capacities, or a path.
Graph: TypeAlias = Any
#: The name of a graph's attribute or of a file's column; or for arrays, a number for each arc.
Attribute: TypeAlias = str | ArrayLike | None

MOST_NODES = 20_000_000
PLAIN_NUMBER = re.compile("0|-?[1-9][0-9]{0,30}")
READING = ("format", "columns", "decimal", "directed", "undirected", "amount", "time_step", "per")


@dataclass
class Attributes:
    capacity: str | None = None
    lower: Attribute = None
    slope: Attribute = None
    transit: Attribute = None
    node_capacity: str | None = None


@dataclass
class Network:
    native: _native.Network
    #: The caller's own. For arrays they are the numbers from 0.
    nodes: Sequence[Hashable]
    is_directed: bool = True
    #: For a multigraph, each arc's key.
    keys: Sequence[Hashable] | None = None
    #: The matrix that it came from, as coordinates, and that matrix's format.
    matrix: tuple[Any, str] | None = None
    #: The terminals that a file names.
    terminals: dict[str, list[str]] = field(default_factory=dict)
    is_file: bool = False

    @property
    def is_of_arrays(self) -> bool:
        return isinstance(self.nodes, range)

    @cached_property
    def ends(self) -> NDArray[np.int64]:
        return np.frombuffer(self.native.ends(), np.int64).reshape(-1, 2)

    @cached_property
    def by_name(self) -> dict[str, Hashable]:
        return dict(zip(self.native.names(), self.nodes, strict=True))

    def names(self, chosen: object, role: str) -> list[str]:
        """What the solver calls one node or several. A tuple that is a node is one."""
        if chosen is None:
            return self.terminals.get(role) or self._only_terminal(role)
        if self.is_file:
            return [str(node) for node in (chosen if isinstance(chosen, list | tuple | set) else [chosen])]
        known = None if self.is_of_arrays else {node: name for name, node in self.by_name.items()}

        def name(node: object) -> str | None:
            if known is not None:
                return known.get(node) if isinstance(node, Hashable) else None
            return str(node) if isinstance(node, int | np.integer) and 0 <= node < len(self.nodes) else None

        is_several = isinstance(chosen, Iterable) and not isinstance(chosen, str) and name(chosen) is None
        nodes = list(chosen) if is_several and isinstance(chosen, Iterable) else [chosen]
        for node in nodes:
            if name(node) is None:
                missing = chosen if isinstance(chosen, tuple) else node
                raise InputError(f"the {role} {missing!r} is no node of the network", "give a node, or a list of nodes")
        return [str(name(node)) for node in nodes]

    def _only_terminal(self, role: str) -> list[str]:
        """As in a file: the node s or t, or else the only one that no arc enters or leaves."""
        usual, column = ("s", 1) if role == "source" else ("t", 0)
        names = self.native.names()
        dead_ends = np.setdiff1d(self.ends[:, 1 - column], self.ends[:, column])
        if usual not in names and (len(dead_ends) != 1 or not self.is_directed):
            raise InputError(f"which node is the {role}?", "name the source and the sink, as in max_flow(G, s, t)")
        return [usual if usual in names else names[dead_ends[0]]]


def files(path: str | os.PathLike[str] | bytes) -> list[tuple[str, bytes]]:
    """A file, or the files of a folder. A TNTP network brings the file of its nodes."""
    if isinstance(path, bytes):
        return [("input", path)]
    own = Path(path)
    nodes = own.with_name(own.name.removesuffix("_net.tntp") + "_node.tntp") if own.name.endswith("_net.tntp") else None
    if own.is_dir():
        paths = sorted(file for file in own.iterdir() if file.is_file() and not file.name.startswith("."))
    else:
        paths = [own, nodes] if nodes and nodes.is_file() else [own]
    return [(file.name, file.read_bytes()) for file in paths]


def is_path(graph: Graph) -> bool:
    return isinstance(graph, str | os.PathLike | bytes)


def network(graph: Graph, attributes: Attributes, options: Mapping[str, object]) -> Network:
    reading = {key: value for key, value in options.items() if key in READING}
    if is_path(graph):
        return _from_file(graph, attributes, reading)
    if hasattr(graph, "is_multigraph"):
        return _from_networkx(graph, attributes, reading)
    if hasattr(graph, "tocoo") or isinstance(graph, np.ndarray) and graph.ndim == 2:
        return _from_matrix(graph, attributes, reading)
    if isinstance(graph, tuple) and len(graph) == 3:
        return _from_arrays(graph, 0, attributes, reading)
    raise InputError(
        f"a {type(graph).__name__} is no network",
        "give a NetworkX graph, a SciPy sparse matrix, a tuple (tails, heads, capacities) of arrays, or a path",
    )


def _from_file(path: Graph, attributes: Attributes, reading: dict[str, object]) -> Network:
    if attributes.slope is not None or attributes.node_capacity is not None:
        raise InputError("a file has its slopes and its nodes' capacities in itself", 'write a capacity as "1+3λ"')
    roles = [f"{role}={name}" for role in ("lower", "transit") if isinstance(name := getattr(attributes, role), str)]
    columns = ",".join([*roles, str(reading.get("columns") or "")]).strip(",") or None
    given = options_json({**reading, "columns": columns, "capacity": attributes.capacity})
    native = _native.Network.read("max-flow", files(path), given)
    warn(native.warnings())
    written = native.to_json()
    head = json.loads(written[: written.index(',\n  "nodes"')] + "}")
    terminals = {role: [named] if isinstance(named := head.get(role), str) else named for role in ("source", "sink")}
    return Network(native, _as_numbers(native.names()), head.get("directed", True), terminals=terminals, is_file=True)


def _as_numbers(names: list[str]) -> Sequence[Hashable]:
    """A file that numbers all its nodes, as DIMACS does, has them as int."""
    return [int(name) for name in names] if all(map(PLAIN_NUMBER.fullmatch, names)) else names


def _from_json(written: object, reading: dict[str, object]) -> _native.Network:
    try:
        return _native.Network.read("max-flow", [("", json.dumps(written).encode())], options_json(reading))
    except InputError as error:
        # Its line is of text that the caller never saw.
        raise InputError(error.message, error.hint) from None


def _distinct_names(nodes: Iterable[Hashable]) -> list[str]:
    """As they print, so that messages and pictures speak of the caller's nodes. 1 and "1" are two."""
    names: dict[str, None] = {}
    for number, node in enumerate(nodes):
        name = unicodedata.normalize("NFC", " ".join(str(node).split())) or "''"
        while name in names:
            name = f"{name} #{number}"
        names[name] = None
    return list(names)


def _arc(ends: tuple[object, object], given: Mapping[str, object]) -> dict[str, object]:
    upper, slope = text(given.get("capacity", "inf")), given.get("slope")
    if slope and upper.lower() not in ("inf", "infinity"):
        upper = f"({upper})+({text(slope)})*λ"
    others = {role: text(given[role]) for role in ("lower", "transit") if role in given}
    return {"from": ends[0], "to": ends[1], "upper": upper, **others}


def _unmatched(graph: Graph, attributes: Attributes, present: set[object]) -> Iterable[str]:
    """What was asked for and is not there, and what is there and would change the answer."""
    for role, name in vars(attributes).items():
        if role == "node_capacity":
            if name is not None and not any(name in data for _, data in graph.nodes(data=True)):
                yield f"no node has the attribute {name!r}"
        elif name is not None and name not in present and graph.number_of_edges():
            yield f"no edge has the attribute {name!r}"
    if attributes.capacity is None and "capacity" not in present and "weight" in present and not attributes.lower:
        yield "no edge has a 'capacity', so none has a limit; capacity='weight' takes the weights"
    if attributes.lower is None and "lower" in present:
        yield "the attribute 'lower' was not used; lower='lower' takes it for lower bounds"


def _from_networkx(graph: Graph, attributes: Attributes, reading: dict[str, object]) -> Network:
    roles = {role: name for role, name in vars(attributes).items() if name is not None and role != "node_capacity"}
    roles = {"capacity": "capacity", **({"transit": "transit"} if _is_timed(reading) else {}), **roles}
    if not all(isinstance(name, str) for name in roles.values()):
        raise InputError("for a graph, lower, slope and transit each name an attribute of its edges")
    names = dict(zip(graph, _distinct_names(graph), strict=True))
    edges = list(graph.edges(data=True, keys=True) if graph.is_multigraph() else graph.edges(data=True))
    warn(_unmatched(graph, attributes, {name for edge in edges for name in edge[-1]}))

    def arc(edge: tuple[Any, ...]) -> dict[str, object]:
        try:
            return _arc(
                (names[edge[0]], names[edge[1]]),
                {role: edge[-1][name] for role, name in roles.items() if name in edge[-1]},
            )
        except InputError as error:
            raise InputError(f"the edge {edge[:-1]!r}: {error.message}", error.hint) from None

    def described(node: Hashable, data: Mapping[str, object]) -> dict[str, object]:
        own: dict[str, object] = {"id": names[node]}
        if attributes.node_capacity in data:
            own["capacity"] = text(data[str(attributes.node_capacity)])
        place = data.get("pos")
        if (
            isinstance(place, tuple | list | np.ndarray)
            and len(place) == 2
            and all(isinstance(it, Real) for it in place)
        ):
            own |= {"x": float(place[0]), "y": -float(place[1])}
        return own

    nodes = [described(node, data) for node, data in graph.nodes(data=True)]
    native = _from_json(
        {"directed": graph.is_directed(), "nodes": nodes, "arcs": [arc(edge) for edge in edges]}, reading
    )
    is_directed = bool(reading.get("directed") or graph.is_directed() and not reading.get("undirected"))
    return Network(native, list(graph), is_directed, [edge[2] for edge in edges] if graph.is_multigraph() else None)


def _is_timed(reading: Mapping[str, object]) -> bool:
    """The flows over time always pass this option, if only as None."""
    return "time_step" in reading


def _from_matrix(matrix: Graph, attributes: Attributes, reading: dict[str, object]) -> Network:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(
            f"a matrix of capacities is square, and this is {matrix.shape}",
            "give arcs as a tuple (tails, heads, capacities)",
        )

    def on(tails: NDArray[Any], heads: NDArray[Any]) -> Attributes:
        """Further matrices, as a number for each arc."""
        others = {role: it for role, it in vars(attributes).items() if np.ndim(it) == 2}
        return replace(attributes, **{role: _entries(it, role, matrix, tails, heads) for role, it in others.items()})

    # A symmetric matrix has each edge twice.
    is_halved = reading.get("undirected") and not (matrix != matrix.T).sum()
    if isinstance(matrix, np.ndarray):
        dense = np.asarray(matrix)
        tails, heads = np.nonzero(np.triu(dense) if is_halved else dense)
        found = _from_arrays((tails, heads, dense[tails, heads]), len(dense), on(tails, heads), reading)
        found.matrix = (dense, "dense")
        return found
    entries = matrix.tocsr(copy=True).tocoo()
    if is_halved:
        upper = entries.row <= entries.col
        entries = type(entries)((entries.data[upper], (entries.row[upper], entries.col[upper])), shape=entries.shape)
    found = _from_arrays(
        (entries.row, entries.col, entries.data), matrix.shape[0], on(entries.row, entries.col), reading
    )
    found.matrix = (entries, matrix.format)
    return found


def _entries(other: Graph, role: str, matrix: Graph, tails: NDArray[Any], heads: NDArray[Any]) -> Any:
    other = other.tocsr() if hasattr(other, "tocsr") else np.asarray(other)
    if other.shape != matrix.shape:
        raise InputError(f"the matrix for {role} is {other.shape}, and that of capacities {matrix.shape}")
    if role != "transit" and ((other != 0) > (matrix != 0)).sum():
        raise InputError(
            f"the matrix for {role} has an entry where that of capacities has no arc",
            "give arcs as a tuple (tails, heads, capacities)",
        )
    return np.asarray(other[tails, heads]).ravel() if tails.size else tails


def _column(array: NDArray[Any]) -> tuple[str, bytes]:
    kind = "int64" if array.dtype.kind in "biu" else "float32" if array.dtype == np.float32 else "float64"
    return kind, array.astype(kind, copy=False).tobytes()


def _from_arrays(
    arcs: tuple[ArrayLike, ...], count: int, attributes: Attributes, reading: dict[str, object]
) -> Network:
    tails, heads, capacities = (np.asarray(part) for part in arcs)
    given = {
        role: np.asarray(it) for role in ("lower", "slope", "transit") if (it := getattr(attributes, role)) is not None
    }
    given["capacity"] = capacities
    if tails.ndim != 1 or any(array.shape != tails.shape for array in (heads, *given.values())):
        raise InputError("the arrays differ in length", "give one tail, one head and one of each number for every arc")
    if tails.size:
        if any(ends.dtype.kind not in "iu" or ends.min() < 0 or ends.max() >= MOST_NODES for ends in (tails, heads)):
            raise InputError(
                f"tails and heads are whole numbers from 0 to {MOST_NODES - 1}",
                "numpy.unique with return_inverse numbers any others",
            )
        count = max(count, int(tails.max()) + 1, int(heads.max()) + 1)
    is_directed = not reading.get("undirected")
    if "transit" not in given and all(
        np.can_cast(it.dtype, np.int64) or it.dtype in (np.float32, np.float64) for it in given.values()
    ):
        slope, lower = (_column(given[role]) if role in given else None for role in ("slope", "lower"))
        ends = (_column(tails.astype(np.int64, copy=False)), _column(heads.astype(np.int64, copy=False)))
        native = _native.Network.from_arrays(count, ends, _column(capacities), slope, lower, is_directed)
    else:
        pairs = enumerate(zip(tails.tolist(), heads.tolist(), strict=True))
        listed = [_arc(pair, {role: array[arc] for role, array in given.items()}) for arc, pair in pairs]
        native = _from_json({"nodes": list(range(count)), "arcs": listed}, reading)
    return Network(native, range(count), is_directed)
