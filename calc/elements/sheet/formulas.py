"""The steps of a sheet that are one formula: a value, a list, a check, a requirement, a function, a root."""

from __future__ import annotations

import re
from collections.abc import Container

from ...problems import refusal
from ...references import UNCHECKED
from ...trace import Check, Expr, Value, Variable
from ...trace.calculus import Root
from ...trace.conditions import Logic, reasons
from ...trace.definitions import Definition
from ...trace.display_units import natural_unit
from ...trace.entry import path_of
from ...trace.expr import Comparison
from ...trace.lists import Series, items_of, lists_in
from ...trace.notation import formula_text, substituted_text
from ...trace.parser import Parser, variable_over
from ...trace.record import Requirement, used_by
from ...trace.rotation import between_turns_and_angles
from ...trace.sheet import Details
from ...trace.temperatures import scale_of
from ...trace.tokens import NAME, names_in
from ...units.dimension import PLAIN
from ...units.spelling import read_unit
from ...units.unit import ONE, Unit
from .inputs import CheckStep, DefineStep, Let, RequireStep, SolveStep
from .items import Data, Defined
from .names import SheetNames, named
from .plot import bound_of

_LET = re.compile(r"(?s)(?P<name>[^=]*)=(?P<formula>.*?)(?:(?:->|→)(?P<unit>.*))?")
_DEFINE = re.compile(rf"(?s)\s*(?P<name>{NAME})\s*\((?P<parameters>[^()]*)\)\s*=(?P<formula>.*)")


def let(names: SheetNames, step: Let) -> Value | Series:
    parts = _LET.fullmatch(step.let)
    if not parts or not parts["name"].strip():
        raise refusal("formula.not_a_step", typed=step.let)
    if parts["unit"] is not None and step.unit:
        raise refusal("formula.unit_twice")
    name, expr = named(parts["name"], step.let), names.formula(parts["formula"].strip())
    unit = step.unit or (parts["unit"] or "").strip().removeprefix("[").removesuffix("]") or None
    return _value_or_list(names, step, name, expr, unit)


def _value_or_list(
    names: SheetNames, step: Let | SolveStep, name: str, expr: Expr, unit: str | None
) -> Value | Series:
    if not (items := items_of(expr)):
        return _value(names, step, name, expr, unit, step.symbol or name)
    with names.s.placing(None, name):
        largest = max(items, key=lambda item: abs(item.si))
        shown = unit or natural_unit(largest, largest.si)
    symbol = step.symbol or name
    pattern = _item_names(step, name)
    values = [
        _value(
            names,
            step,
            pattern.replace("#", str(number)),
            item,
            shown,
            f"{symbol}_{number}",
            is_first=number == 1,
        )
        for number, item in enumerate(items, 1)
    ]
    rows = next((each.rows for each in lists_in(expr) if each.rows), ())
    # The formula that is printed converts as the items do.
    converted = between_turns_and_angles(expr, values[0].unit) if unit else expr
    return names.listed(name, symbol, values, converted, rows)


def _item_names(step: Let | SolveStep, name: str) -> str:
    if not isinstance(step, Let) or step.ids is None:
        return f"{name}.#"
    if "#" not in step.ids or not re.fullmatch(rf"{NAME}(\.{NAME})?", step.ids.replace("#", "1")):
        raise refusal("lists.ids_form", path_of(step.ids), typed=step.ids)
    return step.ids


def _value(
    names: SheetNames,
    step: Let | SolveStep,
    name: str,
    expr: Expr,
    unit: str | Unit | None,
    symbol: str,
    is_first: bool = True,
) -> Value:
    s = names.s
    if isinstance(unit, str):
        with s.placing(None, name):
            expr = between_turns_and_angles(expr, read_unit(unit, PLAIN))
    details = _details(step)
    details["symbol"] = symbol
    details["figures"] = int(step.figures) if step.figures else None
    value = s.let(name, expr, unit, **details)
    value.source = step.source
    if is_first:
        s.warn_of_slips(name, expr, value.unit, isinstance(unit, str))
        for root in (node for node in expr.walk() if isinstance(node, Root) and _is_closed(node)):
            if len(found := root.roots()) > 1:
                s.warn("calculus.several_roots", step=value.id, roots=list(map(root.amount, found[:5])))
    return value


def _is_closed(root: Root) -> bool:
    return all(node is root.variable for node in root.walk() if isinstance(node, Variable))


def _details(step: Let | SolveStep | CheckStep | RequireStep) -> Details:
    return {"label": step.label, "ref": UNCHECKED if step.unconfirmed else None}


def solve(names: SheetNames, step: SolveStep) -> Value | Series:
    name = named(step.solve, step.solve)
    start, end = (bound_of(entry, names) for entry in (step.start, step.to))
    unknown = variable_over(name, start, end)
    with names.s.placing(step.such_that):
        equation = names.condition(step.such_that, {name: unknown})
        root = Root.of(_as_written(equation), unknown, start, end)
    return _value_or_list(names, step, name, root, step.unit)


def _as_written(condition: Expr) -> Expr:
    """With its lists by their names, and not item by item."""
    return (
        condition.template if isinstance(condition, Logic) and condition.template is not None else condition
    )


def check(names: SheetNames, step: CheckStep) -> Check:
    s, condition = names.s, names.condition(step.check)
    name = step.name or _free_name(names, "check", condition, s.trace.checks)
    checked = s.check(name, condition, **_details(step))
    checked.source, checked.is_fit = step.source, step.fit
    s.warn_of_slips(name, condition, checked.unit)
    return checked


def _free_name(names: SheetNames, kind: str, condition: Expr, taken: Container[str]) -> str:
    """After the first value that it names."""
    ids = (node.id for node in _as_written(condition).walk() if isinstance(node, Value | Series))
    name = stem = f"{kind}_{next(ids, '').rpartition('.')[2]}".rstrip("_")
    while f"{names.s.id}.{name}" in taken:
        names.repeats[stem] += 1
        name = f"{stem}_{names.repeats[stem] + 1}"
    return name


def require(names: SheetNames, step: RequireStep) -> Requirement | Data:
    s, condition = names.s, names.condition(step.require)
    _ = condition.dimension, scale_of(condition)
    # It only asks which inputs were given: there are no numbers to show, in the note or in the error.
    if step.reason and not used_by(condition):
        if not condition.si:
            raise refusal("sheet.inputs_required", reason=step.reason)
        return Data(())
    if not condition.si:
        found = ", ".join(_as_found(each) for each in reasons(condition))
        code = "sheet.outside_range_because" if step.reason else "sheet.outside_range"
        raise refusal(code, condition=formula_text(condition, s.id), found=found, reason=step.reason)
    name = _free_name(names, "require", condition, s.trace.requirements)
    s.warn_of_slips(name, condition, ONE)
    details = _details(step)
    details["label"] = step.label or step.reason
    return s.add(Requirement, name, details, condition=condition, source=step.source)


def _as_found(comparison: Comparison) -> str:
    return re.sub(r"\[([^\]]*)\]", r" \1", substituted_text(comparison))


def define(names: SheetNames, step: DefineStep) -> Defined:
    s, parts = names.s, _DEFINE.fullmatch(step.define)
    parameters = tuple(each.strip() for each in re.split("[,;]", parts["parameters"])) if parts else ()
    if (
        not parts
        or len(set(parameters)) < len(parameters)
        or not all(re.fullmatch(NAME, p) for p in parameters)
    ):
        raise refusal("functions.form", typed=step.define)
    name, text = parts["name"], parts["formula"].strip()
    if re.search(rf"(?<![\w.])({re.escape(s.id)}\.)?{re.escape(name)}\s*\(", text):
        raise refusal("functions.recursive", name=name)
    if unused := [each for each in parameters if each not in names_in(text)]:
        raise refusal("functions.unused", name=name, parameter=unused[0])
    definition = Definition(f"{s.id}.{name}()", s.id, parameters, text)
    if definition.id in s.trace.functions:
        raise refusal("trace.defined_twice", step=definition.id)
    draft = Parser(
        text, names, s.setting.language, {each: Variable(each, ONE) for each in parameters}, is_draft=True
    )
    formula = draft.number_from(draft.whole())
    s.trace.functions[definition.id] = definition
    return Defined(definition, formula, step.label, step.source)
