"""`frozen` against the standard library's own frozen dataclass."""

from dataclasses import dataclass, field, replace

import pytest

from calcnote.calc.frozen import frozen


def observed(decorate):
    @decorate
    class Bar:
        d: float
        name: str = "bar"
        note: str = field(default="", compare=False, repr=False)

    @decorate
    class Tube(Bar):
        t: float = 1.0

    @decorate
    class Named(Bar):
        def __repr__(self):
            return self.name

    things = [Bar(1), Bar(1, note="a"), Bar(2), replace(Bar(2), d=1), Tube(1), Tube(1, t=2), Named(1), 1]
    with pytest.raises(TypeError):
        Bar()
    return [repr(each) for each in things], [[a == b for a in things] for b in things], len(set(things))


def test_it_compares_hashes_and_prints_as_a_dataclass_does():
    assert observed(frozen) == observed(dataclass(frozen=True))
