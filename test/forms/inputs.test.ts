// The markup of inputs whose type limits what they can hold. test/e2e/forms.test.ts submits them in a browser.
import { render } from "lectern";
import { defineForm } from "lectern/forms";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { post } from "./schemas.js";

const schema = z.object({
  at: z.date(),
  times: z.array(z.date()),
  text: z.string(),
  level: z.number(),
  role: z.enum(["reader", "chief editor"]),
  topics: z.array(z.number()),
  admin: z.boolean(),
});
const form = defineForm("f", schema, { timeZone: "America/New_York" });
const show = (state, body) => render(body, new form.Presenter({ form: state }));
const bare = (state, body) =>
  show(state, body)
    .replace(/<input (?:id="\S+" )?| ?name="\S+"|>$/g, "")
    .trim();

it.each([
  ["at", new Date("2030-01-16T00:00Z"), 'type="datetime-local" value="2030-01-15T19:00"'],
  ["at type=date", new Date("2030-01-16T00:00Z"), 'type="date" value="2030-01-16"'],
  ["at type=date", new Date("2030-01-16T01:00Z"), 'type="date" value="2030-01-15"'],
  ["at", "2030-01-16T01:00:00Z", 'type="datetime-local" value="2030-01-15T20:00"'],
  ["at", new Date("2030-11-03T05:30Z"), 'type="text" value="2030-11-03T05:30:00.000Z"'],
  ["at type=month", new Date("2030-02-01"), 'type="month" value="2030-02"'],
  ["at type=week", new Date("2027-01-03"), 'type="week" value="2026-W53"'],
  ["at type=time", new Date("1970-01-01T14:35:20Z"), 'type="time" value="14:35:20" step="any"'],
  ["at type=time", new Date("2030-01-16T01:00Z"), 'type="time" value="20:00">type="hidden" value="2030-01-15"'],
  ["text type=date", "soon", 'type="text" value="soon"'],
  ["text type=color", "red", 'type="text" value="red"'],
  ["level type=range", 0.5, 'type="range" value="0.5" step="any"'],
  ["level type=range", 250, 'type="range" value="250" step="any" max="250"'],
  ["level type=range max=500 step=5", 250, 'type="range" value="250" step="5" max="500"'],
])("shows input.%s with %o", (written, value, expected) => {
  expect(bare(form.initial({ [written.split(" ")[0]]: value }), `<<input.${written}>>`)).toBe(expected);
});

it("keeps the day of a time that was cleared", async () => {
  const state = await form.parse(post("f[at]=", "f[at]=2030-01-15"));
  expect(state.errors.at).toHaveLength(1);
  expect(show(state, "<<input.at type=time>>")).toMatch(/type="time" aria.*type="hidden".*value="2030-01-15"/);
});

it("disables the hidden day with its time, and never adds one to a list", () => {
  const at = new Date("2030-01-16T01:00Z");
  const state = form.initial({ at, times: [at] });
  expect(show(state, "<<input.at type=time disabled=true>>").match(/disabled/g)).toHaveLength(2);
  expect(show(state, "<<input.times type=time>>").match(/type="\w+"/g)).toEqual(['type="text"', 'type="time"']);
});

describe("a single button", () => {
  const state = form.initial({ role: "chief editor", topics: [2], admin: false });

  it("has an id of its own, which its label points to", () => {
    expect(show(state, '<<input.role type=radio value="chief editor">><<label.role value="chief editor">>')).toBe(
      '<input id="f-role-chief%20editor" name="f[role]" type="radio" value="chief editor" checked>' +
        '<label for="f-role-chief%20editor">chief editor</label>',
    );
    expect(show(state, "<<input.role type=radio value=reader>><<label.role value=reader>>")).toBe(
      '<input id="f-role-reader" name="f[role]" type="radio" value="reader"><label for="f-role-reader">Reader</label>',
    );
  });

  it("works for a boolean, and as a check box of a list", () => {
    expect(show(state, "<<input.admin type=radio value=false>><<label.admin value=false>>")).toMatch(/checked>.*>No</);
    const offered = state.withChoices({ topics: [{ value: 2, label: "Law" }] });
    expect(show(offered, "<<input.topics type=checkbox value=2>><<label.topics value=2>>")).toBe(
      '<input id="f-topics-2" name="f[topics][]" type="checkbox" value="2" checked><label for="f-topics-2">Law</label>',
    );
  });

  it("rejects a value that the enum lacks", () => {
    expect(() => show(state, "<<input.role type=radio value=owner>>")).toThrow(/no choice "owner".*reader/s);
  });
});
