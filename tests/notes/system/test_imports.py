import sys

import pytest

from calcnote.notes.system.imports import postponed


@pytest.fixture
def heavy(monkeypatch, tmp_path):
    (tmp_path / "heavy_library.py").write_text("SIZE = 3\ndef double(x): return 2 * x\n")
    monkeypatch.syspath_prepend(tmp_path)
    yield "heavy_library"
    sys.modules.pop("heavy_library", None)


def test_a_module_is_loaded_when_it_is_first_used(heavy):
    with postponed(heavy, "double"):
        import heavy_library
        from heavy_library import double
    assert heavy not in sys.modules
    assert (double(x=4), heavy_library.SIZE) == (8, 3)
    assert sys.modules[heavy].__file__.endswith("heavy_library.py")


def test_one_that_is_loaded_already_is_left_alone(heavy):
    import heavy_library

    with postponed(heavy):
        assert sys.modules[heavy] is heavy_library
    assert sys.modules[heavy] is heavy_library
