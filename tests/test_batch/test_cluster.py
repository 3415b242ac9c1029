import importlib
import json
import os
import signal
from pathlib import Path

import pytest

import certgen
from tests.test_cli.processes import SLOW, busy_children, is_gone, on_linux, started, wait_for

from .test_batch import outcomes, written

pytestmark = pytest.mark.thorough


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    import distributed

    place = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    place["local_directory"] = str(tmp_path_factory.mktemp("dask"))
    with (
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, **place) as cluster,
        distributed.Client(cluster) as client,
    ):
        yield client


def test_the_same_output_as_on_one_machine(cli, client):
    Path("t.txt").write_text("".join(f"x^4 + {k}\n" for k in range(60)) + f"x5\n{SLOW}\nx\n")
    options = ["--scheduler", client.scheduler.address, "--timeout", 2, "-o", "out.jsonl"]
    assert cli("batch", "t.txt", *options)[0] == 1
    assert sum(client.cluster.scheduler.cumulative_worker_metrics.values()) > 0
    assert "63 from the earlier run" in cli("batch", "t.txt", *options, "--resume")[2]
    Path("t.txt").write_text("".join(f"x^4 + {k}\n" for k in range(60)))
    assert written()[:60] == [json.loads(line) for line in cli("batch", "t.txt")[1].splitlines()]
    assert [text[:11] for text in outcomes()[60:]] == ["line 61: am", "line 62: un", "irreducible"]


@on_linux
def test_ctrl_c_stops_the_rows_on_the_cluster(cli, client):
    hosts = client.run(os.getpid).values()
    idle = {pid for host in hosts for pid in busy_children(host)}
    Path("t.txt").write_text(f"{SLOW}\n")
    arguments = ["batch", "t.txt", "--scheduler", client.scheduler.address]
    with started(*arguments, preexec_fn=lambda: signal.signal(2, signal.SIG_DFL)) as process:
        (worker,) = wait_for(lambda: {pid for h in hosts for pid in busy_children(h)} - idle)
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130
    wait_for(lambda: is_gone(worker))


def test_a_worker_with_another_version_is_refused(cli, client):
    def claim(version):
        importlib.import_module("certgen").__version__ = version

    Path("t.txt").write_text("x\n")
    client.run(claim, "0.9")
    try:
        code, output, errors = cli("batch", "t.txt", "--scheduler", client.scheduler.address)
    finally:
        client.run(claim, certgen.__version__)
    assert (code, output, "another version of certgen, 0.9" in errors) == (2, "", True)
