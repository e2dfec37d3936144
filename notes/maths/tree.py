"""The presentation tree: what a formula shows, with no measure yet. PDF, HTML and Word all read it."""

from __future__ import annotations

from enum import IntEnum

from ...calc.frozen import frozen
from ...calc.lettering import Rich
from ...calc.lettering.lettering import NO_BREAK_SPACE
from ...calc.lettering.runs import plain_text, rich


class Rank(IntEnum):
    """How tightly a sign binds. A long row breaks at its loosest signs first, and never at a `PREFIX`."""

    SEPARATOR = 1
    COMPARISON = 2
    EQUALS = 3
    SUM = 4
    PRODUCT = 5
    PREFIX = 6


@frozen
class Sign:
    """A product with no text is a juxtaposition."""

    text: str
    rank: Rank


@frozen
class Text:
    """The letters of a symbol, a subscript, a function's name or a word."""

    text: str
    italic: bool = False


@frozen
class Quantity:
    """A number without its sign, and its unit."""

    number: Rich
    unit: Rich = ()

    @property
    def runs(self) -> Rich:
        tight = plain_text(self.unit) in ("", "°")
        return rich(self.number, "" if tight else NO_BREAK_SPACE, self.unit)


@frozen
class Scripts:
    base: Node
    below: Row = ()
    above: Row = ()


@frozen
class Fraction:
    """A `small` one keeps within a line of text."""

    above: Row
    below: Row
    small: bool = False


@frozen
class Radical:
    body: Row
    index: Row = ()


@frozen
class Brackets:
    """`pair` is the opening and the closing character, either of which may be `NO_BRACKET`."""

    body: Row
    pair: str = "()"


@frozen
class Function:
    """`argument` is `Brackets`, or a lone symbol as in cos α."""

    name: Node
    argument: Node


@frozen
class Case:
    """`word` is "if" or "since" before a condition, and "otherwise" where there is none."""

    value: Row
    word: str
    condition: Row = ()
    taken: bool = False


@frozen
class Cases:
    cases: tuple[Case, ...]


@frozen
class Operator:
    """`sign` is ∫, ∑, ∏ or the like, or a word such as lim. The `body` of an integral ends with its dx."""

    sign: str
    body: Row
    below: Row = ()
    above: Row = ()
    small: bool = False

    @property
    def is_word(self) -> bool:
        return self.sign[0].isalpha()

    @property
    def is_integral(self) -> bool:
        return self.sign in "∫∬∭∮"


@frozen
class Accent:
    """`mark` is hat, tilde, bar, arrow, dot, dots, underline or box."""

    body: Row
    mark: str


@frozen
class Grid:
    """`aligns` has l, c or r for each column, and repeats. `paired` columns meet, as aligned lines do."""

    rows: tuple[tuple[Row, ...], ...]
    aligns: str
    paired: bool = False

    @property
    def columns(self) -> str:
        count = max(map(len, self.rows))
        return (self.aligns * count)[:count]


@frozen
class Group:
    body: Row


@frozen
class Space:
    ems: float


Node = (
    Sign | Text | Quantity | Scripts | Fraction | Radical | Brackets | Function | Cases | Operator
    | Accent | Grid | Group | Space
)  # fmt: skip
Row = tuple[Node, ...]


@frozen
class Formula:
    row: Row


# Follows the case that is taken.
TAKEN = "◂"
NO_BRACKET = " "
EQUALS = Sign("=", Rank.EQUALS)
PLUS = Sign("+", Rank.SUM)
MINUS = Sign("−", Rank.SUM)
NEGATIVE = Sign("−", Rank.PREFIX)
TIMES = Sign("×", Rank.PRODUCT)
DOT = Sign("·", Rank.PRODUCT)
SLASH = Sign("/", Rank.PRODUCT)
BESIDE = Sign("", Rank.PRODUCT)


def joined(sign: Sign, rows: list[Row]) -> Row:
    return tuple(node for row in rows for node in (sign, *row))[1:]
