"""What a release has exported stays. Add to exports.txt, and never take from it."""

import inspect
from pathlib import Path

import kappaflow


def surface():
    arcs = ([0], [1], [1])
    answers = {
        "Flow": kappaflow.max_flow(arcs, 0, 1),
        "ParametricFlow": kappaflow.parametric_max_flow(arcs, 0, 1),
        "FlowOverTime": kappaflow.dynamic_max_flow(arcs, 0, 1, horizon=1, transit=[1]),
        "CutTree": kappaflow.cut_tree(arcs),
        "Player": kappaflow.show(arcs, 0, 1),
        "KappaflowError": kappaflow.KappaflowError(""),
    }
    for name in kappaflow.__all__:
        yield name
        if inspect.isfunction(own := getattr(kappaflow, name)):
            for place, it in enumerate(inspect.signature(own).parameters.values()):
                yield f"{name} {it.name} {place if it.kind == it.POSITIONAL_OR_KEYWORD else 'keyword'}"
        members = set(dir(answers.get(name))) - set(dir(Exception))
        yield from (f"{name}.{member}" for member in sorted(members) if not member.startswith("_"))


def test_the_exports_are_those_that_were_promised():
    promised = (Path(__file__).parent / "exports.txt").read_text(encoding="utf-8").splitlines()
    assert set(surface()) == set(promised)
