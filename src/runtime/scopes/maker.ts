// Makes presenters quickly. V8 cannot inline a subclass's implicit constructor, and the stores in our own
// serve every class, so one `new` costs as much as printing two values. Where a subclass provably adds
// nothing to construction, a function of the template's own stands in for it.
import type { PresenterClass } from "../../shapes/shape.js";

export type Construct = new (props: object, context: unknown) => object;

/** The static method of a base class that gives a stand-in for its constructor, which allocates with `Fields`. */
export const MAKE: unique symbol = /* @__PURE__ */ Symbol();

/** The static method of a class that wants a block's item under a prop of its own. It gives a maker that puts it there. */
export const TAKE_ITEM: unique symbol = /* @__PURE__ */ Symbol.for("lectern.takeItem");

type ItemTaker = { [TAKE_ITEM]?(maker: Maker, item: string): Maker };
type Make = (this: Construct, Fields: Construct) => unknown;

export interface Maker {
  /** Gives what `new` of the class would. */
  Class: Construct;
}

/** The members that our base classes set. */
const BASE_FIELDS = /^(props|context|model)$/;

/** Source that may hold a constructor, a private member, an escaped name, or a field that replaces one of ours. */
const MAY_CONSTRUCT = /constructor|#|\\u|\b(props|context|model)["'\]\s]*=(?!=)/;

const makers = /* @__PURE__ */ new WeakMap<object, Maker>();

/**
 * `Fields` is a function that stores its two arguments as `props` and `context`. `item` is the prop
 * that holds a block's item.
 */
export function makerOf(owner: PresenterClass, item?: string, Fields?: unknown): Maker {
  if (Fields && !makers.has(owner)) makers.set(owner, probing(owner as Construct, Fields as Construct));
  const maker = makers.get(owner) ?? { Class: owner as Construct };
  return (item && (owner as ItemTaker)[TAKE_ITEM]?.(maker, item)) || maker;
}

/** Public fields show only on an instance, so the first is made in the ordinary way. */
function probing(owner: Construct, Fields: Construct): Maker {
  function Probe(props: object, context: unknown): object {
    const instance = new owner(props, context);
    const hasFields = Reflect.ownKeys(instance).some((key) => !BASE_FIELDS.test(String(key)));
    maker.Class = (!hasFields && standIn(owner, Fields)) || owner;
    return instance;
  }
  const maker = { Class: Probe as unknown as Construct };
  return maker;
}

function standIn(owner: Construct, Fields: Construct): Construct | undefined {
  let base = owner;
  for (; !Object.hasOwn(base, MAKE); base = Object.getPrototypeOf(base)) {
    const source = Function.prototype.toString.call(base);
    if (!source.startsWith("class") || MAY_CONSTRUCT.test(source)) return undefined;
  }
  const make = Reflect.get(base, MAKE) as Make;
  Fields.prototype = owner.prototype;
  return make.call(owner, Fields) as Construct;
}
