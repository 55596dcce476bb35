"""The page's player in a notebook cell. The output holds the page itself, so it needs no server and no network."""

import base64
import gzip
import html
import json
from functools import cache
from importlib.resources import files
from typing import Any
from urllib.parse import urlencode

from ._errors import InputError, KappaflowError
from ._networks import Graph, network
from ._numbers import options_json
from ._solving import split, terminals, usual_lower

#: What the page unpacks from an address.
LARGEST_NETWORK = 4_000_000

# A frame that is given as text has no address, and the page takes its question from one. So the page gets a blob's.
LOADER = """<!doctype html><meta charset="utf-8"><body style="margin:0;overflow:hidden">
<iframe title="kappaflow" style="border:0;width:100%;height:100vh"></iframe><script>
const packed = new Blob([Uint8Array.from(atob('{page}'), (letter) => letter.charCodeAt(0))]);
new Response(packed.stream().pipeThrough(new DecompressionStream('gzip'))).blob().then((page) => {{
  document.querySelector('iframe').src = URL.createObjectURL(new Blob([page], {{ type: 'text/html' }})) + '#{address}';
}});
</script>"""


@cache
def _page() -> str:
    page = files(__package__) / "player.html"
    if not page.is_file():
        raise KappaflowError(
            "this copy of kappaflow was built without its page",
            "install it again where there is Node.js, or install the wheel",
        )
    return base64.b64encode(gzip.compress(page.read_bytes(), 6, mtime=0)).decode()


class Player:
    """A run that a notebook shows. `html` is a whole document, to save and open anywhere."""

    def __init__(self, address: str, summary: str, height: int) -> None:
        self.html = LOADER.format(page=_page(), address=address)
        self._summary, self._height = summary, height

    def __repr__(self) -> str:
        return f"<Player: {self._summary}>"

    def _repr_html_(self) -> str:
        return f'<iframe title="kappaflow" srcdoc="{html.escape(self.html)}" style="border:0;width:100%;height:{self._height}px"></iframe>'


def _problem(written: dict[str, Any], options: dict[str, Any]) -> str:
    if any("λ" in str(arc.get(bound)) for arc in written["arcs"] for bound in ("lower", "upper")):
        return "parametric-max-flow"
    return "dynamic-max-flow" if {"horizon", "amount"} & {*written, *options} else "max-flow"


def show(
    G: Graph,
    s: object = None,
    t: object = None,
    capacity: str | None = None,
    *,
    algorithm: str | None = None,
    problem: str | None = None,
    step: int | str = "network",
    height: int = 620,
    **options: Any,
) -> Player:
    """Plays a run step by step, as the last line of a notebook's cell.

    It takes what `max_flow` takes. The problem is a maximum flow, parametric if a capacity has λ and over time if there is
    a horizon or an amount, unless `problem` names another. `step` is where it opens: a number, "network" or "answer".
    """
    options["capacity"] = capacity
    if problem and problem.endswith("min-flow"):
        options["lower"] = usual_lower(G, options.get("lower"))
    timed = {"time_step": None} if {"horizon", "amount"} & {*options} else {}
    given = network(G, split(options), {**timed, **options})
    written = json.loads(given.native.to_json())
    problem = problem or _problem(written, options)
    if problem not in ("cut-tree", "sharing"):
        written["source"], written["sink"] = terminals(given, s, t)
    asked = options_json({**options, "algorithm": algorithm})
    # A mistake is to be an exception here, and no message inside the cell.
    _, summary = given.native.solve(
        problem, json.dumps({**json.loads(asked), "source": written.get("source"), "sink": written.get("sink")})
    )

    keys = json.loads(asked)
    if "lambda" in keys:
        written["lambda"] = keys.pop("lambda")
    contents = json.dumps(written, ensure_ascii=False, separators=(",", ":")).encode()
    listing = (
        json.dumps({"title": written.get("title", "Your network"), "files": [["network.json", len(contents)]]}).encode()
        + b"\n"
    )
    if len(listing + contents) > LARGEST_NETWORK:
        raise InputError(
            f"the network takes {len(contents)} bytes, and a cell shows up to {LARGEST_NETWORK}", "open it in the page"
        )
    spelt = {
        "time-step": keys.get("time_step"),
        "at": ",".join(keys.get("at", [])),
        "heuristics": {True: "on", False: "off"}.get(keys.get("heuristics")),
    }
    plain = {key: keys.get(key) for key in ("algorithm", "horizon", "amount", "per", "find", "rule")}
    data = base64.urlsafe_b64encode(gzip.compress(listing + contents, mtime=0)).decode().rstrip("=")
    address = {"format": 1, "problem": problem, **plain, **spelt, "step": step, "embed": "on", "data": data}
    return Player(urlencode({key: value for key, value in address.items() if value is not None}), summary, height)
