"""What the travel mechanism takes from the rest of the crane, and what it gives back."""

from __future__ import annotations

from ...frozen import frozen
from ...trace import Choice, Expr, Value, call, literal


@frozen
class Demand:
    """The traced values that the mechanism is sized for. Weights and loads are forces."""

    speed: Value
    load: Value  # the hoist and its rated load
    hoist_weight: Value
    bridge_weight: Value  # all that travels, but for the hoist and its load
    acceleration: Value  # of the bridge, as the structure is calculated for
    wheel_diameter: Value
    wheel_speed: Value
    wheel_load: Value  # the greatest
    mean_wheel_load: Value
    least_wheel_load: Value  # of the unloaded crane, away from its hoist
    wheel_width: Value
    carriage_width: Value
    life: Value  # the running hours of the mechanism's class
    gamma_m: Value
    daily_time: Value


@frozen
class Item:
    """A line of the bill. `term` is a sentence key with its vocabulary, and `mass` that of one piece.

    An item with no mass is counted in that of another.
    """

    term: str
    count: int
    designation: Choice | Value | str
    mass: Value | None = None


@frozen
class Travel:
    """`mass` is that of both geared motors and the four axles with their bearings, without the wheels."""

    mass: Value
    items: tuple[Item, ...]
    acceleration: Value  # the harder of the loaded start and stop
    push: Expr  # the greatest force of one motor along the rail
    emergency: Value | None = None  # the deceleration on the brakes, where inverters make the usual stops


def least_wheel_diameter(wheel_load: float) -> float:
    """The diameter in m below which a wheel leaves no room for the bearings that its load in N needs."""
    return float(0.028 * (wheel_load / 1000) ** 0.5)


def motor_mass(rated_torque: Expr) -> Expr:
    """Of a cage motor with its brake. No source confirms the rule."""
    return call("R40", literal(3, "kg") * (1 + (rated_torque / literal(1, "N*m")) ** 0.8))
