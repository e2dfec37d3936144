"""A unit: a product of named units, with its size in SI."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from .dimension import BASE_QUANTITIES, BASE_UNITS, PLAIN, Dimension, Exponent, as_exponent, power, product

Factors = tuple[tuple[str, Exponent], ...]

_PINT_NAMES = {"%": "percent", "in": "inch"}
_TURN_UNITS = {"rev", "rpm"}
_CYCLE_UNITS = {*_TURN_UNITS, "Hz", "kHz"}
_ANGLE_UNITS = {"rad", "mrad", "deg"}


@dataclass(frozen=True)
class Unit:
    factors: Factors
    size: float
    dimension: Dimension

    @property
    def turns(self) -> Exponent:
        """The exponent of the turn: 1 in rpm. Turns and angles have no dimension to tell them apart."""
        return sum(exponent for name, exponent in self.factors if name in _TURN_UNITS)

    @property
    def cycles(self) -> Exponent:
        """As `turns`, with the hertz, which is as far from rad/s as rev/s is."""
        return sum(exponent for name, exponent in self.factors if name in _CYCLE_UNITS)

    @property
    def angles(self) -> Exponent:
        return sum(exponent for name, exponent in self.factors if name in _ANGLE_UNITS)

    def turns_for_radians(self, other: Unit) -> Exponent:
        """1 where this unit counts turns and the other radians, -1 the other way round, else 0."""
        return self.cycles * bool(other.angles) - other.cycles * bool(self.angles)

    def __str__(self) -> str:
        """The unit as a sheet writes it: `kN*m`, `m/s^2`."""
        above = [_raised(name, exponent) for name, exponent in self.factors if exponent > 0]
        below = [_raised(name, -exponent) for name, exponent in self.factors if exponent < 0]
        if not below:
            return "*".join(above)
        return "/".join(["*".join(above) or "1", *below])


@dataclass(frozen=True)
class Amount:
    """A size in SI and the unit to show it in, for the details of a problem."""

    si: float
    unit: Unit


ONE = Unit((), 1.0, PLAIN)


@lru_cache(maxsize=4096)
def compose(factors: Factors) -> Unit:
    size, dimension = 1.0, PLAIN
    for name, exponent in factors:
        named_size, named_dimension = _resolve(name)
        size *= named_size ** float(exponent)
        dimension = product(dimension, power(named_dimension, exponent))
    return Unit(factors, size, dimension)


def coherent_unit(dimension: Dimension) -> Unit:
    """The SI unit of a dimension, with newtons in place of kilograms where a force is in it."""
    mass, length, time, *others = dimension
    if mass and time / mass <= -2:
        names, exponents = ("N", *BASE_UNITS[1:]), (mass, length - mass, time + 2 * mass, *others)
        return compose(tuple((n, e) for n, e in zip(names, exponents, strict=True) if e))
    return compose(tuple((n, e) for n, e in zip(BASE_UNITS, dimension, strict=True) if e))


def _raised(name: str, exponent: Exponent) -> str:
    if exponent == 1:
        return name
    return f"{name}^{exponent}" if exponent.denominator == 1 else f"{name}^({exponent})"


@cache
def _resolve(name: str) -> tuple[float, Dimension]:
    size, base = _registry().get_root_units(_PINT_NAMES.get(name, name))
    exponents = base.dimensionality
    # A short decimal is rid of the noise of pint's chained factors; 1/60 keeps all its figures.
    short = float(f"{size:.12g}")
    return short if math.isclose(short, size, rel_tol=1e-15) else float(size), tuple(
        as_exponent(exponents.get(q, 0)) for q in BASE_QUANTITIES
    )


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(str(Path(__file__).with_name("definitions.txt")))
