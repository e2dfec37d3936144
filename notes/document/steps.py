"""Shows steps of the trace, each once, and each after all that it uses."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterable

from ...calc.lettering import Rich, Run, rich
from ...calc.lettering.runs import bold, joined, with_aside
from ...calc.problems import InputError
from ...calc.references import UNCHECKED
from ...calc.trace import Check, Choice, Equation, Origin, Rejection, Value
from ...calc.trace.record import Fork, Method, Requirement, Searched, Step, method_of, used_by
from ..maths import condition_formula, formula_of
from ..wording import Speaker
from .blocks import Cell, Row, Table, Verification, Working
from .draft import Draft
from .names import check_name, part_title

_ANCHOR_PREFIXES = {Check: "check-", Requirement: "range-", Equation: "equation-"}


def show(draft: Draft, steps: Iterable[Step]) -> None:
    """Works the steps out. The data that they need and that is not yet shown is gathered before them."""
    asked = list(steps)
    pending = with_what_they_use(draft, asked)
    wanted = set(asked)
    for step in pending:
        if (
            step not in wanted
            and _is_data(draft, step)
            and all(used in draft.places for used in _shown_first(step))
        ):
            _show_one(draft, step)
    for step in pending:
        if step not in draft.places:
            _show_one(draft, step)
    # After the whole table of data, which they would cut in two.
    while draft.rejections_due:
        show_rejections(draft, draft.rejections_due.pop(0))


def show_data(draft: Draft, steps: Iterable[Step]) -> None:
    """Recalls those that are shown already. One that has a formula is worked out the first time."""
    for step in steps:
        if step not in draft.places:
            show(draft, [step])
        elif isinstance(step, Value | Choice) and not _in_last_table(draft, step):
            _add_data_row(draft, data_row(draft, step, rich([draft.places[step]])))


def show_rejections(draft: Draft, choice: Value | Choice) -> None:
    if not choice.rejected or choice in draft.rejections_shown:
        return
    draft.rejections_shown.add(choice)
    speaker, word = draft.speaker(choice.part), draft.common.word

    def row(each: Rejection) -> Row:
        if isinstance(choice, Choice) and " ; " not in each.candidate:
            candidate = Cell(speaker.name_of(choice, each.candidate))
        else:
            candidate = Cell(_candidates(speaker, each.candidate))
        if each.problem:
            return Row([candidate, Cell(word("sheet.refused")), Cell(rich("–"), "right")])
        check = (
            _ruling_out(draft, choice, each.check) if each.check else speaker.label(each.caption, "checks")
        )
        return Row([candidate, Cell(check), utilisation_cell(draft, each.utilisation)])

    headings = [Cell(word("candidate")), Cell(word("ruled_out_by")), Cell(word("utilisation"), "right")]
    draft.table(Table(headings, list(map(row, choice.rejected)), widths=(30, 46, 24)))


def _candidates(speaker: Speaker, text: str) -> Rich:
    """Those of several inputs, each a quantity or a name."""

    def shown(typed: str) -> Rich:
        digits, _, unit = typed.partition(" ")
        with contextlib.suppress(InputError, ValueError):
            return speaker.letters.amount(digits if math.isfinite(float(digits)) else "", unit)
        return rich(typed)

    return joined(speaker.letters.argument_separator, map(shown, text.split(" ; ")))


def _ruling_out(draft: Draft, choice: Step, check: Check) -> Rich:
    """With the part or the case that it is in."""
    where = (
        part_title(draft.common, draft.trace, check.part, choice.part)
        if check.part in draft.trace.parts
        else ()
    )
    return with_aside(check_name(draft.speaker(choice.part), check), where)


def utilisation_cell(draft: Draft, utilisation: float, failing: bool = False) -> Cell:
    return Cell(draft.common.percentage(utilisation), "right", bar=utilisation, failing=failing)


def mark_shown(draft: Draft, steps: Iterable[Step]) -> str:
    """Notes that a row of a table shows these steps, and gives that row's anchor."""
    new = [step for step in steps if step not in draft.places]
    anchor = _anchor(draft, new[0]) if new else ""
    draft.places.update(dict.fromkeys(new, draft.here(anchor)))
    return anchor


def data_row(draft: Draft, step: Value | Choice, origin: Rich) -> Row:
    speaker = draft.speaker(step.part)
    if not step.symbol:
        shown = [Cell(), Cell(speaker.show(step))]
    else:
        symbol = speaker.letters.symbol(step) if isinstance(step, Value) else speaker.letters.own(step.symbol)
        shown = [Cell(symbol, "right"), Cell(rich("=\u00a0", speaker.show(step)))]
    label = speaker.label(step) or (rich(step.name.replace("_", " ")) if isinstance(step, Choice) else ())
    return Row([Cell(label), *shown, Cell(origin, "right")], (step.id,))


def provenance(draft: Draft, step: Step) -> Rich:
    """Where a step comes from, if not plainly from its formula: origin, method and source."""
    pieces: list[Rich] = []
    speaker = draft.speaker(step.part)
    if isinstance(step, Value | Choice) and (searched := _searched(step)):
        pieces.append(speaker.how_chosen(searched))
    elif isinstance(step, Value | Choice) and step.origin is not Origin.FORMULA:
        pieces.append(draft.common.option(step.origin))
    if isinstance(step, Value):
        if isinstance(step.expr, Value) and draft.places.get(step.expr, Run("")).text:
            pieces.append(rich([draft.places[step.expr]]))
        elif method := method_of(step):
            pieces.append(speaker.method(method, step.caption))
    pieces.append(speaker.show(getattr(step, "source", None)))
    reference = step.reference
    if reference and not reference.checked:
        pieces.append(draft.common.word("unchecked_mark"))
    cited = (
        draft.cite(reference.source, reference.clause)
        if reference and reference.source != UNCHECKED.source
        else ()
    )
    return joined(" ", filter(None, (joined(", ", filter(None, pieces)), cited)))


def with_what_they_use(draft: Draft, steps: list[Step]) -> list[Step]:
    """Those not yet shown, each after what it uses. No recursion: a chain can be thousands long."""
    ordered: dict[Step, None] = {}
    stack = [(step, False) for step in reversed(steps)]
    while stack:
        step, opened = stack.pop()
        if opened:
            ordered[step] = None
        elif step not in draft.places and step not in ordered:
            stack += [(step, True), *((used, False) for used in reversed(_shown_first(step)))]
    return list(ordered)


def _searched(step: Value | Choice) -> Searched | None:
    """Also of the input of a case, which takes over what was chosen for them all."""
    first = step.uses[0] if step.uses and not (isinstance(step, Value) and step.has_formula) else step
    return step.searched or (first.searched if first.name == step.name and first.part != step.part else None)


def _shown_first(step: Step) -> tuple[Value | Choice, ...]:
    """A chosen input stands among the data, though its choice rests on the steps that follow."""
    if isinstance(step, Value | Choice) and _searched(step):
        return ()
    if isinstance(step, Fork) and step.condition is not None:
        return used_by(step.condition)
    return tuple(used for used in step.uses if used is not step.under)


def _is_data(draft: Draft, step: Step) -> bool:
    if not isinstance(step, Value):
        return isinstance(step, Choice) and not isinstance(step, Fork)
    by_method = isinstance(step.expr, Method) and step.expr.name is not None
    return not by_method and (draft.detail == "results" or not step.has_formula)


def _is_repeat(draft: Draft, step: Step) -> bool:
    """Whether it only takes over, under the same symbol, a value whose row is in this very section."""
    if not (isinstance(step, Value) and isinstance(step.expr, Value) and step.expr.symbol == step.symbol):
        return False
    place = draft.places.get(step.expr)
    return bool(place and place.text and place.text == draft.here("").text)


def _show_one(draft: Draft, step: Step) -> None:
    if _is_repeat(draft, step):
        draft.places[step] = draft.places[step.uses[0]]
        return
    speaker = draft.speaker(step.part)
    letters, detail, remark = speaker.letters, draft.detail, provenance(draft, step)
    if isinstance(step, Value | Choice) and _is_data(draft, step):
        row = data_row(draft, step, remark or draft.common.option(step.origin))
        row.anchor = mark_shown(draft, [step])
        _add_data_row(draft, row)
        if _searched(step):
            chosen = step if step.searched else step.uses[0]
            draft.places.setdefault(chosen, draft.places[step])
            draft.rejections_due.append(chosen)
        elif isinstance(step, Choice):
            show_rejections(draft, step)
    elif isinstance(step, Fork | Requirement) and step.condition is not None:
        label = speaker.label(step) or draft.common.word(
            "sheet.branch" if isinstance(step, Fork) else "sheet.range"
        )
        if isinstance(step, Fork) and step.caption.text and not step.condition.si:
            # Its author's label may well state what is not so.
            remark = draft.common.word("sheet.not_met")
        formula = condition_formula(step.condition, step.part, letters, detail)
        draft.blocks.append(Working(step.id, mark_shown(draft, [step]), label, formula, remark=remark))
    elif isinstance(step, Check):
        state = draft.common.word("holds" if step.holds else "fails")
        verdict = rich(bold(state), "\n", speaker.show(step))
        label = speaker.label(step) or draft.common.word("check")
        formula, anchor = formula_of(step, letters, detail), mark_shown(draft, [step])
        draft.blocks.append(Verification(step.id, anchor, label, formula, step.holds, verdict, remark))
    elif isinstance(step, Value | Equation):
        formula = formula_of(step, letters, detail)
        number, anchor = draft.next_number("equation"), _anchor(draft, step)
        draft.places[step] = Run(f"({number})", link=f"#{anchor}")
        draft.blocks.append(Working(step.id, anchor, speaker.label(step), formula, number, remark))


def _anchor(draft: Draft, step: Step) -> str:
    return draft.anchor(_ANCHOR_PREFIXES.get(type(step), "value-") + step.id)


def _open_data_table(draft: Draft) -> Table | None:
    last = draft.blocks[-1] if draft.blocks else None
    return last if isinstance(last, Table) and last.style == "data" else None


def _in_last_table(draft: Draft, step: Step) -> bool:
    table = _open_data_table(draft)
    return table is not None and any(step.id in row.ids for row in table.rows)


def _add_data_row(draft: Draft, row: Row) -> None:
    if table := _open_data_table(draft):
        table.rows.append(row)
    else:
        draft.table(Table([], [row], style="data"))
