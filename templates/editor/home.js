// The first page: the folder's projects, and the gallery.

import { addressOf, ask } from "./api.js";
import { askText, tellFailure } from "./dialogs.js";
import { byId, h } from "./dom.js";
import { gallery } from "./gallery.js";
import { waitFor } from "./waiting.js";
import { loadWords, word } from "./words.js";

let folder = "";

async function create(card) {
  const order = card.use ? { name: card.use } : { kind: "example", name: card.name };
  if (card.use) {
    order.title = await askText(card.title, word("title_of_note"), card.title, word("create"), word("created_in", { folder }));
    if (order.title === null) return;
  }
  const sheet = document.querySelector("main");
  sheet.inert = true;
  try {
    const { project } = await waitFor("creating", ask("create", order));
    location.assign(addressOf(card.use ? { project, new: "" } : { project }));
  } catch (error) {
    tellFailure(word("not_created"), error);
  } finally {
    sheet.inert = false;
  }
}

async function show() {
  const [home, cards] = await waitFor("reading_gallery", Promise.all([ask("home"), ask("gallery")]));
  byId("folder").textContent = folder = home.folder;
  byId("projects").hidden = !home.projects.length;
  byId("projects").querySelector("ul").replaceChildren(...home.projects.map(({ name, title }) => h(
    "li", {}, h("a", { href: addressOf({ project: name }) }, h("b", {}, title || name), h("code", {}, name)),
  )));
  byId("gallery").replaceChildren(gallery(cards, create, word("new_note")));
}

await loadWords(show);
await show().then(() => ask("warm").catch(() => {}), (error) => tellFailure("calcnote", error));
