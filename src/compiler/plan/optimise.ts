// Passes from plan to plan. They change no output, and only generated code needs them.
import { type FindPartial, inliner, isQuickCall } from "./inline.js";
import {
  type AttributeOp,
  type FillOp,
  isConstant,
  type Op,
  type Ops,
  type Plan,
  type Read,
  type TagValues,
} from "./plan.js";

/** Rewrites one list of operations. The lists inside it have been rewritten already. */
type Pass = (ops: Ops) => Ops;

const PASSES: readonly Pass[] = [mergeTexts, copyTextsIntoChoices, findLoopEnds, findUsualFills];

/** `repeats` is whether the whole template may run many times on a page. Partials are copied only into code that may. */
export function optimise(plan: Plan, repeats: boolean, partials: FindPartial = () => undefined): Plan {
  const inline = inliner(partials);
  let loops = repeats ? 1 : 0;
  // What the plan shares stays shared.
  const lists = new Map<Ops, Ops>();
  const known = new Map<Op, Op>();
  const list = (ops: Ops): Ops => {
    if (!lists.has(ops))
      lists.set(
        ops,
        PASSES.reduce<Ops>((before, pass) => pass(before), ops.map(one)),
      );
    return lists.get(ops) as Ops;
  };
  const one = (op: Op): Op => {
    if (op.type === "text") return op;
    if (known.has(op)) return known.get(op) as Op;
    const copy = { ...op };
    if ("read" in copy) copy.read = read(copy.read);
    if (loops > 0 && isQuickCall(copy)) Object.assign(copy, { inlined: inline(copy.read) });
    const step = op.type === "loop" || op.type === "fill" ? 1 : 0;
    loops += step;
    if ("body" in copy) copy.body = list(copy.body);
    loops -= step;
    if ("otherwise" in copy) copy.otherwise = list(copy.otherwise);
    known.set(op, copy);
    return copy;
  };
  const given = ({ entries, more }: TagValues): TagValues => ({
    entries: entries.map(([name, value]) => [name, read(value)]),
    more: list(more),
  });
  const read = (from: Read): Read => {
    if ("body" in from) return { ...from, body: list(from.body) };
    return "given" in from && from.given ? { ...from, given: given(from.given) } : from;
  };
  return { ...plan, body: list(plan.body), fragments: plan.fragments.map(([name, body]) => [name, list(body)]) };
}

function mergeTexts(ops: Ops): Ops {
  const merged: Op[] = [];
  for (const op of ops) {
    const last = merged.at(-1);
    if (op.type === "text" && last?.type === "text")
      merged[merged.length - 1] = { type: "text", text: last.text + op.text };
    else merged.push(op);
  }
  return merged;
}

/** The longest text that is written twice to save joining two strings. */
const MOST_COPIED = 200;

/** The text of a list that holds nothing else. */
export function textOf(ops: Ops): string | undefined {
  const [first, second] = ops;
  return second || (first && first.type !== "text") ? undefined : (first?.text ?? "");
}

/** A test between two texts takes copies of the texts around it, so that all three are added to the output as one. */
function copyTextsIntoChoices(ops: Ops): Ops {
  const result: Op[] = [];
  const short = (op: Op | undefined): string => (op?.type === "text" && op.text.length <= MOST_COPIED ? op.text : "");
  for (let index = 0; index < ops.length; index++) {
    const op = ops[index] as Op;
    if (op.type !== "test" || textOf(op.body) === undefined || textOf(op.otherwise) === undefined) {
      result.push(op);
      continue;
    }
    const [before, after] = [short(result.at(-1)), short(ops[index + 1])];
    if (before) result.pop();
    if (after) index++;
    const around = (branch: Ops): Ops => [{ type: "text", text: before + textOf(branch) + after }];
    result.push({ ...op, body: around(op.body), otherwise: around(op.otherwise) });
  }
  return result;
}

/** Keeps one result for each operation, so that what the plan shares stays shared. */
const annotated = new WeakMap<Op, Op>();

function annotate(op: Op, make: () => Op): Op {
  if (!annotated.has(op)) annotated.set(op, make());
  return annotated.get(op) as Op;
}

/** A loop prints the texts at both ends of its body itself, so that between two items they are one piece. */
function findLoopEnds(ops: Ops): Ops {
  return ops.map((op) => {
    if (op.type !== "loop" || op.body.length < 3) return op;
    const [first, last] = [op.body[0], op.body.at(-1)];
    if (first?.type !== "text" || last?.type !== "text") return op;
    return annotate(op, () => ({ ...op, ends: { first: first.text, inner: op.body.slice(1, -1), last: last.text } }));
  });
}

/** Most values of `data-fill` are strings or numbers that only replace sample text. They need no scope. */
function findUsualFills(ops: Ops): Ops {
  return ops.map((op) => {
    if (op.type !== "fill" && op.type !== "attribute") return op;
    const usual =
      op.type === "fill" && (!op.element.leaf || op.scope?.members || op.scope?.readsLast)
        ? undefined
        : withoutScope(op);
    return usual ? annotate(op, () => ({ ...op, usual })) : op;
  });
}

/** The body of a fill for a string or a number, with its reads moved one scope outwards. */
function withoutScope({ body }: FillOp | AttributeOp): Ops | undefined {
  const usual: Op[] = [];
  for (const op of body) {
    const read = op.type === "attribute" && op.usual && movedOut(op.read);
    if (read) usual.push({ ...op, read });
    else if (op.type === "test" && op.read.type === "replaces") usual.push(...op.body);
    else if (op.type === "text" || (op.type === "print" && op.read.type === "item")) usual.push(op);
    else return undefined;
  }
  return usual.every((op) => op.type !== "filter") ? mergeTexts(usual) : undefined;
}

function movedOut(read: Read): Read | undefined {
  if ("given" in read && read.given && !isConstant(read.given)) return undefined;
  if (read.type === "translation") return read;
  if (read.type === "member" || read.type === "position") return read.up > 0 ? { ...read, up: read.up - 1 } : undefined;
  if (read.type !== "lookup" || !read.reach) return undefined;
  const otherwise = read.otherwise && movedOut(read.otherwise);
  if (read.otherwise && !otherwise) return undefined;
  return read.reach > 1 ? { ...read, reach: read.reach - 1, otherwise } : otherwise;
}
