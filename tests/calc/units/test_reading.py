import csv
from pathlib import Path

import pint
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from calcnote.calc.problems import InputError
from calcnote.calc.units import spelling
from calcnote.calc.units.kinds import KINDS
from calcnote.calc.units.reading import read_quantity, si_of

with (Path(__file__).parents[2] / "data" / "typing.csv").open(encoding="utf-8") as file:
    ROWS = list(csv.DictReader(file))

REFUSALS = {
    "1,500 m": "units.ambiguous_comma",
    "3 tons": "units.tons",
    "9": "units.unit_needed",
    "9 kg": "units.wrong_kind",
    "nan m": "units.not_a_quantity",
}


def si(typed, kind, language="en"):
    wanted = KINDS[kind.replace(" ", "_")] if kind else None
    return si_of(read_quantity(typed, language, wanted), wanted)


def refused(typed, kind, language="en"):
    with pytest.raises(InputError) as error:
        si(typed, kind, language)
    return error.value.problems[0].code


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["typed"])
def test_quantities_as_people_type_them(row):
    for language in ("fr", "en") if row["language"] == "any" else (row["language"],):
        if row["si_value_or_outcome"].startswith("refused"):
            assert refused(row["typed"], row["wanted"], language) == REFUSALS[row["typed"]]
        else:
            expected = float(row["si_value_or_outcome"])
            assert si(row["typed"], row["wanted"], language) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("typed", "kind", "expected"),
    [
        ("12\u00a0500\u202fN", "force", 12500),
        ("12\u2009500,5 N", "force", 12500.5),
        ("12'500 N", "force", 12500),
        ("54 kpsi", "stress", 54_000 * 4.4482216152605 / 0.0254**2),
        ("1.500,5 N", "force", 1500.5),
        ("1,500,000 N", "force", 1.5e6),
        ("0,500 m", "length", 0.5),
        ("5 KN", "force", 5000),
        ("7.85 Mg/m3", "density", 7850),
        ("5 mJ", "moment", 0.005),
        ("5 mWh", "moment", 18),
        ("2 kgm-2/m", "density", 2),
        ("5 DaN", "force", 50),
        ("20 MM", "length", 0.02),
        ("6 μm", "length", 6e-6),
        ("1/2 in", "length", 0.0127),
        ("0", "length", 0),
        ("10 N·m", "moment", 10),
        ("10 N m", "moment", 10),
        ("10 N-m", "moment", 10),
        ("800 mN", "moment", 800),
        ("10 nm", "moment", 10),
        ("2 KNM", "moment", 2000),
        ("3 mdaN", "moment", 30),
        ("5000 Nmm", "moment", 5),
        ("235 MPA", "stress", 235e6),
        ("235 mpa", "stress", 235e6),
        ("235 N.mm⁻²", "stress", 235e6),
        ("24 hbar", "stress", 240e6),
        ("2,1.10⁵ MPa", "stress", 210e9),
        ("2.1 x 10^5 MPa", "stress", 210e9),
        ("10^6 Pa", "stress", 1e6),
        ("29 210 cm⁴", "second moment", 2.921e-4),
        ("0.018 kgm2", "inertia", 0.018),
        ("2 ms-1", "speed", 2),
        ("36 km/h", "speed", 10),
        ("1500 t/mn", "rotational frequency", 25),
        ("1500 RPM", "rotational frequency", 25),
        ("1500 min-1", "rotational frequency", 25),
        ("1500 1/min", "rotational frequency", 25),
        ("5 CV", "power", 3677.49375),
    ],
)
def test_other_spellings_of_the_same_kinds(typed, kind, expected):
    assert si(typed, kind) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("typed", "kind", "code"),
    [
        ("3 MN", "moment", "units.wrong_kind"),
        ("5 Nm", "length", "units.wrong_kind"),
        ("20", "angle", "units.unit_needed"),
        ("2 tr", "angle", "units.wrong_kind"),
        ("20 %", "angle", "units.wrong_kind"),
        ("20 deg", "ratio", "units.wrong_kind"),
        ("4 mw", "power", "units.ambiguous"),
        ("800 mN", None, "units.ambiguous"),
        ("1 2 m", "length", "units.not_a_quantity"),
        ("1,2,3 m", "length", "units.not_a_quantity"),
        ("1 1/2 in", "length", "units.not_a_quantity"),
        ("1e999 m", "length", "units.too_large"),
        ("20 °C", None, "units.celsius"),
        ("3 W/m.K", None, "units.product_after_slash"),
        ("3 furlongs", "length", "units.unknown"),
    ],
)
def test_what_has_no_single_reading_is_refused(typed, kind, code):
    assert refused(typed, kind) == code


def test_every_unit_has_the_size_that_pint_gives_it():
    full = pint.UnitRegistry()
    in_pint = {"ch": "metric_horsepower", "in": "inch", "%": "percent", "hbar": "hectobar", "rev": "count"}
    for name in spelling._SYMBOLS - {"rpm"}:
        expected = full.Quantity(1, in_pint.get(name, name)).to_base_units().magnitude
        assert spelling.compose(((name, 1),)).size == pytest.approx(expected, rel=1e-12), name


@settings(max_examples=400, derandomize=True, deadline=None)
@given(st.text("0123456789.,' e-+^/()*xmNkg°%²⁻·", max_size=14))
@example("1 m^0")
def test_any_text_is_read_or_refused(typed):
    try:
        reading = read_quantity(typed, "fr")
    except InputError as error:
        assert error.problems[0].code.startswith("units.")
    else:
        assert spelling.read_unit(str(reading.unit), reading.unit.dimension).size == pytest.approx(
            reading.unit.size
        )
