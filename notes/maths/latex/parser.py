"""Reads a formula of LaTeX, and refuses whatever it would not show as it is meant."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import fields, is_dataclass, replace

from ....calc.frozen import frozen
from ....calc.lettering import rich
from ....calc.problems import Problem, nearest
from .. import tree
from ..layout.setter import Setter
from ..tree import Node, Rank, Row
from . import names
from .rows import Atom, row_of

MOST_CHARACTERS, MOST_DEPTH = 5000, 40
_TOKEN = re.compile(r"\\(?:[A-Za-z]+|.)|.", re.S)
# A comment has a line to itself: any other % is more likely a percentage, whose line would be lost.
_BLANK = re.compile(r"(?m)(?:^[ \t]*%.*\n|\s)*")
_NUMBER = re.compile(r"[0-9]+(?:(?:[.,]|\{,\})[0-9]+)*")
_ENDS = {"", "}", "&", "\\\\", "\\right", "\\end"}
_ESCAPE = re.compile(r"\\([%$&#_{} ,;])|\\[A-Za-z]*|[${}~]")
_IN_TEXT = {"{": "", "}": "", "~": " ", "\\,": " ", "\\;": " "}
_SIGNS = {
    **{sign: tree.Sign(sign, Rank.COMPARISON) for sign in names.RELATIONS.values()},
    **{sign: tree.Sign(sign, Rank.SUM) for sign in ("+", "−", *names.SUMS.values())},
    **{sign: tree.Sign(sign, Rank.PRODUCT) for sign in names.PRODUCTS.values()},
    **{sign: tree.Sign(sign, Rank.SEPARATOR) for sign in ",;"},
    "=": tree.EQUALS,
    "/": tree.SLASH,
}
_AS_TYPED = {"-": "−", "–": "−", "*": "∗", "·": "⋅", "µ": "μ"}
_CHARACTERS = names.LETTERS | names.SUMS | names.PRODUCTS | names.RELATIONS | names.OPERATORS


class MathsError(Exception):
    """`position` is in the formula's text."""

    def __init__(self, position: int, code: str, **details: object) -> None:
        self.position, self.problem = position, Problem(f"prose.{code}", details)


@frozen
class _Style:
    """`small` is within a line of text, a script or a cell."""

    small: bool
    script: bool = False
    alphabet: str = ""
    depth: int = 0


def read_latex(text: str, display: bool) -> tuple[tree.Formula, str]:
    """The formula, and the name that its `\\label` gives it."""
    if len(text) > MOST_CHARACTERS:
        raise MathsError(0, "maths_too_large")
    parser = _Parser(text, _Style(small=not display))
    rows = parser.rows(continued=False)
    parser.expect("", 0)
    if any(len(cells) > 1 for cells in rows):
        raise MathsError(text.index("&"), "maths_misplaced", typed="&")
    row = rows[0][0] if len(rows) == 1 else (tree.Grid(rows, "l"),)
    if _depth(row) > MOST_DEPTH:
        raise MathsError(0, "maths_too_large")
    box = Setter(1).row(row, 1)
    if box.width <= 0 or box.height + box.depth <= 0:
        raise MathsError(0, "maths_empty")
    return tree.Formula(row), parser.label


def _depth(row: Row) -> int:
    """Of nodes within nodes, found with no recursion: plain brackets nest too."""
    depth, level = 0, list[object](row)
    while level:
        depth += any(map(is_dataclass, level))
        parts = [
            [getattr(each, f.name) for f in fields(each)] if is_dataclass(each) else each for each in level
        ]
        level = [part for each in parts if isinstance(each, list | tuple) for part in each]
    return depth


class _Parser:
    def __init__(self, text: str, style: _Style) -> None:
        self.text, self.style, self.at, self.label = text, style, 0, ""

    def peek(self) -> str:
        blank = _BLANK.match(self.text, self.at)
        self.at = blank.end() if blank else self.at
        token = _TOKEN.match(self.text, self.at)
        return token[0] if token else ""

    def take(self) -> str:
        token = self.peek()
        self.at += len(token)
        return token

    def expect(self, token: str, opened_at: int) -> None:
        found = self.peek()
        if found != token and found:
            raise MathsError(self.at, "maths_misplaced", typed=found)
        if found != token:
            raise MathsError(opened_at, "maths_unclosed", missing=token)
        self.take()

    @contextmanager
    def styled(self, small: bool | None = None, script: bool = False, alphabet: str = "") -> Iterator[None]:
        outer = self.style
        if outer.depth > MOST_DEPTH:
            raise MathsError(self.at, "maths_too_large")
        small = outer.small if small is None else small
        self.style = _Style(small, script or outer.script, alphabet or outer.alphabet, outer.depth + 1)
        yield
        self.style = outer

    def rows(self, continued: bool) -> tuple[tuple[Row, ...], ...]:
        rows: list[list[Row]] = [[]]
        while True:
            with self.styled():
                rows[-1].append(self.row(continued and len(rows[-1]) % 2 == 1))
            if self.peek() not in ("&", "\\\\"):
                break
            if self.take() == "\\\\":
                rows.append([])
                extra = re.compile(r"\[-?[\d.]+ ?(pt|mm|cm|em|ex)\]").match(self.text, self.at)
                self.at = extra.end() if extra else self.at
        return tuple(map(tuple, rows[:-1] if rows[1:] and rows[-1] == [()] else rows))

    def row(self, continues: bool = False, until: str = "") -> Row:
        atoms: list[Atom] = []
        while (token := self.peek()) not in _ENDS and token != until:
            if token in ("^", "_", "'", "’"):
                atoms[-1:] = [self.scripted(atoms[-1] if atoms else Atom(tree.Group(())))]
            elif number := _NUMBER.match(self.text, self.at):
                self.at = number.end()
                atoms.append(Atom(self.number(number[0].replace("{,}", ","))))
            else:
                atoms += self.atom()
        return row_of(atoms, continues)

    def number(self, digits: str) -> Node:
        is_bold = self.style.alphabet.isupper()
        return self.letters(digits) if is_bold else tree.Quantity(rich(digits))

    def scripted(self, atom: Atom) -> Atom:
        start, mark = self.at, self.take()
        if mark in "'’":
            return _primed(atom, "′")
        with self.styled(small=True, script=True):
            script = self.argument(mark)
        lone = script[0].text if len(script) == 1 and isinstance(script[0], tree.Sign | tree.Text) else ""
        if mark == "^" and lone and (lone == "∘" or not lone.strip("′")):
            return _primed(atom, lone.replace("∘", "°"))
        if (atom.above if mark == "^" else atom.below) is not None:
            raise MathsError(start, "maths_double_script", typed=mark)
        if atom.kind == "function" and isinstance(atom.node, tree.Text) and atom.node.text in names.LIMITS:
            atom = Atom(tree.Operator(atom.node.text, (), small=self.style.small)) if mark == "_" else atom
        return atom._replace(above=script) if mark == "^" else atom._replace(below=script)

    def argument(self, command: str) -> Row:
        token, start = self.peek(), self.at
        if token in _ENDS or token in "^_":
            raise MathsError(start, "maths_argument", typed=command)
        with self.styled():
            if token != "{":
                return row_of(self.atom())
            self.take()
            row = self.row()
        self.expect("}", start)
        return row

    def verbatim(self, command: str) -> str:
        if self.peek() != "{":
            raise MathsError(self.at, "maths_argument", typed=command)
        start, depth = self.at, 0
        for token in _TOKEN.finditer(self.text, start):
            depth += (token[0] == "{") - (token[0] == "}")
            if not depth:
                self.at = token.end()
                return self.text[start + 1 : token.start()]
        raise MathsError(start, "maths_unclosed", missing="}")

    def atom(self) -> list[Atom]:
        token, start = self.peek(), self.at
        if token == "{":
            row = self.argument(token)
            # In braces, a comma or a sign has no space round it.
            lone = row[0] if len(row) == 1 else tree.Group(row)
            return [Atom(tree.Text(lone.text) if isinstance(lone, tree.Sign) else lone)]
        self.take()
        if token.startswith("\\"):
            return self.command(" " if token[1:].isspace() else token[1:], start)
        if token in "$#%":
            raise MathsError(start, "maths_escape", typed=token)
        return [self.character(token)]

    def character(self, typed: str) -> Atom:
        character = _AS_TYPED.get(typed, typed)
        if character in _SIGNS:
            is_tight = self.style.script and character in ",;"
            return Atom(tree.Text(character) if is_tight else _SIGNS[character])
        if character in names.OPERATORS.values():
            return Atom(tree.Operator(character, (), small=self.style.small))
        if character in "()[]{}⟨⟩⌊⌋⌈⌉|‖":
            return Atom(tree.Text(character), "bracket")
        if character.isascii() and character.isdigit():
            return Atom(self.number(character))
        return Atom(tree.Space(0.25) if character == "~" else self.letters(character))

    def letters(self, text: str, alphabet: str = "") -> tree.Text:
        alphabet = alphabet or self.style.alphabet
        if alphabet.isupper():
            return tree.Text("".join(names.in_alphabet(character, alphabet) for character in text))
        slants = text.isalpha() and not "Α" <= text <= "Ω"
        return tree.Text(text, alphabet == "italic" if alphabet else slants)

    def command(self, name: str, start: int) -> list[Atom]:
        if name in _CHARACTERS or name in names.DELIMITERS:
            return [self.character(_CHARACTERS.get(name) or names.DELIMITERS[name])]
        if name in names.FUNCTIONS:
            return [Atom(tree.Text(name), "function")]
        if name == "operatorname":
            return [Atom(tree.Text(self.words(name)), "function")]
        if name in ("displaystyle", "textstyle"):
            self.style = replace(self.style, small=name == "textstyle")
        elif name == "label" and not self.label:
            self.label = self.verbatim("\\label").strip()
        elif name in names.SIZES and self.peek() == ".":
            self.take()
        elif name not in names.NO_EFFECT:
            return [Atom(self.node(name, start))]
        return []

    def node(self, name: str, start: int) -> Node:
        command = f"\\{name}"
        if name in names.SYMBOLS:
            return tree.Text(names.SYMBOLS[name])
        if name in names.SPACES:
            return tree.Space(names.SPACES[name])
        if name in names.ACCENTS:
            return tree.Accent(self.argument(command), names.ACCENTS[name])
        if name in names.TEXTS:
            return self.letters(self.words(name), names.TEXTS[name])
        if name in names.ALPHABETS:
            with self.styled(alphabet=names.ALPHABETS[name]):
                row = self.argument(command)
            return row[0] if len(row) == 1 else tree.Group(row)
        if name in names.FRACTIONS:
            small = self.style.small if name == "frac" else name == "tfrac"
            with self.styled(small=small):
                return tree.Fraction(self.argument(command), self.argument(command), small)
        match name:
            case "sqrt":
                return self.radical(start)
            case "left":
                opening = self.delimiter(command)
                with self.styled():
                    body = self.row()
                self.expect("\\right", start)
                return tree.Brackets(body, opening + self.delimiter("\\right"))
            case "begin":
                return self.environment(start)
            case "binom":
                return tree.Brackets(
                    (tree.Grid(((self.argument(command),), (self.argument(command),)), "c"),)
                )
            case "substack":
                self.expect("{", start)
                rows = self.rows(continued=False)
                self.expect("}", start)
                return tree.Grid(rows, "c")
            case "not":
                sign = self.argument(command)
                if len(sign) == 1 and isinstance(sign[0], tree.Sign):
                    struck = unicodedata.normalize("NFC", sign[0].text + "\u0338")
                    if len(struck) == 1:
                        return tree.Sign(struck, Rank.COMPARISON)
            case "label":
                raise MathsError(start, "maths_two_labels")
        close = nearest(name, names.COMMANDS - {name}) if len(name) > 3 else None
        raise MathsError(start, "maths_unknown", typed=command, nearest=close and f"\\{close}")

    def words(self, name: str) -> str:
        text = self.verbatim(f"\\{name}")

        def unescaped(mark: re.Match[str]) -> str:
            if mark[0] in _IN_TEXT or mark[1]:
                return _IN_TEXT.get(mark[0], mark[1])
            raise MathsError(self.at - len(text) - 1 + mark.start(), "maths_in_text", typed=mark[0])

        return re.sub(r"\s+", " ", _ESCAPE.sub(unescaped, text)).replace("'", "’")

    def radical(self, start: int) -> Node:
        index: Row = ()
        if self.peek() == "[":
            self.take()
            with self.styled(small=True, script=True):
                index = self.row(until="]")
            self.expect("]", start)
        return tree.Radical(self.argument("\\sqrt"), index)

    def delimiter(self, command: str) -> str:
        token = self.take()
        if token.startswith("\\") and token[1:] in names.DELIMITERS:
            return names.DELIMITERS[token[1:]]
        if token and token in "()[]|.<>⟨⟩":
            return {".": tree.NO_BRACKET, "<": "⟨", ">": "⟩"}.get(token, token)
        raise MathsError(self.at - len(token), "maths_delimiter", typed=command)

    def environment(self, start: int) -> Node:
        typed = self.verbatim("\\begin")
        name = typed.removesuffix("*")
        if name not in names.ENVIRONMENTS:
            raise MathsError(start, "maths_environment", typed=typed, options=sorted(names.ENVIRONMENTS))
        columns = self.verbatim("\\begin{array}").replace(" ", "") if name == "array" else "c"
        if not re.fullmatch("[lcr]+", columns):
            raise MathsError(start, "maths_columns", typed=columns)
        is_lines = name in names.ALIGNED or name in names.GATHERED
        with self.styled(small=self.style.small and not is_lines):
            rows = self.rows(continued=name in names.ALIGNED)
        if self.peek() != "\\end" or not self.take() or self.verbatim("\\end") != typed:
            raise MathsError(start, "maths_unclosed", missing=f"\\end{{{typed}}}")
        if name in names.ALIGNED:
            return tree.Grid(rows, "rl", paired=True)
        if name.endswith("cases"):
            return tree.Brackets((tree.Grid(rows, "l"),), "{" + tree.NO_BRACKET)
        grid, pair = tree.Grid(rows, columns), names.MATRICES.get(name)
        return tree.Brackets((grid,), pair) if pair else grid


def _primed(atom: Atom, mark: str) -> Atom:
    """A prime and a degree are raised already."""
    if isinstance(atom.node, tree.Text) and not atom.bracket and atom.above is None:
        return atom._replace(node=replace(atom.node, text=atom.node.text + mark))
    if atom.bracket:
        return atom._replace(above=(*(atom.above or ()), tree.Text(mark)))
    return Atom(tree.Group((atom.whole, tree.Text(mark))))
