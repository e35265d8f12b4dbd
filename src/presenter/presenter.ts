import { missingProp } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { type Construct, MAKE } from "../runtime/scopes/maker.js";
import { PRESENTER } from "../shapes/brand.js";
import { inherited } from "../shapes/statics.js";
import { BARE_CONTEXT, type Context } from "./context.js";

type Props = Record<string, unknown>;

/**
 * The usual base of a presenter. Its public methods and getters are the components that a template
 * may call. A subclass may have the statics `presenters`, `presents`, `defaults` and `components`,
 * and a `setup` method.
 */
export class Presenter<P extends object = object> {
  declare readonly props: P;
  declare readonly context: Context;

  constructor(...parameters: object extends P ? [props?: P, context?: Context] : [props: P, context?: Context]);
  constructor(props: P = {} as P, context: Context = BARE_CONTEXT) {
    this.props = propsFor(new.target, props) as P;
    this.context = context;
  }

  /** @internal */
  static [MAKE](Fields: Construct): unknown {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass
    const owner = this;
    return function StandIn(props: object, context = BARE_CONTEXT): object {
      return new Fields(propsFor(owner, props), context);
    };
  }

  get [PRESENTER](): true {
    return true;
  }
}

/** The last class that had neither static. Presenters are made in runs of one class, and the two reads are slow. */
let lastPlain: object | undefined;

export function propsFor(owner: { name: string; presents?: unknown; defaults?: unknown }, props: object): object {
  if (owner !== lastPlain && (owner.presents || owner.defaults)) return complete(owner, props as Props);
  lastPlain = owner;
  return props;
}

const rules = /* @__PURE__ */ new WeakMap<object, [defaults: [string, unknown][], required: string[]]>();

/** Applies the defaults, in their order, then checks that no required prop is missing. */
function complete(owner: { name: string }, given: Props): Props {
  let rule = rules.get(owner);
  if (!rule) {
    rule = [
      Object.entries(Object.assign({}, ...inherited(owner, "defaults"))),
      inherited<string[]>(owner, "presents").flat(),
    ];
    rules.set(owner, rule);
  }
  let props = given;
  for (const [name, fallback] of rule[0]) {
    if (props[name] !== undefined) continue;
    if (props === given) props = Object.assign({}, given);
    props[name] = typeof fallback === "function" ? fallback(props) : fallback;
  }
  for (const name of rule[1]) {
    if (props[name] === undefined) throw new LecternError(missingProp(owner.name, name));
  }
  return props;
}
