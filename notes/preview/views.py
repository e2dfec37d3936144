"""The page of a project given by name, which needs no token and writes nothing; and its regions."""

from __future__ import annotations

from typing import Any

from markupsafe import Markup

from ...calc.frozen import frozen
from ...calc.lettering import Rich
from ...calc.problems import key_text
from ...calc.trace import Check, Choice, Equation, Trace, Value
from ...calc.trace.record import Step
from ...figures import fonts
from ..document.blocks import Cover, Document
from ..document.draft import Draft
from ..document.names import check_name, part_title
from ..document.steps import provenance
from ..maths import formula_of
from ..project import Project
from ..render.markup.inline import rich_html
from ..render.markup.pages import look_css, page_html
from ..render.markup.pictures import Pictures
from ..system.templating import template
from ..wording import Speaker
from ..wording.messages import message, messages
from .reports import verdict_of
from .watcher import Note, Watcher

_FORMULA_WIDTH = 135


@frozen
class Field:
    path: str
    label: Rich
    text: str


def page(watcher: Watcher, version: str) -> str:
    note, speaker = watcher.last_good, _speaker(watcher)
    document = (
        note.document if note else Document(speaker.language, Cover(speaker.show(watcher.path.name)), [])
    )
    body = template("preview/shell.html").render(
        regions=regions(watcher), version=version, word=speaker.plain, name=watcher.path.stem
    )
    return page_html(document, Markup(body), "screen", fonts.faces("/fonts/"))


def update(watcher: Watcher, version: str) -> dict[str, object]:
    document = watcher.last_good and watcher.last_good.document
    styling = (
        {"look": look_css(document.look), "layout": document.layout}
        if document
        else {"look": "", "layout": ""}
    )
    return {"version": version, "regions": regions(watcher), **styling}


def regions(watcher: Watcher) -> dict[str, Markup]:
    """By the id of the element that each fills."""
    note, speaker = watcher.last_good, _speaker(watcher)
    views: Any = template("preview/regions.html").make_module({"html": rich_html, "word": speaker.plain})
    found = {
        "errors": views.errors(messages(watcher.error, speaker.language) if watcher.error else [], bool(note))
    }
    if note:
        trace = note.trace
        checks = [
            (check, part_title(speaker, trace, check.part), check_name(speaker, check), speaker.show(check))
            for check in sorted(trace.checks.values(), key=lambda check: -check.utilisation)
        ]
        warnings = [message(warning, speaker.language) for warning in trace.warnings]
        found["note"] = note.body
        found["checks"] = views.checks(
            verdict_of(note.project, trace, speaker), trace.holds, checks, warnings
        )
        found["fields"] = views.fields(_fields(note, speaker))
    return found


def origins(watcher: Watcher, ids: list[str], as_check: bool) -> str:
    note = watcher.last_good
    if note is None:
        return ""
    return worked_out(
        note.project, note.trace, steps_named(note.trace, ids, as_check), note.document.language
    )


def steps_named(trace: Trace, ids: list[str], as_check: bool) -> list[Step]:
    tables: list[Any] = [trace.values, trace.choices, trace.equations]
    tables.insert(0 if as_check else len(tables), trace.checks)
    return [step for id in ids if (step := next((table[id] for table in tables if id in table), None))]


def worked_out(project: Project, trace: Trace, steps: list[Step], language: str) -> str:
    """Each step over the values that it uses, which can be opened in turn."""
    draft = Draft(trace, language, figures=project.document.figures)
    return template("preview/origins.html").render(
        steps=steps,
        html=rich_html,
        word=Speaker(language, "preview").plain,
        speaker=draft.common,
        formula=lambda step: _formula(draft, step),
        provenance=lambda step: provenance(draft, step),
        line=lambda step: (
            project.source.lines.get(step.path) if not step.uses and len(step.path) > 2 else None
        ),
    )


def _formula(draft: Draft, step: Step) -> Markup:
    speaker = draft.speaker(step.part)
    if not isinstance(step, Value | Check | Equation):
        return rich_html(speaker.show(step))
    return Pictures(inline=True).formula(formula_of(step, speaker.letters), _FORMULA_WIDTH)


def _speaker(watcher: Watcher) -> Speaker:
    if note := watcher.last_good:
        return Speaker(note.document.language, "preview", trace=note.trace)
    return Speaker(watcher.language or (watcher.error and watcher.error.language) or "en", "preview")


def _fields(note: Note, speaker: Speaker) -> list[Field]:
    """The inputs that the project states, in its own order."""
    source, fields = note.project.source, {}
    for step in note.trace.steps:
        if not isinstance(step, Value | Choice) or step.path in fields or step.path[-1:] == ("let",):
            continue
        typed = source.at(step.path)
        if isinstance(typed, str) and step.path[-2:-1] != ("steps",):
            path = step.path[:-1] if step.path[-1] == "value" else step.path
            fields[step.path] = Field(key_text(path), speaker.label(step), typed)
    return [fields[path] for path in sorted(fields, key=lambda path: source.lines.get(path, 0))]
