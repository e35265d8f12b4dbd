// Output for people: colour only on a terminal, and progress only when a run is long.
type Stream = NodeJS.WriteStream;

const COLOURS = { error: 31, warning: 33 };

export function print(stream: Stream, text: string): void {
  stream.write(`${text}\n`);
}

/** Resolves once all that was printed has left the process. */
export async function drained(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) await new Promise((resolve) => stream.write("", resolve));
}

/** Colours the severity in each heading, and the marks under each code frame. `hasColors` heeds NO_COLOR. */
export function colourSeverities(stream: Stream, text: string): string {
  if (!stream.isTTY || !stream.hasColors()) return text;
  let colour = COLOURS.error;
  const marked = /(?<=^|^\S.*:\d+:\d+ )(error|warning) [a-z-]+(?=:)|(?<=^ +\| \s*)\^+/gm;
  return text.replace(marked, (words, severity?: keyof typeof COLOURS) => {
    if (severity) colour = COLOURS[severity];
    return `\x1b[1;${colour}m${words}\x1b[0m`;
  });
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** The delays between progress lines, in milliseconds. A log keeps every line, so it gets fewer. */
const PACE = { terminal: { first: 500, next: 100 }, log: { first: 5000, next: 5000 } };

export class Progress {
  readonly #pace: (typeof PACE)["log"];
  #due: number;
  #shown = false;

  constructor(readonly stream: Stream) {
    this.#pace = stream.isTTY ? PACE.terminal : PACE.log;
    this.#due = Date.now() + this.#pace.first;
  }

  show(text: string): void {
    if (Date.now() < this.#due) return;
    this.#due = Date.now() + this.#pace.next;
    this.#shown = true;
    this.stream.write(this.stream.isTTY ? `\r\x1b[K${text}` : `${text}\n`);
  }

  clear(): void {
    if (this.#shown && this.stream.isTTY) this.stream.write("\r\x1b[K");
  }
}
