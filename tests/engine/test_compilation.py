"""When the compiler is needed, where its cache goes, and what a kernel leaves running."""

import os
import subprocess
import sys
from importlib import import_module
from pkgutil import iter_modules

import pytest

import msreach
from msreach.engine import tuned
from msreach.generators import FAMILIES, generate
from tests.support import ROOT

KERNEL = """
from msreach.engine.tuned.compiler import compiled

@compiled
def double(x):
    return 2 * x

print(double(21), sum(double.stats.cache_hits.values()))
"""


def python(*arguments, **variables):
    environment = {name: value for name, value in os.environ.items() if name != "NUMBA_CACHE_DIR"}
    environment |= {"PYTHONPATH": str(ROOT), **variables}
    done = subprocess.run([sys.executable, *arguments], env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.split()


def kernels():
    modules = [import_module(f"{tuned.__name__}.{each.name}") for each in iter_modules(tuned.__path__)]
    return [value for module in modules for value in vars(module).values() if hasattr(value, "py_func")]


def test_small_graphs_never_import_numba():
    script = """
import sys, numpy, msreach
import msreach.compare.contenders, msreach.engine.overview
result = msreach.reach(numpy.eye(256, k=1), [*range(256), *range(256)])
print(result.matrix.sum(), "numba" in sys.modules)
"""
    assert python("-c", script) == [str(256 * 255), "False"]


@pytest.mark.skipif(sys.platform != "linux", reason="sets the user's cache folder in the way of Linux")
def test_the_cache_moves_where_the_package_cannot_be_written_and_may_be_missing(tmp_path):
    script, blocked = tmp_path / "kernel.py", tmp_path / "__pycache__"
    script.write_text(KERNEL)
    blocked.touch()  # a file in the folder's place stops even a user whom permissions do not
    assert python(script, XDG_CACHE_HOME=str(tmp_path / "cache")) == ["42", "0"]
    assert python(script, XDG_CACHE_HOME=str(tmp_path / "cache")) == ["42", "1"]
    assert python(script, XDG_CACHE_HOME=str(blocked)) == ["42", "0"]


def test_after_warming_up_nothing_is_compiled():
    tuned.warm_up()
    before = [len(kernel.signatures) for kernel in kernels()]
    assert all(before)
    for family in FAMILIES:
        for count in 0, 1, 64, 70:
            msreach.reach(generate(family, 1100, shuffle=True).adjacency, range(count))
    assert [len(kernel.signatures) for kernel in kernels()] == before


def test_every_kernel_gives_up_the_gil():
    assert {kernel.targetoptions["nogil"] for kernel in kernels()} == {True}
