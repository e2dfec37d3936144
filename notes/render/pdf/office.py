"""Whether blocks can be set apart under an office's style sheet, of which the make-up knows only breaks."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any
from xml.etree import ElementTree

_INHERITED = re.compile(
    r"--.*|font(-.*)?|color|text-(align.*|indent|transform)|(letter|word)-spacing|line-height|hyphen.*"
    r"|white-space|overflow-wrap|word-(break|wrap)|orphans|widows|list-style.*|box-sizing"
)
_OF_A_BOX = re.compile(
    r"(margin|padding|border|background|text-decoration|text-underline|outline)(-.*)?|(min-|max-)?width"
    r"|(page-)?break-(before|after|inside)|vertical-align|display|content|caption-side|table-layout|box-shadow"
)
# What numbers, floats, overlaps or skips a page.
_UNKNOWN_VALUE = re.compile(
    r"(counters?|target-\w+|string|element|leader)\(|content:.*quote|margin[\w-]*:(.* )?-"
    r"|break-\w+:(left|right|recto|verso)|display:(?!none$|block$|inline$|inline-block$)"
)
_OF_THE_TEXT_BLOCK = re.compile(r"size|width|height|(margin|padding|border)(-.*)?")
# These are never a block itself, so that they have the same neighbours on a galley as in a whole note.
_INNER_TAGS = {
    "tr", "td", "th", "thead", "tbody", "caption", "figcaption", "span", "a", "b", "i", "sub", "sup", "small",
}  # fmt: skip
_NOT_OF_PLACE = {"root", "link", "any-link", "visited", "hover", "active", "focus", "lang", "empty"}
# What makes a row depend on others, stripes apart, or changes where a table is cut.
_ACROSS_ROWS = re.compile(
    r"(?<!td)(?<!th)(?<!tr(?=:nth-child\((?:odd|even)\))):nth-|[+~\\]|:(has|empty)"
    r"|collapse|table-layout|caption-side|break-inside|display",
    re.IGNORECASE,
)
# What holds the blocks or their pages, and what the make-up replaces.
_FRAME = """<html><body class="compact dissertation"><div class="new-page symbols tie running">
<img class="sheet"/></div><span class="footnote"/><table><col/></table></body></html>"""


def styles_blocks_alone(css: str) -> bool:
    import tinycss2

    return _all_known(tinycss2.parse_stylesheet(css, skip_comments=True, skip_whitespace=True))


def styles_rows_alone(css: str) -> bool:
    """Whether a table can be set in portions too. A doubt only costs time."""
    return not _ACROSS_ROWS.search(css)


def _all_known(rules: Iterable[Any]) -> bool:
    return all(_is_known(rule) for rule in rules if rule.type != "error")


def _is_known(rule: Any) -> bool:
    import tinycss2

    inside = tinycss2.parse_blocks_contents(rule.content or (), skip_comments=True, skip_whitespace=True)
    declared = {
        each.lower_name: tinycss2.serialize(each.value).strip().lower()
        for each in inside
        if each.type == "declaration"
    }
    nested = [each for each in inside if each.type in ("at-rule", "qualified-rule")]
    if rule.type == "qualified-rule":
        return not nested and _is_known_style(rule.prelude, declared)
    if rule.lower_at_keyword == "page":
        is_for_all = not tinycss2.serialize(rule.prelude).strip()
        has_other_room = not is_for_all and any(map(_OF_THE_TEXT_BLOCK.fullmatch, declared))
        return not has_other_room and "footnote" not in [getattr(each, "at_keyword", "") for each in nested]
    if rule.lower_at_keyword == "media":
        return _all_known(nested)
    return rule.lower_at_keyword in ("font-face", "charset")


def _is_known_style(prelude: Any, declared: dict[str, str]) -> bool:
    import cssselect2

    try:
        selectors = list(cssselect2.parser.parse(prelude))
        compiled = cssselect2.compile_selector_list(prelude)
    except cssselect2.SelectorError:
        return False
    if any(_looks_round(each.parsed_tree) for each in selectors):
        return False
    own = {name: value for name, value in declared.items() if not _INHERITED.fullmatch(name)}
    if not all(
        _OF_A_BOX.fullmatch(name) and not _UNKNOWN_VALUE.search(f"{name}:{own[name]}") for name in own
    ):
        return False
    if any(each.pseudo_element and _ends_on_a_link(each.parsed_tree) for each in selectors):
        return False
    frame = cssselect2.ElementWrapper.from_html_root(ElementTree.fromstring(_FRAME))
    framing = [each.local_name for each in frame.query_all(*(s for s in compiled if not s.pseudo_element))]
    return all(_changes_nothing(tag, name, value) for tag in framing for name, value in own.items())


def _changes_nothing(tag: str, name: str, value: str) -> bool:
    is_of_the_paper = tag in ("html", "body") and name.startswith("background")
    return is_of_the_paper or value == "0" or (name, value) == ("max-width", "100%")


def _ends_on_a_link(selector: Any) -> bool:
    """What follows a link may be the dots of the contents, which are painted."""
    last = getattr(selector, "right", selector)
    return _tag(last) == "a" or any(
        getattr(each, "class_name", "").startswith("level") for each in last.simple_selectors
    )


def _looks_round(selector: Any) -> bool:
    """Whether it may depend on a block's place among the others."""
    if hasattr(selector, "combinator"):
        is_inner = _tag(selector.right) in _INNER_TAGS
        parent = getattr(selector.left, "right", selector.left)
        is_in_a_block = _tag(parent) not in ("html", "body") and not _may_be_the_body(parent)
        is_near = selector.combinator == " " or is_inner or (selector.combinator == ">" and is_in_a_block)
        return not is_near or _looks_round(selector.left) or _looks_round(selector.right)
    for part in selector.simple_selectors:
        is_pseudo_class = type(part).__name__.endswith("PseudoClassSelector")
        if is_pseudo_class and part.name not in _NOT_OF_PLACE and _tag(selector) not in _INNER_TAGS:
            return True
        for each in getattr(part, "selector_list", ()):
            is_of_itself = hasattr(getattr(each, "parsed_tree", None), "simple_selectors")
            if not is_of_itself or (_tag(selector) not in _INNER_TAGS and _looks_round(each.parsed_tree)):
                return True
    return False


def _may_be_the_body(compound: Any) -> bool:
    classes = {getattr(part, "class_name", "") for part in compound.simple_selectors} - {""}
    return not _tag(compound) and classes <= {"compact", "dissertation", "symbols"}


def _tag(compound: Any) -> str:
    return next(
        (part.lower_local_name for part in compound.simple_selectors if hasattr(part, "local_name")), ""
    )
