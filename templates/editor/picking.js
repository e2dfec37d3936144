// A click in the note leads to what gives it: a value's input, or a paragraph's text.

import { ask, project } from "./api.js";
import { closeCard, showCard } from "./card.js";
import { tellFailure } from "./dialogs.js";
import { button, byId, h } from "./dom.js";
import { applyChanges } from "./editing.js";
import { onPick } from "./note.js";
import { isCurrent, state } from "./state.js";
import { goToLine, goToPath } from "./views.js";
import { waitFor } from "./waiting.js";
import { word } from "./words.js";

let latest = 0;

/** Null if the note or the user has moved on meanwhile. */
async function askOfNote(name, fields) {
  const [mine, { serial }] = [++latest, state.note];
  const answer = await ask(name, { serial, ...fields }).catch((error) => void tellFailure(word("the_note"), error));
  return mine === latest && serial === state.note.serial ? answer : null;
}

const leadingTo = (path) => () => (closeCard(), goToPath(path));

async function pickValue(element, isInTheNote) {
  const answer = await askOfNote("origins", { ids: element.dataset.id.split(" "), is_check: element.matches(".check, [id^=check-]") });
  if (!answer) return;
  if (answer.field && isInTheNote) return leadingTo(answer.field)();
  const worked = h("div", { html: answer.html });
  const uses = [...worked.querySelectorAll(".row")];
  for (const row of uses) row.addEventListener("click", () => pickValue(row, false));
  for (const hint of worked.querySelectorAll(".hint")) hint.remove();
  const rows = (isStated) => answer.inputs.filter((input) => input.is_stated === isStated).map(({ path, label, value }) => (
    button({ class: "row", onclick: leadingTo(path) }, h("span", { html: label }), h("span", { html: value }))
  ));
  const [stated, left] = [rows(true), rows(false)];
  const folded = (key, list, open) => list.length > 0 && h("details", { open }, h("summary", {}, word(key, { count: list.length })), list);
  showCard(word(isCurrent() ? "where_from" : "where_from_stale"), [
    worked,
    !answer.inputs.length && !answer.formula && h("p", {}, word("no_field")),
    answer.formula && h("p", {}, button({ onclick: leadingTo(answer.formula) }, word("go_to_formula"))),
    stated.length > 0 && [h("h3", {}, word("rests_on")), stated],
    folded("rests_on_defaults", left, !stated.length),
    folded("worked_from", uses, false),
  ], isInTheNote ? element : undefined);
}

/** The line where a paragraph starts; else the first of prose, since a word typed before a `#` would undo the heading. */
function lineOf(paragraph, text) {
  const opening = (words) => words.match(/\p{L}+/gu)?.slice(0, 4).join(" ");
  const lines = text.split("\n").map((line) => (line.startsWith("#") ? undefined : opening(line)));
  return lines.indexOf(opening(paragraph) ?? "") + 1 || lines.findIndex(Boolean) + 1 || 1;
}

async function rewrite(ids, paragraph) {
  closeCard();
  const answer = await askOfNote("rewrite", { ids });
  if (answer && (await applyChanges(answer.changes, { [answer.file]: answer.text }))) goToLine(answer.file, lineOf(paragraph, answer.text));
}

async function pickPassage(element) {
  const section = element.closest("[data-key]");
  if (section.matches(".pending")) return;
  const answer = await askOfNote("passage", { section: section.dataset.key, place: Number(element.dataset.passage) });
  if (!answer) return;
  closeCard();
  if (answer.file) return goToLine(answer.file, answer.line);
  // A form shows a text of two languages in that of the page only.
  if (answer.path?.at(-1) === byId("language").lang) return goToLine(project, answer.line);
  if (answer.path) return goToPath(answer.path, answer.line);
  const why = !answer.sections.length ? "states_a_result" : !isCurrent() ? "mend_to_rewrite" : null;
  showCard(word("this_paragraph"), [
    h("p", {}, word(why ?? "rewrite_hint")),
    !why && h("p", {}, button({ class: "main", onclick: () => waitFor("copying_section", rewrite(answer.sections, element.textContent)) }, word("rewrite"))),
  ], element);
}

onPick((element) => {
  if (!element) closeCard();
  else if (element.dataset.id) pickValue(element, true);
  else pickPassage(element);
});
