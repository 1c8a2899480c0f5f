"""A build backend (PEP 517) that has Maven build the program, and packs it into the wheel."""

import base64
import hashlib
import shutil
import subprocess
import tomllib
import zipfile
from pathlib import Path
from xml.etree import ElementTree

PROJECT = Path(__file__).resolve().parents[1]
CHECKOUT = PROJECT.parents[1]


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    version = _version()
    files = _contents(PROJECT / "glueball", "glueball") | _contents(_build_program(version), "glueball/program")
    info = f"glueball-{version}.dist-info"
    files[f"{info}/METADATA"] = _metadata(version).encode()
    files[f"{info}/WHEEL"] = b"Wheel-Version: 1.0\nGenerator: glueball\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    record = [f"{path},sha256={_digest(data)},{len(data)}" for path, data in files.items()]
    files[f"{info}/RECORD"] = "\n".join([*record, f"{info}/RECORD,,\n"]).encode()
    name = f"glueball-{version}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory) / name, "w") as wheel:
        for path, data in files.items():
            wheel.writestr(path, data)
    return name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise SystemExit("Glueball's source is its git repository; build a wheel from a clone of that")


def _version() -> str:
    if not (CHECKOUT / "pom.xml").is_file():
        raise SystemExit("install Glueball from a whole clone, since its Java sources lie above launcher/python")
    return ElementTree.parse(CHECKOUT / "pom.xml").findtext("{*}version", "")


def _build_program(version: str) -> Path:
    if not shutil.which("mvn"):
        raise SystemExit("installing Glueball needs Maven (mvn) and JDK 17 or later; running it needs only the JDK")
    # The checkout's script builds the program if a source has changed.
    subprocess.run(["sh", str(CHECKOUT / "glueball"), "--version"], check=True)
    return CHECKOUT / "launcher" / "target" / f"glueball-{version}" / f"glueball-{version}"


def _contents(folder: Path, prefix: str) -> dict[str, bytes]:
    """Leaves out compiled Python, and the class-data archive, which fits one JVM in one place."""
    paths = [path for path in sorted(folder.rglob("*")) if path.is_file()]
    kept = [path for path in paths if not {".pyc", ".jsa"} & set(path.suffixes)]
    return {f"{prefix}/{path.relative_to(folder).as_posix()}": path.read_bytes() for path in kept}


def _metadata(version: str) -> str:
    project = tomllib.loads((PROJECT / "pyproject.toml").read_text())["project"]
    lines = ["Metadata-Version: 2.1", f"Name: {project['name']}", f"Version: {version}"]
    lines += [f"Summary: {project['description']}", f"Requires-Python: {project['requires-python']}"]
    for extra, packages in project["optional-dependencies"].items():
        lines.append(f"Provides-Extra: {extra}")
        lines += [f'Requires-Dist: {package}; extra == "{extra}"' for package in packages]
    return "\n".join(lines) + "\n"


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
