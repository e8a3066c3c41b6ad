"""Runs a command in a process that has the libraries loaded already, which is most of a short command's time.

Our own modules are imported afresh each time. Given any option, `cli` starts a new interpreter instead.
"""

import multiprocessing
import os
import runpy
import subprocess
import sys
import tempfile
from pathlib import Path

IS_POSSIBLE = sys.platform == "linux"
_LIBRARIES = ["pandas", "pyarrow.parquet", "optuna", "typer", "pydantic", "jinja2", "llvmlite.binding", "scipy.stats"]
_LIBRARIES += ["pydantic.fields", "pydantic.type_adapter", "typer.main", "ruamel.yaml", "filelock", "xlsxwriter"]


def _as_program(arguments, folder, environment, streams):
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    for descriptor, path in enumerate(streams, 1):
        os.dup2(os.open(path, os.O_WRONLY | os.O_CREAT), descriptor)
    sys.argv = ["optimise", *arguments]
    runpy.run_module("optimise", run_name="__main__")


def run_forked(arguments, timeout):
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(_LIBRARIES)
    with tempfile.TemporaryDirectory() as scratch:
        streams = [Path(scratch, name) for name in ("out", "err")]
        process = context.Process(target=_as_program, args=(arguments, os.getcwd(), dict(os.environ), streams))
        process.start()
        process.join(timeout)
        if process.exitcode is None:
            process.kill()
            raise subprocess.TimeoutExpired(arguments, timeout)
        return subprocess.CompletedProcess(arguments, process.exitcode, *(path.read_text("utf-8") for path in streams))
