"""Has Maven build the program, and puts it into wheels and source archives. An editable install runs the checkout's."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

PROJECT = Path(__file__).resolve().parent
CHECKOUT = PROJECT.parent.parent
PROGRAM = Path("glueball", "program")


def copy_program(version: str, root: Path) -> None:
    """A source archive carries the built program, so it installs without Maven."""
    # An unpacked installation has its jars at the top.
    program = CHECKOUT if (CHECKOUT / "bundles").is_dir() else PROJECT / PROGRAM
    if not program.is_dir():
        if not (CHECKOUT / "pom.xml").is_file():
            raise SystemExit("install Glueball from a whole clone, since its Java sources lie above launcher/python")
        if not shutil.which("mvn"):
            raise SystemExit("installing Glueball needs Maven (mvn) and JDK 17 or later; running it needs only the JDK")
        # The checkout's script builds the program if a source has changed.
        subprocess.run(["sh", str(CHECKOUT / "glueball"), "--version"], check=True)
        program = CHECKOUT / "launcher" / "target" / f"glueball-{version}" / f"glueball-{version}"
    shutil.rmtree(root / PROGRAM, ignore_errors=True)
    for part in ("bin", "lib", "bundles"):
        # The class-data archive fits one JVM in one place.
        shutil.copytree(program / part, root / PROGRAM / part, ignore=shutil.ignore_patterns("*.jsa*"))


class BuildWithProgram(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        if not self.editable_mode:
            copy_program(self.distribution.get_version(), Path(self.build_lib))


class SourcesWithProgram(sdist):  # type: ignore[misc]
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        copy_program(self.distribution.get_version(), Path(base_dir))


setup(cmdclass={"build_py": BuildWithProgram, "sdist": SourcesWithProgram})
