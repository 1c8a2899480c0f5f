"""Runs exported systems in the real Qiskit, which the package itself does not need."""

from pathlib import Path
from typing import Any

import numpy as np
import pytest
from qiskit.quantum_info import SparsePauliOp

import glueball


@pytest.mark.parametrize(
    "system",
    [
        {"size": (3, 1), "boundary": "periodic,open", "cutoff": "j=1/2", "x": 0.8},
        {"group": "u1", "lattice": "chain", "size": 3, "open": True, "cutoff": 1, "g2": 2, "mass": 0.3, "theta": 1},
        {"group": "su3", "lattice": "chain", "size": 1, "open": True, "electric": 2, "hopping": 0.5, "mass": 1},
    ],
)
def test_qiskit_has_the_levels_on_the_physical_states_and_never_leaves_them(
    system: dict[str, Any], tmp_path: Path
) -> None:
    result = glueball.diagonalise(export=tmp_path, qubits=True, **system)
    matrix = SparsePauliOp.from_list(result.pauli_list()).to_matrix(sparse=True)
    physical = [int(bits, 2) for bits in result.qubits()["states"]]
    columns = matrix[:, physical].toarray()

    assert np.linalg.norm(np.delete(columns, physical, axis=0)) < 1e-10
    point = result["points"][0]
    energies = np.linalg.eigvalsh(columns[physical])
    assert energies[0] == pytest.approx(point.get("totalEnergy") or 3 * point["energyPerPlaquette"], abs=1e-9)
    for level in point["levels"]:
        assert np.abs(energies - energies[0] - level["gap"]).min() < 1e-8
