import { missingProp } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { PRESENTER } from "../runtime/brand.js";
import { BARE_CONTEXT, type Context } from "./context.js";
import { inherited } from "./statics.js";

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
    const statics = new.target as { presents?: unknown; defaults?: unknown };
    this.props = statics.presents || statics.defaults ? (complete(new.target, props as Props) as P) : props;
    this.context = context;
  }

  get [PRESENTER](): true {
    return true;
  }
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
