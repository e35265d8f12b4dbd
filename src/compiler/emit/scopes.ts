// The code that calls a presenter, and the code that makes the presenter of a block.

import type { FillNames } from "../../runtime/scopes/fill.js";
import type { BlockNames } from "../../runtime/scopes/lookup.js";
import type { Call } from "../../scanner/tokens.js";
import type { Argument } from "../../shapes/resolve.js";
import type { Access, ClassReference, Scope } from "../bind/bindings.js";
import { type Fn, identifier, indent, literal, type Module, member } from "./module.js";

/** What `makerOf` takes. Each copy of this text is a function that V8 can specialise for one class. */
export const FIELDS = "function (props, context) { this.props = props; this.context = context; }";

export const presenterOf = (scope: Scope): string => identifier(scope.names?.item ?? "presenter", scope.id);
const propsOf = (scope: Scope): string => `$props${scope.id}`;
const counterOf = (scope: Scope): string => `$counter${scope.id}`;

/** The props of a collection's items, but for the item and its counter. Cloning that is faster than adding keys. */
export const baseOf = (scope: Scope): string => `$base${scope.id}`;

/** The variable that holds the value of a `data-fill`. */
export const fillerOf = (call: Call): string => `$value${call.start}`;

/** `skipped` are scopes that were not opened, as their value is known to offer no names. */
export function emitAccess(
  module: Module,
  access: Access,
  call: Call,
  conditional: boolean,
  skipped: ReadonlySet<Scope>,
): string {
  const presenter = (): string => module.use(presenterOf(access.scope));
  switch (access.type) {
    case "member": {
      const reader = emitFieldReader(module, access);
      if (reader) return `${reader}(${presenter()})`;
      const target = member(presenter(), access.member);
      return access.parameters ? `${target}(${access.parameters.map(emitArgument).join(", ")})` : target;
    }
    case "item":
      return presenter();
    case "counter":
      return module.use(counterOf(access.scope));
    case "lookup":
      return `${emitLookup(module, call, conditional)}.get(${presenter()})`;
    case "outwards": {
      const scopes = access.scopes.filter((scope) => !skipped.has(scope));
      // A dynamic scope knows the dynamic ones directly around it.
      const innermost = scopes.filter((scope, index) => scopes[index - 1]?.parent !== scope);
      const known = access.otherwise && emitAccess(module, access.otherwise, call, conditional, skipped);
      return innermost.reduceRight((otherwise, scope) => {
        const parameters = `(${emitLookup(module, call, conditional)}, ${module.use(presenterOf(scope))})`;
        const value = module.helper("outwards") + parameters;
        return otherwise ? `(${module.helper("holder")}${parameters} ? ${value} : ${otherwise})` : value;
      }, known ?? "");
    }
    case "filler":
      return module.use(fillerOf(call));
    case "choice": {
      const value = module.use(fillerOf(call));
      if (access.test === "content") return `${module.helper("isContent")}(${value})`;
      return `typeof ${value} !== "function"${access.test === "scalar" ? ` && ${presenter()}.kind === "scalar"` : ""}`;
    }
  }
}

/** All forwarding getters share one function, so each read through one is a slow lookup. An item of a subclass still takes it. */
function emitFieldReader(module: Module, access: Extract<Access, { type: "member" }>): string | undefined {
  const { reference, origin } = access.scope;
  if (access.field === undefined || access.parameters || origin !== "declared" || !reference || !isFixed(reference))
    return undefined;
  const lines = [
    `if (presenter.constructor === ${emitClass(module, reference)} && presenter.model) {`,
    `  const value = ${member("presenter.model", access.field)};`,
    '  if (typeof value !== "function") return value;',
    "}",
    `return ${member("presenter", access.member)};`,
  ];
  return module.constant(access.member, `(presenter) => {\n${indent(lines).join("\n")}\n}`);
}

export function emitLookup(module: Module, call: Call, conditional: boolean): string {
  const attributes = call.attributes.map(({ name, value }) => ({ name, value }));
  const usage = literal({ name: call.name, identifier: call.identifier, predicate: call.predicate, attributes });
  return module.constant(call.name, `new ${module.helper("Lookup")}(${usage}, ${conditional})`);
}

function emitArgument(argument: Argument): string {
  if (typeof argument !== "object") return literal(argument);
  // In an object literal, only a computed `__proto__` is a key like any other.
  const entries = argument.map(
    ([key, value]) => `${key === "__proto__" ? `[${literal(key)}]` : literal(key)}: ${literal(value)}`,
  );
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
}

function emitClass(module: Module, reference: ClassReference): string {
  switch (reference.from) {
    case "root":
      return "Root";
    case "instance":
      return `${module.use(presenterOf(reference.scope))}.constructor`;
    case "outside":
      module.outside.add(reference.key);
      return module.constant(reference.key, member("outside", reference.key));
    case "declared": {
      const expression = `${module.helper("nestedClass")}(${emitClass(module, reference.owner)}, ${literal(reference.key)})`;
      return isFixed(reference) ? module.constant(reference.key, expression) : expression;
    }
  }
}

function isFixed(reference: ClassReference): boolean {
  return reference.from === "declared" ? isFixed(reference.owner) : reference.from !== "instance";
}

function emitProps(module: Module, scope: Scope): string {
  return scope.shape.kind === "unknown" ? `${module.use(presenterOf(scope))}.props` : module.use(propsOf(scope));
}

/** The props of a block's presenter: its parent's, with the item and its counter. */
function emitNestedProps(module: Module, scope: Scope, value: string, count: string, names = scope.names): string {
  const { item, counter } = names as BlockNames;
  const counted = counter ? `, ${literal(counter)}, ${count}` : "";
  return `${module.helper("nestProps")}(${emitProps(module, scope.parent as Scope)}, ${literal(item)}, ${value}${counted})`;
}

export function emitBase(module: Module, scope: Scope): string[] {
  const { item, counter = "" } = scope.names as BlockNames;
  const base = baseOf(scope);
  return [
    `const ${base} = Object.assign({}, ${emitProps(module, scope.parent as Scope)});`,
    `${member(base, item)} = null;`,
    `${member(base, counter)} = 0;`,
  ];
}

/** The function that makes the presenter of a block from `item`, runs its `setup`, and goes on with `body`. */
export function emitEnter(module: Module, scope: Scope, body: Fn, filler?: string): Fn {
  const names = scope.names as BlockNames;
  const presenter = presenterOf(scope);
  const declares = [presenter, propsOf(scope), counterOf(scope)];
  const options = { value: "item", extra: names.counter ? [counterOf(scope)] : [], declares };
  return module.define(`enter${capital(names.item)}`, options, () => {
    const lines = emitPresenter(module, scope, body.captured.includes(propsOf(scope)));
    if (filler && body.captured.includes(filler)) lines.push(`const ${module.declare(filler)} = item;`);
    if (scope.shape.kind === "class" || scope.origin === "dynamic") {
      lines.push(
        `const ready = ${presenter}.setup?.();`,
        `if (typeof ready?.then === "function") return writer.wait(ready, out, ${body.name}${module.pass(body)});`,
      );
    }
    return [...lines, `return ${module.call(body, "undefined")};`];
  });
}

function emitPresenter(module: Module, scope: Scope, needsProps: boolean): string[] {
  const names = scope.names as BlockNames;
  const parent = scope.parent as Scope;
  const presenter = presenterOf(scope);
  const count = names.counter ? counterOf(scope) : "0";
  const owner = scope.reference && emitClass(module, scope.reference);
  // The value of a `data-fill` has the counter 0 if it is no item of a list, and then goes under the tag's name.
  const single =
    "single" in names && ((): string => emitNestedProps(module, scope, "item", "", (names as FillNames).single));

  if (scope.origin === "dynamic") {
    const outer = module.use(parent.shape.kind === "unknown" ? presenterOf(parent) : propsOf(parent));
    const values = [
      "item",
      count,
      "writer",
      module.constant("names", literal(names)),
      outer,
      ...(owner ? [owner] : []),
    ];
    return [`const ${presenter} = ${module.helper(single ? "openFill" : "openScope")}(${values.join(", ")});`];
  }
  if (scope.origin === "proved") {
    const own = scope.shape.kind === "class" ? "item.props ?? " : "";
    const nested = (): string => emitNestedProps(module, scope, "item", count);
    return [
      `${module.helper("expectItem")}(item, ${literal(scope.shape.kind)}, ${literal(names.item)});`,
      `const ${presenter} = item;`,
      ...(needsProps
        ? [`const ${propsOf(scope)} = ${own}${single ? `(${count} ? ${nested()} : ${single()})` : nested()};`]
        : []),
    ];
  }
  const make = (props: string[], { item }: BlockNames): string[] => {
    const start = `${module.helper("makerOf")}(${owner}, ${literal(item)}`;
    const maker = isFixed(scope.reference as ClassReference)
      ? module.constant("maker", `${start}, ${FIELDS})`)
      : `(${start}))`;
    return [...props, `${presenter} = new ${maker}.Class(props, writer.context);`];
  };
  const usual = make(
    names.counter
      ? [
          `props = { ...${module.use(baseOf(scope))} };`,
          `${member("props", names.item)} = item;`,
          `${member("props", names.counter)} = ${count};`,
        ]
      : [`props = ${emitNestedProps(module, scope, "item", count)};`],
    names,
  );
  const alone = single && make([`props = ${single()};`], (names as FillNames).single);
  return [
    `let ${presenter} = item, props;`,
    `if (!(item instanceof ${owner})) {`,
    ...indent(alone ? [`if (${count} === 0) {`, ...indent(alone), "} else {", ...indent(usual), "}"] : usual),
    "}",
    ...(needsProps ? [`const ${propsOf(scope)} = ${presenter}.props ?? props ?? ${emitProps(module, parent)};`] : []),
  ];
}

export function capital(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
