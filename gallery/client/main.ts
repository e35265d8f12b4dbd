// Keeps the page in step with its URL. Every control only changes the URL.
import { all, on, one } from "./dom.js";
import { followChanges } from "./live.js";
import { loadPanel, showMessage } from "./panel.js";
import { readState, setSwitch } from "./state.js";
import { applySearch, links, markCurrent, startTree } from "./tree.js";

const root = document.documentElement;

/** Marks the chosen button of a group. A value that no button has gives way to the default. */
function choose(name: string, asked: string | null, fallback: string): string {
  const buttons = all<HTMLButtonElement>(`[data-switch="${name}"] button`);
  const value = buttons.find((button) => button.value === asked)?.value ?? fallback;
  for (const button of buttons)
    button[button.role === "tab" ? "ariaSelected" : "ariaPressed"] = `${button.value === value}`;
  root.dataset[name] = value;
  return value;
}

function update(again = false): void {
  const { id, switches } = readState();
  const first = links().find(({ dataset }) => !dataset.id?.endsWith("/")) ?? links()[0];
  // A link to a view alone leads to its first example, as when that example has just been written.
  const view = id.replace(/[^/]*$/, "");
  const ofView = links().filter(({ dataset }) => dataset.id?.replace(/[^/]*$/, "") === view);
  const standIn = id === view || ofView[0]?.dataset.id === view ? ofView[0] : undefined;
  const link = id ? (ofView.find(({ dataset }) => dataset.id === id) ?? standIn) : first;
  const { panel, layout = "", format = "", locale = "" } = link?.dataset ?? {};
  if (!id && link) history.replaceState(null, "", link.hash + location.hash.replace(/^[^?]*/, ""));
  markCurrent(link);

  root.dataset.theme = switches.get("theme") ?? "";
  choose("width", switches.get("width"), "full");
  choose("format", format && switches.get("format"), format);
  one("[data-switch=format]").hidden = !format;
  const tab = choose("tab", switches.get("tab"), "props");
  for (const content of all("[role=tabpanel]")) content.hidden = content.id !== tab;
  one("#fold").ariaExpanded = `${switches.get("details") !== "hidden"}`;

  const locales = one<HTMLSelectElement>("#locale");
  locales.value = switches.get("locale") ?? locale;
  if (locales.selectedIndex < 0) locales.value = locale;
  locales.hidden = locales.length === 0;
  const inLayout = layout !== "" && (switches.get("layout") ?? layout) === "on";
  one("#layout").hidden = !layout;
  one("#layout").ariaChecked = `${inLayout}`;

  if (!panel) showMessage(`There is no example "${id}".`);
  else {
    const name = `${panel}-${Math.max(locales.selectedIndex, 0)}-${inLayout ? "on" : "off"}.js`;
    loadPanel(name, document.body.dataset.version ?? "", again);
  }
}

on("click", "[data-switch] button", (button) => {
  setSwitch(button.parentElement?.dataset.switch as string, (button as HTMLButtonElement).value);
  if (button.role === "tab") setSwitch("details", undefined);
});
on("keydown", "[data-switch] button", (button, { key }) => {
  const next = key === "ArrowRight" ? button.nextElementSibling : key === "ArrowLeft" && button.previousElementSibling;
  if (!(next instanceof HTMLElement)) return;
  next.focus();
  next.click();
});
on("change", "#locale", (select) => setSwitch("locale", (select as HTMLSelectElement).value));
on("click", "#layout", ({ ariaChecked }) => setSwitch("layout", ariaChecked === "true" ? "off" : "on"));
on("click", "#fold", ({ ariaExpanded }) => setSwitch("details", ariaExpanded === "true" ? "hidden" : undefined));
on("click", "#theme", () => {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (root.dataset.theme || system) === "dark" ? "light" : "dark";
  setSwitch("theme", next === system ? undefined : next);
});
on("click", "[data-copy]", async (button) => {
  const code = one("code", button.closest("figure") as HTMLElement);
  try {
    await navigator.clipboard.writeText(code.textContent ?? "");
    button.textContent = "Copied";
  } catch {
    // A page that is served without HTTPS has no clipboard, so the reader copies the selection.
    getSelection()?.selectAllChildren(code);
  }
});

startTree();
addEventListener("hashchange", () => update());
update();
if (document.body.dataset.version) {
  followChanges(() => {
    applySearch();
    update(true);
  });
}
