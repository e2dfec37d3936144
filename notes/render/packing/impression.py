"""Completes a manifest once the pages are set. The process that sets them has no need to load pydantic."""

from __future__ import annotations

import json
from dataclasses import replace

from ...document.blocks import Attachment, Impression
from ...system import edition


def with_impression(manifest: Attachment, shown: Impression) -> Attachment:
    entries = json.loads(manifest.content) | vars(shown) | {"program": edition.program()}
    return replace(manifest, content=json.dumps(entries, indent=1, ensure_ascii=False).encode())
