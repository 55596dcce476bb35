"""Exact numbers cross to the solver, and back, as text."""

import json
import math
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from os import PathLike
from os.path import isfile
from pathlib import Path
from typing import TypeAlias

import numpy as np

from ._errors import InputError

Exact: TypeAlias = int | Fraction
#: Text may be a line in λ, such as "1+3λ". A float is the decimal that it prints as.
Quantity: TypeAlias = int | float | Fraction | Decimal | str


def text(quantity: object) -> str:
    if isinstance(quantity, bool | np.bool_):
        return str(int(quantity))
    if not isinstance(quantity, Real | Decimal | str):
        raise InputError(f"{quantity!r} is no number", 'give an int, a float, a Fraction, or text such as "1+3λ"')
    return str(quantity)


def exact(written: str) -> Exact:
    number = Fraction(written)
    return number.numerator if number.denominator == 1 else number


def extended(written: str) -> Exact | float:
    return {"inf": math.inf, "-inf": -math.inf}.get(written) or exact(written)


def options_json(options: Mapping[str, object]) -> str:
    """The options as the solver takes them. `lambda` is a keyword of Python, so here it is `lambda_range`."""

    def given(key: str, value: object) -> object:
        if key in ("horizon", "concepts", "pixels"):
            return value.item() if isinstance(value, np.generic) else value
        if isinstance(value, PathLike) or key in ("setup", "travel") and isinstance(value, str) and isfile(value):
            return Path(value).read_text(encoding="utf-8-sig")
        if key in ("seed", "background") and isinstance(value, list | tuple | np.ndarray):
            strokes = [value] if all(isinstance(part, Real) for part in value) else value
            return [it if isinstance(it, str) else ",".join(map(text, np.ravel(it))) for it in strokes if len(it)]
        if isinstance(value, list | tuple | np.ndarray):
            return [text(item) for item in value]
        if key == "algorithm":
            return str(getattr(value, "__name__", value)).replace("_", "-")
        if key in ("at", "routes", "drop", "keep"):
            return [text(value)]
        return value if isinstance(value, bool) else text(value) if isinstance(value, Real | Decimal) else str(value)

    names = {"lambda_range": "lambda"}
    return json.dumps({names.get(key, key): given(key, value) for key, value in options.items() if value is not None})
