"""The editor in Chromium, as a new user meets it."""

import base64
import re
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from calcnote.notes.preview.desk import Desk
from calcnote.notes.preview.watcher import Watcher
from support.notes import command, pdf_text, project_text

STEPS = "".join(f"    - x{n} = {n}*L\n" for n in range(1, 40))
BAR = project_text(
    "bar:\n  text: {file: words.md}\n  given:\n    P: 1 kN  # the load\n    L: 500 mm\n  steps:\n"
    f"    - M = P*L/4 -> N.m\n    - {{check: 'M <= 200[N.m]', label: Strength}}\n{STEPS}"
)


@pytest.fixture
def bar(tmp_path):
    (tmp_path / "bar.yaml").write_bytes(BAR.replace("\n", "\r\n").encode())
    (tmp_path / "words.md").write_text("First words.\n\nSecond words [^a].\n\n[^a]: A note.\n")
    return tmp_path / "bar.yaml"


@pytest.fixture
def page(open_page, serve, bar):
    page = open_page(serve(Watcher(bar, [], None)).editor_address)
    expect(page.locator("#verdict")).to_contain_text("63 %")
    return page


def note(page):
    return page.frame_locator("#note")


def value(page, id):
    return note(page).locator(f'[id="value-{id}"]')


def field(page, *path):
    return page.locator(f"""[data-value][data-path$='{",".join(f'"{key}"' for key in path)}]']""")


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def retype(page, text):
    page.keyboard.press("Control+a")
    page.keyboard.type(text)


def save(page, saved="saved"):
    page.keyboard.press("Control+s")
    expect(page.locator("#saved")).to_have_text(saved)


@contextmanager
def waiting_for(page, request, sentence):
    """The page says so for as long as that request has no answer."""
    held = []
    page.route(f"**/editor/{request}", lambda route: held.append(route), times=1)
    yield
    expect(page.locator("body > .waiting")).to_contain_text(sentence)
    while not held:
        page.wait_for_timeout(20)
    held[0].continue_()
    expect(page.locator("body > .waiting")).to_have_count(0)


def test_from_an_empty_folder_to_the_pdf_of_a_crane(open_page, serve, tmp_path):
    page = open_page(serve(Desk(tmp_path)).editor_address)

    def of_the_whole_brief_only(route):
        """Each of the other cranes, as the fields are filled in one by one, would take seconds."""
        if "30 m/min" in route.request.post_data and ".md" not in route.request.post_data:
            route.continue_()

    page.route("**/editor/note", of_the_whole_brief_only)
    press(page, "overhead crane")
    with waiting_for(page, "create", "Creating the project…"):
        page.keyboard.type("Workshop crane\n")
    field(page, "capacity").click()
    for typed in ("5", "10.5", "6", "8 m/min", "30"):
        page.locator(":focus").fill(typed)
        page.keyboard.press("Tab")
    expect(value(page, "crane.travel_speed")).to_contain_text("30")
    expect(page.locator("#output")).to_have_attribute("data-state", "holds")
    expect(note(page).locator(".plate svg").first).to_contain_text(re.compile(r"10\s?500"))
    note(page).locator("[data-passage]").first.click()
    with waiting_for(page, "rewrite", "Copying the section"):
        press(page, "Rewrite this section")
    expect(page.locator("#source")).to_be_focused()
    expect(page.locator("#file")).to_have_value("workshop-crane-text/crane.introduction.md")
    after_caret = page.locator("#source").evaluate("area => area.value.slice(area.selectionStart)")
    assert after_caret.startswith("Lifting a load")
    press(page, "Forms")
    with page.expect_download(timeout=240_000) as download:
        press(page, "PDF")

        value(page, "crane.girder.f").click()
        page.locator("#card").get_by_role("button", name="Span").first.click()
        expect(field(page, "span")).to_be_focused()
        expect(field(page, "span")).to_have_value("10.5 m")
        value(page, "crane.girder.E").click()
        expect(field(page, "girder", "E")).to_be_focused()
        expect(page.locator(":focus")).to_have_value("")
    assert download.value.suggested_filename == "workshop-crane.pdf"
    text = " ".join(pdf_text(download.value.path(), "-l", "12").split())
    assert "Workshop crane" in text and "5 t" in text and "10.5 m" in text
    assert [path.name for path in tmp_path.iterdir()] == ["workshop-crane.yaml"]


def test_a_lug_of_the_library_with_a_mistake_and_its_mending_by_keyboard(open_page, serve, tmp_path, capsys):
    page = open_page(serve(Desk(tmp_path)).editor_address, "fr-FR", (1024, 600))
    expect(page.get_by_role("searchbox")).to_be_visible()
    for key in ("Tab", "Tab", *"oreille", "Enter", "Enter", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#verdict")).to_contain_text("sont satisfaites")
    thickness, hole = page.get_by_label("Épaisseur"), page.get_by_label("Diamètre du trou")
    for _ in range(25):
        if thickness.evaluate("field => field === document.activeElement"):
            break
        page.keyboard.press("Tab")
    retype(page, "20 kg")
    expect(thickness).to_have_accessible_description(re.compile("une longueur.*20 kg.*une masse"))
    expect(page.locator("#verdict")).to_have_text(re.compile("^Note périmée.(?!.*satisfaites)"))
    expect(value(page, "lifting_lug.t")).to_be_attached()
    page.keyboard.press("Tab")
    page.keyboard.press("Shift+Tab")
    retype(page, "8")
    expect(page.locator("#output")).to_have_attribute("data-state", "fails")
    retype(page, "22,5")
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    retype(page, "30")
    expect(hole).to_have_accessible_description(re.compile("L’axe doit entrer dans le trou"))
    retype(page, "42")
    expect(value(page, "lifting_lug.d_0")).to_contain_text("42")
    expect(page.locator("#output")).to_have_attribute("data-state", "holds")
    save(page, "enregistré")
    project = tmp_path / "oreille-de-levage.yaml"
    assert "    t: 22,5 mm\n    d: 40 mm\n    d_0: 42 mm\n" in project.read_text("utf-8")
    assert command(capsys, "check", project).status == 0
    assert page.evaluate(
        "[...document.querySelectorAll('#bar, #forms')].every(e => e.scrollWidth <= e.clientWidth)"
    )

    page.keyboard.press("F6")
    note(page).locator("[data-passage]").first.press("Enter")
    expect(page.get_by_role("button", name="Récrire")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#source")).to_be_focused()
    retype(page, "Elle porte {F_E")
    expect(page.get_by_role("option", name="lifting_lug.F_Ed")).to_be_visible()
    page.keyboard.press("Tab")
    page.keyboard.type("}.")
    # 50 kN, by a dynamic factor of 2 and a partial factor of 1.5.
    expect(note(page).locator("[data-passage]").first).to_have_text(re.compile(r"Elle porte 150\skN\."))
    save(page, "enregistré")
    assert [path.read_text("utf-8") for path in tmp_path.glob("*/*.md")] == ["Elle porte {lifting_lug.F_Ed}."]


def test_forms_and_text_are_one_state_with_one_undo(page, bar):
    step = value(page, "bar.x30")
    step.scroll_into_view_if_needed()
    top = step.bounding_box()["y"]
    field(page, "P").fill("2")
    expect(page.locator("#verdict")).to_contain_text("125 %")
    press(page, "Text")
    expect(page.locator("#source")).to_have_value(BAR.replace("1 kN", "2 kN"))
    assert page.evaluate("source.scrollHeight === lines.offsetHeight")
    page.locator("#source").evaluate(
        "text => text.setSelectionRange(...Array(2).fill(text.value.indexOf('N.m\\n') + 3))"
    )
    page.locator("#source").press("Enter")
    page.keyboard.type("- y = 2*Lx")
    expect(page.locator("#lines > div").nth(10)).to_have_attribute("data-problem", re.compile("Lx"))
    page.keyboard.press("Backspace")
    expect(value(page, "bar.y")).to_contain_text("1000")
    assert step.bounding_box()["y"] == pytest.approx(top, abs=1)

    asked = []
    page.once("dialog", lambda dialog: (asked.append(dialog.type), dialog.dismiss()))
    page.click("#home", no_wait_after=True)
    for _ in range(8):
        page.keyboard.press("Control+z")
    expect(page.locator("#source")).to_have_value(BAR)
    expect(page.locator("#saved")).to_have_text("saved")
    assert asked == ["beforeunload"]
    page.keyboard.press("Control+y")
    expect(page.locator("#saved")).to_have_text("not saved")
    save(page)
    assert bar.read_bytes() == BAR.replace("1 kN", "2 kN").replace("\n", "\r\n").encode()

    note(page).get_by_text("Second words").click()
    expect(page.locator("#file")).to_have_value("words.md")
    page.keyboard.type("My ")
    expect(note(page).get_by_text("My Second words")).to_be_visible()


def test_chapters_data_and_formulas_are_added_moved_and_removed(page):
    headings = note(page).locator("h1:not(.matter)")
    with waiting_for(page, "gallery", "Loading the gallery…"):
        press(page, "Add a chapter")
    with waiting_for(page, "edit", "Adding the chapter…"):
        page.get_by_role("dialog").get_by_role("button", name="Parallel key").click()
    expect(headings).to_contain_text(["Bar", "Parallel key"])
    for action, titles in (("Move up", ["Parallel key", "Bar"]), ("Remove", ["Bar"])):
        press(page, "Move or remove: Parallel key")
        page.get_by_role("menuitem", name=action).click()
        expect(headings).to_have_text([re.compile(title) for title in titles])
    expect(page.locator("#saved")).to_have_text("saved")

    press(page, "Add to: Data")
    page.get_by_role("dialog").get_by_label("Name").fill("b")
    page.keyboard.press("Enter")
    expect(field(page, "b")).to_be_focused()
    expect(field(page, "b")).to_have_accessible_description(re.compile("needs a value"))
    page.keyboard.type("3 mm")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.get_by_role("menuitem", name="Change the label").press("Enter")
    page.keyboard.type("Breadth\n")
    expect(value(page, "bar.b")).to_have_text(re.compile(r"Breadth.*3\smm"))
    press(page, "Add to: Steps")
    page.get_by_role("menuitem", name="Formula").click()
    expect(field(page, "let")).to_be_focused()
    page.keyboard.type("c = 7*bre")
    page.get_by_role("option", name="Breadth").click()
    expect(value(page, "bar.c")).to_contain_text("21")


def test_a_new_load_shows_its_force_at_once(page):
    press(page, "Add a chapter")
    page.get_by_role("dialog").get_by_role("button", name="Beam calculation").click()
    press(page, "Add to: Stationary loads")
    page.get_by_role("dialog").get_by_label("Name").fill("Q")
    page.keyboard.press("Enter")
    expect(field(page, "Fy")).to_be_visible()


def test_a_change_on_disk_is_followed_and_neither_of_two_versions_is_lost(page, bar):
    bar.write_text(BAR.replace("1 kN", "2 kN"))
    expect(field(page, "P")).to_have_value("2 kN")
    expect(page.locator("#verdict")).to_contain_text("125 %")
    for mine, theirs, choice, kept, copy in (
        ("3 kN", "4 kN", "Save mine", ("3 kN", "4 kN"), "bar.other.yaml"),
        ("5 kN", "6 kN", "Take the one on disk", ("6 kN", "5 kN"), "bar.other-2.yaml"),
    ):
        field(page, "P").fill(mine)
        expect(page.locator("#saved")).to_have_text("not saved")
        bar.write_text(BAR.replace("1 kN", theirs))
        expect(page.locator("#notices")).to_contain_text("has changed on disk")
        page.keyboard.press("Control+s")
        expect(page.locator(".difference li")).to_contain_text([theirs, mine])
        assert theirs in bar.read_text()
        press(page, choice)
        expect(page.locator("#saved")).to_have_text("saved")
        expect(field(page, "P")).to_have_value(kept[0])
        assert (bar.read_text(), bar.with_name(copy).read_text()) == tuple(
            BAR.replace("1 kN", each) for each in kept
        )


def test_a_field_that_is_emptied_and_typed_anew_keeps_its_place_comment_and_translation(page, bar):
    text = BAR + "\ndocument:\n  title: {fr: Barre, en: Bar}  # on the cover\n  number: CN-1\n"
    bar.write_text(text)
    press(page, "Title, language and layout")
    title = field(page, "document", "title")
    expect(title).to_have_value("Bar")
    title.fill("")
    expect(page.locator("#saved")).to_have_text("not saved")
    title.fill("Rod")
    save(page)
    assert bar.read_text() == text.replace("en: Bar", "en: Rod")


def test_the_forms_follow_a_method_that_changes_on_disk(page, bar):
    method = "calcnote: 2\nmethod:\n  title: Twice\n  inputs: {x: {like: mm}}\n  steps: [y = 2*x]\n"
    bar.with_name("twice.yaml").write_text(method)
    bar.write_text(project_text("a: {use: twice.yaml, x: 1 mm}"))
    expect(value(page, "a.y")).to_be_attached()
    bar.with_name("twice.yaml").write_text(method.replace("like: mm", "like: mm, label: Gap"))
    expect(page.get_by_label("Gap")).to_have_value("1 mm")


def test_a_late_answer_never_shows_an_older_note(page):
    held = []
    page.route(
        "**/editor/note",
        lambda route: (
            held.append((route, route.fetch())) if "2 kN" in route.request.post_data else route.continue_()
        ),
    )
    field(page, "P").fill("2 kN")
    while not held:
        page.wait_for_timeout(20)
    expect(page.locator("#verdict")).to_have_text("Calculating…")
    field(page, "P").fill("3 kN")
    expect(page.locator("#verdict")).to_contain_text("188 %")
    with page.expect_response("**/editor/note") as late:
        held[0][0].fulfill(response=held[0][1])
    assert "125" in late.value.json()["note"]["verdict"]
    page.evaluate("new Promise(requestAnimationFrame)")
    assert "375" in value(page, "bar.M").text_content() and "188" in page.inner_text("#verdict")

    page.route("**/editor/*", lambda route: route.abort())
    field(page, "P").fill("1 kN")
    expect(page.locator("#verdict")).to_contain_text("Out of date")


def test_nothing_in_the_note_runs_or_restyles_the_editor(page, bar):
    script = "top.document.title='ran'"
    drawing = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" onload="{script}">'
    drawing += '<rect width="9" height="9"/></svg>'
    bar.with_name("a.svg").write_text(drawing)
    bar.with_name("own.css").write_text("#verdict { display: none } p { color: rgb(1, 2, 3) }")
    bar.with_name("words.md").write_text(f'<img src=x onerror="{script}">\n\n![A square](a.svg)\n')
    bar.write_text(f"{BAR}\ndocument: {{style: {{css: own.css}}}}\n")
    expect(note(page).get_by_text("<img src=x")).to_have_css("color", "rgb(1, 2, 3)")
    source = note(page).locator("figure img").get_attribute("src")
    assert b"<rect" in base64.b64decode(source.partition(",")[2])
    # Even markup that got through could not run there.
    with page.expect_console_message(lambda message: "Content Security Policy" in message.text):
        note(page).locator("body").evaluate(
            "(body, svg) => body.insertAdjacentHTML('beforeend', svg)",
            f'<img src="data:," onerror="{script}">',
        )
    expect(page.locator("#verdict")).to_be_visible()
    assert page.title() == "bar.yaml – calcnote"
