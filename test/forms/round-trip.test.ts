import fc from "fast-check";
import { render } from "lectern";
import { defineForm } from "lectern/forms";
import { parseFragment } from "parse5";
import { expect, it } from "vitest";
import { schemas } from "./schemas.js";

const TEMPLATE = `<<textarea.name>><<input.age>><<input.height>><<input.born>><<input.visits>><<input.admin>>
  <<radios.news>><<select.role>><<input.scores>><<checkboxes.topics>><<input.address.city>><<input.address.zip>>
  <<*rows.items>><<input.count>><<input.gift>><</rows.items>>`;

/** The entries that a browser would send for the controls under a node. */
function submit(node, select) {
  const { name = select, type, value = "", ...flags } = Object.fromEntries(node.attrs?.map(Object.values) ?? []);
  if (node.tagName === "textarea") return [[name, node.childNodes[0].value]];
  if (node.tagName === "option") return "selected" in flags ? [[name, value]] : [];
  if (node.tagName === "input") return /checkbox|radio/.test(type) && !("checked" in flags) ? [] : [[name, value]];
  return (node.childNodes ?? []).flatMap((child) => submit(child, name));
}

const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0);
const text = fc.string({ minLength: 1 });
const users = fc.record({
  name: fc.string({ minLength: 1, unit: fc.constantFrom(..."\n <>&\"'aé😀") }),
  age: fc.integer(),
  height: fc.option(number),
  born: fc.integer({ min: -100_000, max: 100_000 }).map((day) => new Date(day * 86_400_000)),
  visits: fc.bigInt(),
  admin: fc.boolean(),
  news: fc.boolean(),
  role: fc.constantFrom("reader", "chief_editor"),
  scores: fc.array(fc.integer()),
  topics: fc.subarray(["art", "law"]),
  address: fc.record({ city: text, zip: fc.integer() }),
  items: fc.array(fc.record({ count: fc.integer(), gift: fc.boolean() }), { maxLength: 12 }),
});

it.each(Object.entries(schemas))("an untouched %s form gives back the value that filled it", async (_, schema) => {
  const form = defineForm("user", schema);
  const page = (state) => render(TEMPLATE, new form.Presenter({ form: state }));
  const property = fc.asyncProperty(users, async (user) => {
    fc.pre(!(Math.abs(user.height) > Number.MAX_SAFE_INTEGER && Math.abs(user.height) < 1e21));
    const first = page(form.initial(user));
    const state = await form.parse(new URLSearchParams(submit(parseFragment(first))));
    expect(state.value).toEqual(user);
    expect(page(state)).toBe(first);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
