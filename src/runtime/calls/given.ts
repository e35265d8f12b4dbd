// The values that a tag passes to a component or to a partial.
import { notPassable } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import { Late } from "../async/late.js";
import { isHtml } from "../html.js";
import type { Body, Scope } from "../scopes/scope.js";
import { isPromise, silence, Writer } from "../writer.js";

type Values = Record<string, unknown>;

/** The writer of the operations that collect a tag's values. They print nothing, but may leave holes while they wait. */
class Collector extends Writer {
  constructor(
    from: Writer,
    readonly values: Values,
    at = from.at,
  ) {
    super(from.program, from.run, from.context, from.root);
    this.at = at;
  }

  override fork(at = this.at): Writer {
    return new Collector(this, this.values, at);
  }
}

/** Sets one of the values that are being collected. */
export function give(value: unknown, out: string, writer: Writer, name: string): string {
  if (isPromise(value)) return writer.wait(value, out, give, name);
  (writer as Collector).values[name] = value;
  return out;
}

/** Returns its argument. If a later attribute throws, nothing will await this one, and that must not end the process. */
export function watched<T>(value: T): T {
  silence(value);
  return value;
}

/**
 * Returns `next(values)`, or a promise of it if any value is a promise. `more` computes the values that depend on a
 * conditional or a context. With `simple`, each value must be a string, a number, a boolean, null or Html.
 */
export function withGiven(
  values: Values,
  writer: Writer,
  simple: boolean,
  next: (values: Values) => unknown,
  more?: Body,
  target?: object,
  scope?: Scope,
): unknown {
  let isReady = !more;
  for (const name in values) if (isPromise(values[name])) isReady = false;
  if (isReady) return next(simple ? checked(values) : values);

  const waiting = Object.keys(values).filter((name) => isPromise(values[name]));
  const finish = (): unknown => next(simple ? checked(values) : values);
  const collector = new Collector(writer, values);
  const collect = (_: unknown, start: string): string => {
    const out = waiting.reduce((before, name) => give(unwrapped(values[name]), before, collector, name), start);
    return more ? more(undefined, out, collector, target as object, scope as Scope) : out;
  };
  const run = (): unknown => {
    const part = collector.start(collect, undefined);
    return typeof part === "string" ? finish() : writer.run.scheduler?.collect(part, writer.run).then(finish);
  };
  // A streamed layout reads a content block only after the view has been sent, so the whole call must wait for that.
  return waiting.some((name) => values[name] instanceof Late) ? new Late(run) : run();
}

function unwrapped(value: unknown): unknown {
  return value instanceof Late ? value.get() : value;
}

/** A customer's template must not be able to hand a model to a method. */
function checked(values: Values): Values {
  for (const [name, value] of Object.entries(values)) {
    if (!isSimple(value) && !isHtml(value)) throw new LecternError(notPassable(name, value));
  }
  return values;
}

export function isSimple(value: unknown): boolean {
  return (
    typeof value === "string" ||
    typeof value === "number" ||
    typeof value === "boolean" ||
    value === null ||
    value === undefined
  );
}
