"""Sets each block of a note on its own: on several cores, and only if no earlier build has set it."""

from __future__ import annotations

import gc
import hashlib
import io
import pickle
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import get_args

from .....calc.lettering import Run
from .....figures.kit import Drawing
from ....document.blocks import Block, Cell, Cover, Document, Image, Listing, Plate, Row, Table
from ....maths import tree
from ....system import cache, workers
from ...markup.pages import galley_html
from ...markup.portions import Portion, portions
from ..office import styles_rows_alone
from ..painting import PaintedPictures
from ..press import Press
from ..strips import SetBlock
from ..typesetter import typesetter

# In blocks and rows: what is set at once, and what is set sooner than processes are started.
_GALLEY_LENGTH, _WORTH_PROCESSES = 50, 120
# Each takes some 60 MB.
_MOST_PROCESSES = 4
# A plate is drawn on its sheet, and here only takes a page.
_ANY_PLATE = Plate(Drawing(), ())

Part = Block | Cover | Portion


def set_apart(press: Press, blocks: Sequence[Block | Cover], may_fork: bool) -> list[SetBlock]:
    """A block that holds a user's picture or a font of the system is set again each time, in this process."""
    in_portions = styles_rows_alone(press.document.look.css)
    parts = [_parts(block, in_portions) for block in blocks]
    recorded = iter(_recorded(press, [part for each in parts for part in each], may_fork))
    found = [_of_parts(list(islice(recorded, len(each)))) for each in parts]
    unrecorded = [block for block, set_block in zip(blocks, found, strict=True) if not set_block]
    others = iter(laid_out(press, unrecorded) if unrecorded else ())
    return [set_block or next(others) for set_block in found]


def _parts(block: Block | Cover, in_portions: bool) -> Sequence[Part]:
    if isinstance(block, Table) and in_portions:
        return portions(block)
    return [_ANY_PLATE if isinstance(block, Plate) else block]


def _of_parts(parts: list[SetBlock | None]) -> SetBlock | None:
    if len(parts) == 1:
        return parts[0]
    return SetBlock.joined(list(filter(None, parts))) if all(parts) else None


def _recorded(press: Press, blocks: Sequence[Part], may_fork: bool) -> list[SetBlock | None]:
    document = press.document
    # Only notes are kept: a marking report holds a student's name and marks.
    kept = document.manifest is not None
    (setting,) = _digests([(typesetter(), document.language, document.layout, document.look)])
    keys = [setting + each for each in _digests((block, _shown_with(document, block)) for block in blocks)]
    distinct = dict(zip(keys, blocks, strict=True))
    packed = {key: cache.recall(key) if kept else None for key in distinct if not _has_image(distinct[key])}
    missing = sorted((key for key in packed if not packed[key]), key=lambda key: -_length(distinct[key]))
    unset = [distinct[key] for key in missing]
    processes = _MOST_PROCESSES if may_fork and sum(map(_length, unset)) > _WORTH_PROCESSES else 1

    def set_and_keep(galley: Sequence[bytes]) -> dict[bytes, bytes | None]:
        contents = dict(zip(galley, _packed(press, [distinct[key] for key in galley]), strict=True))
        for key, content in contents.items():
            if content and kept:
                cache.keep(key, content)
        return contents

    for contents in workers.forked_results(
        set_and_keep, [missing[part] for part in _galleys(unset)], processes
    ):
        packed |= contents
    if missing and kept:
        cache.drop_the_least_used()
    found = {key: SetBlock.unpacked(content) for key, content in packed.items() if content}
    if stale := _with_other_fonts(press, found):
        found = {key: block for key, block in found.items() if key not in stale}
        found |= {key: SetBlock.unpacked(content) for key, content in set_and_keep(stale).items() if content}
    return [found.get(key) for key in keys]


def _with_other_fonts(press: Press, blocks: dict[bytes, SetBlock]) -> list[bytes]:
    """The keys of those that were set before a font of the system changed."""
    samples = {each[1:]: each for block in blocks.values() for each in block.samples}
    gone = {key for key, sample in samples.items() if not press.has_font_of(sample)}
    return [key for key, block in blocks.items() if any(each[1:] in gone for each in block.samples)]


def laid_out(press: Press, blocks: Sequence[Part]) -> list[SetBlock]:
    """All stand at the top of one long page, so that none depends on the others by a rounding."""
    pictures = PaintedPictures()
    set_blocks = press.galley(galley_html(press.document, pictures, blocks), pictures.images)
    for block, set_block in zip(blocks, set_blocks, strict=False):
        if isinstance(block, Portion):
            set_block.strips[:] = set_block.strips[block.above : -block.below or None]
    return set_blocks


def measured(press: Press, blocks: Sequence[Block | Cover]) -> Iterator[SetBlock]:
    """Only the sizes of the strips, and where they may part."""
    for part in _galleys(blocks):
        for block in laid_out(press, blocks[part]):
            yield block._replace(strips=[strip._replace(ink="") for strip in block.strips])
        gc.collect(0)


def _packed(press: Press, blocks: Sequence[Part]) -> list[bytes | None]:
    packed = [block and block.packed() for block in map(press.recorder.recorded, laid_out(press, blocks))]
    gc.collect(0)
    return packed


def _galleys(blocks: Sequence[Part]) -> Iterator[slice]:
    """The last are short, so that no process waits long for another."""
    start, length, left = 0, 0, sum(map(_length, blocks))
    for end, block in enumerate(blocks, 1):
        length += _length(block)
        if length >= min(_GALLEY_LENGTH, max(left / 4, _GALLEY_LENGTH / 5)) or end == len(blocks):
            yield slice(start, end)
            start, length, left = end, 0, left - length


def _has_image(block: Part) -> bool:
    """Even an SVG file may need transparency or fonts, which recorded operators cannot bring with them."""
    return isinstance(getattr(block, "picture", None) or getattr(block, "logo", None), Image)


def _rows(block: Part) -> list[Row]:
    table = block.table if isinstance(block, Portion) else block
    return table.rows if isinstance(table, Table) else []


def _length(block: Part) -> int:
    return len(block.entries) if isinstance(block, Listing) else len(_rows(block)) or 1


def _shown_with(document: Document, block: Part) -> list[str]:
    """What the block's markup takes from its document: change bars, or a cover's fingerprint."""
    if isinstance(block, Cover):
        return [document.footer]
    ids = [getattr(block, "id", ""), *(id for row in _rows(block) for id in row.ids)]
    return sorted(document.changed.intersection(ids))


def _digests(contents: Iterable[object]) -> Iterator[bytes]:
    """A pickle leaves nothing out. It is only digested, and never loaded."""
    stream = io.BytesIO()
    pickler = pickle.Pickler(stream)
    # It remembers these, which it would otherwise look up by name each time.
    pickler.dump([Run, Cell, *get_args(tree.Node), *tree.Rank])
    pickler.fast = True  # And no more: equal blocks give equal bytes, whatever parts they share.
    for content in contents:
        stream.seek(0)
        stream.truncate()
        pickler.dump(content)
        yield hashlib.sha256(stream.getvalue()).digest()
