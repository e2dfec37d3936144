"""The `calcnote` command."""

from __future__ import annotations

import atexit
import gc
import io
import os
import sys
from collections.abc import Callable, Sequence
from contextlib import nullcontext
from functools import wraps
from importlib import import_module
from types import ModuleType
from typing import Annotated, Any

import typer

from ...calc.problems import InputError
from ..system.memory import collect_seldom, on_a_roomy_stack
from .code_pages import spell_out_on
from .terminal import BAD_INPUT, errors_in, report_error

# Each is a module of this package that has a function of the same name, and may have one called `prepared`.
COMMANDS = (
    "new",
    "build",
    "draw",
    "outline",
    "check",
    "explain",
    "sweep",
    "serve",
    "methods",
    "test",
    "assign",
    "grade",
    "audit",
    "verify",
    "extract",
    "diff",
    "comments",
    "review",
    "stamp",
    "register",
    "schema",
    "doctor",
)


def _print_version(wanted: bool) -> None:
    if wanted:
        from ..system.version import VERSION

        typer.echo(f"calcnote {VERSION}")
        raise typer.Exit


def _calcnote(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Formal engineering calculation notes, in French or English, from a YAML project.

    Exit status: 0 all holds; 1 a check fails or a difference is found; 2 bad input.
    """


def _with_errors_in_lang(command: Callable[..., None]) -> Callable[..., None]:
    @wraps(command)
    def run(**options: Any) -> None:
        with errors_in(options.get("lang")):
            command(**options)

    return run


def _module(command: str) -> ModuleType:
    return import_module(f".{command}", __package__)


def _application(commands: Sequence[str]) -> typer.Typer:
    app = typer.Typer(
        callback=_calcnote,
        no_args_is_help=True,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    )
    for name in commands:
        app.command()(_with_errors_in_lang(getattr(_module(name), name)))
    return app


@on_a_roomy_stack
def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            spell_out_on(stream)
    # At exit the collector would go through every object of the note once more, to free nothing of use.
    atexit.register(gc.freeze)
    collect_seldom()
    # pydantic would look through every installed package for plug-ins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    words = sys.argv[1:] if arguments is None else arguments
    # Only the command that is named is loaded.
    named = [name for name in words[:1] if name in COMMANDS]
    prepared = getattr(_module(named[0]), "prepared", None) if named else None
    try:
        with prepared(words[1:]) if prepared else nullcontext() as ready:
            _application(named or COMMANDS)(arguments, prog_name="calcnote", obj=ready)
    except InputError as error:
        report_error(error)
        sys.exit(BAD_INPUT)


if __name__ == "__main__":
    main()
