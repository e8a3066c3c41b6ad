"""The package installed away from the checkout. Its dependencies are borrowed from the tests' own environment."""

import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest

from tests.support import ROOT, posix_only


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@posix_only("its paths are those of a POSIX environment")
@pytest.mark.parametrize("source", [pytest.param("wheel", marks=pytest.mark.ray), "git"])
def test_an_installed_package_inits_runs_validates_and_explores(source, tmp_path):
    clone = tmp_path / "clone"
    shutil.copytree(ROOT, clone, ignore=shutil.ignore_patterns(".*env", ".git", ".*_cache", "__pycache__", "results"))
    if source == "wheel":
        call(sys.executable, "-m", "build", "--outdir", "dist", clone)
        (requirement,) = Path("dist").glob("*.whl")
    else:
        for step in (
            ["init"],
            ["add", "."],
            ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "All"],
        ):
            call("git", *step, cwd=clone)
        requirement = f"git+{clone.as_uri()}"
    venv.create("elsewhere", symlinks=True)
    call(sys.executable, "-m", "pip", "--python", "elsewhere/bin/python", "install", "--no-deps", requirement)
    shutil.rmtree(clone)
    (packages,) = Path("elsewhere").resolve().glob("lib/python*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))

    assert str(packages) in call("elsewhere/bin/python", "-c", "import optimise, solvers; print(optimise.__file__)")
    call("elsewhere/bin/optimise", "init")
    assert "Proved" in call(
        "elsewhere/bin/optimise", "run", "joist.yaml", "--ray", "local" if source == "wheel" else "off"
    )
    assert "Walking vibration" in call("elsewhere/bin/optimise", "explain", "results/joist")
    assert "CoV" in call("elsewhere/bin/optimise", "validate")
    explore = ["elsewhere/bin/optimise", "explore", "joist.yaml", "--no-browser"]
    with subprocess.Popen(explore, stdout=subprocess.PIPE, text=True) as server:
        try:
            address, direct = server.stdout.readline().strip(), build_opener(ProxyHandler({}))
            assert b"Print the sheet" in direct.open(address).read()
            assert b"api/" in direct.open(address.replace("/?", "/explorer.js?")).read()
        finally:
            server.terminate()
