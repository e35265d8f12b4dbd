// The state of the gallery is its URL: `#/ui/button/primary?width=phone&locale=de`.

export interface State {
  readonly id: string;
  readonly switches: URLSearchParams;
}

export function readState(hash = location.hash): State {
  const [, path = "", query] = /^#\/([^?]*)\??(.*)$/s.exec(hash) ?? [];
  const switches = new URLSearchParams(query);
  try {
    return { id: decodeURIComponent(path), switches };
  } catch {
    return { id: path, switches };
  }
}

/** A change of switches replaces the entry in the history, so that Back goes to the example before. */
export function writeState({ id, switches }: State): void {
  const query = `${switches}`;
  const hash = `#/${id.split("/").map(encodeURIComponent).join("/")}${query && `?${query}`}`;
  if (id === readState().id) location.replace(hash);
  else location.assign(hash);
}

/** A value of undefined goes back to the default. */
export function setSwitch(name: string, value: string | undefined): void {
  const state = readState();
  if (value === undefined) state.switches.delete(name);
  else state.switches.set(name, value);
  writeState(state);
}
