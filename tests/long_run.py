"""Fixtures for a study that runs long enough to be interrupted."""

import math

import pytest
from filelock import FileLock

import optimise
from tests.support import ROOT

_SECONDS = 8  # of proof on one core, which is four checkpoints
_ONE_SPAN = (ROOT / "benchmarks" / "studies" / "double_channel.yaml").read_text("utf-8").replace("span: 7 m, ", "")


def _with_spans(count):
    spans = ", ".join(f"{7000 + 10 * step} mm" for step in range(count))
    return f"{_ONE_SPAN}cases: {{span: [{spans}]}}\nsearch: {{method: sweep, trials: 8}}\n"


@pytest.fixture(scope="session")
def undisturbed(shared_folder, kernel_cache):
    """The long study's results, in-process and with nothing going wrong. The first worker to ask makes them."""
    path, out = shared_folder / "long.yaml", shared_folder / "undisturbed"
    with FileLock(shared_folder / "long.lock"):
        if not out.exists():
            # With as many cases as take that long on this machine.
            path.write_text(_with_spans(1))
            each = optimise.run(path, out=shared_folder / "timed", ray="off", workers=1).record["seconds"]["sweep"]
            path.write_text(_with_spans(max(3, math.ceil(_SECONDS / each))))
            optimise.run(path, out=out, ray="off")
    return optimise.load(out)


@pytest.fixture(scope="session")
def long_study(shared_folder, undisturbed):
    return shared_folder / "long.yaml"
