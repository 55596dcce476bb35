"""The questions."""

import json
from collections.abc import Mapping
from typing import Any

import numpy as np

from . import _native
from ._answers import CutTree, Flow, FlowOverTime, ParametricFlow
from ._errors import Infeasible, InputError, Unbounded, warn
from ._networks import Attribute, Attributes, Graph, Network, files, is_path, network
from ._numbers import Quantity, options_json

#: These read their own kind of file, and no network.
OTHER_DATA = ("schedule", "taxonomy", "segment")


def split(options: dict[str, Any]) -> Attributes:
    """Takes out the options that say where a network's numbers are."""
    return Attributes(**{role: options.pop(role) for role in vars(Attributes()) if role in options})


def terminals(given: Network, source: object, sink: object) -> tuple[list[str], list[str]]:
    return given.names(source, "source"), given.names(sink, "sink")


def _flow(is_maximum: bool, graph: Graph, source: object, sink: object, **options: Any) -> Flow:
    given = network(graph, split(options), options)
    return Flow(given.native.flow(terminals(given, source, sink), is_maximum, options_json(options)), given)


def max_flow(
    G: Graph,
    s: object = None,
    t: object = None,
    capacity: str | None = None,
    *,
    lower: Attribute = None,
    algorithm: str | None = None,
    **options: Any,
) -> Flow:
    """A maximum flow from s to t, each of which is a node or a list of nodes.

    G is a NetworkX graph, a SciPy sparse matrix, a tuple of arrays `(tails, heads, capacities)`, or a path. `capacity`
    names the attribute, "capacity" by default, and an edge without it has no limit. `lower` names that of lower bounds,
    or is an array of them. Further options are `node_capacity`, `undirected`, `at` for one λ, and the command's flags.
    """
    return _flow(True, G, s, t, capacity=capacity, lower=lower, algorithm=algorithm, **options)


def min_flow(
    G: Graph,
    s: object = None,
    t: object = None,
    capacity: str | None = None,
    *,
    lower: Attribute = None,
    algorithm: str | None = None,
    **options: Any,
) -> Flow:
    """A minimum flow that meets the lower bounds. A graph has them as "lower" by default. See `max_flow`."""
    return _flow(False, G, s, t, capacity=capacity, lower=usual_lower(G, lower), algorithm=algorithm, **options)


def usual_lower(graph: Graph, lower: Attribute) -> Attribute:
    return "lower" if lower is None and hasattr(graph, "is_multigraph") else lower


def _curve(is_maximum: bool, graph: Graph, source: object, sink: object, **options: Any) -> ParametricFlow:
    given = network(graph, split(options), options)
    sources, sinks = ends = terminals(given, source, sink)
    problem = "parametric-max-flow" if is_maximum else "parametric-min-flow"
    curve = given.native.curve(ends, is_maximum, options_json(options))
    return ParametricFlow(
        curve, given, lambda: given.native.plot(problem, options_json({**options, "source": sources, "sink": sinks}))
    )


def parametric_max_flow(
    G: Graph,
    s: object = None,
    t: object = None,
    capacity: str | None = None,
    *,
    slope: Attribute = None,
    lambda_range: tuple[Quantity, Quantity] | None = None,
    **options: Any,
) -> ParametricFlow:
    """κ(λ), the maximum flow's value for every λ.

    A capacity is text such as "1+3λ", or a number to which `slope` adds so much times λ. The range runs from 0 until a
    capacity would turn negative, unless `lambda_range` gives one. See `max_flow` for the rest.
    """
    return _curve(True, G, s, t, capacity=capacity, slope=slope, lambda_range=lambda_range, **options)


def parametric_min_flow(
    G: Graph,
    s: object = None,
    t: object = None,
    capacity: str | None = None,
    *,
    lower: Attribute = None,
    lambda_range: tuple[Quantity, Quantity] | None = None,
    **options: Any,
) -> ParametricFlow:
    """The minimum flow's value for every λ. See `min_flow` and `parametric_max_flow`."""
    return _curve(False, G, s, t, capacity=capacity, lower=usual_lower(G, lower), lambda_range=lambda_range, **options)


def _optimum(given: Network, problem: str, options: Mapping[str, object]) -> dict[str, Any]:
    written, summary = given.native.solve(problem, options_json(options))
    result: dict[str, Any] = json.loads(written)
    warn(note for note in result["warnings"] if note not in given.native.warnings())
    if result["status"] in ("infeasible", "unbounded"):
        raise (Infeasible if result["status"] == "infeasible" else Unbounded)(summary)
    return result


def _over_time(problem: str, graph: Graph, source: object, sink: object, **options: Any) -> FlowOverTime:
    given = network(graph, split(options), options)
    sources, sinks = terminals(given, source, sink)
    return FlowOverTime(_optimum(given, problem, {**options, "source": sources, "sink": sinks}), given)


def dynamic_max_flow(
    G: Graph,
    s: object = None,
    t: object = None,
    capacity: str | None = None,
    *,
    horizon: int | None = None,
    amount: Quantity | None = None,
    transit: Attribute = None,
    time_step: Quantity | None = None,
    per: Quantity | None = None,
    **options: Any,
) -> FlowOverTime:
    """The most that can arrive by `horizon`, or the least horizon by which `amount` has arrived.

    `transit` names the travel times, "transit" by default. They are rounded up to steps of `time_step`, and capacities
    are for `per` units of time. See `max_flow` for the rest.
    """
    return _over_time(
        "dynamic-max-flow",
        G,
        s,
        t,
        capacity=capacity,
        horizon=horizon,
        amount=amount,
        transit=transit,
        time_step=time_step,
        per=per,
        **options,
    )


def dynamic_min_flow(
    G: Graph,
    s: object = None,
    t: object = None,
    capacity: str | None = None,
    *,
    horizon: int | None = None,
    lower: Attribute = None,
    transit: Attribute = None,
    time_step: Quantity | None = None,
    **options: Any,
) -> FlowOverTime:
    """The least that must arrive by `horizon`. See `min_flow` and `dynamic_max_flow`."""
    return _over_time(
        "dynamic-min-flow",
        G,
        s,
        t,
        capacity=capacity,
        horizon=horizon,
        lower=usual_lower(G, lower),
        transit=transit,
        time_step=time_step,
        **options,
    )


def cut_tree(G: Graph, capacity: str | None = None, **options: Any) -> CutTree:
    """The minimum cut between every two nodes. Each arc counts as an edge, but a symmetric matrix has each edge once."""
    options["capacity"] = capacity
    given = network(G, split(options), {**options, "undirected": hasattr(G, "shape") or options.get("undirected")})
    if given.is_directed and _has_opposite_arcs(given):
        warn(["each arc counts as an edge, so the capacities of opposite arcs add up"])
    return CutTree(_optimum(given, "cut-tree", options)["tree"], given)


def _has_opposite_arcs(given: Network) -> bool:
    tails, heads = given.ends[given.ends[:, 0] != given.ends[:, 1]].T
    return bool(np.isin(tails * len(given.nodes) + heads, heads * len(given.nodes) + tails).any())


def solve(problem: str, G: Graph, source: object = None, sink: object = None, **options: Any) -> dict[str, Any]:
    """Any problem of the command's, with its flags as options. The result is the command's JSON, as a dict.

    Its numbers are exact text, which `fractions.Fraction` reads. An infeasible or unbounded problem is a result too.
    """
    if is_path(G) or problem in OTHER_DATA:
        if not is_path(G):
            raise InputError(f"{problem} takes a path, or a file's bytes")
        asked = options_json({**options, "source": source, "sink": sink})
        native = _native.Network.read(problem, files(G), asked)
    else:
        timed = {"time_step": None} if problem.startswith("dynamic") else {}
        if problem.endswith("min-flow"):
            options["lower"] = usual_lower(G, options.get("lower"))
        given = network(G, split(options), {**timed, **options})
        ends = {
            role: given.names(nodes, role) for role, nodes in (("source", source), ("sink", sink)) if nodes is not None
        }
        native, asked = given.native, options_json({**options, **ends})
    result: dict[str, Any] = json.loads(native.solve(problem, asked)[0])
    return result


def check(path: Graph, result: Mapping[str, object]) -> None:
    """Verifies what `solve` gave for a file from its certificate alone, and raises if a claim fails."""
    if not is_path(path):
        raise InputError("check takes a path, or a file's bytes")
    _native.check(files(path), json.dumps(result))
