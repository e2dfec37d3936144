"""Words labels, sentences and problems in one language."""

from __future__ import annotations

import datetime
import re
from collections import ChainMap
from collections.abc import Callable, Iterable, Mapping
from dataclasses import field, replace
from functools import cached_property
from typing import Any

from ...calc.frozen import frozen
from ...calc.lettering import Lettering, Rich, Run, plain_text, rich
from ...calc.lettering.lettering import NO_BREAK_SPACE
from ...calc.lettering.runs import SUPERSCRIPT, joined
from ...calc.problems import Problem, Term
from ...calc.trace import Check, Choice, Expr, Trace, Value
from ...calc.trace.digits import FIGURES
from ...calc.trace.record import Caption, Searched, Step
from ...calc.units.unit import Amount, Unit
from .typography import typographic
from .vocabularies import MissingWordingError, names, vocabulary

_MARKUP = re.compile(
    r"\^\{(?P<raised>[^{}]+)\}|\{(?P<name>[\w.]+)(?P<equals>=)?(?::(?P<unit>[^{}]+?))?(?P<equals_last>=)?\}"
    r"|\{(?P<counted>\w+)\?(?P<one>[^{}|]*)\|(?P<several>[^{}]*)\}"
    r"|\$(?P<symbol>[^$\s]+)\$|\[(?P<link>[@#][\w.]+)\]|`(?P<code>[^`]+)`|(?P<emphasis>\*\*?)"
)
Fill = Mapping[str, object]


@frozen
class Speaker:
    """`trace` and `part` give the values that a sentence names. `link` gives `[@source]` and `[#key]`."""

    language: str
    vocabulary: str = "common"
    figures: int = FIGURES
    trace: Trace | None = None
    part: str = ""
    link: Callable[[str, str], Rich] = field(default=lambda _target, _part: ())

    @cached_property
    def letters(self) -> Lettering:
        """For figures and formulas. Subscripts are those of all the vocabularies of the trace."""
        used = [part.vocabulary for part in self.trace.parts.values()] if self.trace else []
        glossaries = [
            vocabulary(name)["subscripts"] for name in dict.fromkeys([self.vocabulary, *used, "common"])
        ]
        subscripts = {key: texts[self.language] for key, texts in ChainMap(*map(dict, glossaries)).items()}
        units = {key: texts[self.language] for key, texts in vocabulary("common")["units"].items()}
        return Lettering(
            self.language, self.sentence, subscripts, units, self.figures, self.label, self.name_of
        )

    def find(self, section: str, key: str, default_vocabulary: str | None = None) -> str | None:
        name, _, term = key.rpartition(".")
        texts = vocabulary(name or default_vocabulary or self.vocabulary)[section].get(term)
        return None if texts is None else texts[self.language]

    def source(self, section: str, key: str) -> str:
        text = self.find(section, key)
        if text is None:
            raise MissingWordingError(f"{key} is not among the {section} of {self.vocabulary}")
        return text

    def word(self, key: str, **fill: object) -> Rich:
        return self.sentence(key, fill)

    def plain(self, key: str, **fill: object) -> str:
        return plain_text(self.sentence(key, fill))

    def sentence(self, key: str, fill: Fill) -> Rich:
        return self.render(self.source("sentences", key), fill)

    def paragraphs(self, key: str, fill: Fill) -> list[Rich]:
        """YAML folds a blank line into one line break, except in a `|` block, which keeps both."""
        text = self.source("sentences", key).strip()
        return [self.render(piece, fill) for piece in text.split("\n\n" if "\n\n" in text else "\n")]

    def label(self, named: Step | Caption, section: str = "labels") -> Rich:
        """Empty where the user gave none to a step of their own."""
        caption = named if isinstance(named, Caption) else named.caption
        if caption.text:
            return rich(typographic(caption.text[self.language], self.language))
        if caption.vocabulary == "sheet" or caption.vocabulary not in names():
            return ()
        first = "checks" if isinstance(named, Check) else section
        for tried in (first, "labels", "checks"):
            if (text := self.find(tried, caption.term, caption.vocabulary)) is not None:
                return self.render(text, caption.about, caption.vocabulary)
        raise MissingWordingError(f"{caption.term} is not among the {first} of {caption.vocabulary}")

    def option(self, name: str, vocabulary_name: str | None = None) -> Rich:
        """A picked name: worded where it is a word, and as it is where it is a designation."""
        texts = vocabulary(vocabulary_name or self.vocabulary)["options"].get(name)
        return self.render(texts[self.language], {}) if texts else rich(self._with_decimal_mark(name))

    def name_of(self, choice: Choice, picked: str) -> Rich:
        """One of its options. A user's own stays as typed, unless it is yes or no, or has words given."""
        if picked in choice.wording:
            return self.show(choice.wording[picked])
        is_own = choice.caption.vocabulary == "sheet" and set(choice.options) != {"yes", "no"}
        return (
            rich(self._with_decimal_mark(picked))
            if is_own
            else self.option(picked, choice.caption.vocabulary)
        )

    def _with_decimal_mark(self, name: str) -> str:
        """A size in a designation, such as `1.25 mm`, is a number; the `8.8` of a bolt is not."""
        return re.sub(r"(?<=\d)\.(?=\d+ (?!–)[^\W\d])", ",", name) if self.language == "fr" else name

    def method(self, name: str, caption: Caption) -> Rich:
        """A numerical method, in the vocabulary of the step that uses it. A user's own is named as given."""
        text = self.find("methods", name, caption.vocabulary) or self.find("methods", name)
        if text is None and self.vocabulary in names():
            raise MissingWordingError(f"{name} is not among the methods of {self.vocabulary}")
        return self.render(text, caption.about) if text else rich(name)

    def how_chosen(self, searched: Searched) -> Rich:
        return self.word(
            "sheet.first_that_holds" if searched.holds else "sheet.fails_least", count=searched.count
        )

    def speaking(self, language: str) -> Speaker:
        return replace(self, language=language)

    def cause(self, problem: Problem) -> Rich:
        """What is wrong and what to do about it, without its place."""
        name, _, code = problem.code.rpartition(".")
        if name not in names():
            return rich(code)
        text = self.render(self.source("problems", problem.code), problem.details, name)
        close, mended, because = map(problem.details.get, ("nearest", "mended", "because"))
        places: Any = problem.details.get("called_from", [])
        remedies = [
            self.word("common.did_you_mean", name=close) if close else (),
            self.word("common.mended", formula=[Run(str(mended), code=True)]) if mended else (),
            self.show(because),
            *(self.word("methods.called_from", place=each) for each in places),
        ]
        return joined(" ", filter(None, (text, *remedies)))

    def render(self, text: str, fill: Fill, vocabulary_name: str | None = None) -> Rich:
        text = re.sub(r"[ \n]+", " ", text).strip()
        text = re.sub(r" (?=\[[@#])", NO_BREAK_SPACE, text)
        runs: list[Run] = []
        position, italic, bold = 0, False, False
        for mark in (*_MARKUP.finditer(text), None):
            piece = rich(typographic(text[position : mark.start() if mark else None], self.language))
            if mark and not mark["emphasis"]:
                piece += self._marked(mark, fill, vocabulary_name)
            runs += [run._replace(italic=run.italic or italic, bold=run.bold or bold) for run in piece]
            if mark:
                position = mark.end()
                italic ^= mark["emphasis"] == "*"
                bold ^= mark["emphasis"] == "**"
        return rich(runs)

    def show(self, thing: object, unit: str | None = None, vocabulary_name: str | None = None) -> Rich:
        """Anything that a sentence or a table's cell may be given."""
        letters = self.letters
        match thing:
            case Choice():
                return self.name_of(thing, thing.picked)
            case Check():
                return self.percentage(thing.utilisation)
            case Expr():
                return letters.quantity(thing, unit)
            case Amount():
                return letters.amount(thing.unit.from_si(thing.si), thing.unit, 6)
            case Unit():
                return letters.unit(thing)
            case Term():
                return self.render(
                    self.find("options", thing.code, vocabulary_name) or self._term(thing, vocabulary_name),
                    {},
                )
            case Caption():
                return self.label(thing)
            case Problem():
                return self.cause(thing)
            case datetime.date():
                day = self.plain("common.first_of_month") if thing.day == 1 else thing.day
                return rich(f"{day} {self.plain('common.months').split()[thing.month - 1]} {thing.year}")
            case str():
                return rich(thing)
            case int():
                return letters.number(str(thing))
            case float():
                return letters.number(thing)
            case Mapping():
                return rich(typographic(thing[self.language], self.language))
            case Iterable():
                items = tuple(thing)
                if all(isinstance(item, Run) for item in items):
                    return items
                return joined(", ", (self.show(item, unit, vocabulary_name) for item in items))
        return rich("" if thing is None else str(thing))

    def percentage(self, utilisation: float) -> Rich:
        """Never reads 100 % when it is over."""
        percent = 100 * utilisation
        decimals = next((n for n in range(4) if (round(percent, n) > 100) == (percent > 100)), None)
        if decimals is None:
            return rich("> ", self.letters.amount("100", "%"))
        # Halves round up, as they do by hand.
        return self.letters.amount(f"{percent * (1 + 1e-12):.{decimals}f}" if percent < 1e6 else percent, "%")

    def _term(self, term: Term, vocabulary_name: str | None) -> str:
        for section in ("sentences", "labels", "checks"):
            if (text := self.find(section, term.code, vocabulary_name)) is not None:
                return text
        raise MissingWordingError(f"{term.code} is not worded")

    def _marked(self, mark: re.Match[str], fill: Fill, vocabulary_name: str | None) -> Rich:
        if mark["raised"]:
            return (Run(mark["raised"], level=SUPERSCRIPT),)
        if mark["symbol"]:
            return self.letters.symbol(
                re.sub(r"\{(\w+)\}", lambda inner: str(fill[inner[1]]), mark["symbol"])
            )
        if mark["counted"]:
            is_one = fill[mark["counted"]] in ((0, 1) if self.language == "fr" else (1,))
            return rich(typographic(mark["one" if is_one else "several"], self.language))
        if mark["code"]:
            return (Run(mark["code"], code=True),)
        if mark["link"]:
            return self.link(mark["link"], self.part)
        thing = fill[mark["name"]] if mark["name"] in fill else self._step(mark["name"], mark.string)
        if (mark["equals"] or mark["equals_last"]) and isinstance(thing, Value):
            return self.letters.equals(thing, mark["unit"])
        return self.show(thing, mark["unit"], vocabulary_name)

    def _step(self, name: str, sentence: str) -> Step:
        if self.trace:
            for step_id in self.trace.ids_meant(name, self.part):
                for steps in (self.trace.values, self.trace.choices, self.trace.checks):
                    if step_id in steps:
                        return steps[step_id]
        raise MissingWordingError(f"nothing fills {{{name}}} in {self.part or self.vocabulary}: {sentence}")
