"""`batch --cluster` on a real Dask cluster, which listens on loopback only."""

import json
import os
import random
import socket
import sys

import polars as pl
import psutil
import pytest
from distributed import Client

from clausewise import InputError
from clausewise.plugin_api import make_case
from clausewise.plugins.tables.batch.planning import plan_job
from clausewise.plugins.tables.batch.run import gather
from clausewise.plugins.tables.cluster import driver, run_on_cluster, shipment

from support import ENGINE, run_cli

TUBE = "aisc-1989/tube-worksheet"
AMENDMENT = """
source: {document: Company rule, status: amendment, evidence: primary}
extends: aisc-1989/tube-worksheet
replace:
  Fb: {unit: ksi, clause: DS 1, expr: "min(base.Fb, 20[ksi])"}
"""


@pytest.fixture(autouse=True)
def _patience(monkeypatch):
    monkeypatch.setattr(driver, "CONNECT_SECONDS", 120)


def write_tables(folder, files, rows=40):
    """CSV and Parquet in turn. Members recur from file to file, and each file has a bad row."""
    rng = random.Random(5)
    folder.mkdir()
    for number in range(files):
        frame = pl.DataFrame(
            {
                "member": [f"{rng.randrange(30):03}" for _ in range(rows)],
                "section": rng.choices(["HSS16x12x1/2", "HSS8x6x1/2", "Special"], k=rows),
                "L (ft)": [-1.0, *(rng.uniform(8, 30) for _ in range(rows - 1))],
                "P (kip)": [rng.uniform(-20, 250) for _ in range(rows)],
                "Mx (kip-ft)": [rng.uniform(0, 90) for _ in range(rows)],
            }
        )
        if number % 2:
            frame.write_parquet(folder / f"{number:02}.parquet")
        else:
            frame.write_csv(folder / f"{number:02}.csv")
    return folder


def job_for(folder):
    return plan_job(ENGINE, [TUBE], folder, make_case({"Fy": "46 ksi"}))


@pytest.fixture(scope="module")
def cluster():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(driver, "usable_cores", lambda: 2)
        with driver.local_cluster(2) as running:
            yield running


def test_nothing_listens_but_on_loopback(cluster):
    workers = [psutil.Process(nanny.pid) for nanny in cluster.workers.values()]
    sockets = [each for one in (psutil.Process(), *workers) for each in one.net_connections()]
    assert {each.laddr.ip for each in sockets if each.status == "LISTEN"} == {"127.0.0.1"}


def test_the_job_brings_its_provisions_and_catalog(cluster, tmp_path, write_rule, monkeypatch):
    """The workers started in another folder, and know neither the amendment nor the section."""
    write_rule(AMENDMENT, "rules/company/tube")
    write_tables(tmp_path / "forces", 4)
    (tmp_path / "own.csv").write_text("name,d (in),b (in),t (in)\nSpecial,10,9,0.45\n")
    monkeypatch.chdir(tmp_path)
    words = ["batch", TUBE, "company/tube", f"{TUBE}@Fb=25ksi", "Fy=46ksi", "--table", "forces"]
    words += ["--provisions", "rules", "--catalog", "own.csv"]
    here = run_cli(*words, "--json")
    there = run_cli(*words, "--json", "--cluster", cluster.scheduler_address)
    assert (there.status, there.out) == (here.status, here.out)
    rows = json.loads(there.out)["rows"]
    assert len(rows) == 4 * 40 * 3
    assert sum(row["status"] == "invalid" for row in rows) == 4 * 3


def test_a_worker_killed_midway_changes_nothing(cluster, tmp_path):
    job = job_for(write_tables(tmp_path / "forces", 12))
    killed = []

    def with_a_death(pieces):
        for number, piece in enumerate(pieces):
            if number == 4:
                # The victim holds results that have not been fetched, or is working on them.
                with Client(cluster, set_as_default=False) as client:
                    held, busy = client.has_what(), client.processing()
                    victim = max(held, key=lambda each: len(held[each]) + len(busy[each]))
                    assert len(held[victim]) + len(busy[victim]) > 1
                    killed.append(client.run(os.getpid, workers=[victim])[victim])
                psutil.Process(killed[0]).kill()
            yield piece

    pieces = with_a_death(run_on_cluster(ENGINE, job, cluster.scheduler_address))
    here, there = gather(ENGINE, job), gather(ENGINE, job, pieces)
    assert killed
    assert there.to_dict() == here.to_dict()
    assert there.summary.read == 12 * 40


def test_a_bad_file_is_named_and_nothing_is_written(cluster, tmp_path):
    folder, out = write_tables(tmp_path / "forces", 3), tmp_path / "out.parquet"
    (folder / "01.parquet").write_text("not a table")
    words = ["batch", TUBE, "Fy=46ksi", "--table", folder, "-o", out]
    there = run_cli(*words, "--cluster", cluster.scheduler_address)
    here = run_cli(*words)
    assert there == here
    assert (there.status, "01.parquet" in there.err, out.exists()) == (2, True, False)


def test_local_starts_and_stops_a_cluster_of_its_own(tmp_path):
    folder = write_tables(tmp_path / "forces", 1)
    words = ["batch", TUBE, "Fy=46ksi", "--table", folder, "-o"]
    here = run_cli(*words, tmp_path / "here.csv")
    there = run_cli(*words, tmp_path / "there.csv", "--cluster", "local")
    assert (there.status, there.out) == (here.status, here.out)
    assert (tmp_path / "there.csv").read_text() == (tmp_path / "here.csv").read_text()


def test_a_worker_refuses_another_version_and_another_file(tmp_path):
    job = job_for(write_tables(tmp_path / "forces", 1))
    packed, file = shipment.pack(ENGINE, job), job.files[0]
    newer = packed._replace(versions=(("clausewise", "99.0"),))
    size = file.stat().st_size
    assert "needs clausewise 99.0" in str(shipment.run_file(newer, file, size, True))
    assert "another size" in str(shipment.run_file(packed, file, size + 1, True))
    assert shipment.run_file(packed, file, size, False).chunks == []


def test_a_cluster_with_no_worker_is_given_up(tmp_path, monkeypatch):
    monkeypatch.setattr(driver, "SECONDS_WITHOUT_WORKERS", 0.1)
    job = job_for(write_tables(tmp_path / "forces", 1))
    with driver.local_cluster(0) as empty, pytest.raises(InputError, match="no worker"):
        list(run_on_cluster(ENGINE, job, empty.scheduler_address))


def test_an_address_that_does_not_answer_is_an_error(tmp_path, monkeypatch):
    monkeypatch.setattr(driver, "CONNECT_SECONDS", 0.2)
    words = ["batch", TUBE, "Fy=46ksi", "--table", write_tables(tmp_path / "forces", 1)]
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        for scheme in ("tcp", "nonsense"):
            ran = run_cli(*words, "--cluster", f"{scheme}://127.0.0.1:{deaf.getsockname()[1]}")
            assert ran.status == 2
            assert "No Dask cluster answers" in ran.err


def test_without_dask_the_extra_is_named(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    monkeypatch.delitem(sys.modules, driver.__name__)
    folder = write_tables(tmp_path / "forces", 1)
    ran = run_cli("batch", TUBE, "Fy=46ksi", "--table", folder, "--cluster", "local")
    assert (ran.status, "clausewise[cluster]" in ran.err) == (2, True)
