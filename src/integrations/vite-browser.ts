// Keeps the pages of a Vite dev server in step with templates that are rendered on the server.
import type { ViteDevServer } from "vite";

export interface BuildError {
  /** With the code frames. */
  readonly message: string;
  readonly id: string;
  readonly loc: { readonly file: string; readonly line: number; readonly column: number };
}

export class Browser {
  readonly #socket: ViteDevServer["ws"];
  #error: BuildError | undefined;

  constructor({ ws }: ViteDevServer) {
    this.#socket = ws;
    // A page that opens after the error, such as the app's own error page, shows it too.
    ws.on("connection", () => this.#error && this.showError(this.#error));
  }

  get hasError(): boolean {
    return this.#error !== undefined;
  }

  /** Shows Vite's overlay, until the next reload. */
  showError(error: BuildError): void {
    // Vite adds a code frame of its own to the error that a plugin throws.
    this.#error = { ...error };
    // The overlay's link opens an editor, which counts columns from 1.
    const loc = { ...error.loc, column: error.loc.column + 1 };
    this.#socket.send({ type: "error", err: { ...error, loc, stack: "", plugin: "lectern" } });
  }

  reload(): void {
    this.#error = undefined;
    this.#socket.send({ type: "full-reload" });
  }
}
