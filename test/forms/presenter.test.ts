import { compileTemplates, createViews, html, isValid, Presenter, render } from "lectern";
import { defineForm } from "lectern/forms";
import { showFor } from "lectern/present";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { post, schemas } from "./schemas.js";

const pageOf = (form) =>
  class Page extends Presenter {
    static presenters = { form: form.Presenter };
    form() {
      return this.props.form;
    }
  };
const show = (form, state, body) => render(`<<@form>>${body}<</form>>`, new (pageOf(form))({ form: state }));
const inView = (form, state, body, options, request) => {
  const templates = compileTemplates({ page: { source: `<<@form>>${body}<</form>>`, presenter: pageOf(form) } });
  return createViews(templates, options).render("page", { form: state }, request);
};

describe.each(Object.entries(schemas))("with %s", (_, schema) => {
  const form = defineForm("user", schema);

  it("ties a label, an input and its error together", async () => {
    const body = "<<label.height>> <<input.height aria-describedby=hint>> <<error.height>>";
    expect(isValid(`<<@form>>${body}<</form>>`, pageOf(form))).toBe(true);
    expect(show(form, await form.parse(post('user[height]=6"')), body)).toBe(
      '<label for="user-height">Height</label> <input id="user-height" name="user[height]" type="number" ' +
        'value="6&quot;" step="any" aria-describedby="hint user-height--error" aria-invalid="true"> ' +
        '<span id="user-height--error" class="error">Enter a number such as 1234.5, with no separators.</span>',
    );
  });

  it.each([
    ["<<input.email>>", '<input id="user-email" name="user[email]" type="email">'],
    ["<<input.age>>", '<input id="user-age" name="user[age]" type="number" value="0">'],
    ["<<input.born>>", '<input id="user-born" name="user[born]" type="date" value="1990-02-28">'],
    ["<<input.admin>>", '<input id="user-admin" name="user[admin]" type="checkbox" value="true">'],
    ["<<input.news>>", '<input id="user-news" name="user[news]" type="checkbox" value="true" checked>'],
    ["<<input.address.city>>", '<input id="user-address-city" name="user[address][city]" type="text">'],
    ["<<textarea.name rows=2>>", '<textarea id="user-name" name="user[name]" rows="2">\n\n&lt;b&gt;</textarea>'],
    ["<<*rows.items>><<value.count>>,<</rows.items>>", "4,5,"],
    ["<<error.name>><<errors>><<^error.name?>>fine<</error.name?>>", "fine"],
  ])("prints %s", (body, expected) => {
    const values = { name: "\n<b>", age: 0, born: new Date("1990-02-28"), items: [{ count: 4 }, { count: 5 }] };
    expect(show(form, form.initial(values), body)).toBe(expected);
  });

  it("shows a default before a post, and not after it", async () => {
    expect(show(form, form.initial(), "<<select.role>>")).toContain('<option value="reader" selected>Reader</option>');
    expect(show(form, form.initial(), "<<select.role>>")).toContain('"chief_editor">Chief editor<');
    expect(show(form, await form.parse(post()), "<<input.news>>")).not.toContain("checked");
  });

  it("names the field that was meant", () => {
    expect(() => show(form, form.initial(), "\n<<input.emial>>")).toThrow(
      /2:1.*The form "user" has no field "emial".*Did you mean "email"/s,
    );
  });
});

describe("controls", () => {
  const form = defineForm("user", schemas.zod);

  it("groups radio buttons and check boxes", async () => {
    const state = await form.parse(post("user[admin]=true", "user[topics][]=law", "user[topics][]=war"));
    expect(show(form, state.withErrors({ admin: "No" }), "<<radios.admin class=row required=true>>")).toBe(
      '<fieldset id="user-admin" class="row" aria-describedby="user-admin--error" role="radiogroup" aria-invalid="true">' +
        '<legend>Admin</legend><label><input type="radio" name="user[admin]" value="true" checked required> Yes</label>' +
        '<label><input type="radio" name="user[admin]" value="false" required> No</label></fieldset>',
    );
    expect(show(form, state, "<<checkboxes.topics legend=Likes>>")).toBe(
      '<fieldset id="user-topics" aria-describedby="user-topics--error"><legend>Likes</legend>' +
        '<label><input type="checkbox" name="user[topics][]" value="art" aria-invalid="true"> Art</label>' +
        '<label><input type="checkbox" name="user[topics][]" value="law" checked aria-invalid="true"> Law</label></fieldset>',
    );
  });

  it("takes choices at run time, and never chooses for the visitor", () => {
    const state = form
      .initial({ age: 9, scores: [2] })
      .withChoices({ age: [{ value: 1, label: "<1>" }], scores: [1, 2] });
    expect(show(form, state, "<<select.age prompt=Pick>>")).toBe(
      '<select id="user-age" name="user[age]"><option value="">Pick</option><option value="1">&lt;1&gt;</option></select>',
    );
    expect(show(form, state, "<<select.age>>")).toContain('<option value=""></option>');
    expect(show(form, state, "<<select.scores>>")).toBe(
      '<select id="user-scores" name="user[scores][]" multiple><option value="1">1</option><option value="2" selected>2</option></select>',
    );
  });

  it("gives a list an input for each item, and one more", () => {
    expect(show(form, form.initial({ scores: [7] }), "<<input.scores>>")).toBe(
      '<input id="user-scores" name="user[scores][]" type="number" value="7" step="any">' +
        '<input name="user[scores][]" type="number" step="any">',
    );
  });

  it("keeps each row's errors with it when rows were removed", async () => {
    const state = await form.parse(post("user[items][3][count]=1", "user[items][8][count]=x"));
    const body = "<<*rows.items>><<value.count>><<#error.count?>> <<input.count>><</error.count?>>;<</rows.items>>";
    expect(isValid(`<<@form>>${body}<</form>>`, pageOf(form))).toBe(true);
    expect(show(form, state, body)).toMatch(/^1;x <input id="user-items-1-count" name="user\[items\]\[1\]\[count\]"/);
  });

  it("wraps an input in its label", () => {
    const body = "<<@label_around.name>><<input.name disabled=false>><</label_around.name>>";
    expect(isValid(`<<@form>>${body}<</form>>`, pageOf(form))).toBe(true);
    expect(show(form, form.initial(), body)).toBe(
      '<label for="user-name">Name <input id="user-name" name="user[name]" type="text"></label>',
    );
  });

  it("shows the form's own errors alone, with those that no field would show", () => {
    const body = "<<#error?>><<error role=alert>><<else>>none<</error?>>";
    expect(isValid(`<<@form>>${body}<</form>>`, pageOf(form))).toBe(true);
    const state = form.initial().withErrors({ name: "Taken.", "items.0.count": "Too few." });
    expect(show(form, state, body)).toBe("none");
    expect(show(form, state.withErrors({ "": "Try later.", postId: "No such post." }), body)).toBe(
      '<span id="user--error" class="error" role="alert">Try later. No such post.</span>',
    );
  });

  it("shows a row's own errors in that row", () => {
    const state = form.initial({ items: [{}, {}] }).withErrors({ "": "Try later.", "items.1": "Sold out." });
    expect(show(form, state, "<<*rows.items>>[<<error>>]<</rows.items>>")).toBe(
      '[][<span id="user-items-1--error" class="error">Sold out.</span>]',
    );
  });

  it("gives a tag's id to the first input of a list", () => {
    expect(show(form, form.initial({ scores: [7] }), "<<input.scores id=top>>").match(/id="\w+"/g)).toEqual([
      'id="top"',
    ]);
  });

  it("lists every error", () => {
    const state = form.initial().withErrors({ "": "Try later.", "address.city": ["<Far>"], name: [] });
    expect(show(form, state, "<<#errors?>><<errors>><</errors?>>")).toBe(
      '<ul class="errors"><li>Try later.</li><li>City: &lt;Far&gt;</li></ul>',
    );
  });

  it.each([
    ["<<input.address>>", /cannot show the field "address".*a field inside it/s],
    ["<<input.items>>", /rows\.items/],
    ["<<input.items.count>>", /rows\.items/],
    ["<<input.role type=radio>>", /radios\.role/],
    ["<<checkboxes.admin>>", /input\.admin/],
    ["<<select.name>>", /has no choices/],
    ["<<*rows.name>><</rows.name>>", /list of objects/],
    ["<<input.born type=datetime-local>>", /timeZone/],
    ["<<csrf>>", /locals\.csrfToken/],
  ])("refuses %s", (body, message) => {
    expect(() => show(form, form.initial(), body)).toThrow(message);
  });
});

describe("in a page", () => {
  const form = defineForm(
    "user",
    z.object({ firstName: z.string("errors.needed"), age: z.number(), size: z.enum(["s"]) }),
  );

  it("translates labels, choices and errors", async () => {
    const forms = {
      user: { labels: { firstName: "Vorname" }, choices: { size: { s: "Klein" } } },
    };
    const attributes = { age: "Alter", user: { firstName: "Name" } };
    const lectern = { errors: { number: "Keine Zahl" } };
    const options = { translations: { de: { forms, attributes, lectern, errors: { needed: "Fehlt" } } } };
    const state = await form.parse({ age: "x", size: "s" });
    const page = inView(form, state, "<<label.first_name>><<errors>><<select.size>>", options, { locale: "de" });
    expect(page.match(/(?<=>)[^<]+/g)).toEqual(["Vorname", "Alter: Keine Zahl", "Vorname: Fehlt", "Klein"]);
  });

  it("shares a field's name, and yes and no, with showFor", () => {
    const flags = defineForm("user", z.object({ firstName: z.string(), admin: z.boolean() }));
    const attributes = { admin: "Chef", firstName: "Name", user: { firstName: "Vorname" } };
    const options = { translations: { de: { attributes, lectern: { yes: "Ja", no: "Nein" } } } };
    const page = inView(flags, flags.initial(), "<<label.first_name>><<radios.admin>>", options, { locale: "de" });
    expect(page.match(/(?<=> ?)[^< ]+/g)).toEqual(["Vorname", "Chef", "Ja", "Nein"]);
    const context = createViews(compileTemplates({}), options).context({ locale: "de" });
    const list = showFor({ firstName: "A", admin: true }, ["first_name", "admin"], { context, scope: "user" });
    expect(`${list}`.match(/(?<=>)[^<]+/g)).toEqual(["Vorname", "A", "Chef", "Ja"]);
  });

  it("finds the field of an added error as a tag would, and translates its key", () => {
    const state = form.initial().withErrors({ first_name: "errors.taken" });
    expect(state.errors).toEqual({ firstName: ["errors.taken"] });
    const options = { translations: { en: { errors: { taken: "Taken." } } } };
    expect(inView(form, state, "<<error.first_name>>", options)).toContain(">Taken.<");
  });

  it.each(['a"b', () => 'a"b'])("prints the CSRF token %s", (csrfToken) => {
    expect(inView(form, form.initial(), "<<csrf>><<csrf name=t>>", {}, { locals: { csrfToken } })).toBe(
      '<input type="hidden" name="_csrf" value="a&quot;b"><input type="hidden" name="t" value="a&quot;b">',
    );
  });

  it("works under any tag, inside a wrapper, and beside another form", () => {
    const other = defineForm("search", z.object({ age: z.number() }));
    class Page extends Presenter {
      static presenters = { signup: form.Presenter };
      signup() {
        return (inner) => html`<form>${inner(form.initial({ age: 1 }))}</form>`;
      }
    }
    const page = new Page({ form: other.initial({ age: 2 }) });
    expect(render("<<@signup>><<value.age>><</signup>>", page)).toBe("<form>1</form>");
  });

  it("does not guess between two states of one form", () => {
    const props = { form: form.initial(), second: form.initial({ age: 2 }), idPrefix: "b" };
    expect(() => new form.Presenter(props)).toThrow(/form and second hold different states/);
    expect(`${new form.Presenter({ form: props.second, idPrefix: "b" }).label("age")}`).toContain('for="b-age"');
    expect(() => show(form, form, "")).toThrow(/no state of that form/);
  });

  it("shows the state of a form whose module ran twice", () => {
    const again = defineForm("user", z.object({ age: z.number() }));
    expect(show(form, again.initial({ age: 3 }), "<<value.age>>")).toBe("3");
  });

  it("can be extended", () => {
    class Fields extends form.Presenter {
      row(name) {
        return html`<p>${this.label(name)}</p>`;
      }
    }
    expect(show({ Presenter: Fields }, form.initial(), "<<row.age>>")).toBe('<p><label for="user-age">Age</label></p>');
  });
});
