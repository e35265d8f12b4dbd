// What people see for a field, the same in a form, a detail list and a table.
import type { Context } from "../presenter/context.js";
import { camelCase } from "../shapes/names.js";
import { humanize } from "./humanize.js";

/**
 * Translates `attributes.<scope>.<name>`, or else `attributes.<name>`, or else gives the name's last step in words.
 * As `first_name` finds the field `firstName`, it finds that one's translation too.
 */
export function fieldLabel(context: Context, scope: string | undefined, name: string): string {
  const bare = name.replace(/\?$/, "");
  const words = humanize(bare.slice(bare.lastIndexOf(".") + 1)) + name.slice(bare.length);
  const spellings = [...new Set([bare, camelCase(bare)])];
  const keys = scope === undefined ? spellings : [...spellings.map((one) => `${scope}.${one}`), ...spellings];
  return keys.reduceRight((fallback, key) => context.t(`attributes.${key}`, {}, fallback), words);
}
