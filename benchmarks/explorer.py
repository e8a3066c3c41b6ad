"""An answer from the explorer to a changed load, beside running the changed study from the shell."""

import json
import os
import subprocess
import sys
import tempfile
import urllib.request
from pathlib import Path
from statistics import median

from benchmarks.common import ROOT, as_dict, command, save, show, timed

_STUDY = ROOT / "studies" / "joist.yaml"
_LOADS = [f"{psf} psf" for psf in (60, 100, 40, 125, 80, 150, 70, 45, 110)]


def _front(address, load, case):
    body = json.dumps({"changes": {"given": {"live_load": load}}, "case": case}).encode()
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(address.replace("/?", "/api/front?"), body) as response:
        answer = json.load(response)
    assert answer["proved"]
    return answer


def main():
    import optimise

    study, times = as_dict(_STUDY), {"shell": [], "one": [], "all": []}
    cases = range(len(study["cases"]["span"]))
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        cache = {"OPTIMISE_CACHE_DIR": str(folder / "cache")}
        command("run", _STUDY, "--out", folder / "warming", weighs_all=False, **cache)
        arguments = [sys.executable, "-m", "optimise", "explore", _STUDY, "--no-browser"]
        with subprocess.Popen(
            arguments, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True, env=os.environ | cache
        ) as server:
            try:
                address = server.stdout.readline().strip()
                _front(address, study["given"]["live_load"], 0)  # as the page does when it opens
                compiled = set((folder / "cache").iterdir())
                for turn, load in enumerate(_LOADS):
                    answers = [timed(_front, address, load, case) for case in cases]
                    times["one"].append(answers[0][0])
                    times["all"].append(sum(seconds for seconds, _ in answers))
                    study["given"]["live_load"], out = load, folder / str(turn)
                    changed = save(study, folder / "changed.yaml")
                    times["shell"].append(command("run", changed, "--out", out, weighs_all=False, **cache)[0])
                    steel = [row["steel_kg_m2"] for _, answer in answers for row in answer["front"]]
                    assert sorted(round(s, 9) for s in steel) == sorted(
                        round(s, 9) for s in optimise.load(out).pareto.steel_kg_m2
                    )
                new = len(set((folder / "cache").iterdir()) - compiled)
            finally:
                server.terminate()
    names = {
        "shell": "`optimise run`, warm",
        "all": "the explorer, all three cases in turn",
        "one": "the explorer, the case in view",
    }
    shell = median(times["shell"])
    rows = [
        (names[key], f"{median(each):.3f}", f"{max(each):.3f}", f"{median(each) / shell:.2f}")
        for key, each in times.items()
    ]
    show("A changed load on the joist study", ("answered by", "median, s", "slowest, s", "share of the run"), rows)
    print(f"\nKernels compiled for the {len(_LOADS)} loads: {new}.")
