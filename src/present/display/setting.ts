// The options that apply to one field: its own, then the call's, then the app's.

import { html } from "../../html/html.js";
import { tag } from "../../html/tag.js";
import type { Context } from "../../presenter/context.js";
import type { AttributeValues } from "../../runtime/attrs.js";
import type { Html } from "../../runtime/html.js";
import { whole } from "../formatters/formatter.js";
import { isModelPresenter, ownerOf } from "../model/brand.js";
import type { DisplayOptions, Look, Part } from "./options.js";

export class Setting {
  /** `looks` ends with the most specific options. */
  private constructor(
    readonly looks: readonly Look<Part>[],
    readonly context: Context,
    readonly scope: string | undefined,
  ) {}

  /** `sample` is the model, or the first row. */
  static of(defaults: DisplayOptions, options: DisplayOptions, sample: unknown): Setting {
    const presenter = isModelPresenter(sample) ? sample : undefined;
    const context = whole(options.context ?? presenter?.context ?? defaults.context);
    const scope = options.scope ?? (presenter && ownerOf(presenter)._prop) ?? defaults.scope;
    return new Setting([defaults, options], context, scope);
  }

  with(look: Look<Part>): Setting {
    return new Setting([...this.looks, look], this.context, this.scope);
  }

  get<Key extends keyof Look>(key: Key): Look<Part>[Key] | undefined {
    return this.looks.findLast((look) => look[key] !== undefined)?.[key];
  }

  /** Builds the element of a part. A part with no default element gets a `div` if it has attributes. */
  element(part: Part, usual: string | false, own: AttributeValues, ...children: unknown[]): Html {
    const given = this.looks.map((look) => look.attributes?.[part]).filter((one) => one !== undefined);
    const chosen = this.looks.findLast((look) => look.tags?.[part] !== undefined)?.tags?.[part];
    const name = chosen ?? (usual || (given.length > 0 && "div"));
    if (name === false) return html`${children}`;
    const all = [own, ...given];
    return tag(
      name,
      { ...Object.fromEntries(all.flatMap(Object.entries)), class: all.map((one) => one.class) },
      ...children,
    );
  }
}
