import { contentTooLate } from "../diagnostics/catalogue/views.js";
import { LecternError } from "../diagnostics/errors.js";
import { isSlot } from "../runtime/calls/slot.js";
import { text } from "../runtime/escapers/markup.js";
import { type Html, type Print, verbatim } from "../runtime/html.js";
import { Markup } from "../runtime/markup.js";
import { byPosition, type Position } from "./position.js";

/** One call of `contentFor`. */
export interface Addition {
  readonly name: string;
  readonly html: Html;
  readonly position: Position;
}

/** The content blocks of one page. Anything added to a block after it has been read would be lost. */
export class ContentBlocks {
  #blocks: Map<string, { items: Addition[]; read: boolean }> | undefined;

  add(addition: Addition): void {
    const block = this.#block(addition.name);
    if (block.read) throw new LecternError(contentTooLate(addition.name));
    block.items.push(addition);
  }

  read(name: string): Html | undefined {
    const block = this.#block(name);
    const items = block.items.sort(byPosition).map(({ html }) => html);
    const [first, second] = items;
    block.read = true;
    if (!first || !second) return first;
    const alike = items.every(({ kind }) => kind === first.kind);
    if (alike && items.every((item) => !isSlot(item) && typeof item.content === "string"))
      return new Markup(items.join(""), first.kind);
    const print: Print = (before, writer) =>
      items.reduce((out, item) => (alike ? verbatim : text)(item, out, writer), before);
    return new Markup(print, alike ? first.kind : "markup");
  }

  #block(name: string): { items: Addition[]; read: boolean } {
    this.#blocks ??= new Map();
    const block = this.#blocks.get(name) ?? { items: [], read: false };
    this.#blocks.set(name, block);
    return block;
  }
}
