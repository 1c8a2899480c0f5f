"""Starts the Java program, and turns what it leaves into a result or an exception."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Mapping
from fractions import Fraction
from pathlib import Path
from typing import Any

from .errors import BY_CODE, GlueballError, NotInstalled, Unsolved
from .result import Result

Number = float | Fraction
Text = str | os.PathLike[str]

# The pictures of a basis run into thousands, and the cache has no report.
_WITHOUT_REPORT = {"basis", "cache"}


def call(command: str, keywords: Mapping[str, Any], operand: str = "") -> Result:
    """Runs a command with the keywords that were given; one of them may be its operand."""
    options = {name.rstrip("_").replace("_", "-"): value for name, value in keywords.items() if value is not None}
    operands = ["--", _text(options.pop(operand))] if operand else []
    output = Path(options["output"]) if options.get("output", "-") != "-" else None
    if output is None or output.suffix.lower() not in (".csv", ".tex"):
        options.setdefault("format", "json")
    # A job file may name files of its own, but the result must come back here.
    options.setdefault("output", "-")
    with tempfile.TemporaryDirectory(prefix="glueball-") as folder:
        if command not in _WITHOUT_REPORT and not options.get("dry-run"):
            options.setdefault("report", Path(folder) / "report.html")
        code, text, messages = execute([command, *arguments(options), *operands])
        failure = BY_CODE.get(code, GlueballError)(messages or f"the program ended with code {code}", code)
        if code != 0 and not isinstance(failure, Unsolved):
            raise failure
        result = Result(text or _read(output) or "", _read(options.get("report")), options.get("export"))
    if isinstance(failure, Unsolved):
        failure.result = result
        raise failure
    return result


def arguments(options: Mapping[str, Any]) -> list[str]:
    """Returns the options as the program reads them. A list repeats its option."""
    words = []
    for key, value in options.items():
        if isinstance(value, bool):
            words += [f"--{key}"] if value else []
        else:
            words += [f"--{key}={item}" for item in _items(key, value)]
    return words


def _items(key: str, value: Any) -> list[str]:
    if key == "define":
        return [json.dumps(one) for one in ([value] if isinstance(value, Mapping) else value)]
    if isinstance(value, Mapping):
        return [f"{name}={setting}" for name, setting in value.items()]
    items = list(value) if _is_list(value) else [value]
    if not items:
        raise ValueError(f"{key} is an empty list; pass None for its default")
    if key == "path":
        return ["-".join(items)]
    if key == "momentum" and not any(isinstance(item, Iterable) for item in items):
        return [_text(items)]
    return [_text(item) for item in items]


def _is_list(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str)


def _text(value: Any) -> str:
    if _is_list(value):
        return ",".join(map(_text, value))
    return str(os.fspath(value) if isinstance(value, os.PathLike) else value)


def _read(path: Text | None) -> str | None:
    return Path(path).read_text(encoding="utf-8") if path and Path(path).is_file() else None


def execute(words: list[str]) -> tuple[int, str, str]:
    """Returns the exit code, stdout and the messages, which are also shown as they come."""
    messages = []
    environment = {**os.environ, "GLUEBALL_PROGRESS": "1"}
    with tempfile.TemporaryFile("w+", encoding="utf-8") as out:
        # The start script hands its arguments on to Java, and never evaluates them.
        line = ["sh", str(_script()), *words]
        with subprocess.Popen(
            line, stdin=subprocess.DEVNULL, stdout=out, stderr=subprocess.PIPE, encoding="utf-8", env=environment
        ) as process:
            try:
                for message in process.stderr or ():
                    if not message.startswith("WARNING: Using incubator"):
                        print(message, end="", file=sys.stderr, flush=True)
                        messages += [] if message.endswith("% done\n") else [message.removeprefix("glueball: ")]
            except BaseException:
                # The cache holds every finished part, so the same call goes on from here.
                process.terminate()
                process.wait()
                raise
        if any("UnsupportedClassVersionError" in message for message in messages):
            raise NotInstalled("this Java is too old; install JDK 17 or later, or point JAVA_HOME to one")
        out.seek(0)
        return process.returncode, out.read(), "".join(messages).strip()


def _script() -> Path:
    java_home = os.environ.get("JAVA_HOME")
    if not shutil.which(os.path.join(java_home, "bin", "java") if java_home else "java"):
        raise NotInstalled("Glueball needs Java; install JDK 17 or later, and put java on the PATH or set JAVA_HOME")
    package = Path(__file__).resolve().parent
    if (package / "program").is_dir():
        return package / "program" / "bin" / "glueball"
    in_checkout = package.parent.parent.parent / "glueball"
    if not in_checkout.is_file():
        raise NotInstalled("this package does not carry the program; install it with pip from a clone")
    return in_checkout
