// Reports the errors that were found in the saved presenters. A presenter may have been edited since, so each error is
// shown only while the current types cannot tell whether the tag is right. Otherwise TypeScript's own answer stands.
import { saveHint } from "../../../diagnostics/catalogue/types.js";
import type { Problem } from "../../../diagnostics/problem.js";
import type { Call } from "../../../scanner/tokens.js";
import { candidates } from "../../../shapes/names.js";
import { union, type VirtualFile } from "../virtual-file.js";
import type { SavedView } from "./view.js";

/** `scope` and `member` are the names of constants. `opener` is the call that opened the scope. */
export function reportCall(
  file: VirtualFile,
  saved: SavedView,
  call: Call,
  opener: Call | undefined,
  scope: string,
  member: string,
): void {
  const spellings = union(candidates(call.name, call.predicate));
  report(file, saved, call, ({ code }) => {
    switch (code) {
      case "unknown-component":
        // A name that the saved classes lack altogether is probably being added to them.
        return saved.knows(call, opener) ? `Rules.MayBeUnlisted<typeof ${scope}, ${spellings}>` : undefined;
      case "not-a-component": {
        const owner = ownerOfRefused(file, saved.refusal(call, opener), scope);
        return owner && `Rules.HasMember<typeof ${owner}, ${spellings}>`;
      }
      case "unknown-attribute":
        return `Rules.MayRejectAttribute<typeof ${member}, ${saved.plainParameters(call) ?? "never"}>`;
      case "missing-attribute":
        return `Rules.MayNeedAttribute<typeof ${member}>`;
      case "missing-identifier":
      case "unexpected-identifier":
      case "wrong-choice":
      case "not-a-string":
        return `Rules.HidesSignature<typeof ${member}>`;
      case "unsupported-signature":
        return `Rules.MayNeedTwo<typeof ${member}>`;
      default:
        return undefined;
    }
  });
}

/** Returns a constant that has a rejected member for as long as it may be rejected. */
function ownerOfRefused(
  file: VirtualFile,
  reason: ReturnType<SavedView["refusal"]>,
  scope: string,
): string | undefined {
  if (reason !== "field") return reason && `${scope}.presenter`;
  // A copy of an instance has its fields, and none of its methods and getters.
  const copy = file.newName("fields");
  file.quiet(`const ${copy} = { ...${scope}.presenter };\n`);
  return copy;
}

/** The types that describe a block. Each is TypeScript code. */
export interface BlockTypes {
  /** The result of `Rules.BlockClass`. */
  readonly found: string;
  readonly item: string;
  /** The props that the block adds. */
  readonly own: string;
  /** A union of the object types whose props the block inherits. */
  readonly inherited: string;
}

export function reportBlock(file: VirtualFile, saved: SavedView, call: Call, types: BlockTypes): void {
  const { found, item, own, inherited } = types;
  report(file, saved, call, ({ code }) => {
    switch (code) {
      case "item-needs-presenter":
        return `Rules.MayBeModel<${found}, ${item}>`;
      case "missing-prop":
        return `Rules.MayLackProp<${found}, ${own} | ${inherited}>`;
      case "wrong-prop-type":
        return `Rules.InheritsMisfit<${found}, ${own}, ${inherited}>`;
      case "item-ignored":
        return `Rules.IgnoresItem<${found}, ${own}>`;
      default:
        return undefined;
    }
  });
}

function report(
  file: VirtualFile,
  saved: SavedView,
  call: Call,
  conditionOf: (problem: Problem) => string | undefined,
): void {
  for (const finding of saved.findings(call)) {
    const condition = conditionOf(finding.problem);
    const hint = `${finding.problem.hint ?? ""} ${saveHint()}`.trimStart();
    if (condition) file.report(finding, { ...finding.problem, hint }, condition);
  }
}
