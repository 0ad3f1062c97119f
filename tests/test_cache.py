"""The cache folder: it may fail in any way, and then only costs time."""

import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Barrier

import pytest

from minphp.syntax import cache

ROOT = Path(__file__).parent.parent
posix_only = pytest.mark.skipif(not hasattr(os, "getuid"), reason="needs owners and modes")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    (tmp_path / "temp").mkdir()
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temp"))
    yield tmp_path / "cache" / "minphp"
    cache._folder_under.cache_clear()


def block(path):
    """Make a folder impossible to create, even for root."""
    path.write_text("a file is in the way")


def never():
    raise AssertionError("built again")


def test_a_value_is_built_once():
    assert cache.cached("answer", "1", lambda: {"a": [1, 2.5, None]}) == {"a": [1, 2.5, None]}
    assert cache.cached("answer", "1", never) == {"a": [1, 2.5, None]}


def test_stamps_live_side_by_side():
    assert [cache.cached("answer", stamp, stamp.upper) for stamp in "ab"] == ["A", "B"]
    assert [cache.cached("answer", stamp, never) for stamp in "ab"] == ["A", "B"]


def test_stamps_that_share_a_file_name_are_told_apart():
    assert [cache.cached("word", stamp, stamp.upper) for stamp in ("plumless", "buckeroo")] == ["PLUMLESS", "BUCKEROO"]


def test_the_oldest_files_go_beyond_the_size_limit(home, monkeypatch):
    monkeypatch.setattr(cache, "SIZE_LIMIT", 150_000)
    cache.cached("old", "", lambda: "x" * 100_000)
    for path in home.iterdir():
        os.utime(path, (0, 0))
    cache.cached("new", "", lambda: "y" * 100_000)
    assert [path.name.split(".")[0] for path in home.glob("*.cache")] == ["new"]


@pytest.mark.parametrize("damage", [lambda _: b"", lambda data: data[:-3], lambda data: data.replace(b"good", b"evil")])
def test_a_damaged_file_is_rebuilt(home, damage):
    cache.cached("answer", "1", lambda: "good")
    [path] = home.glob("answer.*")
    path.write_bytes(damage(path.read_bytes()))
    assert cache.cached("answer", "1", lambda: "fresh") == "fresh"
    assert cache.cached("answer", "1", never) == "fresh"


def test_a_bundle_is_built_once_and_trusts_no_damaged_part(home):
    def bundle(build):
        return cache.Bundle(cache.folder(), "parts", "1", build)

    assert bundle(lambda: {"a": b"good", "b": b"fine"}).read("a") == b"good"
    [path] = home.glob("parts.*")
    path.write_bytes(path.read_bytes().replace(b"good", b"evil"))
    assert [bundle(never).read(name) for name in "ba"] == [b"fine", None]
    assert bundle(lambda: {"a": b"new"}).read("a") == b"new"
    path.write_bytes(bytes([255]) * 40)
    assert bundle(lambda: {"a": b"newer"}).read("a") == b"newer"


def test_a_value_too_deep_to_store_is_still_given():
    deep = []
    for _ in range(5000):
        deep = [deep]
    assert cache.cached("deep", "", lambda: deep) is deep


def test_a_failed_write_leaves_nothing(home, monkeypatch):
    def fail(*_):
        raise OSError("no space left")

    monkeypatch.setattr(os, "replace", fail)
    assert cache.cached("answer", "1", lambda: 42) == 42
    assert list(home.iterdir()) == []


def test_an_unwritable_home_falls_back_to_the_temporary_folder(home, tmp_path):
    block(home.parent)
    assert Path(cache.folder()).parent == tmp_path / "temp"
    cache.cached("answer", "1", lambda: 42)
    assert cache.cached("answer", "1", never) == 42


def test_a_read_only_folder_is_passed_over(home, tmp_path, monkeypatch):
    monkeypatch.setattr(os, "access", lambda path, _: path != str(home))
    assert Path(cache.folder()).parent == tmp_path / "temp"


@posix_only
def test_a_temporary_folder_that_others_can_write_is_not_used(home):
    block(home.parent)
    Path(cache.folder()).chmod(0o777)
    assert cache.folder() is None
    assert cache.cached("answer", "1", lambda: 42) == 42


@pytest.mark.parametrize(("platform", "base"), [("linux", ".cache"), ("darwin", "Library/Caches"), ("win32", "Local")])
def test_each_system_has_its_usual_place(platform, base, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", "relative/is/ignored")
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path / "Local"))
    monkeypatch.setattr(sys, "platform", platform)
    assert Path(cache.folder()) == tmp_path / base / "minphp"


def test_writers_at_the_same_moment_leave_one_whole_file(home):
    barrier = Barrier(4)

    def build():
        barrier.wait(timeout=30)
        return "x" * 100_000

    with ThreadPoolExecutor(4) as pool:
        values = set(pool.map(lambda _: cache.cached("answer", "1", build), range(4)))
    assert values == {cache.cached("answer", "1", never)}
    assert len(list(home.glob("answer.*"))) == 1


def test_two_first_runs_at_once_and_then_no_analysis(home):
    script = "from minphp.syntax.parser import parse; print(parse('<?php echo 1;').body)"

    def start(code):
        return subprocess.Popen(
            [sys.executable, "-c", code], cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
        )

    outputs = [run.communicate()[0] for run in [start(script), start(script)]]
    outputs.append(start(f"import sly; sly.yacc.Grammar = None; {script}").communicate()[0])
    assert [output.strip() for output in outputs] == [b"[Echo([Literal(1)])]"] * 3
    assert len(list(home.glob("grammar.*"))) == 1
    assert start(f"{script}; import sys; print('inspect' in sys.modules)").communicate()[0].split()[-1] == b"False"
