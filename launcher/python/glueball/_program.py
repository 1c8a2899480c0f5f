"""Starts the Java program, and turns what it leaves into a result or an exception."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ._arguments import Text, arguments, text
from .errors import BY_CODE, GlueballError, NotInstalled, Unsolved
from .result import Result

_OLDEST_JAVA = 17
_PROGRESS = re.compile(r"glueball: (after \d|this job will take |.*% done$)")

# The pictures of a basis run into thousands, and the cache has no report.
_WITHOUT_REPORT = {"basis", "cache"}


def call(command: str, keywords: Mapping[str, Any], operand: str = "") -> Result:
    """Runs a command with the keywords that were given; one of them may be its operand."""
    options = {name.rstrip("_").replace("_", "-"): value for name, value in keywords.items() if value is not None}
    operands = ["--", text(options.pop(operand))] if operand else []
    output = Path(options["output"]) if options.get("output", "-") != "-" else None
    if output is None or output.suffix.lower() not in (".csv", ".tex"):
        options.setdefault("format", "json")
    # A job file may name files of its own, but the result must come back here.
    options.setdefault("output", "-")
    with tempfile.TemporaryDirectory(prefix="glueball-") as folder:
        if command not in _WITHOUT_REPORT and not options.get("dry-run"):
            options.setdefault("report", Path(folder) / "report.html")
        code, printed, messages = execute([command, *arguments(options), *operands])
        failure = BY_CODE.get(code, GlueballError)(messages or f"the program ended with code {code}", code)
        if code != 0 and not isinstance(failure, Unsolved):
            raise failure
        export = None if options.get("dry-run") else options.get("export")
        result = Result(printed or _read(output) or "", _read(options.get("report")), export)
    if isinstance(failure, Unsolved):
        failure.result = result
        raise failure
    return result


def _read(path: Text | None) -> str | None:
    return Path(path).read_text(encoding="utf-8") if path and Path(path).is_file() else None


def execute(words: list[str]) -> tuple[int, str, str]:
    """Returns the exit code, stdout and the messages, which are also shown as they come."""
    messages = []
    # The pipe to its input closes however Python ends, and Java then ends too.
    environment = {**os.environ, "GLUEBALL_PROGRESS": "1", "GLUEBALL_EXIT_WITH_STDIN": "1"}
    answered = False
    with tempfile.TemporaryFile("w+", encoding="utf-8") as out:
        # The start script hands its arguments on to Java, and never evaluates them.
        line = ["sh", str(_script()), *words]
        with subprocess.Popen(
            line, stdin=subprocess.PIPE, stdout=out, stderr=subprocess.PIPE, encoding="utf-8", env=environment
        ) as process:
            try:
                for message in process.stderr or ():
                    if not message.startswith("WARNING: Using incubator"):
                        print(message, end="", file=sys.stderr, flush=True)
                        answered |= message.startswith("glueball: ")
                        messages += [] if _PROGRESS.match(message) else [message.removeprefix("glueball: ")]
                process.wait()
            except BaseException:
                # The cache holds every finished part, so the same call goes on from here.
                process.terminate()
                process.wait()
                raise
        out.seek(0)
        if process.returncode == 1 and not answered:
            raise NotInstalled(_why_not_started(("".join(messages) + out.read()).strip()))
        return process.returncode, out.read(), "".join(messages).strip()


def _why_not_started(messages: str) -> str:
    about = subprocess.run([_java(), "-version"], capture_output=True, text=True).stderr
    version = re.search(r'version "(?:1\.)?(\d+)', about)
    if version and int(version[1]) < _OLDEST_JAVA:
        return f"Java {version[1]} is too old; install JDK {_OLDEST_JAVA} or later, or point JAVA_HOME to one"
    return f"Java could not start Glueball: {messages}"


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    return os.path.join(home, "bin", "java") if home else "java"


def _script() -> Path:
    if not shutil.which(_java()):
        raise NotInstalled("Glueball needs Java; install JDK 17 or later, and put java on the PATH or set JAVA_HOME")
    package = Path(__file__).resolve().parent
    if (package / "program").is_dir():
        return package / "program" / "bin" / "glueball"
    in_checkout = package.parent.parent.parent / "glueball"
    if not in_checkout.is_file():
        raise NotInstalled("this package does not carry the program; install it with pip from a clone")
    return in_checkout
