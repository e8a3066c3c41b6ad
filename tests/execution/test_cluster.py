import json
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import closing
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path

import jsonschema
import pytest
from ruamel.yaml import YAML

import optimise
from tests.execution.test_embedded_ray import LOOPBACK
from tests.processes import LoopbackCluster, busy_workers, descendants, listeners
from tests.support import ROOT, assert_same_tables, cli, start, wait_for

pytestmark = pytest.mark.ray
QUICK = ROOT / "studies" / "ssma_quick.yaml"


@pytest.fixture(scope="module")
def cluster(kernel_cache):
    with closing(LoopbackCluster("--jobs")) as running:
        yield running


def busy_nodes(cluster):
    return {worker.ppid() for worker in busy_workers(cluster.host)}


def test_a_node_that_joins_is_used_and_its_loss_changes_nothing(cluster, long_study, undisturbed):
    run = start("run", long_study, "--ray", cluster.address, "--out", "out", env=cluster.environment)
    wait_for(lambda: len(busy_nodes(cluster)) == 1)
    # The driver is held, so that there is work left when the second node is up.
    run.send_signal(signal.SIGSTOP)
    cluster.tell("add")
    run.send_signal(signal.SIGCONT)
    wait_for(lambda: len(busy_nodes(cluster)) == 2)
    cluster.tell("remove")
    errors = run.communicate()[1]
    assert run.returncode == 0, errors
    assert_same_tables("out", undisturbed.path)


def test_two_nodes_both_work_and_run_the_drivers_own_code(cluster, long_study, undisturbed):
    """The driver runs an edited copy, which the workers' installed package would refuse as another version."""
    for package in ("optimise", "solvers"):
        shutil.copytree(ROOT / package, Path("copy", package), ignore=shutil.ignore_patterns("__pycache__"))
    Path("copy/solvers/edited.py").write_text("")
    cluster.tell("add")
    run = start(
        "run", long_study, "--ray", cluster.address, "--out", Path("out").resolve(), env=cluster.environment, cwd="copy"
    )
    wait_for(lambda: len(busy_nodes(cluster)) == 2)
    errors = run.communicate()[1]
    cluster.tell("remove")
    assert run.returncode == 0, errors
    assert_same_tables("out", undisturbed.path)
    record = optimise.load("out").record
    assert record["workers"] == 2
    assert record["versions"]["solver"] != undisturbed.record["versions"]["solver"]


def test_a_job_submitted_to_the_head_runs_there(cluster):
    Path("job").mkdir()
    shutil.copy(QUICK, "job")
    scripts = Path(sys.executable).parent
    submit = [
        scripts / "ray",
        "job",
        "submit",
        "--address",
        f"http://127.0.0.1:{cluster.dashboard_port}",
        "--working-dir",
        "job",
    ]
    entry = [scripts / "optimise", "run", QUICK.name, "--out", Path("out").resolve().as_uri()]
    done = subprocess.run([*submit, "--", *entry], env=cluster.environment, capture_output=True, text=True, timeout=200)
    assert done.returncode == 0, done.stdout
    assert "Proved" in done.stdout
    assert optimise.load("out").record["executor"] == "ray"
    assert listeners(descendants(cluster.host)) <= LOOPBACK
    optimise.run(QUICK, out="here")
    assert_same_tables("out", "here")


def test_a_cluster_with_no_workers_says_so_and_the_wait_is_not_timed():
    Path("limited.yaml").write_text(QUICK.read_text("utf-8") + "search: {time_limit: 12 s}\n", "utf-8")
    with closing(LoopbackCluster("--no-cpus")) as empty:
        run = start("run", "limited.yaml", "--ray", empty.address, "--out", "out", env=empty.environment)
        assert any("Waiting for workers" in line for line in run.stderr)
        time.sleep(12)
        empty.tell("add")
        run.communicate()
    assert (run.returncode, optimise.load("out").proved) == (0, True)


def test_a_wrong_token_is_explained(cluster):
    done = cli("run", QUICK, "--ray", cluster.address, env=cluster.environment | {"RAY_AUTH_TOKEN": "0" * 64})
    assert done.returncode == 2
    assert "refused our authentication token" in done.stderr


def test_a_version_mismatch_is_explained(cluster):
    Path("site").mkdir()
    Path("site/sitecustomize.py").write_text(
        "import sys\nif 'relay_host' in ' '.join(sys.orig_argv):\n    import ray\n    ray.__version__ = '2.0.0'\n"
    )
    done = cli("run", QUICK, "--ray", cluster.address, env=cluster.environment | {"PYTHONPATH": "site"})
    assert done.returncode == 2
    assert f"Version mismatch: the cluster at {cluster.address} runs Ray {version('ray')}" in done.stderr


def test_a_closed_port_is_explained():
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        done = cli("run", QUICK, "--ray", f"127.0.0.1:{reserved.getsockname()[1]}")
    assert done.returncode == 2
    assert "Cannot reach a Ray cluster" in done.stderr
    assert "Traceback" not in done.stderr


def test_the_cluster_file_fits_rays_schema_and_opens_nothing_to_the_world():
    config = YAML(typ="safe").load(ROOT / "ray_cluster.yaml")
    schema = Path(find_spec("ray").origin).parent / "autoscaler" / "ray-schema.json"
    jsonschema.validate(config, json.loads(schema.read_text("utf-8")))
    text = json.dumps(config)
    assert "0.0.0.0" not in text
    assert "::/0" not in text
    # Ray opens SSH to everyone unless each node type names its own security groups.
    assert all(node["node_config"]["SecurityGroupIds"] for node in config["available_node_types"].values())
    workers = config["available_node_types"]["spot_worker"]
    assert workers["node_config"]["InstanceMarketOptions"]["MarketType"] == "spot"
    assert workers["min_workers"] < workers["max_workers"]
    assert f"ray[default]=={version('ray')}" in text
    for commands in (config["head_start_ray_commands"], config["worker_start_ray_commands"]):
        assert "RAY_AUTH_MODE=token" in commands[-1]
