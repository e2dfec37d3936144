"""What the editor shows beside a note: its verdict, its problems, and the ids that a text can use."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from ...calc.lettering import Rich, plain_text
from ...calc.problems import IN_A_FILE, InputError, KeyPath, Problem, key_text
from ...calc.trace import Choice, Trace, Value
from ..document.blocks import Heading
from ..document.chapters import default_title
from ..document.draft import Draft
from ..document.names import check_name, part_title, verdict_sentence
from ..project import Project
from ..project.yaml_reader import read_yaml
from ..render.markup.inline import rich_html
from ..render.markup.pages import look_css
from ..wording import Speaker
from ..wording.messages import MOST_SHOWN, one_line
from .workbench import Texts, Workbench, Written

_DEEPEST_IN_CONTENTS = 2


def speaker_of(note: Written, language: str) -> Speaker:
    return Speaker(language, "preview", note.project.document.figures, note.trace)


def summary(note: Written, language: str) -> dict[str, Any]:
    trace, document, speaker = note.trace, note.document, speaker_of(note, language)
    headings = [
        {
            "anchor": block.anchor,
            "level": block.level,
            "text": f"{block.number} {plain_text(block.text)}".strip(),
        }
        for block in document.blocks
        if isinstance(block, Heading) and block.level <= _DEEPEST_IN_CONTENTS
    ]
    verdict = verdict_of(note.project, trace, speaker)
    return {
        "holds": trace.holds if trace.checks else None,
        "verdict": rich_html(verdict or speaker.word("no_checks"), links=False),
        "title": plain_text(document.cover.title),
        "headings": headings,
        "language": document.language,
        "layout": document.layout,
        "look": look_css(document.look),
        "watermark": document.watermark,
        "decided": [
            [path, text] for path, content in trace.decisions.items() if (text := _decided(content, language))
        ],
    }


def verdict_of(project: Project, trace: Trace, speaker: Speaker) -> Rich:
    """Chapters are named as in the note, but in the page's language."""
    draft = Draft(trace, speaker.language)
    titles = {
        each.key: speaker.show(title)
        if (title := each.heading.title or each.call.element.title)
        else default_title(draft, each)
        for each in project.chapters
    }
    return verdict_sentence(speaker, trace, titles)


def _decided(content: object, language: str) -> str:
    """What calcnote chose or assumed, to show in the empty field."""
    value = content.get("value") if isinstance(content, dict) else content
    if not isinstance(value, str):
        return ""
    is_decimal = language == "fr" and re.fullmatch(r"-?\d+\.\d+( \D.*)?", value)
    return value.replace(".", ",", 1) if is_decimal else value


def checks(note: Written, language: str) -> list[dict[str, Any]]:
    """The most demanding first."""
    trace, speaker = note.trace, speaker_of(note, language)
    return [
        {
            "id": check.id,
            "holds": check.holds,
            "utilisation": min(check.utilisation, 1),
            "name": rich_html(check_name(speaker, check), links=False),
            "part": rich_html(part_title(speaker, trace, check.part), links=False),
            "share": rich_html(speaker.show(check)),
        }
        for check in sorted(trace.checks.values(), key=lambda check: (check.holds, -check.utilisation))
    ]


def names(note: Written, language: str) -> dict[str, Any]:
    """For completion: the ids of values, and of the places that `[#...]` can refer to."""
    speaker, trace = speaker_of(note, language), note.trace
    steps: list[Value | Choice] = [*trace.values.values(), *trace.choices.values()]
    return {
        "values": [[s.id, plain_text(speaker.label(s)), plain_text(speaker.show(s))] for s in steps],
        "places": [[id, "", run.text] for id, run in note.draft.mentions.named.items()],
    }


def placed(
    bench: Workbench, texts: Texts, problems: Iterable[Problem], language: str
) -> Iterator[dict[str, Any]]:
    """`path` is that of a problem's field, and `related` those of the inputs that its condition names."""
    for problem in list(problems)[:MOST_SHOWN]:
        file, line, path, related = bench.name_of(problem.file), problem.line, problem.path, []
        calls: Any = problem.details.get("called_from", [])
        if file is None and calls and (call := _call_at(bench, texts, calls[-1])):
            # The user cannot mend a method of the library, but only what they gave it.
            file, (line, path) = bench.name, call
            related = [
                (*path, name) for name in re.findall(r"[^\W\d]\w*", str(problem.details.get("condition", "")))
            ]
            problem = Problem(problem.code, {**problem.details, "called_from": []})
        is_in_project = file == bench.name and path[:1] != (IN_A_FILE,)
        yield {
            "file": file,
            "line": line if file else None,
            "path": path if is_in_project else [],
            "related": related,
            "place": key_text(path) if file else one_line(problem.file or ""),
            "text": plain_text(Speaker(language).cause(problem))[:900],
        }


def _call_at(bench: Workbench, texts: Texts, place: str) -> tuple[int, KeyPath] | None:
    file, _, line = place.rpartition(":")
    with suppress(InputError, KeyError, ValueError):
        lines = read_yaml(texts[file], file).lines if file == bench.name else {}
        path = min((path for path, at in lines.items() if at == int(line) and len(path) > 1), key=len)
        return int(line), path[:-1] if path[-1] == "use" else path
    return None
