"""Connects a program of your own to antscope. Keep this file beside it, as antscope.py.

Import it, and add one line at the end of your loop, after the pheromone update:

    import antscope
    ...
    alpha, beta, rho = antscope.report(tours, pheromone, alpha=alpha, beta=beta, rho=rho)

Then run: antscope berlin52.tsp --program "python3 mine.py"
One more line makes it solve whichever map antscope has, as `antscope check` needs:

    distances = antscope.distances(distances)

Without antscope these calls return what they are given, and your program runs as before.
"""

from __future__ import annotations

import json
import os
import random
import sys
from typing import Any, Iterable, TypeVar

Table = TypeVar("Table")

# antscope sets this: to "?" while it learns the parameters, and afterwards to what report() told it then.
# It is removed, so that a process which this one starts does not speak to antscope too.
_INTRODUCTION = os.environ.pop("ANTSCOPE_INTRODUCTION", None)
_problem: dict[str, Any] = {}
_step: dict[str, Any] = {}


def report(tours: Iterable[Iterable[int]], pheromone: Iterable[Iterable[float]] | None = None, **values: float) -> Any:
    """Send one iteration: a tour for each ant, with cities counted from 0 or 1, and the n×n pheromone. Arrays will do.

    Each keyword becomes a slider. Their values for the next iteration are returned in the same order:
    as a tuple, or as a number if there is one. The program exits here when antscope has no more to ask.
    """
    if _INTRODUCTION is not None:
        if not _problem:
            _begin(json.dumps({"protocol": 1, "name": _name(), "ends": True,
                               "parameters": [_describe(name, value) for name, value in values.items()]}))
        _send(json.dumps(_answer(tours, pheromone)))
        _step.update(_receive()["step"])
        values = {name: _step["parameters"][name] for name in values}
    result = tuple(values.values())
    return result[0] if len(result) == 1 else result


def distances(own: Table) -> Table:
    """Return antscope's distances in place of your own: as a NumPy array if yours is one, otherwise as lists.

    The diagonal keeps the value that yours has, such as 0 or infinity. Count your cities after this call.
    """
    if not _problem:
        return own
    diagonal = _as_lists(own)[0][0]
    longest = max(d or 0 for row in _problem["distances"] for d in row) or 1
    missing = longest * _problem["cities"]  # A missing road counts as very long, and no distance is 0.
    rows = [[diagonal if i == j else missing if d is None else d or longest / 1e6 for j, d in enumerate(row)]
            for i, row in enumerate(_problem["distances"])]
    return _like(own, rows)


def points(own: Table) -> Table:
    """Return antscope's x and y for each city in place of your own, for a program that computes its distances."""
    if not _problem:
        return own
    if _problem["points"] is None:
        sys.exit("antscope's map has no coordinates; use antscope.distances() and not antscope.points()")
    return _like(own, [tuple(point) for point in _problem["points"]])


def seed(own: int | None = None) -> int | None:
    """Return antscope's seed in place of your own, as in numpy.random.default_rng(antscope.seed())."""
    return _problem.get("seed", own)


def _answer(tours: Any, pheromone: Any) -> dict[str, Any]:
    lists = [[int(city) for city in tour] for tour in _as_lists(tours)]
    size = len(pheromone) if pheromone is not None else max((len(set(tour)) for tour in lists), default=0)
    if size != _problem["cities"]:
        sys.exit(f"Your program has {size} cities, but antscope's map has {_problem['cities']}. "
                 "Where you have made your distances, add: distances = antscope.distances(distances)")
    if all(tour and min(tour) == 1 and max(tour) == size for tour in lists):
        lists = [[city - 1 for city in tour] for tour in lists]
    if pheromone is None or not _step["want_pheromone"]:
        return {"tours": lists}
    rows = [[0.0 if i == j else float(tau) for j, tau in enumerate(row)] for i, row in enumerate(_as_lists(pheromone))]
    return {"tours": lists, "pheromone": rows}


def _as_lists(table: Any) -> Any:
    return table.tolist() if hasattr(table, "tolist") else table


def _like(own: Any, rows: list[Any]) -> Any:
    return sys.modules["numpy"].array(rows, dtype=float) if hasattr(own, "dtype") else rows


def _name() -> str:
    return os.path.splitext(os.path.basename(sys.argv[0]))[0]


def _describe(name: str, value: float) -> dict[str, Any]:
    """Choose a slider's range from its name and its value."""
    default = _as_lists(value) + 0  # A plain number, also from NumPy or a bool.
    is_exponent = name.lower() in ("alpha", "beta") or name.lower().endswith(("weight", "power", "exponent"))
    whole = isinstance(default, int) and not is_exponent
    if is_exponent and default >= 0.5:
        most = max(10, 2 * default)
    elif not whole and 0 <= default <= 1 and not name.lower().endswith(("min", "max")):
        most = 1
    else:
        most = max(10 * abs(default), 20 if whole else 1)
    least = -most if default < 0 else min(default, 1) if whole else 0
    return {"name": name, "default": default, "min": least, "max": most, "whole": whole}


def _send(line: str) -> None:
    print("\n" + line, file=sys.__stdout__, flush=True)  # The newline ends any print that left its line open.


def _receive() -> Any:
    line = sys.stdin.readline()
    if not line:
        sys.exit(0)
    return json.loads(line)


def _begin(introduction: str) -> None:
    """Introduce the program, read the problem and the first step, and seed the random numbers."""
    _send(introduction)
    _problem.update(_receive()["start"])
    _step.update(_receive()["step"])
    random.seed(_problem["seed"])
    try:
        import numpy
    except ImportError:
        return
    numpy.random.seed(_problem["seed"] % 2**32)


if _INTRODUCTION is not None:
    os.environ.setdefault("MPLBACKEND", "Agg")  # A plot must not wait for somebody to close its window.
    if _INTRODUCTION != "?":
        _begin(_INTRODUCTION)
