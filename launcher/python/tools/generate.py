"""Writes glueball/commands.py from the program's own list of options.

From the checkout:
./glueball schema commands | python3 launcher/python/tools/generate.py > launcher/python/glueball/commands.py
"""

import json
import keyword
import sys
import textwrap
from typing import Any

HEAD = '''"""One function for each command. tools/generate.py writes this file from the program's list of options."""

from collections.abc import Iterable, Mapping
from typing import Any

from ._arguments import Number, Text
from ._program import call
from .result import Result
'''

SINGLE = {"boolean": "bool", "integer": "int", "number": "Number", "string": "Text", "object": "Mapping[str, Any]"}

# What a command takes before its options, as a parameter with its name.
OPERANDS = {"run": ("job: Text", "job"), "cache": ('action: str = "list"', "action")}


def annotation(schema: dict[str, Any]) -> str:
    if "enum" in schema:
        return "str"
    kinds = schema["type"] if isinstance(schema["type"], list) else [schema["type"]]
    items = annotation(schema["items"]) if "items" in schema else "Any"
    return " | ".join(f"Iterable[{items}]" if kind == "array" else SINGLE[kind] for kind in kinds)


def parameter(key: str) -> str:
    return key.replace("-", "_") + ("_" if keyword.iskeyword(key) else "")


def function(command: str, schema: dict[str, Any]) -> str:
    options = schema["properties"]
    operand = OPERANDS.get(command)
    lines = [f"def {command}(", *([f"    {operand[0]},"] if operand else []), "    *,"]
    lines += [f"    {parameter(key)}: {annotation(option)} | None = None," for key, option in options.items()]
    lines += [") -> Result:", f'    """{schema["description"]}', "", "    Args:"]
    for key, option in options.items():
        text = f"{parameter(key)}: {option['description']}"
        lines += textwrap.wrap(text, 116, initial_indent=8 * " ", subsequent_indent=12 * " ")
    named = f', "{operand[1]}"' if operand else ""
    return "\n".join([*lines, '    """', f'    return call("{command}", locals(){named})', ""])


def module(schema: str) -> str:
    commands = json.loads(schema)["$defs"]
    names = "".join(f'    "{command}",\n' for command in commands)
    return "\n\n".join([f"{HEAD}\n__all__ = [\n{names}]\n", *(function(*entry) for entry in commands.items())])


if __name__ == "__main__":
    sys.stdout.write(module(sys.stdin.read()))
