import { contentTooLate } from "../diagnostics/catalogue/views.js";
import { LecternError } from "../diagnostics/errors.js";
import { Markup } from "../html/markup.js";
import { text } from "../runtime/escapers/markup.js";
import { type Html, type Print, verbatim } from "../runtime/html.js";

/** The content blocks of one page. Once a block has been read, whatever is added to it would be lost. */
export class ContentBlocks {
  #blocks: Map<string, { items: Html[]; read: boolean }> | undefined;

  add(name: string, html: Html): void {
    const block = this.#block(name);
    if (block.read) throw new LecternError(contentTooLate(name));
    block.items.push(html);
  }

  read(name: string): Html | undefined {
    const block = this.#block(name);
    const { items } = block;
    const [first, second] = items;
    block.read = true;
    if (!first || !second) return first;
    const alike = items.every(({ kind }) => kind === first.kind);
    if (alike && items.every(({ content }) => typeof content === "string"))
      return new Markup(items.join(""), first.kind);
    const print: Print = (before, writer) =>
      items.reduce((out, item) => (alike ? verbatim : text)(item, out, writer), before);
    return new Markup(print, alike ? first.kind : "markup");
  }

  #block(name: string): { items: Html[]; read: boolean } {
    this.#blocks ??= new Map();
    const block = this.#blocks.get(name) ?? { items: [], read: false };
    this.#blocks.set(name, block);
    return block;
  }
}
