"""What a bearing offers: its sizes, ratings and factors, as stated or from a row of a catalogue."""

import math

from ...catalogues.bearings import FACTORS
from ...catalogues.user_tables import Row, Table
from ...frozen import frozen
from ...trace import Choice, Entry, Origin, Reference, Sheet, Value
from .inputs import Inputs

# The keys of the figures whose symbols differ from them.
_KEYS = {"d": "bore", "D": "outside_diameter", "B": "width"}


@frozen
class Listing:
    """A bearing in its catalogue. `ref` is None for a user's own."""

    table: Table
    row: Row
    choice: Choice
    ref: Reference | None


@frozen
class Ratings:
    """`factors` holds those of e, X, Y, Y1, X0 and Y0 that the user or the catalogue gives."""

    kind: Choice
    d: Value | None
    D: Value | None
    B: Value | None
    C: Value | None
    C0: Value | None
    f0: Value | None
    factors: dict[str, Value]

    @property
    def is_ball(self) -> bool:
        return self.kind.picked == "ball"

    @property
    def figures(self) -> list[Value]:
        known = (self.d, self.D, self.B, self.C, self.C0, self.f0, *self.factors.values())
        return [value for value in known if value]

    @property
    def outline(self) -> tuple[float, float, float] | None:
        """Bore, outside diameter and width in metres, if all are known."""
        return (self.d.si, self.D.si, self.B.si) if self.d and self.D and self.B else None


def read_ratings(s: Sheet, inputs: Inputs, listing: Listing | None, bore: Value | None) -> Ratings:
    """What the user states comes before the catalogue."""

    def figure(name: str, entry: Entry | None, unit: str = "") -> Value | None:
        if entry:
            return s.given(name, entry)
        if listing and name in listing.row.sizes:
            return listing.table.look_up(s, listing.choice, name, unit, listing.ref)
        return None

    kind = _kind(s, inputs, listing)
    d = bore or figure("d", None, "mm")
    D, B = figure("D", inputs.outside_diameter, "mm"), figure("B", inputs.width, "mm")
    if d and D and D.si <= d.si:
        s.refuse("outside_within_bore", inputs.outside_diameter or inputs.catalogue, outside=D, bore=d)
    C, C0, f0 = figure("C", inputs.C, "kN"), figure("C0", inputs.C0, "kN"), figure("f0", inputs.f0)
    factors = {name: value for name in FACTORS if (value := figure(name, getattr(inputs, name)))}
    for name, needed in (("X", "Y"), ("Y", "X"), ("e", "Y"), ("Y1", "e"), ("X0", "Y0"), ("Y0", "X0")):
        if name in factors and needed not in factors:
            s.refuse("factor_alone", getattr(inputs, name) or inputs.catalogue, given=name, needed=needed)
    return Ratings(kind, d, D, B, C, C0, f0, factors)


def taken_from_catalogue(inputs: Inputs, listing: Listing, ratings: Ratings) -> dict[str, object]:
    """As a project would state them, so that a frozen design stays put when the catalogue changes."""
    source = _source(inputs, listing)
    taken: dict[str, object] = {} if inputs.kind else {"kind": ratings.kind.picked}
    for value in ratings.figures:
        if listing.choice in value.uses:
            typed = f"{value.digits or format(value.number, '.12g')} {value.unit}".strip()
            taken[_KEYS.get(value.name, value.name)] = {
                "value": typed,
                "origin": "catalogue",
                "source": source,
            }
    return taken


def warn_of_stale_figures(s: Sheet, inputs: Inputs, listing: Listing, ratings: Ratings) -> None:
    """Frozen figures outlive a change of catalogue, but also a change of designation made by hand."""
    stale = [
        value
        for value in ratings.figures
        if _source(inputs, listing) in (value.source or {}).values()
        and not math.isclose(value.si, listing.row.sizes.get(value.name, value.si))
    ]
    if stale:
        keys = [_KEYS.get(value.name, value.name) for value in stale]
        s.warn("stale_figures", stale[0], keys=keys, designation=listing.row.name)


def _source(inputs: Inputs, listing: Listing) -> str:
    return str(inputs.catalogue or ("ZKL" if "kind" in listing.row.words else "NSK"))


def listed_kind(row: Row, shipped: bool) -> str | None:
    return row.words.get("kind", "ball" if shipped else None)


def _kind(s: Sheet, inputs: Inputs, listing: Listing | None) -> Choice:
    listed = listing and listed_kind(listing.row, shipped=listing.ref is not None)
    if listing and listed:
        if inputs.kind and inputs.kind != listed:
            s.refuse("other_kind", inputs.kind, designation=listing.row.name, listed=listed)
        return s.choose("kind", listed, Origin.GIVEN if inputs.kind else Origin.CATALOGUE)
    if inputs.kind:
        return s.choose("kind", inputs.kind, Origin.GIVEN)
    if inputs.designation or inputs.catalogue:
        s.refuse("kind_needed", inputs.designation or inputs.catalogue)
    return s.choose("kind", "ball", Origin.ASSUMED)
