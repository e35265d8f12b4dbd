import * as say from "../../diagnostics/catalogue/proof.js";
import { didYouMean } from "../../diagnostics/nearest.js";
import { spellCall, spellPath, type ValueToken } from "../../scanner/tokens.js";
import type { GivenProp } from "../../views/partial-props.js";
import type { Alternative, Target } from "../types/facts.js";
import { isNullish } from "./passed.js";

const NUMBER = /^-?\d+(?:\.\d+)?$/;
const PATH = /^[\p{ID_Start}_][\p{ID_Continue}.:-]*\??$/u;

export function hintFor(
  target: Target,
  misfits: readonly Alternative[],
  { kind, attribute }: GivenProp,
  asSlot: string | undefined,
): string | undefined {
  if (kind !== "prop") return misfits.every(isNullish) ? say.unchosenSlotHint() : say.slotHint();
  const [first] = misfits;
  const choices = target.choices();
  if (first?.kind === "literal" && typeof first.value === "string" && choices.length > 0)
    return didYouMean(first.value, choices);
  if (!attribute) return undefined;
  const { name, value, bound } = attribute;
  if (bound?.type === "value") return misfits.every(isNullish) ? absentHint(name, bound) : undefined;
  if (bound?.type === "constant") return bound.value === true ? say.bareNameHint(name) : undefined;
  if (!bound && /^(true|false)$/.test(value) && target.takes({ kind: "literal", value: true }))
    return say.flagHint(name);
  if (!bound && NUMBER.test(value) && target.takes({ kind: "literal", value: Number(value) }) !== false)
    return say.colonHint(name, value);
  if (target.takes({ kind: "html" })) return say.notHtmlHint(name, asSlot);
  return !bound && PATH.test(value) ? say.ifComponentHint(name, value) : undefined;
}

function absentHint(name: string, { via, call }: ValueToken): string {
  if (call.predicate || call.attributes.length > 0) return say.noDefaultHint();
  const path = spellPath({ via, call });
  if (via.length === 0) return say.mayBeAbsentHint(path);
  return say.mayBeAbsentInContextHint(path, via.map(spellCall).join(":"), `:${name}=${spellCall(call)}`);
}
