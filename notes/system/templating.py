"""The Jinja environment of the built-in templates."""

import marshal
import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket

from ... import templates
from .cache import cache_folder, keep, recall

FOLDER = Path(templates.__file__).parent
_NAMED = re.compile(r'(?:include\(|from |else )"(?:chapters/)?([a-z_/]+)(?:\.j2)?"')


class _CompiledTemplates(jinja2.BytecodeCache):
    """Compiling the crane's templates takes longer than running them."""

    def load_bytecode(self, bucket: Bucket) -> None:
        if content := recall(_key(bucket)):
            bucket.code = marshal.loads(content)

    def dump_bytecode(self, bucket: Bucket) -> None:
        keep(_key(bucket), marshal.dumps(bucket.code))


def _key(bucket: Bucket) -> bytes:
    return f"{bucket.key} {bucket.checksum} {jinja2.__version__}".encode()


@cache
def _environment() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(FOLDER),
        autoescape=jinja2.select_autoescape(["html"]),
        undefined=jinja2.StrictUndefined,
        extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"],
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        optimized=False,
        bytecode_cache=_CompiledTemplates(),
    )


def chapter_templates(elements: Iterable[str], surely_used: bool) -> Iterator[str]:
    """Theirs and those that they name, as they come to be needed. With no cache, none is worth compiling.

    What is named within an `if` is not `surely_used`.
    """
    seen: set[str] = set()

    def visit(name: str) -> Iterator[str]:
        path = FOLDER / "chapters" / f"{name}.j2"
        if name not in seen and path.is_file():
            seen.add(name)
            yield f"chapters/{name}.j2"
            text = path.read_text(encoding="utf-8")
            for other in _NAMED.finditer(text):
                before = text[: other.start()]
                if not surely_used or before.count("{% if ") == before.count("{% endif"):
                    yield from visit(other[1])

    for name in elements if cache_folder() else ():
        yield from visit(name)


def template(name: str) -> jinja2.Template:
    return _environment().get_template(name)
