import { missingProp } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { PRESENTER } from "../shapes/brand.js";
import { inherited } from "../shapes/statics.js";
import { BARE_CONTEXT, type Context } from "./context.js";

type Props = Record<string, unknown>;
type Statics = { name: string; presents?: unknown; defaults?: unknown };

/**
 * The usual base of a presenter. Its public methods and getters are the components that a template
 * may call. A subclass may have the statics `presenters`, `presents`, `defaults` and `components`,
 * and a `setup` method.
 */
export class Presenter<P extends object = object> {
  declare readonly props: P;
  declare readonly context: Context;

  constructor(...parameters: object extends P ? [props?: P, context?: Context] : [props: P, context?: Context]);
  constructor(props?: P, context?: Context) {
    // Every class shares these two stores. V8 can specialise them for one class only if no branch comes
    // before them, and a default parameter is a branch. With one, `new` takes twice as long.
    this.props = props as P;
    this.context = context as Context;
    const owner: Statics = new.target;
    if (props === undefined || owner.presents || owner.defaults) this.props = complete(owner, props as Props) as P;
    if (context === undefined) this.context = BARE_CONTEXT;
  }

  get [PRESENTER](): true {
    return true;
  }
}

const rules = /* @__PURE__ */ new WeakMap<object, [defaults: [string, unknown][], required: string[]]>();

/** Applies the defaults, in their order, then checks that no required prop is missing. */
function complete(owner: Statics, given: Props = {}): Props {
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
