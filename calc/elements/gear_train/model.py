"""A calculated train, as its figures and its chapter read it."""

from __future__ import annotations

from ...frozen import frozen
from ...trace import Value
from ..gear_pair.loads import Forces
from ..gear_pair.reference import Counts, Cylinders


@frozen
class Mesh:
    """The data of a stage. `branches` counts its like meshes before and after the shaft's input gear."""

    number: int
    counts: Counts
    cylinders: Cylinders | None
    eta: Value | None
    take_off: Value | None
    branches: tuple[int, int]
    k: Value | None


@frozen
class Flow:
    """What each shaft receives, what enters one mesh of each stage and is lost there, and one output."""

    shafts: list[Value]
    meshes: list[Value]
    output: Value
    losses: list[Value | None]


@frozen
class Segment:
    """A length of shaft between two stations, which are lettered from the left."""

    name: str
    P: Value
    T: Value


@frozen
class Shaft:
    """`stations` are `input`, `branch` or `take_off`, from the left. Only a divided flow has segments."""

    number: int
    n: Value
    P: Value | None
    T: Value | None
    stations: tuple[str, ...]
    segments: tuple[Segment, ...]


@frozen
class GearTrain:
    meshes: list[Mesh]
    shafts: list[Shaft]
    forces: list[Forces | None]
    flow: Flow | None
    i: Value

    @property
    def reverses(self) -> bool:
        return len(self.meshes) % 2 == 1
