"""A formula on one line: in a sentence, a table or a figure, and for those who cannot see it."""

from __future__ import annotations

from itertools import groupby
from operator import attrgetter

from ...calc.lettering.runs import BASELINE, SUBSCRIPT, SUPERSCRIPT, Rich, Run, joined, rich
from . import tree
from .tree import Node, Row

_MARKS = {SUBSCRIPT: "_", SUPERSCRIPT: "^", BASELINE: ""}
COMBINING = {
    "hat": "\u0302", "tilde": "\u0303", "bar": "\u0304", "arrow": "\u20d7", "dot": "\u0307", "dots": "\u0308",
    "underline": "\u0332",
}  # fmt: skip


def inline(formula: tree.Formula) -> Rich:
    return _row(formula.row)


def formula_text(formula: tree.Formula) -> str:
    return _flattened(inline(formula))


def _flattened(text: Rich) -> str:
    pieces = [
        (level, "".join(run.text for run in runs)) for level, runs in groupby(text, attrgetter("level"))
    ]
    return "".join(
        _MARKS[level] + (f"({letters})" if level == SUPERSCRIPT and _is_compound(letters) else letters)
        for level, letters in pieces
    )


def _is_compound(letters: str) -> bool:
    return any(sign in letters.lstrip("−") for sign in " /·×+−^")


def _row(row: Row) -> Rich:
    """On one line, a/b c could be read as a over b c."""
    if len(row) == 1:
        return _node(row[0])
    dotted = (
        tree.DOT if isinstance(row[at - 1], tree.Fraction) and node == tree.BESIDE else node
        for at, node in enumerate(row)
    )
    return rich(*map(_node, dotted))


def _grouped(row: Row) -> Rich:
    lone = row[0] if len(row) == 1 else None
    simple = isinstance(lone, tree.Text | tree.Scripts | tree.Brackets) or (
        isinstance(lone, tree.Quantity) and not lone.unit and len(lone.number) == 1
    )
    return _row(row) if simple else rich("(", _row(row), ")")


def _script(text: Rich, level: int) -> Rich:
    """A line of text has one level of scripts, so that a deeper one is marked."""
    if any(run.level for run in text):
        return (Run(_flattened(text), level=level),)
    return tuple(run._replace(level=level) for run in text)


def _node(node: Node) -> Rich:
    match node:
        case tree.Text():
            return (Run(node.text, node.italic),) if node.text else ()
        case tree.Sign(rank=tree.Rank.PREFIX):
            return rich(node.text)
        case tree.Sign(rank=tree.Rank.SEPARATOR):
            return rich(f"{node.text} ")
        case tree.Sign():
            return rich(node.text if node == tree.SLASH else f" {node.text} " if node.text else " ")
        case tree.Quantity():
            return node.runs
        case tree.Scripts():
            below, above = _script(_row(node.below), SUBSCRIPT), _script(_row(node.above), SUPERSCRIPT)
            return rich(_node(node.base), below, above)
        case tree.Fraction():
            return rich(_grouped(node.above), "/", _grouped(node.below))
        case tree.Radical(index=()):
            return rich("√(", _row(node.body), ")")
        case tree.Radical():
            return rich("(", _row(node.body), ")", _script(rich("1/", _grouped(node.index)), SUPERSCRIPT))
        case tree.Brackets():
            return rich(node.pair[0].strip(), _row(node.body), node.pair[1].strip())
        case tree.Function():
            return rich(
                _node(node.name),
                "" if isinstance(node.argument, tree.Brackets) else " ",
                _node(node.argument),
            )
        case tree.Operator():
            below, above = _script(_row(node.below), SUBSCRIPT), _script(_row(node.above), SUPERSCRIPT)
            return rich(node.sign, below, above, " " * bool(node.body), _row(node.body))
        case tree.Accent():
            return rich(_grouped(node.body), COMBINING[node.mark]) if node.mark != "box" else _row(node.body)
        case tree.Grid():
            return joined("; ", (joined("" if node.paired else ", ", map(_row, row)) for row in node.rows))
        case tree.Group():
            return _row(node.body)
        case tree.Space():
            return rich(" " * (node.ems > 0))
        case tree.Cases():
            cases = (
                joined(" ", filter(None, (_row(c.value), c.word, _row(c.condition), tree.TAKEN * c.taken)))
                for c in node.cases
            )
            return rich("{", joined("; ", cases), "}")
