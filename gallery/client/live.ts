// Follows the server's changes. A static gallery does not run this.
import { all, one } from "./dom.js";

async function refresh(version: string): Promise<void> {
  const page = new DOMParser().parseFromString(await (await fetch("./")).text(), "text/html");
  const closed = new Set(all("#tree details:not([open])").map(({ dataset }) => dataset.name));
  const focused = document.activeElement?.closest<HTMLElement>("#tree a")?.dataset.id;
  for (const details of all<HTMLDetailsElement>("#tree details", page))
    details.open = !closed.has(details.dataset.name);
  for (const part of all("[data-refresh]")) part.replaceChildren(...one(`#${part.id}`, page).childNodes);
  all("#tree a")
    .find(({ dataset }) => dataset.id === focused)
    ?.focus();
  document.body.dataset.version = version;
}

export function followChanges(onChange: () => void): void {
  let events: EventSource | undefined;
  const setStatus = (live: boolean): void => {
    one("#status").textContent = live ? "Live" : "Disconnected";
    one("#status").classList.toggle("broken", !live);
  };
  // A browser opens only six connections to a server, so a hidden tab gives its own up.
  const connect = (): void => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource("lectern-gallery/events");
    events.onerror = () => setStatus(false);
    events.onmessage = ({ data }) => {
      setStatus(true);
      if (data !== document.body.dataset.version) refresh(data).then(onChange, () => setStatus(false));
    };
  };
  document.addEventListener("visibilitychange", connect);
  connect();
}
