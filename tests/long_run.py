"""Fixtures for a study that runs long enough to be interrupted."""

import math

import pytest

import optimise
from tests.support import ROOT

_SECONDS = 8  # of proof on one core, which is four checkpoints
_ONE_SPAN = (ROOT / "benchmarks" / "studies" / "double_channel.yaml").read_text("utf-8").replace("span: 7 m, ", "")


def _with_spans(count):
    spans = ", ".join(f"{7000 + 10 * step} mm" for step in range(count))
    return f"{_ONE_SPAN}cases: {{span: [{spans}]}}\nsearch: {{method: sweep, trials: 8}}\n"


@pytest.fixture(scope="session")
def long_study(tmp_path_factory, kernel_cache):
    """With as many cases as take that long on this machine."""
    path = tmp_path_factory.mktemp("long") / "long.yaml"
    path.write_text(_with_spans(1))
    each = optimise.run(path, out=path.with_name("timed"), ray="off", workers=1).record["seconds"]["sweep"]
    path.write_text(_with_spans(max(3, math.ceil(_SECONDS / each))))
    return path


@pytest.fixture(scope="session")
def undisturbed(long_study):
    """The long study's results, in-process and with nothing going wrong."""
    return optimise.run(long_study, out=long_study.with_name("undisturbed"), ray="off")
