import { join } from "node:path";
import { validate } from "lectern";
import { shapeOf } from "lectern/node";
import { expect, it } from "vitest";
import { makeProject } from "../support/folder.js";

const SCHEMAS = {
  zod: `import { z } from "zod";
    const schema = z.object({ name: z.string(), bornOn: z.date().optional(), address: z.object({ city: z.string() }),
      items: z.array(z.object({ count: z.number() })) });`,
  valibot: `import * as v from "valibot";
    const schema = v.object({ name: v.string(), bornOn: v.optional(v.date()), address: v.object({ city: v.string() }),
      items: v.array(v.object({ count: v.number() })) });`,
  arktype: `import { type } from "arktype";
    const schema = type({ name: "string", "bornOn?": "Date", address: { city: "string" },
      items: type({ count: "number" }).array() });`,
};

const PAGE = `
  import { Presenter } from "lectern";
  import { defineForm, type FormState } from "lectern/forms";
  const userForm = defineForm("user", schema);
  export default class Page extends Presenter<{ form: FormState }> {
    static presenters = { form: userForm.Presenter };
    form() { return this.props.form; }
    second() { return new userForm.Presenter({ form: this.props.form }, this.context); }
  }`;

it.each(Object.entries(SCHEMAS))("proves the field names of a %s form from its types", (library, schema) => {
  const folder = makeProject({ "page.presenter.ts": schema + PAGE }, [library]);
  const shape = shapeOf(join(folder, "page.presenter.ts"));
  const problems = (body, tag = "form") =>
    validate(`<<@${tag}>>${body}<</${tag}>>`, shape).map(({ code, hint }) => `${code}: ${hint}`);

  const all = `<<csrf>><<errors>><<#error?>><<error class=top>><</error?>><<label.name>> <<input.name class=wide>> <<error.name>><<#error.name?>>!<</error.name?>>
    <<input.bornOn>><<input.born_on>><<textarea.address.city rows=2>><<*rows.items>><<input.count>><</rows.items>>
    <<@label_around.name>><<input.name>><</label_around.name>>`;
  expect(problems(all)).toEqual([]);
  expect(problems(all, "second")).toEqual([]);
  expect(problems("<<input.nmae>>")).toEqual(['wrong-choice: Did you mean "name"?']);
  expect(problems("<<error.nmae>>")).toEqual(['wrong-choice: Did you mean "name"?']);
  expect(problems("<<label.address.cty>>", "second")).toEqual(['wrong-choice: Did you mean "address.city"?']);
  expect(problems("<<*rows.items>><<input.cuont>><</rows.items>>")).toEqual(['wrong-choice: Did you mean "count"?']);
});
