import { missingProp } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { PRESENTER } from "../shapes/brand.js";
import { inherited } from "../shapes/statics.js";
import { BARE_CONTEXT, type Context } from "./context.js";

type Props = Record<string, unknown>;
type PropStatics = { name: string; presents?: unknown; defaults?: unknown };

/**
 * The base class of presenters. Its public methods and getters are the components that a template can call. A subclass
 * may define a `setup` method, and the static members `presenters`, `presents`, `defaults`, `components`, `exposes`,
 * `shared` and `layout`.
 */
export class Presenter<P extends object = object> {
  declare readonly props: P;
  declare readonly context: Context;

  constructor(...parameters: object extends P ? [props?: P, context?: Context] : [props: P, context?: Context]);
  constructor(props?: P, context?: Context) {
    // All subclasses share these two assignments. V8 specialises them for one class only if no branch comes first, and
    // a default parameter is a branch. Adding one makes `new` take twice as long.
    this.props = props as P;
    this.context = context as Context;
    const owner: PropStatics = new.target;
    if (props === undefined || owner.presents || owner.defaults) this.props = complete(owner, props as Props) as P;
    if (context === undefined) this.context = BARE_CONTEXT;
  }

  get [PRESENTER](): true {
    return true;
  }
}

const rules = /* @__PURE__ */ new WeakMap<object, [defaults: [string, unknown][], required: string[]]>();

/** Applies the defaults, in their order, then checks that no required prop is missing. */
function complete(owner: PropStatics, given: Props = {}): Props {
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
