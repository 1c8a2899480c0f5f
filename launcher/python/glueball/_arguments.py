"""Turns Python's values into the words of the command line."""

import json
import os
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any

Number = float | Fraction
Text = str | os.PathLike[str]

# For these a tuple is one value, such as 3x2.
_SHAPES = {"size", "loop", "region"}


def arguments(options: Mapping[str, Any]) -> list[str]:
    """Returns the options as the program reads them. A list repeats its option."""
    words = []
    for key, given in options.items():
        value = _plain(given)
        if isinstance(value, bool):
            words += [f"--{key}"] if value else []
        else:
            words += [f"--{key}={item}" for item in _items(key, value)]
    return words


def _plain(value: Any) -> Any:
    """Replaces NumPy's types and iterators by Python's own, at any depth. A tuple stays one."""
    if isinstance(value, Mapping):
        return {_plain(key): _plain(item) for key, item in value.items()}
    if getattr(value, "shape", None) == ():
        # The shortest digits of a single-precision number are the ones that were meant.
        value = float(str(value)) if value.dtype.kind == "f" else value.item()
    if isinstance(value, complex):
        return value.real if value.imag == 0 else f"{value.real!r}{value.imag:+}i"
    if isinstance(value, Iterable) and not isinstance(value, str):
        items = [_plain(item) for item in value]
        return tuple(items) if isinstance(value, tuple) else items
    return value


def _items(key: str, value: Any) -> list[str]:
    if key == "define":
        return [json.dumps(one, default=text) for one in ([value] if isinstance(value, dict) else value)]
    if isinstance(value, dict):
        return [f"{name}={setting}" for name, setting in value.items()]
    is_shape = key in _SHAPES and isinstance(value, tuple) and all(isinstance(item, int) for item in value)
    items = list(value) if _is_list(value) and not is_shape else [value]
    if not items:
        raise ValueError(f"{key} is an empty list; pass None for its default")
    if key == "path":
        return ["-".join(items)]
    if key == "momentum" and not any(isinstance(item, Iterable) for item in items):
        return [text(items)]
    return [text(item, "x" if key in _SHAPES else ",") for item in items]


def _is_list(value: Any) -> bool:
    return isinstance(value, list | tuple)


def text(value: Any, separator: str = ",") -> str:
    """Returns one value as it would be typed."""
    if _is_list(value):
        return separator.join(map(text, value))
    return str(os.fspath(value) if isinstance(value, os.PathLike) else value)
