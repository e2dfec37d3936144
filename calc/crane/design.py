"""The whole crane. Its loads depend on its mass, and its mass on the parts that those loads call for."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ..frozen import frozen
from ..trace import Check, Sheet, Value
from ..trace.load_checks import governing_load_check
from ..trace.record import Method
from ..trace.tipping import Doubt
from . import catalogues
from .assembly import Bridge, Builder, mass_beside_girder
from .bill import Bill, bill_of_parts
from .bridge.buffer import Buffer
from .bridge.carriage import Carriage, wheelbase
from .bridge.end_plate import EndPlate
from .bridge.ends import verify_details
from .bridge.joint import Joint
from .bridge.wheel import Wheel
from .doubts import doubts
from .duty.hoist import Hoist, select_hoist
from .duty.rated import Duty
from .duty.reach import hold_to_range
from .duty.service import Service, classify
from .girder.advice import check_keys, warn_of_unused_keys
from .girder.jolts import check_jolts
from .girder.loads import Brief, girder_loading
from .girder.section import find_profile
from .girder.selection import GirderSearch
from .girder.verification import Girder
from .inputs import Inputs
from .runway.actions import find_actions
from .travel import mechanism
from .travel.interface import Demand, Travel
from .travel.reducer.calculation import warn_of_long_days

if TYPE_CHECKING:
    from .runway.design import Runway

# Their text and figures read the whole crane.
OWN_PARTS = ("service", "hoist", "girder", "wheel", "carriage", "connection", "bill")
OPTIONAL_PARTS = ("buffer", "end_plate")

MOST_ROUNDS = 8
# Two designs can each call for the other's mass. After so many rounds the heavier mass is kept.
EXACT_ROUNDS = 3


@frozen
class Crane:
    duty: Duty
    service: Service
    hoist: Hoist
    girder: Girder
    wheel: Wheel
    carriage: Carriage
    joint: Joint
    bridge_mass: Value
    bridge_weight: Value
    travel: Travel
    bill: Bill
    end_plate: EndPlate | None
    buffer: Buffer | None
    runway: Runway | None = None
    checks: tuple[Check, ...] = ()
    doubts: tuple[Doubt, ...] = ()

    @property
    def title_key(self) -> str:
        return "title_twin" if self.duty.is_double else "title"

    @property
    def spare_mass(self) -> float:
        """By how many kg the mass that is calculated with exceeds that of the parts."""
        return self.bridge_mass.si - self.bill.parts_mass.si

    @property
    def mass_was_found(self) -> bool:
        """By this calculation, rather than stated or frozen."""
        return isinstance(self.bridge_mass.expr, Method)

    @property
    def mass_is_exact(self) -> bool:
        return 0 <= self.spare_mass < 1

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.checks if not check.holds]

    @property
    def governing_girder_check(self) -> Check:
        """A plate's slenderness does not follow the load, and is left aside."""
        part = self.girder.f.part
        own = [c for c in self.checks if f"{c.part}.".startswith(f"{part}.") and not c.is_fit]
        return governing_load_check(own) or own[0]


def calculate(s: Sheet, inputs: Inputs) -> Crane:
    brief = settle_brief(s, inputs)
    sections = catalogues.sections(s, inputs.catalogues)
    stated = catalogues.described_section(s, inputs.girder)
    if stated is None and inputs.girder.section:
        stated = find_profile(s, inputs.girder.section, sections)
    check_keys(s, inputs.girder, brief.duty, stated)
    builder = Builder(inputs, brief, GirderSearch(brief, s.gravity.si, sections), stated)
    is_settled = inputs.bridge_mass and not inputs.buffer.include
    crane = _crane(s, builder, 0, 0) if is_settled else _settled_crane(s, builder)
    verify_details(s, brief, crane.girder, crane.carriage, crane.joint, crane.end_plate)
    if crane.buffer:
        s.part("buffer").let("F_m", crane.travel.push, "kN", term="buffer_push")
    warn_of_unused_keys(s, inputs.girder, crane.girder)
    warn_of_long_days(s, inputs.reducer, brief.service.daily_time)
    if inputs.actions.include or inputs.runway:
        actions = find_actions(
            s, inputs.actions, brief, crane.bridge_weight, crane.girder, crane.wheel, crane.buffer
        )
        if inputs.runway:
            from .runway.of_crane import design_runway

            crane = replace(crane, runway=design_runway(s, inputs.runway, actions, crane.wheel))
    checks = tuple(check for check in s.trace.checks.values() if check.id.startswith(f"{s.id}."))
    crane = replace(crane, checks=checks, doubts=doubts(s))
    for name in (*OWN_PARTS, *(name for name in OPTIONAL_PARTS if getattr(crane, name))):
        s.part(name).keep(crane)
    return crane


def settle_brief(s: Sheet, inputs: Inputs) -> Brief:
    duty = Duty(
        capacity=s.given("capacity", inputs.capacity, symbol="m_u"),
        span=s.given("span", inputs.span, symbol="L"),
        lift_height=s.given("lift_height", inputs.lift_height, symbol="H_L"),
        lift_speed=s.given("lift_speed", inputs.lift_speed, symbol="v_L"),
        travel_speed=s.given("travel_speed", inputs.travel_speed, symbol="v"),
        girders=s.given("girders", inputs.girders, symbol="n_G") if inputs.girders else None,
    )
    service = classify(s.part("service"), inputs.service)
    hold_to_range(s.part("service"), duty, inputs.service.beyond_range)
    models = catalogues.hoists(s, inputs.catalogues)
    hoist = select_hoist(s.part("hoist"), inputs.hoist, duty, service.mechanism_group, models)
    e = wheelbase(s.part("carriage"), inputs.carriage, duty, hoist)
    loading = girder_loading(s.part("girder"), inputs.girder, duty, service, hoist, e)
    return Brief(duty, service, hoist, loading)


def _demand(brief: Brief, bridge: Bridge) -> Demand:
    wheel = bridge.wheel
    return Demand(
        speed=brief.duty.travel_speed,
        load=brief.loading.Q,
        hoist_weight=brief.hoist.weight,
        bridge_weight=bridge.weight,
        acceleration=brief.loading.acceleration,
        wheel_diameter=wheel.diameter,
        wheel_speed=wheel.speed,
        wheel_load=wheel.P_max,
        mean_wheel_load=wheel.P_mean,
        least_wheel_load=wheel.P_least,
        wheel_width=wheel.width,
        carriage_width=bridge.ends.carriage.width,
        life=brief.service.life,
        gamma_m=brief.service.gamma_m,
        daily_time=brief.service.daily_time,
    )


def _crane(s: Sheet, builder: Builder, others: float, push: float) -> Crane:
    brief, bridge = builder.brief, builder.bridge(s, others, push)
    travel = mechanism.calculate(s, builder.inputs, _demand(brief, bridge), builder.gearing)
    check_jolts(s, brief, bridge.girder, travel)
    bill, ends = bill_of_parts(s.part("bill"), bridge, brief.hoist, travel), bridge.ends
    return Crane(
        brief.duty, brief.service, brief.hoist, bridge.girder, bridge.wheel, ends.carriage, ends.joint,
        bridge.mass, bridge.weight, travel, bill, ends.end_plate, ends.buffer,
    )  # fmt: skip


def _settled_crane(s: Sheet, builder: Builder) -> Crane:
    """Designs for a supposed mass, weighs the parts, and starts again until both agree to a kilogram.

    The buffers come before the drive, so it also starts again if a motor pushes harder than was supposed.
    """
    inputs = builder.inputs
    others, push = (0.0, 0.0) if inputs.bridge_mass else _foreseen(s, builder)
    for attempt in range(MOST_ROUNDS):
        trial = s.draft()
        crane = _crane(trial, builder, others, push)
        is_weighed = crane.mass_is_exact or (attempt >= EXACT_ROUNDS - 1 and crane.spare_mass >= 0)
        is_open = crane.buffer is not None and not inputs.buffer.drive_force
        if is_open and crane.travel.push.si > trial["buffer.F_d"].si:
            push = crane.travel.push.si
        elif is_weighed or inputs.bridge_mass:
            break
        weighed = crane.bill.parts_mass.si - crane.girder.total_mass.si
        others = weighed if attempt < EXACT_ROUNDS - 1 else max(others, weighed)
    s.keep_draft(trial)
    return crane


def _foreseen(s: Sheet, builder: Builder) -> tuple[float, float]:
    """The mass beside the girder's and the push of a motor, from a quick round. It only starts the search."""
    duty, trial = builder.brief.duty, s.trial()
    tonnes, metres = duty.capacity.to("t"), duty.span.si
    # A fit to designed cranes, in kg.
    rough = 220 + (15 + 15 * duty.travel_speed.si) * tonnes + (0.9 + 0.15 * tonnes) * metres**2
    bridge = builder.bridge(trial, rough, explained=False)
    travel, push = mechanism.foresee(trial, builder.inputs, _demand(builder.brief, bridge), builder.gearing)
    return mass_beside_girder(bridge, travel), push
