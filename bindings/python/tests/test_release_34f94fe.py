"""Calls that worked with the release 34f94fe still do. Its signatures are in release-34f94fe.txt, which never changes."""

import inspect
from pathlib import Path

import kappaflow

PROMISED = Path(__file__).parent / "release-34f94fe.txt"


def callables():
    """Yields each public function and method with its name. Of the constructors, only those of errors are public."""
    for name in kappaflow.__all__:
        export = getattr(kappaflow, name)
        if inspect.isfunction(export):
            yield name, export
            continue
        for member, method in inspect.getmembers(export, inspect.isfunction):
            if not member.startswith("_") or (member == "__init__" and issubclass(export, Exception)):
                yield f"{name}.{member}", method


def signatures():
    """Yields a line for each parameter, with its position and default, and for each base class of an error."""
    for name, function in callables():
        for position, parameter in enumerate(inspect.signature(function).parameters.values()):
            if parameter.kind == parameter.VAR_KEYWORD:
                yield f"{name} takes further keywords"
                continue
            place = position if parameter.kind == parameter.POSITIONAL_OR_KEYWORD else parameter.kind.description
            default = "required" if parameter.default is parameter.empty else f"= {parameter.default!r}"
            yield f"{name} {parameter.name} {place} {default}"
    for name in kappaflow.__all__:
        export = getattr(kappaflow, name)
        if inspect.isclass(export) and issubclass(export, Exception):
            yield from (f"{name} is a {base.__name__}" for base in export.__mro__[1:-2])


def test_the_signatures_are_those_that_were_promised():
    promised, now = set(PROMISED.read_text(encoding="utf-8").splitlines()), set(signatures())
    # A parameter that was required may gain a default.
    relaxed = {line.split(" = ")[0] + " required" for line in now if " = " in line}
    assert promised - now - relaxed == set()

    released = {line.split()[0] for line in promised}
    newly_required = {line for line in now - promised if line.endswith(" required") and line.split()[0] in released}
    assert newly_required == set()
