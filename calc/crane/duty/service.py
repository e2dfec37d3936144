"""The FEM classification of the appliance and of its mechanisms."""

from __future__ import annotations

from collections.abc import Callable
from typing import Annotated

from ...catalogues import fem
from ...frozen import frozen
from ...inputs import Spec, one_of, quantity
from ...references import FEM_1001, FEM_9511
from ...trace import Choice, Entry, Origin, Reference, Sheet, Value
from ..deciding import Keys, assumable

TestLoad = Annotated[Entry, quantity("ratio", at_least="1", usual=("1", "2"))]


class ServiceInputs(Spec):
    load_spectrum: Annotated[str, assumable(*fem.SPECTRA)] | None = None
    """How often the rated load is lifted: `light`, `medium` (the default), `heavy` or `very_heavy`."""
    daily_time: Annotated[Entry, quantity("time", above="0", at_most="24 h")] | None = None
    """The mean running time of a mechanism in a day. 4 h by default."""
    cycles: Annotated[Entry, quantity("ratio", at_least="1")] | None = None
    """The number of hoisting cycles in the crane's life. 250 000 by default."""
    group: Annotated[str, one_of(*fem.APPLIANCE_GROUPS)] | None = None
    """The appliance's group, A1 to A8. By default it follows from the cycles and the spectrum."""
    dynamic_test: TestLoad | None = None
    """The load of the dynamic test, over the rated load. 1.2 by default."""
    static_test: TestLoad | None = None
    """The load of the static test, over the rated load. 1.4 by default."""
    beyond_range: Annotated[str, one_of("fail", "warn")] | None = None
    """What a duty beyond 50 t (16 t on one girder) or 32 m does: `fail` (the default) or only `warn`."""


@frozen
class Service:
    """The FEM groups and what follows from them. `rho_1` and `rho_2` are the test loads' factors."""

    group: Choice
    mechanism_group: Choice
    daily_time: Value
    life: Value
    gamma_c: Value
    gamma_m: Value
    rho_1: Value
    rho_2: Value


def classify(s: Sheet, inputs: ServiceInputs) -> Service:
    keys = Keys(s, inputs, "service")
    spectrum = keys.named("spectrum", "load_spectrum", "medium")
    t_d = keys.assumed("t_d", "daily_time", "4 h")
    time_class = _classed(s, "time_class", fem.time_class, FEM_9511, t_d)
    mechanisms = _classed(s, "mechanism_group", fem.mechanism_group, FEM_1001, time_class, spectrum)
    _classed(s, "hoist_group", fem.hoist_group, FEM_9511, mechanisms)
    if fem.exceeds_last_group(time_class.picked, spectrum.picked):
        s.warn("beyond_hoist_groups", t_d, time=t_d)
    group = _appliance_group(keys, inputs, spectrum)
    return Service(
        group=group,
        mechanism_group=mechanisms,
        daily_time=t_d,
        life=s.look_up(
            "life", fem.running_time, [time_class], "h", symbol="L_h", term="T_life", ref=Reference(FEM_1001)
        ),
        gamma_c=s.look_up("gamma_c", fem.gamma_c, [group], "", ref=Reference(FEM_1001, "T.2.3.4")),
        gamma_m=s.look_up("gamma_m", fem.gamma_m, [mechanisms], "", ref=Reference(FEM_1001, "T.2.6")),
        rho_1=keys.assumed("rho_1", "dynamic_test", "1.2"),
        rho_2=keys.assumed("rho_2", "static_test", "1.4"),
    )


def _appliance_group(keys: Keys, inputs: ServiceInputs, spectrum: Choice) -> Choice:
    s = keys.s
    if inputs.group and not inputs.cycles:
        return s.choose("group", inputs.group, Origin.GIVEN)
    cycles = keys.assumed("N_c", "cycles", "250000")
    cycle_class = _classed(s, "cycle_class", fem.cycle_class, FEM_1001, cycles)
    if not inputs.group:
        return _classed(s, "group", fem.appliance_group, FEM_1001, cycle_class, spectrum)
    needed = fem.appliance_group(cycle_class.picked, spectrum.picked)
    if inputs.group < needed:
        s.warn("group_too_low", inputs.group, stated=inputs.group, needed=needed)
    return s.choose("group", inputs.group, Origin.GIVEN)


def _classed(s: Sheet, name: str, table: Callable[..., str], source: str, *by: Value | Choice) -> Choice:
    picked = table(*(argument.evaluate() for argument in by))
    return s.choose(name, picked, Origin.CATALOGUE, by, table, ref=Reference(source))
