import io
import math

import openpyxl
import pytest
from pytest import approx

from calcnote.calc.trace.pinning import Pinning
from support.elements import assert_printed_lines_are_true
from support.printed_maths import assert_printed_maths_is_true
from support.sheets import TIE, error_in, sheet, worked

GIVEN = "a: 3, b: 5, L: 2 m, g: {value: s355, options: [S235, S355]}, c: {value: 8.8, options: [8.8, 10.9]}"
LISTS = "x: [1 m, 2 m, 600 cm], m: [2 kg, 1 kg, 1 kg], two: [1, 2], L: 2 m"


def test_the_sheet_of_the_design():
    trace = worked(TIE)
    # 120 kN/(b × 12 mm) <= 355/1.1 MPa needs 30.99 mm.
    expected = {"b": 0.035, "gamma": 1.1, "steel.f_y": 355e6, "I_p": 2 * 0.08**2, "y.3": 0.332, "W": 720}
    expected |= {
        "h": 120e3 / 0.035 / 355e6,
        "z": (1 + math.sqrt(10 / 12)) * (1 + math.sqrt(10 / 48)),
        "x.2": 0.08,
    }
    assert {name: trace.values[f"tie.{name}"].si for name in expected} == approx(expected)
    assert (trace.holds, trace.warnings, trace.choices["tie.steel.name"].picked) == (True, [], "S355")
    assert_printed_lines_are_true(trace)
    assert_printed_maths_is_true(trace)


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("a == 3 and b != 3", True),
        ("0.1*3 == 0.3", True),
        ("a > 4 or b > 4 and a > 5", False),
        ("(a > 4 or b > 4) and not (a > 5 or b > 5)", True),
        ("not not a < 4", True),
        ("1 < a <= 3 < b", True),
        ("1 < b < 4", False),
        ("g == 'S355' et c == 8.8", True),
        ('g != "s 355" or c == "10.9"', False),
        ("a ≠ 3", False),
        ("b > 5 and 1/(b - 5) > 1", False),
    ],
)
def test_conditions(condition, holds):
    trace = worked(
        sheet(GIVEN, f"y = if({condition}, 1, 0)", f"when: {condition}\nsteps: [z = 1]\notherwise: [z = 0]")
    )
    assert trace.values["a.y"].si == trace.values["a.z"].si == holds
    assert_printed_lines_are_true(trace)


@pytest.mark.parametrize(
    ("condition", "holds", "share"),
    [
        ("2 <= a <= 4", True, 0.75),
        ("a <= 6 and b <= 4", False, 1.25),
        ("a <= 6 or b <= 4", True, 0.5),
        ("a == 3", True, 0),
    ],
)
def test_a_check_of_several_comparisons_is_one_check(condition, holds, share):
    check = worked(sheet(GIVEN, f"check: {condition}")).checks["a.check_a"]
    assert (check.holds, check.utilisation) == (holds, approx(share))


@pytest.mark.parametrize(
    ("formula", "size"),
    [
        ("atan2(-L, -L)", -0.75 * math.pi),
        ("sign(-L) + 10*sign(0)", -1),
        ("mod(0.3, 0.1) + mod(-7, a)", 2),
        ("sinh(1) + cosh(1)", math.e),
        ("atanh(tanh(0.4)) + asinh(0) + acosh(1)", 0.4),
        ("integral(sin(u), u, 0, pi)", 2),
        ("integral(sin(u), u, 0, 2*pi)", 0),
        ("integral(u^2, u, L, 0)", -8 / 3),
        ("integral(if(1[m] < u < 1001[mm], 1000, 0), u, 0, L)", 1),
        ("integral(1/sqrt(u), u, 0, 1)", 2),
        ("integral(integral(u*v, v, 0, u), u, 0, 2)", 2),
        ("solve(u*exp(u) == 1, u, 0, 100)", 0.5671432904),
        ("solve(1/sqrt(u) == -2*log10(1e-4/3.7 + 2.51/(1e5*sqrt(u))), u, 0, 1)", 0.0185138661),
        ("solve(sqrt(u - 1.0031) == 0.01, u, 0, 2)", 1.0032),
    ],
)
def test_functions_and_numerical_steps(formula, size):
    trace = worked(sheet(GIVEN, f"y = {formula}"))
    assert (trace.values["a.y"].si, trace.warnings) == (approx(size, rel=1e-8), [])
    assert_printed_lines_are_true(trace)


def test_the_items_of_a_list_can_be_named():
    trace = worked(sheet("x: [1 m, 2 m]", "{let: y = 2*x, ids: case_#.y}", "z = case_2.y + sum(y)"))
    assert trace.values["a.z"].si == approx(4 + 6)
    assert "cannot name the items" in error_in(sheet("x: [1 m, 2 m]", "{let: y = 2*x, ids: case.y}"))


def test_an_equation_that_names_a_list_is_solved_for_each_item():
    trace = worked(sheet("A: [1 m^2, 4 m^2, 9 m^2]", "{solve: h, such_that: h^2 == A, from: 0 m, to: 10 m}"))
    assert [trace.values[f"a.h.{item}"].si for item in (1, 2, 3)] == approx([1, 2, 3])


def test_of_several_roots_the_lowest_is_taken_with_a_warning():
    trace = worked(sheet(GIVEN, "{solve: y, such_that: tan(y) == 1, from: 0, to: 5}"))
    # The pole at a right angle is none.
    assert [root.si for root in trace.warnings[0].details["roots"]] == approx([math.pi / 4, 1.25 * math.pi])
    assert trace.values["a.y"].si == approx(math.pi / 4)


@pytest.mark.parametrize(
    ("formula", "size"),
    [
        ("sum(m*x)/sum(m)", 2.5),
        ("mean(x) + max(x) - min(x)", 8),
        ("count(x) + 10*count(x > 1[m])", 23),
        ("sum(max(x, L))", 10),
        ("sum(if(x > L, m, 0))", 1),
        ("x.3 - x.1", 5),
        ("interp(4[m], x, m)", 1),
        ("roundup(L*1.1, x)", 6),
        ("sum(k(x))", 41),
    ],
)
def test_lists_give_one_value(formula, size):
    trace = worked(sheet(LISTS, "define: k(u) = u^2", f"y = {formula}"))
    assert trace.values["a.y"].si == approx(size)
    assert_printed_lines_are_true(trace)
    assert_printed_maths_is_true(trace)


def test_a_list_is_worked_and_checked_item_by_item():
    trace = worked(sheet(LISTS, "d = x - mean(x) -> mm", "check: abs(d) <= L") + "b: {given: {y: =max(a.d)}}")
    assert [item.number for item in trace.lists["a.d"].items] == approx([-2000, -1000, 3000])
    assert (trace.checks["a.check_d"].utilisation, trace.values["b.y"].si) == approx((1.5, 3))
    # Each item rests on the mean, and not on every other item.
    assert [used.id for used in trace.values["a.d.1"].uses] == ["a.x.1", "a.x.mean"]


def workbook(*rows):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        "name,m [kg],x [m]\nbase,2.5,1\nmast,1,4\n",
        "Pièces du mât;;\n\nname;m (kg);x (mm)\nbase;2,500;1000\nmast;1;4000\nTotal;3,5;\n".encode("cp1252"),
        "name\tm\tx\n\tkg\tm\nbase\t2.5\t1\nmast\t1000 g\t4\n".encode("utf-16"),
        workbook(["Parts"], ["name", "m [kg]", "x [m]"], ["base", 2.5, 1], ["mast", 1, 4]),
    ],
    ids=["plain", "french", "units under", "workbook"],
)
def test_a_table_in_a_file_gives_lists_and_rows(content):
    steps = "y = sum(parts.m*parts.x)", "{row: p, of: parts, where: p.m < 2*parts.m.2}"
    trace = worked(sheet("", *steps, more="tables: {parts: {file: p.csv}}"), p_csv=content)
    assert (trace.values["a.y"].si, trace.choices["a.p"].picked, trace.values["a.p.x"].si) == (6.5, "mast", 4)


def test_the_catalogues_are_tables():
    steps = (
        "row: s\nof: sections\nwhere: s.I_y >= 8000[cm^4] and s.family == 'IPE'",
        "row: r\nof: bearings\nwhere: r.name == '6208'",
        "row: t\nof: threads\nwhere: t.A_s >= 150[mm^2]",
    )
    trace = worked(sheet("", *steps))
    assert [trace.choices[f"a.{name}"].picked for name in "srt"] == ["IPE 300", "6208", "M16"]
    assert [trace.values[id].si for id in ("a.s.I_y", "a.s.linear_mass", "a.r.d")] == approx(
        [8356e-8, 42.2, 0.04]
    )


def test_only_the_branch_taken_is_calculated_and_a_replay_takes_its_own():
    inner = "{when: L > 10*w, steps: [y = 1], otherwise: [q = a/(L/w - 2), y = q*k(q)]}"
    fork = f"when: L == 2*w\nsteps: [y = 0, check: a <= 4]\notherwise: [{inner}, check: b <= 4]"
    trace = worked(sheet(GIVEN + ", w: 1 m", "define: k(u) = u + b", fork, "z = y + 1"))
    assert (trace.values["a.z"].si, list(trace.checks), "a.q" in trace.values) == (1, ["a.check_a"], False)
    replay = Pinning(trace).replay({"a.L": 3.0, "a.b": 7.0})
    assert (replay.found["a.z"], replay.checks) == (3 * (3 + 7) + 1, {"a.check_b": (False, 7 / 4)})
    assert Pinning(trace, ["a.z"]).replay({"a.L": 11.0}).found["a.z"] == 2


def test_a_name_that_a_project_declares_wins():
    trace = worked(
        sheet("not: 2, or: 3, sum: 4, et: 1", "define: round(u) = 2*u", "y = not - or + round(sum)*et")
    )
    assert trace.values["a.y"].si == 7


BOMB = ["define: f0(u) = u + u", *(f"define: f{n + 1}(u) = f{n}(u) + f{n}(u)" for n in range(40))]
TABLE = "tables: {t: [[name, d, f], [A, 1 m, 2], [B, '-', 3]]}"


@pytest.mark.parametrize(
    ("steps", "said"),
    [
        (["y = x*two"], "7: a.steps.1: The lists are of unequal length: 3 for a.x, 2 for a.two"),
        (["{when: L > 0, steps: [y = 1]}", "z = y"], "8: a.steps.2: “y” is defined in only one branch"),
        (["{when: L < 0, steps: [y = 1]}", "z = y"], "8: a.steps.2: “y” is defined in only one branch"),
        (["{when: L < 0, steps: [y = LL], otherwise: [y = L]}"], "Unknown name “LL”"),
        (
            ["{when: L < 0, steps: [y = L^2], otherwise: [y = L]}"],
            "a length in one branch, and an area in the other",
        ),
        (["define: k(u) = u*k(u - 1)"], "k calls itself"),
        (["define: k(u) = j(u)", "define: j(u) = k(u)"], "“j” is used before it is defined"),
        (BOMB, "has more than 3000 terms"),
        (
            ["{require: L < 1*x.1, reason: It is a short beam.}", "y = 1/0"],
            "where L < 1*x.1. Here, 2 m >= 1*1 m. It is",
        ),
        (["{solve: y, such_that: y^2 == -1, from: 0, to: 9}"], "no root for y between 0 and 9"),
        (["y = solve(if(u < 1, 0, 2) == 1, u, 0, 3)"], "no root"),
        *(([f"y = integral({f}, u, -1, 2)"], "does not converge") for f in ("1/u^2", "1/u")),
        (["y = integral(1/(u - 0.3), u, -1, 2)"], "Division by zero"),
        (["y = if(g == 'S335', 1, 2)"], "S335"),
        (["y = 2*g"], "is a choice, not a number"),
        (["{row: r, of: t, where: r.f > 3}"], "No row of t meets r.f > 3"),
        (["{row: r, of: t, where: r.d > L}"], "the cell d of the row B, which is empty"),
        (["{row: r, of: t, where: r.ff > 3}"], "no column “ff”. Did you mean “f”?"),
        (["{row: r, of: section, where: r.h > L}"], "Did you mean “sections”?"),
        (["y = sum(t.d)"], "holds text or an empty cell"),
        (["given: {y: [1 m, 2 kg]}"], "a length and a mass"),
    ],
)
def test_bad_input_gets_its_line_and_cause(steps, said):
    assert said in error_in(sheet(f"{LISTS}, g: {{value: S355, options: [S235, S355]}}", *steps, more=TABLE))


def test_a_slip_in_a_table_gets_its_own_line():
    more = "tables: {t: {file: t.csv}}"
    assert error_in(sheet("", "y = sum(t.m)", more=more), t_csv="m\n1 kg\n2 kg\n3 m\n").startswith("t.csv:4:")
    assert "Unknown unit “O”" in error_in(sheet("", more=more), t_csv="m [kg]\n1\n1O\n3\n")


def test_a_check_can_be_marked_as_one_of_fit():
    steps = "{check: a >= b, name: room, fit: true}", "{check: a >= b, name: strength}"
    checks = worked(sheet("a: 2 mm, b: 3 mm", *steps)).checks.values()
    assert [(check.is_fit, check.holds) for check in checks] == [(True, False), (False, False)]
