"""`calcnote register`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from .options import Json, Lang, Lists, Trust
from .terminal import finish, print_json, print_table, report_warnings, report_written, say
from .verify import trust_of

Folder = Annotated[Path, typer.Argument(metavar="DIR", help="The folder tree to look for notes in.")]
Output = Annotated[
    Path | None, typer.Option("-o", "--output", metavar="OUT", help="A .csv or .html file. Default: print.")
]
Where = Annotated[
    list[str] | None,
    typer.Option(metavar="CONDITION", help='Only notes where it holds: "crane.span > 10 m". Repeatable.'),
]
Verify = Annotated[
    bool,
    typer.Option("--verify", help="Verify each note, as `calcnote verify` does, and fail on a conflict."),
]


def register(
    folder: Folder,
    output: Output = None,
    where: Where = None,
    verify: Verify = False,
    trust: Trust = None,
    crl: Lists = None,
    json: Json = False,
    lang: Lang = None,
) -> None:
    """List the notes of a folder tree."""
    from ..archive.register import outputs
    from ..archive.register.conditions import read_condition
    from ..archive.register.entries import read_entries
    from ..archive.register.summary import summary_lines
    from ..system.files import require_ending, write_file
    from ..wording import Speaker

    language = str(lang or "en")
    speaker, verify = Speaker(language, "archive"), verify or bool(trust or crl)
    if output:
        require_ending(output, outputs.WRITERS)
    conditions = [read_condition(typed, language) for typed in where or ()]
    entries = read_entries(folder, conditions, verify, *trust_of(trust, crl))
    report_warnings([e.problem for e in entries if e.problem and e.state != "foreign"], language)
    if output:
        write_file(output, outputs.WRITERS[output.suffix.lower()](entries, speaker))
    if json:
        print_json(outputs.as_json(entries))
    else:
        if output:
            report_written(output, language)
        elif entries:
            print_table(outputs.as_table(entries, speaker), right=[outputs.UTILISATION])
        for line in summary_lines(entries, speaker):
            typer.echo(line)
        typer.echo(say("archive.listed", language, count=sum(bool(entry.control) for entry in entries)))
    is_in_order = all(e.state in ("agrees", "annotated", "foreign") and not e.conflicts for e in entries)
    finish(is_in_order or not verify)
