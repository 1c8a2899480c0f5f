"""What a command returns. NumPy, pandas and SciPy are imported only by the methods that need them."""

from __future__ import annotations

import html
import importlib
import json
import os
import shutil
import tempfile
import weakref
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any

from . import _rows

if TYPE_CHECKING:
    import numpy.typing
    import pandas

_EXPORTED = ("electric.mtx", "magnetic.mtx", "hopping.mtx", "mass.mtx", "field.mtx", "basis.mtx", "qubits.json")


class Result(Mapping[str, Any]):
    """The program's JSON document, indexed like a dictionary.

    Attributes:
        text: What the program printed, in the format that was asked for.
        report: The page with the plots, if the command has one.
    """

    def __init__(self, text: str, report: str | None = None, export: str | os.PathLike[str] | None = None) -> None:
        self.text = text
        self.report = report
        self._matrices = None if export is None else _copy_matrices(self, Path(export))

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

        A row also has the group, the lattice and the coupling, and a point has its gaps. Keywords keep the rows with
        those values; a sector may be given as J^PC.
        """
        return _rows.select(self.document, part, where)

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
        """Returns the exported matrices as SciPy's sparse ones.

        H is `electric` minus x times `magnetic`, and quarks add T times `hopping` and M times `mass`.
        """
        read = _optional("scipy.io").mmread
        return {file.stem: read(str(file)).tocsr() for file in sorted(self._exported().glob("*.mtx"))}

    def qubits(self) -> dict[str, Any]:
        """Returns the exported qubits.json, with the registers, the operators and the physical bit strings."""
        file = self._exported() / "qubits.json"
        if not file.is_file():
            raise ValueError("no Pauli strings were exported; pass qubits=True too")
        return dict(json.loads(file.read_text(encoding="utf-8")))

    def pauli_list(self, **factors: float) -> list[tuple[str, float]]:
        """Returns H as the list that Qiskit's `SparsePauliOp.from_list` takes.

        Keywords give another sum of the exported operators, as in `pauli_list(electric=1, magnetic=-0.5)`. They are
        needed if the result has several couplings.
        """
        export = self.qubits()
        operators = export["operators"] | {"identity": [("I" * export["qubits"], 1)]}
        if not factors and len(export["hamiltonians"]) > 1:
            raise ValueError("this result has several couplings; name the factors, as in electric=1, magnetic=-0.5")
        terms: dict[str, float] = {}
        for name, factor in (factors or export["hamiltonians"][0]).items():
            if name not in operators:
                raise KeyError(f"the export has no operator {name!r}; it has {', '.join(operators)}")
            for string, coefficient in operators[name]:
                terms[string] = terms.get(string, 0) + factor * coefficient
        return [term for term in terms.items() if term[1] != 0]

    def _exported(self) -> Path:
        if self._matrices is None:
            raise ValueError("nothing was exported; pass export=FOLDER to diagonalise or evolve")
        return self._matrices


def _copy_matrices(owner: Result, export: Path) -> Path:
    """The folder of an export may be used again, so a result keeps a copy for as long as it lives."""
    copy = Path(tempfile.mkdtemp(prefix="glueball-"))
    weakref.finalize(owner, shutil.rmtree, copy, ignore_errors=True)
    for name in _EXPORTED:
        if (export / name).is_file():
            shutil.copyfile(export / name, copy / name)
    return copy


def _optional(module: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise ImportError(f"this needs the package {module.partition('.')[0]}; install it with pip") from error
