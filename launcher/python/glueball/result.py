"""What a command returns. NumPy, pandas and SciPy are imported only by the methods that need them."""

from __future__ import annotations

import html
import importlib
import json
import os
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import numpy.typing
    import pandas


class Result(Mapping[str, Any]):
    """The program's JSON document, indexed like a dictionary.

    Attributes:
        text: What the program printed, in the format that was asked for.
        report: The page with the plots, if the command has one.
    """

    def __init__(self, text: str, report: str | None = None, export: str | os.PathLike[str] | None = None) -> None:
        self.text = text
        self.report = report
        self._export = None if export is None else Path(export).absolute()

    @cached_property
    def document(self) -> dict[str, Any]:
        """The document as plain dictionaries and lists."""
        if not self.text.startswith("{"):
            raise ValueError("only a result in the format json has fields; this one is in .text")
        return dict(json.loads(self.text))

    def __getitem__(self, field: str) -> Any:
        return self.document[field]

    def __iter__(self) -> Iterator[str]:
        return iter(self.document)

    def __len__(self) -> int:
        return len(self.document)

    def __repr__(self) -> str:
        return f"<glueball.Result with {', '.join(self)}>" if self.text.startswith("{") else self.text

    def _repr_html_(self) -> str | None:
        if self.report is None:
            return None
        page = html.escape(self.report)
        return f'<iframe sandbox="allow-downloads" srcdoc="{page}" style="width:100%;height:45em;border:0"></iframe>'

    def rows(self, part: str = "points", /, **where: Any) -> list[dict[str, Any]]:
        """Returns a row for each point, or for each entry of a list such as "levels" or "evolution".

        A row also has the group, the lattice and the coupling. Keywords keep the rows with those values.
        """
        rows = []
        for document in self.document.get("results", [self.document]):
            job = document.get("job", {})
            theory = {key: job[key] for key in ("group", "lattice", "order") if key in job}
            theory |= {key: document[key] for key in ("size", "cutoff") if key in document}
            rows += [theory | _plain(entry) for entry in document.get(part, [])]
            for point in document.get("points", []):
                coupling = {key: point[key] for key in ("x", "g2", "beta") if key in point}
                rows += [theory | coupling | _plain(entry) for entry in point.get(part, [])]
        if not rows:
            raise KeyError(f"the result has no list named {part!r}")
        return [row for row in rows if all(row.get(key) == value for key, value in where.items())]

    def table(self, part: str = "points", /, **where: Any) -> pandas.DataFrame:
        """Returns `rows` as a pandas table."""
        return _optional("pandas").json_normalize(self.rows(part, **where))

    def array(self, field: str, part: str = "points", /, **where: Any) -> numpy.typing.NDArray[Any]:
        """Returns one field of `rows` as a NumPy array, with NaN where a row lacks it."""
        rows = self.rows(part, **where)
        if not any(field in row for row in rows):
            raise KeyError(f"no row of {part!r} has {field!r}" + (f" where {where}" if where else ""))
        values: numpy.typing.NDArray[Any] = _optional("numpy").array([row.get(field, float("nan")) for row in rows])
        return values

    def matrices(self) -> dict[str, Any]:
        """Returns the exported matrices as SciPy's sparse ones. H is `electric` minus x times `magnetic`."""
        if self._export is None:
            raise ValueError("nothing was exported; pass export=FOLDER to diagonalise or evolve")
        read = _optional("scipy.io").mmread
        files = sorted(self._export.rglob("*.mtx"))
        return {file.relative_to(self._export).with_suffix("").as_posix(): read(str(file)).tocsr() for file in files}


def _plain(entry: Any) -> dict[str, Any]:
    """Drops the lists of objects, which are tables of their own."""
    fields = entry if isinstance(entry, dict) else {"value": entry}
    return {key: value for key, value in fields.items() if not _is_table(value)}


def _is_table(value: Any) -> bool:
    return isinstance(value, list) and any(isinstance(item, dict) for item in value)


def _optional(module: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise ImportError(f"this needs the package {module.partition('.')[0]}; install it with pip") from error
