"""Finds the lists in a JSON document, and gives their entries as rows."""

from collections.abc import Iterator, Mapping
from typing import Any

Row = dict[str, Any]

# The fields that say what the lists inside an object belong to.
_COUPLING = ("x", "g2", "beta", "lambda", "quarkMass", "theta")
_CONTEXT = ("size", "cutoff", "solver", *_COUPLING, "name", "quantity", "sector", "index")
_THEORY = ("group", "lattice", "order")
_ERRORS = ("Uncertainty", "Error")


def select(document: Row, part: str, where: Mapping[str, Any]) -> list[Row]:
    """Returns the entries of the nearest lists of a name that have some values."""
    found = list(_find(document, part, {}, {}))
    if not found:
        raise KeyError(f"the result has no list named {part!r}")
    return [row for row, spins in found if all(_has(row, key, value, spins) for key, value in where.items())]


def _find(holder: Row, part: str, context: Row, spins: Row) -> Iterator[tuple[Row, Row]]:
    """Gives each row with the sectors that each J^PC stands for there."""
    spins = holder.get("sectorsBySpin", spins)
    job = holder.get("job", {})
    # The job of a sweep lists several theories, and each of its results names one.
    context = context | {key: job[key] for key in _THEORY if key in job and not isinstance(job[key], list)}
    context |= {key: holder[key] for key in _CONTEXT if key in holder}
    if isinstance(holder.get(part), list):
        for entry in holder[part]:
            yield context | _fields(entry), spins
        return
    for value in holder.values():
        if _is_table(value):
            for entry in value:
                yield from _find(entry, part, context, spins)


def _fields(entry: Any) -> Row:
    """Drops the lists of objects, which are tables of their own, but keeps the gaps and each method's value."""
    if not isinstance(entry, dict):
        return {"value": entry}
    fields = {key: value for key, value in entry.items() if not _is_table(value)}
    levels = entry.get("levels") or []
    for field in ("gap", *(f"gap{kind}" for kind in _ERRORS)):
        known = [level for level in levels if field in level]
        if known:
            fields[field] = min(known, key=lambda level: float(level["gap"]))[field]
            fields |= {f"{field} {_label(level)}": level[field] for level in known}
    for value in entry.get("values", []):
        if "method" in value:
            fields |= {value["method"]: value["value"], f"{value['method']} error": value["error"]}
    return fields


def _label(level: Row) -> str:
    """An excited level has a star for each level below it."""
    moving = f" ({','.join(f'{p:g}' for p in level['momentum'])})" if any(level["momentum"]) else ""
    return f"{level['sector']}{'*' * level['index']}{moving}"


def _has(row: Row, key: str, value: Any, spins: Row) -> bool:
    if key != "sector":
        return bool(row.get(key) == (list(value) if isinstance(value, tuple) else value))
    name = value.upper().replace("\N{MINUS SIGN}", "-")
    # A group without C = - may leave that sign out.
    of_spin = [] if any(row.get("momentum", [])) else spins.get(name, spins.get(f"{name}+", []))
    return row.get("sector") in [name, *of_spin]


def _is_table(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(item, dict) for item in value)
