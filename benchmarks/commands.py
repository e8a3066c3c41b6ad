"""Whole commands as a user runs them: wall time and peak memory."""

import shutil
import socket
import tempfile
from pathlib import Path

import optimise
from benchmarks.common import LARGE, ROOT, best_of, command, show
from optimise.workflows.reporting import refresh_report


def _refusals(folder):
    text = LARGE["embedded_joist"].read_text("utf-8")
    aliases = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
        f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 30)
    )
    listed = ", ".join(f"{3000 + step / 10:g} mm" for step in range(10_001))
    studies = {
        "a missing unit": text.replace("6 m", "6"),
        "a study over 1 MB": text + "#" * 10**6,
        "an alias explosion": aliases,
        "a nesting explosion": "a: " + "[" * 900_000,
        "`9**9**9 mm`": text.replace("6 m", "9**9**9 mm"),
        "an axis of 230 billion values": text.replace("step: 2 mm", "step: 1e-9 mm"),
        "10,001 listed cases": text.replace("  span: 6 m\n", "") + f"cases: {{span: [{listed}]}}",
    }
    for name, content in studies.items():
        (folder / "bad.yaml").write_text(content)
        yield f"refuse {name}", command("run", folder / "bad.yaml", exit_code=2)


def main():
    reference, span_table = LARGE["embedded_joist"], ROOT / "studies" / "span_table.yaml"
    with tempfile.TemporaryDirectory() as scratch, socket.socket() as closed:
        folder, out = Path(scratch), Path(scratch, "out")
        closed.bind(("127.0.0.1", 0))

        def run(study, *options, **environment):
            shutil.rmtree(out, ignore_errors=True)
            return command("run", study, "--out", out, *options, **environment)

        cache = {"OPTIMISE_CACHE_DIR": str(folder / "cache")}
        rows = [("`--help`", command("--help")), *_refusals(folder)]
        rows += [
            (
                "a cluster at a closed port",
                run(reference, "--ray", f"127.0.0.1:{closed.getsockname()[1]}", exit_code=2),
            ),
            ("reference study, first compile included", run(reference, "--ray", "off", **cache)),
            ("reference study, warm", run(reference, "--ray", "off", **cache)),
            ("reference study, warm, `--ray local`", run(reference, "--ray", "local", **cache)),
        ]
        report = (
            best_of(3, lambda: refresh_report(optimise.load(out), "si")),
            (out / "report.html").stat().st_size / 1e6,
        )
        rows += [
            ("the 40-case SSMA study", run(span_table)),
            ("its `family --sections 3`", command("family", out, "--sections", 3)),
            ("its `sensitivity`", command("sensitivity", out)),
        ]
    show(
        "Commands",
        ("command", "seconds", "peak MB"),
        [(name, f"{seconds:.2f}", f"{memory:.0f}") for name, (seconds, _, memory) in rows],
    )
    print("\nThe reference study's report takes {:.2f} s to write, and is {:.1f} MB.".format(*report))
