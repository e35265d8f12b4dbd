// Loads the parts of the page that depend on the example. Each panel is a script that calls `showPanel`.
import { all, one } from "./dom.js";

let wanted = "";

function showPanel(name: string, markup: string): void {
  // The answer to an earlier click may come last.
  if (name !== wanted) return;
  const template = document.createElement("template");
  template.innerHTML = markup;
  // A sandboxed file cannot load its styles. Browsers keep files apart from each other even without that sandbox.
  if (location.protocol === "file:") {
    for (const frame of all<HTMLIFrameElement>("iframe", template.content)) frame.sandbox.add("allow-same-origin");
  }
  for (const frame of all("iframe", template.content)) keepFocusOutOf(frame);
  for (const part of all("[data-part]")) {
    part.replaceChildren(...(one(`[data-part="${part.dataset.part}"]`, template.content)?.childNodes ?? []));
  }
  document.title = `${one("h1").textContent} · Lectern preview`;
  one("main").ariaBusy = "false";
}

/** How long after loading an example may still take the focus, in milliseconds. */
const SETTLING = 300;

/** An example that focuses something as it loads, such as a modal, must not take the keyboard from the gallery. */
function keepFocusOutOf(frame: HTMLElement): void {
  let owner = document.activeElement;
  const settled = new AbortController();
  const { signal } = settled;
  const restore = (): void => {
    if (document.activeElement === frame && owner instanceof HTMLElement) owner.focus();
  };
  addEventListener("focusin", () => (owner = document.activeElement), { signal });
  addEventListener("blur", () => setTimeout(restore), { signal });
  frame.addEventListener("load", () => setTimeout(() => settled.abort(), SETTLING));
}

/** Shows a sentence in place of an example. */
export function showMessage(message: string): void {
  wanted = "";
  showPanel("", '<div data-part="stage"><p class="empty"></p></div>');
  one("#stage p").textContent = message;
}

export function loadPanel(name: string, version: string, again: boolean): void {
  if (name === wanted && !again) return;
  wanted = name;
  one("main").ariaBusy = "true";
  const script = document.createElement("script");
  script.src = `lectern-gallery/${name}${version && `?${version}`}`;
  script.onload = () => script.remove();
  script.onerror = () => {
    script.remove();
    if (name === wanted) showMessage("The example did not load. Check that lectern preview is still running.");
  };
  document.head.append(script);
}

Object.assign(window, { showPanel });
