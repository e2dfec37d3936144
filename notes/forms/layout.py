"""Where each key and item stands in a YAML text."""

from __future__ import annotations

import difflib
import re
from collections import Counter
from itertools import accumulate
from typing import Any

from ...calc.frozen import frozen
from ...calc.problems import KeyPath
from ..project.yaml_reader import NOTHING, Node, Position, compose

_PROPERTIES = re.compile(r"(?:[&!][^\s,\[\]{}]+(?:\s+(?=[&!]))?)*")
_DASH = re.compile(r"#.*|(-)(?=\s|$)")
_COLON = re.compile(r"\s*:")


@frozen
class Slot:
    """A key with its value, or an item with its dash. `mark` is the end of the colon or the dash."""

    holder: Node
    key: str | int
    node: Node
    start: int
    key_end: int
    mark: int
    end: int

    @property
    def in_brackets(self) -> bool:
        return self.holder.closed is not None


class Layout:
    """`text` is the file as the reader takes it: with plain spaces and line ends, line for line."""

    def __init__(self, original: str) -> None:
        self.original = original
        source, self.root = compose(original)
        self.text = source + "\n" * (not source.endswith("\n"))
        self._line_starts = [0, *accumulate(len(line) + 1 for line in self.text.split("\n"))]
        self._slots: dict[int, list[Slot]] = {}

    def offset(self, position: Position) -> int:
        return self._line_starts[position[0]] + position[1]

    def after_anchor(self, node: Node) -> int:
        start = self.offset(node.start)
        properties = _PROPERTIES.match(self.text, start, max(start, self.offset(node.end)))
        return properties.end() if properties and not node.alias else start

    def end_of(self, node: Node) -> int:
        if is_block(node):
            return self.slots(node)[-1].end
        start, end = (
            self.offset(node.start),
            self.offset(node.closed if node.closed and not node.alias else node.end),
        )
        return start + len(self.text[start:end].rstrip())

    def slots(self, holder: Node) -> list[Slot]:
        if id(holder) not in self._slots:
            self._slots[id(holder)] = self._keys(holder) if holder.mapping else self._items(holder)
        return self._slots[id(holder)]

    def _keys(self, holder: Node) -> list[Slot]:
        slots = []
        for key, node in zip(holder.content[::2], holder.content[1::2], strict=True):
            key_end = self.offset(key.end)
            colon = _COLON.match(self.text, key_end)
            mark = colon.end() if colon else key_end
            end = mark if node.start == node.end and node.content == "" else self.end_of(node)
            slots.append(Slot(holder, key.content.strip(), node, self.offset(key.start), key_end, mark, end))
        return slots

    def _items(self, holder: Node) -> list[Slot]:
        slots, position = [], self.after_anchor(holder)
        for index, node in enumerate(holder.content):
            start = mark = self.offset(node.start)
            if not holder.closed:
                start, mark = next(found.span() for found in _DASH.finditer(self.text, position) if found[1])
            position = max(mark, self.end_of(node))
            slots.append(Slot(holder, index, node, start, start, mark, position))
        return slots

    def along(self, path: KeyPath) -> list[Slot]:
        """As far as the path is typed in place: not into an alias, nor to a key that is merged in."""
        found: list[Slot] = []
        node = self.root
        for key in path:
            slots = self.slots(node) if is_collection(node) else []
            if (slot := next((each for each in slots if each.key == key), None)) is None:
                break
            found.append(slot)
            node = slot.node
        return found

    def line_start(self, offset: int) -> int:
        return self.text.rfind("\n", 0, offset) + 1

    def line_end(self, offset: int) -> int:
        return self.text.index("\n", offset)

    def margin(self, slot: Slot) -> str:
        return " " * (slot.start - self.line_start(slot.start))

    def opens_its_line(self, slot: Slot) -> bool:
        return not self.text[self.line_start(slot.start) : slot.start].strip()

    @property
    def step(self) -> str:
        """The file's own indentation."""
        first = re.search(r"(?m)^\w.*:.*\n(?: *(?:#.*)?\n)*( +)\w", self.text)
        return first[1] if first else "  "

    def lines_of(self, slot: Slot) -> tuple[int, int]:
        """With the comments just above it, and those below that are indented under it."""
        start, end, margin = self.line_start(slot.start), self.line_end(slot.end) + 1, self.margin(slot)
        siblings = self.slots(slot.holder)
        place = siblings.index(slot)
        # What opens the file is about all of it.
        floor = siblings[place - 1].end if place else start * (slot.holder is self.root)
        while start > floor and (above := self.line_start(start - 1)) >= floor:
            if not re.match(rf" {{0,{len(margin)}}}#", self.text[above:start]):
                break
            start = above
        below = re.compile(rf"(?:\n*{margin} +#.*\n)*").match(self.text, end)
        return start, below.end() if below else end

    def fragment(self, slot: Slot) -> str:
        """Its value as it is typed, brought to the margin."""
        first, *rest = self.text[slot.mark : self.typed_end(slot)].split("\n")
        if (
            is_block(slot.node)
            and first.strip()
            and self.slots(slot.node)[0].start < self.line_end(slot.mark)
        ):
            first, rest = "", [" " * (slot.mark - self.line_start(slot.mark)) + first, *rest]
        least = min((len(line) - len(line.lstrip(" ")) for line in rest if line.strip()), default=0)
        hanging = "" if is_block(slot.node) else "  "
        return "\n".join([first.strip(), *(line and hanging + line[least:] for line in rest)]).strip("\n")

    def typed_end(self, slot: Slot) -> int:
        """With the comment on the last line of a block."""
        return self.line_end(slot.end) if is_block(slot.node) else slot.end

    def as_typed(self, node: Node) -> Any:
        """The data, with each alias left as its name."""
        if node.alias:
            return ("*", node.alias)
        if isinstance(node.content, str):
            return None if node.bare and node.content in NOTHING else node.content
        if node.mapping:
            return {slot.key: self.as_typed(slot.node) for slot in reversed(self.slots(node))}
        return list(map(self.as_typed, node.content))

    def restored(self, changed: str) -> str:
        """A changed `text`, with the file's own mark, line ends, tabs and spaces on every line that stays."""
        if self.original == self.text:
            return changed
        body = self.original.removeprefix("\ufeff")
        pieces = re.split(r"(\r\n?|\n)", body)
        ends = pieces[1::2]
        usual = Counter(ends).most_common(1)[0][0] if ends else "\n"
        typed = [line + end for line, end in zip(pieces[::2], [*ends, usual], strict=True)]
        old, new = (text.split("\n")[:-1] for text in (self.text, changed))
        has_tabs = any(
            raw.startswith("\t") and line.startswith(" ") for raw, line in zip(typed, old, strict=False)
        )
        lines = [
            (re.sub("^(  )+", lambda pairs: "\t" * (len(pairs[0]) // 2), line) if has_tabs else line) + usual
            for line in new
        ]
        for was, now, count in difflib.SequenceMatcher(None, old, new).get_matching_blocks():
            lines[now : now + count] = typed[was : was + count]
        whole = "".join(lines)
        return self.original[: len(self.original) - len(body)] + (
            whole.removesuffix(usual) if pieces[-1] else whole
        )


def is_collection(node: Node) -> bool:
    return not node.alias and not isinstance(node.content, str)


def is_block(node: Node) -> bool:
    return is_collection(node) and node.closed is None
