"""Which bearing is meant, or serves, and its rating."""

import math
from dataclasses import field, replace

from ...catalogues.bearings import (
    COLUMNS,
    DEEP_GROOVE,
    bores,
    deep_groove_bearings,
    find_bearing,
    maker_named,
    nearest_of_its_type,
    spherical_roller_bearings,
    type_named,
    with_bore,
)
from ...catalogues.user_tables import Row, Table, read_table
from ...frozen import frozen
from ...problems import Term
from ...references import NSK, ZKL
from ...trace import Choice, Origin, Reference, Sheet, Value
from ...units.unit import Amount
from ..selection import first_that_holds, record_decision
from .duty import Duty, read_duty
from .inputs import Inputs
from .rating import Performance, rate
from .ratings import Listing, Ratings, listed_kind, read_ratings, taken_from_catalogue, warn_of_stale_figures


@frozen
class Bearing(Performance):
    """`catalogue` is the file of a user's own. `typed` is the designation, if not as the catalogue has it.

    `taken` holds what the catalogue gave, by key, for a frozen project.
    """

    designation: Choice | None
    ratings: Ratings
    duty: Duty
    listed: bool = False
    typed: str | None = None
    catalogue: str | None = None
    taken: dict[str, object] = field(default_factory=dict)


def calculate(s: Sheet, inputs: Inputs) -> Bearing:
    duty = read_duty(s, inputs)
    bore = s.given("d", inputs.bore) if inputs.bore else None
    table = read_table(s, inputs.catalogue, COLUMNS) if inputs.catalogue else _shipped_table(inputs)
    listing = None
    if inputs.designation:
        listing = _named(s, inputs, inputs.designation, table, bore)
    elif bore and not inputs.C:
        listing = _chosen(s, inputs, duty, table, bore)
    elif not (inputs.C or inputs.C0 or inputs.life):
        s.refuse("nothing_to_calculate")
    designation = listing.choice if listing else None
    if inputs.designation and not listing:
        designation = s.choose("designation", inputs.designation, Origin.GIVEN)
    ratings = read_ratings(s, inputs, listing, bore)
    found = rate(s, inputs, duty, ratings)
    bearing = Bearing(**vars(found), designation=designation, ratings=ratings, duty=duty)
    return s.keep(_as_listed(s, inputs, bearing, listing, bore) if listing else bearing)


def _shipped_table(inputs: Inputs) -> Table:
    """A roller bearing whose rating is the user's own takes nothing from the catalogue."""
    if inputs.C and inputs.C.origin is not Origin.CATALOGUE:
        return deep_groove_bearings()
    if inputs.designation:
        is_roller = type_named(inputs.designation) == "spherical"
        is_roller = is_roller and spherical_roller_bearings().find(inputs.designation) is not None
    else:
        is_roller = inputs.kind == "roller"
    return spherical_roller_bearings() if is_roller else deep_groove_bearings()


def _as_listed(s: Sheet, inputs: Inputs, bearing: Bearing, listing: Listing, bore: Value | None) -> Bearing:
    """Adds what follows from its being in a catalogue."""
    warn_of_stale_figures(s, inputs, listing, bearing.ratings)
    if listing.choice.origin is Origin.ADOPTED and bore and bearing.C_req:
        _read_by_rating(listing.choice, bearing.C_req, _candidates(s, inputs, listing.table, bore))
    if listing.ref:
        _warn_of_light_series(s, inputs, bearing.duty, listing.row)
    taken = taken_from_catalogue(inputs, listing, bearing.ratings)
    for key, content in taken.items():
        record_decision(s, key, content)
    is_respelt = inputs.designation and listing.table.find(inputs.designation) is None
    typed = str(inputs.designation) if is_respelt else None
    return replace(bearing, typed=typed, catalogue=inputs.catalogue, listed=True, taken=taken)


def _listing(inputs: Inputs, table: Table, row: Row, choice: Choice) -> Listing:
    choice.listed_as = lambda typed: found.name if (found := find_bearing(table, typed)) else None
    maker = Reference(ZKL if "kind" in row.words else NSK)
    return Listing(table, row, choice, None if inputs.catalogue else maker)


def _read_by_rating(choice: Choice, C_req: Value, rows: list[Row]) -> None:
    """By hand one takes the first bearing with the rating needed, unless another check governs."""

    def first_with(rating: float) -> str | None:
        return next((row.name for row in rows if row.sizes["C"] >= rating), None)

    if first_with(C_req.si) == choice.picked:
        choice.by_need = C_req, first_with


def _named(s: Sheet, inputs: Inputs, typed: str, table: Table, bore: Value | None) -> Listing | None:
    row = find_bearing(table, typed)
    if row is None:
        if inputs.C:
            return None
        if not inputs.catalogue and (named := type_named(typed)) not in (None, DEEP_GROOVE):
            s.refuse("other_type", typed, designation=str(typed), type=Term(f"bearing.a_{named}"))
        close = nearest_of_its_type(table, typed)
        code = "not_in_own_catalogue" if inputs.catalogue else "not_in_catalogue"
        s.refuse(code, typed, designation=str(typed), catalogue=table.file, nearest=close)
    if bore and row not in with_bore(table, bore.si):
        s.refuse("other_bore", inputs.bore, designation=row.name, listed=Amount(row.sizes["d"], bore.unit))
    has_listed_rating = not inputs.C or math.isclose(s.trial().given("C", inputs.C).si, row.sizes["C"])
    if not inputs.catalogue and has_listed_rating and (maker := maker_named(typed)) not in (None, "NSK"):
        s.warn("other_maker", typed, maker=maker)
    with s.placing(typed):
        return _listing(inputs, table, row, s.choose("designation", row.name, Origin.GIVEN))


def _chosen(s: Sheet, inputs: Inputs, duty: Duty, table: Table, bore: Value) -> Listing:
    """The smallest bearing that holds; failing that, the one that comes nearest, whose checks then fail."""

    def try_out(trial: Sheet, name: str) -> None:
        listing = _listing(inputs, table, rows[name], trial.choose("designation", name, Origin.ADOPTED))
        rate(trial, inputs, duty, read_ratings(trial, inputs, listing, bore))
        if not trial.trace.checks:
            s.refuse("nothing_to_choose_by", inputs.bore)

    rows = {row.name: row for row in _candidates(s, inputs, table, bore)}
    name, rejected = first_that_holds(s, rows, try_out)
    needs = [bore, *(load for case in duty.cases for load in (case.F_r, case.F_a)), duty.n, duty.L_h]
    choice = s.choose("designation", name, Origin.ADOPTED, filter(None, needs), rejected=rejected)
    record_decision(s, "designation", name)
    return _listing(inputs, table, rows[name], choice)


def _candidates(s: Sheet, inputs: Inputs, table: Table, bore: Value) -> list[Row]:
    for key in ("C0", "f0", "outside_diameter", "width"):
        if entry := getattr(inputs, key):
            s.refuse("stated_while_choosing", entry, key=key)
    rows = with_bore(table, bore.si)
    if not rows:
        closest = sorted(sorted(bores(table), key=lambda d: abs(d - bore.si))[:2])
        s.refuse("no_such_bore", inputs.bore, bore=bore, closest=[Amount(d, bore.unit) for d in closest])
    if inputs.kind:
        rows = [row for row in rows if listed_kind(row, not inputs.catalogue) in (None, inputs.kind)]
    if not rows:
        s.refuse("none_of_kind", inputs.kind, kind=str(inputs.kind), bore=bore)
    return rows


def _warn_of_light_series(s: Sheet, inputs: Inputs, duty: Duty, row: Row) -> None:
    is_light = row.name.startswith("60") or row.sizes["d"] < 0.0125
    if is_light and any(thrust.si > row.sizes["C0"] / 4 for thrust in duty.thrusts):
        s.warn("light_series", inputs.axial_load, designation=row.name)
