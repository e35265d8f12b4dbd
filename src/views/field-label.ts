// The label of a field, which is the same in a form, a detail list and a table.
import type { Context } from "../presenter/context.js";
import { camelCase } from "../shapes/names.js";
import { humanize } from "./humanize.js";

/**
 * Translates `attributes.<scope>.<name>`, or else `attributes.<name>`. With neither, it turns the last part of the name
 * into words. `first_name` finds the translation of `firstName`, just as it finds that field.
 */
export function fieldLabel(context: Context, scope: string | undefined, name: string): string {
  const bare = name.replace(/\?$/, "");
  const words = humanize(bare.slice(bare.lastIndexOf(".") + 1)) + name.slice(bare.length);
  const spellings = [...new Set([bare, camelCase(bare)])];
  const keys = scope === undefined ? spellings : [...spellings.map((one) => `${scope}.${one}`), ...spellings];
  return keys.reduceRight((fallback, key) => context.t(`attributes.${key}`, {}, fallback), words);
}
