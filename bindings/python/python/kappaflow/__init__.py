"""Exact network flow algorithms that explain every step.

>>> import kappaflow, networkx
>>> G = networkx.DiGraph([("s", "a", {"capacity": "1+3λ"}), ("a", "t", {"capacity": "5-2λ"})])
>>> kappaflow.parametric_max_flow(G, "s", "t").breakpoints
[Fraction(4, 5)]
"""

from ._answers import CutTree, Flow, FlowOverTime, ParametricFlow
from ._errors import Infeasible, InputError, KappaflowError, KappaflowWarning, Unbounded
from ._player import Player, show
from ._solving import (
    check,
    cut_tree,
    dynamic_max_flow,
    dynamic_min_flow,
    max_flow,
    min_flow,
    parametric_max_flow,
    parametric_min_flow,
    solve,
)

__all__ = [
    "CutTree",
    "Flow",
    "FlowOverTime",
    "Infeasible",
    "InputError",
    "KappaflowError",
    "KappaflowWarning",
    "ParametricFlow",
    "Player",
    "Unbounded",
    "check",
    "cut_tree",
    "dynamic_max_flow",
    "dynamic_min_flow",
    "max_flow",
    "min_flow",
    "parametric_max_flow",
    "parametric_min_flow",
    "show",
    "solve",
]
