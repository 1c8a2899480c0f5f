"""Tests of the installed package, with the program that it carries."""

import _thread
import inspect
import json
import os
import signal
import subprocess
import sys
import threading
import time
from fractions import Fraction
from importlib import metadata
from pathlib import Path

import numpy as np
import pytest
from scipy.sparse.linalg import expm_multiply

import glueball
from glueball import _program

PROJECT = Path(__file__).parents[1]


@pytest.fixture(autouse=True)
def own_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("GLUEBALL_CACHE", str(tmp_path / "cache"))


def script(path: Path, *arguments: str, given: str = "") -> str:
    line = [sys.executable, str(path), *arguments]
    return subprocess.run(line, input=given, text=True, capture_output=True, check=True).stdout


def test_the_functions_are_those_of_the_programs_options() -> None:
    schema = _program.execute(["schema", "commands"])[1]
    assert script(PROJECT / "tools" / "generate.py", given=schema) == inspect.getsource(glueball.commands)
    assert set(json.loads(schema)["$defs"]) <= set(glueball.__all__)


def test_a_result_is_a_document_arrays_a_table_and_a_page() -> None:
    result = glueball.spectrum(x=np.array([0, 0.5]), order=3, sector=["0++", "2++"])
    assert result["points"][0]["levels"][0]["gap"] == pytest.approx(3)
    assert result.array("x").tolist() == [0, 0.5]
    assert result.array("gap", "levels", sector="B1+")[0] == pytest.approx(4.5)
    assert result.table("levels")[["x", "sector"]].values.tolist()[-1] == [0.5, "B1+"]
    assert "&lt;svg" in (result._repr_html_() or "")
    with pytest.raises(KeyError, match="gaps"):
        result.array("gaps", "levels")


def test_a_sweep_is_one_table() -> None:
    table = glueball.spectrum(group=["su2", "su3"], lambda_=12, order=2, sector="0++").table()
    assert table[["group", "g2"]].values.tolist() == [["su2", pytest.approx(6)], ["su3", pytest.approx(4)]]


def test_values_of_every_shape_reach_the_program() -> None:
    group = {"name": "mine", "algebra": "SO(5)", "highestWeight": [1, 0]}
    job = glueball.spectrum(
        group="mine",
        define=group,
        x=Fraction(1, 4),
        order=2,
        weight={"plaquette": 0.5},
        momentum=(0.5, 0),
        vectors=False,
    )["job"]
    assert (job["x"], job["weight"], job["momentum"]) == ([0.25], {"plaquette": 0.5}, [[0.5, 0]])


def test_a_stored_result_is_repeated_in_another_format() -> None:
    first = glueball.series(order=2, exact=True, output="series.json")
    assert glueball.run("series.json")["energyPerPlaquette"] == first["energyPerPlaquette"]
    assert "\\begin{tabular}" in glueball.run(Path("series.json"), format="latex").text


def test_scipy_evolves_the_exported_matrix_as_the_program_does() -> None:
    result = glueball.evolve(size="2x2", cutoff="j=1", x=0.7, t=[1.5], export="matrices")
    matrices = result.matrices()
    empty = (matrices["electric"].diagonal() == 0).astype(complex)
    later = expm_multiply(-1.5j * (matrices["electric"] - 0.7 * matrices["magnetic"]), empty)
    assert result.array("returnProbability", "evolution") == pytest.approx([abs(empty @ later) ** 2], abs=1e-10)


def test_a_scan_of_quarks_has_rows_and_its_export_every_term() -> None:
    chain = {"group": "u1", "lattice": "chain", "size": 3, "open": True, "electric": 1}
    result = glueball.diagonalise(mass=[0.2, 1], region=(1,), temperature=[1, 2], export="q", qubits=True, **chain)
    matrices = result.matrices()
    hamiltonian = (matrices["electric"] + matrices["hopping"] + 0.2 * matrices["mass"]).toarray()
    assert result.array("totalEnergy", quarkMass=0.2) == pytest.approx([np.linalg.eigvalsh(hamiltonian)[0]])
    assert result.array("entropy", "thermal", quarkMass=1).shape == (2,)
    assert result.array("siteCharges").shape == (2, 4)
    assert len(result.pauli_list(mass=1)) == 5
    with pytest.raises(ValueError, match="several couplings"):
        result.pauli_list()


def test_each_failure_is_an_exception_with_the_programs_message() -> None:
    with pytest.raises(glueball.BadInput, match=r"\$\(touch made\)"):
        glueball.series(group="$(touch made)")
    assert not Path("made").exists()
    with pytest.raises(glueball.NoRoom, match="fits"):
        glueball.diagonalise(group="su3", lattice="cubic", size="3x3x3", cutoff=20)
    with pytest.raises(glueball.Unsolved) as unsolved:
        glueball.spectrum(group="su3", lattice="cubic", order=4, x=[1, 2], sector="0++")
    assert unsolved.value.result["points"][0]["status"] == "ok"


def test_missing_java_is_named(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("JAVA_HOME", "nowhere")
    with pytest.raises(glueball.NotInstalled, match="JDK 17"):
        glueball.plugins()


def test_an_interrupt_ends_java_and_keeps_its_chains(capsys: pytest.CaptureFixture[str]) -> None:
    def interrupt_once_stored() -> None:
        while not any(Path("cache").rglob("*round*")):
            time.sleep(0.1)
        time.sleep(3)
        _thread.interrupt_main()

    threading.Thread(target=interrupt_once_stored, daemon=True).start()
    with pytest.raises(KeyboardInterrupt):
        glueball.simulate(x=2, size=8, sector="0++", precision=0.003)
    with pytest.raises(ChildProcessError):
        os.waitpid(-1, os.WNOHANG)
    assert "% done" in capsys.readouterr().err
    assert any(Path("cache").rglob("*round*"))


def test_the_example_reproduces_a_gap_from_the_data_file() -> None:
    result = glueball.simulate(x=0.5, size=4, sector=["0++", "2++"], precision=0.05, data="bins.npz")
    for level, scalar in zip(result.rows("levels"), ([], ["A1+"]), strict=True):
        printed = script(PROJECT.parents[1] / "examples" / "python" / "refit.py", "bins.npz", level["sector"], *scalar)
        assert [float(word) for word in printed.split()] == pytest.approx([level["gap"], level["gapError"]], abs=1e-5)


def test_the_package_has_the_programs_version() -> None:
    assert metadata.version("glueball") == glueball.series(order=2)["program"]["version"]


def test_a_jvm_that_cannot_start_keeps_its_message(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("GLUEBALL_OPTS", "-Xmx1k")
    with pytest.raises(glueball.NotInstalled, match="Too small maximum heap"):
        glueball.plugins()


def test_an_old_java_is_named(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    java = tmp_path / "bin" / "java"
    java.parent.mkdir()
    java.write_text("""#!/bin/sh\n[ "$1" = -version ] && echo 'openjdk version "11.0.2"' >&2\nexit 1\n""")
    java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(glueball.NotInstalled, match="Java 11 is too old"):
        glueball.simulate()


def test_java_ends_with_a_python_that_is_killed() -> None:
    code = "import glueball; glueball.evolve(size='3x1', open=True, cutoff='j=1', t=5e8)"
    with subprocess.Popen([sys.executable, "-c", code], stderr=subprocess.PIPE, start_new_session=True) as python:
        assert b"will take" in python.stderr.readline()
        python.kill()

    def states() -> list[str]:
        return subprocess.run(
            ["ps", "-o", "stat=", "-s", str(python.pid)], capture_output=True, text=True
        ).stdout.split()

    for _ in range(300):
        if all(state.startswith("Z") for state in states()):
            return
        time.sleep(0.1)
    os.killpg(python.pid, signal.SIGKILL)
    pytest.fail("Java is still running")


def test_a_result_keeps_its_matrices_when_the_folder_is_used_again() -> None:
    first = glueball.diagonalise(size=(3, 2), cutoff="j=1/2", sector="0++", export="matrices")
    before = first.matrices()["magnetic"]
    glueball.diagonalise(size=(2, 2), cutoff="j=1/2", export="matrices")
    assert first["size"] == [3, 2]
    assert (first.matrices()["magnetic"] != before).nnz == 0
    assert first.matrices()["basis"].shape[0] == first["states"]


def test_numpy_values_and_complex_numbers_reach_the_program() -> None:
    root = np.exp(2j * np.pi / 3)
    group = {"name": "mine", "generators": np.array([[[root]]]), "order": np.int64(3)}
    common = {"size": (np.int64(2), 1), "open": np.True_, "levels": np.array(1)}
    described = glueball.diagonalise(group="mine", define=group, x=np.array(0.1, dtype=np.float32), **common)
    named = glueball.diagonalise(group="Z3", x=0.1 + 0j, **common)
    assert described.array("energyPerPlaquette") == pytest.approx(named.array("energyPerPlaquette"), abs=1e-12)


def test_every_list_has_rows_and_a_point_its_gaps() -> None:
    sweep = glueball.spectrum(group=["su2", "su3", "su4"], lambda_=12, order=4, sector=["0++", "2++"])
    assert "A1+ / n" in [row["quantity"] for row in sweep.rows("largeN")]
    scalars = sweep.array("gap", "levels", sector="0++")
    assert len(scalars) == 3
    assert sweep.table()["gap A1+"].tolist() == scalars.tolist() == sweep.array("gap").tolist()
    solvers = glueball.compare(order=3, x=0.5, solver=["newton", "anderson"])
    assert [row["solver"] for row in solvers.rows()] == ["newton", "anderson"]
    methods = glueball.compare(method=["coupled-cluster", "exact"], order=3, x=0.1, cutoff="j=1/2")
    plaquette = methods.rows("quantities", name="plaquette")[0]
    assert methods.array("value", "values", name="plaquette", method="exact").tolist() == [plaquette["exact"]]
