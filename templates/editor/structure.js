// The buttons of the forms: folding, and adding, moving, renaming and removing chapters and items.

import { ask } from "./api.js";
import { askText, dialog, menu, tellFailure } from "./dialogs.js";
import { byId } from "./dom.js";
import { applyChanges, keyOf, settled } from "./editing.js";
import { refreshForms, reveal, toggle } from "./forms.js";
import { gallery } from "./gallery.js";
import { describe, fieldAt, outline, wayTo } from "./outline.js";
import { goToLine } from "./views.js";
import { waitFor } from "./waiting.js";
import { word } from "./words.js";

// A second click would act on places that the first has shifted.
let isBusy = false;

const chapters = () => outline.holders.slice(1);

/** `then` gives the focus a place in the new forms. */
async function restructure(change, then) {
  if (isBusy) return;
  isBusy = true;
  try {
    if (!(await applyChanges([change]))) return;
    await refreshForms();
    await then();
  } finally {
    isBusy = false;
  }
}

function focusButton(action, path) {
  const buttons = [`[data-do=${action}][data-path="${CSS.escape(keyOf(path))}"]`, "[data-do=add_chapter]"];
  buttons.map((each) => byId("forms").querySelector(each)).find(Boolean)?.focus();
}

async function addChapter() {
  if (isBusy) return;
  isBusy = true;
  const cards = await waitFor("reading_gallery", ask("gallery"))
    .finally(() => (isBusy = false))
    .catch((error) => void tellFailure(word("add_chapter"), error));
  if (!cards) return;
  const list = gallery({ ...cards, examples: [] }, (card) => list.closest("dialog").close(card.use));
  const use = await dialog(word("add_chapter"), list, [], { wide: true });
  if (use) await waitFor("adding_chapter", restructure({ op: "add_chapter", use }, () => reveal(chapters().at(-1).path)));
}

async function add(opener, holder) {
  const adding = (key) => restructure({ op: "add", path: holder.path, key }, () => reveal(wayTo(holder.path).at(-1).fields.at(-1).path));
  if (holder.options.length) return menu(opener, holder.options.map(({ value, label }) => ({ label, action: () => adding(value) })));
  const key = holder.kind === "map" ? await askText(holder.label, word("name"), "", word("add"), holder.help) : "";
  if (key !== null) await adding(key);
}

function offerTools(opener, field) {
  const { path } = field;
  const siblings = field.kind ? wayTo(path).at(-2).fields : chapters();
  const [at, holder, isNamed] = [siblings.indexOf(field), path.slice(0, -1), typeof path.at(-1) === "string"];
  const move = (to) => restructure({ op: "move", path, to }, () => focusButton("tools", isNamed ? path : [...holder, to]));
  const rename = async () => {
    const key = await askText(word("rename"), word("name"), path.at(-1), word("rename"), word("rename_hint"));
    if (key) await restructure({ op: "rename", path, key }, () => focusButton("tools", [...holder, key]));
  };
  const describeIt = async () => {
    const value = await askText(word("label_it"), word("label"), field.label, word("label_it"));
    if (value) await restructure({ op: "label", path, value }, () => focusButton("tools", path));
  };
  menu(opener, [
    path.at(-2) === "given" && { label: word("label_it"), action: describeIt },
    at > 0 && { label: word("move_up"), action: () => move(at - 1) },
    at < siblings.length - 1 && { label: word("move_down"), action: () => move(at + 1) },
    isNamed && { label: word("rename"), action: rename },
    { label: word("remove"), action: () => restructure({ op: "remove", path }, () => focusButton("add", holder)) },
  ].filter(Boolean));
}

byId("forms").addEventListener("click", async ({ target }) => {
  const opener = target.closest("[data-do]");
  const { do: action, fold, file, path } = opener?.dataset ?? {};
  if (!opener) return;
  if (action === "fold") return toggle(fold);
  if (action === "open") return goToLine(file);
  if (isBusy) return;
  await settled();
  await describe();
  if (action === "add_chapter") addChapter();
  else if (fieldAt(path)) (action === "add" ? add : offerTools)(opener, fieldAt(path));
});
