import errno
import os
from pathlib import Path

import boto3
import pandas as pd
import pytest
from moto.s3.models import S3Backend
from moto.server import ThreadedMotoServer

import optimise
from optimise.store import folder
from optimise.store.uris import with_s3_options
from tests.store.test_resume import VARY
from tests.support import cli, save, study_of

STUDY = study_of("embedded_joist", VARY, {"span": [3000, 4000]})


@pytest.fixture
def store(monkeypatch):
    """A local S3 server, with dummy keys and nothing to look up elsewhere."""
    if os.name == "nt" and "WINEPREFIX" in os.environ:
        pytest.skip("Arrow's uploads fail under Wine")
    for name in [name for name in os.environ if name.startswith("AWS_") or name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    server = ThreadedMotoServer("127.0.0.1", 0, verbose=False)
    server.start()
    endpoint = "http://{}:{}".format(*server.get_host_and_port())
    settings = {
        "ACCESS_KEY_ID": "dummy",
        "SECRET_ACCESS_KEY": "dummy",
        "DEFAULT_REGION": "us-east-1",
        "EC2_METADATA_DISABLED": "true",
        "ENDPOINT_URL": endpoint,
    }
    for name, value in settings.items():
        monkeypatch.setenv(f"AWS_{name}", value)
    client = boto3.client("s3", endpoint_url=endpoint)
    client.create_bucket(Bucket="floors")
    yield client
    server.stop()


def keys(client, prefix):
    return {
        item["Key"].removeprefix(prefix)
        for item in client.list_objects_v2(Bucket="floors", Prefix=prefix).get("Contents", [])
    } - {""}


def test_results_outlive_the_machine_in_s3(store):
    assert cli("run", save(STUDY), "--out", "s3://floors/a/joist").returncode == 0
    here, there = optimise.run(STUDY, out="here"), optimise.load("s3://floors/a/joist")
    for name in ("pareto", "best", "samples"):
        pd.testing.assert_frame_equal(getattr(there, name), getattr(here, name))
    written = keys(store, "a/joist/")
    assert written == set(os.listdir("here"))

    changed = cli("run", save(STUDY), "--out", "s3://floors/a/joist", "--seed", 4)
    assert "moved aside to s3://floors/a/joist.old-1" in changed.stderr
    assert keys(store, "a/joist.old-1/") == written
    assert optimise.load("s3://floors/a/joist").record["seed"] == 4


def test_a_run_in_s3_resumes(store):
    study = STUDY | {"search": {"method": "optuna"}}
    paused = optimise.run(study | {"search": {"method": "optuna", "time_limit": "0.01 s"}}, out="s3://floors/paused")
    assert paused.record["timed_out"]
    resumed = optimise.run(study, out="s3://floors/paused")
    assert resumed.record["resumed_evaluations"] > 0
    pd.testing.assert_frame_equal(resumed.pareto, optimise.run(study, out="here").pareto)


def test_other_things_and_an_absent_bucket_are_explained(store):
    store.put_object(Bucket="floors", Key="theirs/data.txt", Body=b"x")
    for place, message in (
        ("s3://floors/theirs", "holds other things"),
        ("s3://absent/joist", "Cannot write to s3://absent/joist"),
    ):
        done = cli("run", save(STUDY), "--out", place)
        assert done.returncode == 2
        assert message in done.stderr


def test_the_region_is_left_to_the_bucket_or_the_users_profile(monkeypatch):
    """Only the URI is made here. Nothing is contacted."""
    for name in [name for name in os.environ if name.startswith("AWS_")]:
        monkeypatch.delenv(name)
    Path("config").write_text("[default]\nregion = eu-west-2\n[profile site]\nregion = eu-north-1\n")
    monkeypatch.setenv("AWS_CONFIG_FILE", "config")
    monkeypatch.setenv("AWS_REGION", "us-west-1")
    assert with_s3_options("s3://floors/a") == "s3://floors/a"
    monkeypatch.setenv("AWS_ENDPOINT_URL", "http://127.0.0.1:9")
    assert "region=us-west-1" in with_s3_options("s3://floors/a")
    monkeypatch.delenv("AWS_REGION")
    assert "region=eu-west-2" in with_s3_options("s3://floors/a")
    monkeypatch.setenv("AWS_PROFILE", "site")
    assert "region=eu-north-1" in with_s3_options("s3://floors/a")


def test_an_object_too_large_to_copy_is_published_and_moved_aside(store, monkeypatch):
    """S3 refuses to copy more than 5 GiB at once. Here the limit is 20 kB."""
    limit, copy = 20_000, S3Backend.copy_object

    def capped(backend, source, *arguments, **options):
        assert source.size <= limit
        return copy(backend, source, *arguments, **options)

    monkeypatch.setattr(S3Backend, "copy_object", capped)
    monkeypatch.setattr(folder, "LARGEST_COPY", limit)
    first = optimise.run(STUDY, out="s3://floors/large").samples
    optimise.run(STUDY, out="s3://floors/large", seed=1)
    assert store.head_object(Bucket="floors", Key="large.old-1/samples.parquet")["ContentLength"] > limit
    pd.testing.assert_frame_equal(optimise.load("s3://floors/large.old-1").samples, first)


def test_a_full_temporary_folder_is_not_blamed_on_the_store(store):
    with (
        pytest.raises(optimise.OptimiseError, match=r"temporary folder.*TMPDIR"),
        folder.Folder("s3://floors/large").publishing(),
    ):
        raise OSError(errno.ENOSPC, "full")
