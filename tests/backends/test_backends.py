"""Choosing a back end, threads, and the cache of compiled kernels."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from polars.testing import assert_frame_equal

import clausewise
from clausewise.plugins.backends import choice, disk_cache, numba_kernel
from clausewise.run.arrays import batch, runner

RULE = "inputs: {x: {unit: in}, k: {}}\nsteps: {z: {unit: in, expr: 'max(k * x, 1[in])'}}"


def angles(rows):
    rng = np.random.default_rng(3)
    return {
        "L (cm)": rng.uniform(-10, 500, rows),
        "P (kgf)": rng.uniform(-9000, 9000, rows),
        "role": rng.choice(["post", "web"], rows),
    } | {"A": "12 cm^2", "r_min": "2 cm", "Fy": "2300 kgf/cm^2"}


def check_angles(table, backend):
    return clausewise.check_many("jec-127-proposed/angle", table, backend, values=["ideal_limit"])


def forget_kernels():
    batch._runner.cache_clear()
    numba_kernel._load.cache_clear()


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv(disk_cache.FOLDER_VARIABLE, str(tmp_path / "cache"))
    forget_kernels()
    return tmp_path / "cache" / "kernels"


@pytest.fixture
def compiled(monkeypatch):
    """A list that grows each time that machine code is generated."""
    programs, emit = [], numba_kernel.emit_rows
    monkeypatch.setattr(numba_kernel, "emit_rows", lambda *a: (programs.append(a[1]), emit(*a)))
    return programs


@pytest.fixture
def without_numba(monkeypatch):
    monkeypatch.setitem(sys.modules, "numba", None)
    monkeypatch.delitem(sys.modules, numba_kernel.__name__)
    choice._why_no_numba.cache_clear()
    yield
    choice._why_no_numba.cache_clear()


def z_of(rule, backend="numba", k=3, unit="in"):
    table = {f"x ({unit})": np.array([0.0, 2.0]), "k": k}
    return clausewise.check_many(rule, table, backend, values=["z"])["z (in)"].to_list()


def test_back_ends_parts_and_threads_give_the_same_bits(monkeypatch):
    table = angles(12_000)
    whole = check_angles(table, "numexpr")
    assert set(whole["status"]) == {"pass", "fail", "out-of-scope", "invalid"}
    monkeypatch.setattr(runner, "PART_ROWS", 2_501)
    monkeypatch.setattr(choice, "ROWS_TO_COMPILE", 4_000)
    with ThreadPoolExecutor(3) as pool:
        for parts in pool.map(check_angles, [table] * 4, ["numexpr", "numexpr", "numba", "auto"]):
            assert_frame_equal(parts, whole, check_exact=True)


def test_auto_compiles_once_the_rows_pay_for_it(write_rule, cache, compiled, monkeypatch):
    monkeypatch.setattr(choice, "ROWS_TO_COMPILE", 5)
    rule = write_rule(RULE)
    for count in (0, 0, 1, 1):
        assert z_of(rule, "auto") == pytest.approx([1, 6])
        assert len(compiled) == count


def test_without_numba_auto_goes_on_and_numba_names_the_extra(
    write_rule, without_numba, monkeypatch
):
    monkeypatch.setattr(choice, "ROWS_TO_START", 0)
    assert z_of(write_rule(RULE), "auto") == pytest.approx([1, 6])
    with pytest.raises(clausewise.InputError, match=r"clausewise\[fast\]"):
        z_of(write_rule(RULE))


def test_a_kernel_serves_other_values_and_units_but_no_other_formula(write_rule, cache, compiled):
    rule = write_rule(RULE)
    assert z_of(rule) == pytest.approx([1, 6])
    forget_kernels()
    assert z_of(rule, k=5, unit="m") == pytest.approx([1, 10 / 0.0254])
    assert len(compiled) == 1
    assert z_of(write_rule(RULE.replace("max", "min"))) == pytest.approx([0, 1])
    assert len(compiled) == 2


@pytest.mark.parametrize("ending", ["nbi", "nbc", "py"])
@pytest.mark.parametrize("damage", [lambda file: file.write_bytes(b"\x80junk"), os.remove])
def test_a_damaged_cache_is_no_error(write_rule, cache, ending, damage):
    rule = write_rule(RULE)
    z_of(rule)
    (file,) = cache.rglob(f"*.{ending}")
    damage(file)
    forget_kernels()
    assert z_of(rule) == pytest.approx([1, 6])


@pytest.mark.parametrize("moved", [False, True])
def test_a_kernel_with_one_flipped_bit_is_built_again(
    write_rule, cache, compiled, tmp_path, monkeypatch, moved
):
    if moved:
        monkeypatch.setattr(numba_kernel.numba.config, "CACHE_DIR", str(tmp_path / "numba"))
    rule = write_rule(RULE)
    z_of(rule)
    (file,) = (tmp_path / "numba" if moved else cache).rglob("*.nbc")
    content = bytearray(file.read_bytes())
    content[content.index(b"\x7fELF" if sys.platform == "linux" else b"kernel_") + 9] ^= 1
    file.write_bytes(content)
    for _ in range(2):
        forget_kernels()
        assert z_of(rule) == pytest.approx([1, 6])
        assert len(compiled) == 2


def test_a_cache_that_cannot_be_made_is_no_error(write_rule, cache):
    cache.parent.write_text("a file is in the way")
    assert z_of(write_rule(RULE)) == pytest.approx([1, 6])


@pytest.mark.skipif(os.name != "posix", reason="permissions are POSIX's")
def test_the_cache_is_private_or_unused(write_rule, cache, compiled):
    rule = write_rule(RULE)
    z_of(rule)
    assert cache.stat().st_mode & 0o777 == 0o700
    cache.chmod(0o777)
    forget_kernels()
    assert z_of(rule) == pytest.approx([1, 6])
    assert len(compiled) == 2


def test_the_kernels_used_longest_ago_are_dropped(cache, monkeypatch):
    monkeypatch.setattr(disk_cache, "MAX_KERNELS", 2)
    for age, name in enumerate(["kernel_a", "kernel_b", "kernel_a", "kernel_c"]):
        os.utime(disk_cache.through_cache(name, "", lambda file: file).parent, (age, age))
    assert sorted(each.name for each in cache.iterdir()) == ["kernel_a", "kernel_c"]


def test_processes_share_a_cache(write_rule, cache, compiled):
    rule = write_rule(RULE)
    script = (
        "import clausewise, sys; table = {'x (in)': [0.0, 2.0], 'k': 3}\n"
        "print(round(clausewise.check_many(sys.argv[1], table, 'numba', values=['z'])[1, 4]))"
    )
    line = [sys.executable, "-c", script, rule]
    racing = [subprocess.Popen(line, stdout=subprocess.PIPE, text=True) for _ in range(2)]
    assert [each.communicate()[0] for each in racing] == ["6\n", "6\n"]
    assert z_of(rule) == pytest.approx([1, 6])
    assert (len(compiled), len(list(cache.iterdir()))) == (0, 1)
