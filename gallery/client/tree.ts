// The sidebar: its search field, and moving through it with the keyboard.
import { all, on, one } from "./dom.js";
import { readState, writeState } from "./state.js";

export function links(): HTMLAnchorElement[] {
  return all("#tree a");
}

/** Goes to an example. The width, the tab and the theme stay, and so does the locale unless the example has its own. */
export function visit(id: string): void {
  const { switches } = readState();
  const locale = links().find(({ dataset }) => dataset.id === id)?.dataset.locale;
  if (locale !== one<HTMLSelectElement>("#locale").options[0]?.value) switches.delete("locale");
  switches.delete("layout");
  switches.delete("format");
  writeState({ id, switches });
}

export function markCurrent(current: HTMLElement | undefined): void {
  if (current?.ariaCurrent) return;
  for (const link of links()) link.ariaCurrent = link === current ? "page" : null;
  for (const details of all<HTMLDetailsElement>("#tree details")) details.open ||= details.contains(current ?? null);
  current?.scrollIntoView({ block: "nearest" });
}

export function applySearch(): void {
  const words = one<HTMLInputElement>("#search").value.toLowerCase().split(/\s+/).filter(Boolean);
  const found = links().filter(({ dataset }) => words.every((word) => dataset.id?.toLowerCase().includes(word)));
  const shown = new Set<Element>();
  for (const link of found) for (let at = link.parentElement; at; at = at.parentElement) shown.add(at);
  for (const item of all("#tree li")) item.hidden = !shown.has(item);
  if (words.length > 0) for (const details of all<HTMLDetailsElement>("#tree details")) details.open = true;
  one("#no-match").hidden = found.length > 0;
}

export function showMenu(open: boolean): void {
  one("#menu").ariaExpanded = `${open}`;
}

function rows(): HTMLElement[] {
  return all("#tree :is(a, summary)").filter((row) => row.checkVisibility());
}

function moveTo(row: HTMLElement | null | undefined): void {
  row?.focus();
  if (row?.dataset.id) visit(row.dataset.id);
}

/** Returns whether the key has a meaning in the tree. */
function press(key: string, row: HTMLElement): boolean {
  const visible = rows();
  const index = visible.indexOf(row);
  const own = row.matches("summary") ? (row.parentElement as HTMLDetailsElement) : undefined;
  if (key === "ArrowDown") moveTo(visible[index + 1]);
  else if (key === "ArrowUp") moveTo(visible[index - 1] ?? one("#search"));
  else if (key === "Home") moveTo(visible[0]);
  else if (key === "End") moveTo(visible.at(-1));
  else if (key === "ArrowRight" && own?.open) moveTo(visible[index + 1]);
  else if (key === "ArrowRight" && own) own.open = true;
  else if (key === "ArrowLeft" && own?.open) own.open = false;
  else if (key === "ArrowLeft") moveTo(row.closest("li")?.closest("details")?.querySelector("summary"));
  else return false;
  return true;
}

export function startTree(): void {
  const search = one<HTMLInputElement>("#search");
  search.addEventListener("input", applySearch);
  on("click", "main, #menu", ({ id, ariaExpanded }) => showMenu(id === "menu" && ariaExpanded !== "true"));
  on("click", "a[href^='#/']", (link, event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    showMenu(false);
    visit(readState((link as HTMLAnchorElement).hash).id);
  });
  on("keydown", "#tree :is(a, summary)", (row, event) => {
    if (!event.altKey && !event.metaKey && press(event.key, row)) event.preventDefault();
  });
  on("keydown", "#search", (_, event) => {
    if (event.key !== "ArrowDown" && event.key !== "Enter") return;
    event.preventDefault();
    moveTo(rows().find((row) => row.matches("a")));
    if (event.key === "Enter") showMenu(false);
  });
  on("keydown", "html", (_, event) => {
    if (event.key === "Escape") showMenu(false);
    if (event.key !== "/" || event.target === search || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    showMenu(true);
    search.focus();
    search.select();
  });
}
