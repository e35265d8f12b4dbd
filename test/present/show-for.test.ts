import { compileTemplates, createViews, html, render, renderAsync } from "lectern";
import { createDisplay, currency, date, present, showFor } from "lectern/present";
import { describe, expect, it } from "vitest";
import { ProductPresenter } from "./fixtures/shop.js";
import { makeProduct, spaced } from "./support.js";

const BARE = { tags: { container: false, content: false } };
const contentOf = (model, field, options) =>
  spaced(`${showFor(model, [{ only: "content", ...field }], { ...BARE, ...options })}`);
const textOf = (value, field, options) => contentOf({ value }, { name: "value", ...field }, options);
const labelsOf = (model, fields, options) =>
  [...`${showFor(model, fields, options)}`.matchAll(/"label">(.*?)<\/strong>/g)].map(([, label]) => label);
const contextOf = (de) => createViews(compileTemplates({}), { translations: { de } }).context({ locale: "de" });

describe("markup", () => {
  it("is blocks", () => {
    expect(`${showFor({ firstName: "<José>", bio: null }, ["firstName", "bio"])}`).toBe(
      '<div class="show-for"><div class="field field-firstName"><strong class="label">First name</strong><br><span class="content">&lt;José&gt;</span></div>' +
        '<div class="field field-bio"><strong class="label">Bio</strong><br><span class="content blank">Not specified</span></div></div>',
    );
  });

  it("is a definition list", () => {
    expect(`${showFor({ a: 1, b: 2 }, ["a", { name: "b", attributes: { wrapper: { id: "b" } } }], { as: "dl" })}`).toBe(
      '<dl class="show-for"><dt class="label">A</dt><dd class="content">1</dd><div class="field field-b" id="b"><dt class="label">B</dt><dd class="content">2</dd></div></dl>',
    );
  });

  it("takes tags, attributes and a separator from the field, the call and the app", () => {
    const display = createDisplay({
      separator: " > ",
      tags: { label: "b", wrapper: "p" },
      attributes: { label: { class: "app", title: "app" } },
    });
    const field = { name: "a", tags: { content: "em" }, attributes: { label: { class: "own", title: '"' } } };
    const options = { tags: { container: "section", label: "i" }, attributes: { container: { id: "x" } } };
    expect(`${display.showFor({ a: 1 }, [field], options)}`).toBe(
      '<section class="show-for" id="x"><p class="field field-a"><i class="label app own" title="&quot;">A</i> &gt; <em class="content">1</em></p></section>',
    );
    expect(`${display.showFor({ a: 1 }, [{ name: "a", separator: html`<hr>` }])}`).toContain("</b><hr><span");
    expect(`${showFor({ a: 1 }, ["a"])}`).toContain("<strong");
  });

  it("shows a label or a content alone", () => {
    const fields = [
      { label: "Name", only: "label", attributes: { label: { id: "my_name" } } },
      { name: "bio", only: "content" },
    ];
    expect(`${showFor({ bio: "b" }, fields)}`).toBe(
      '<div class="show-for"><strong class="label" id="my_name">Name</strong><span class="content">b</span></div>',
    );
  });

  it("is Html for a template, which waits for promises", async () => {
    expect(render("<<details>>", { details: showFor({ a: "&" }, ["a"]) })).toContain('"content">&amp;</span>');
    const late = showFor({ user: Promise.resolve({ name: "<" }), none: Promise.resolve(null) }, ["user.name", "none"]);
    expect(await renderAsync("<<late>>", { late })).toMatch(/"content">&lt;<.*"content blank">Not specified/);
  });
});

describe("labels", () => {
  const user = { created_at: 1, isConfirmed: true, profile: { nickName: "n" }, name: "n" };

  it("are names in words, or given", () => {
    const fields = [
      "created_at",
      "confirmed?",
      "profile.nickName",
      { name: "name", label: "<N>" },
      { name: "name", label: html`<i>N</i>` },
    ];
    expect(labelsOf(user, fields)).toEqual(["Created at", "Confirmed?", "Nick name", "&lt;N&gt;", "<i>N</i>"]);
  });

  it("are translated, for the model and then for all", () => {
    const context = contextOf({ attributes: { name: "Name (alle)", price: "Preis", product: { name: "Produkt" } } });
    expect(labelsOf(user, ["name"], { context })).toEqual(["Name (alle)"]);
    expect(labelsOf(user, ["name"], { context, scope: "product" })).toEqual(["Produkt"]);
    expect(labelsOf(present(makeProduct(), ProductPresenter, { context }), ["name", "price", "summary"])).toEqual([
      "Produkt",
      "Preis",
      "Summary",
    ]);
  });

  it("go through a hook, which a field can turn off", () => {
    const wrapLabel = (label) => `${label}:`;
    expect(labelsOf(user, ["name", { name: "name", wrapLabel: false }], { wrapLabel })).toEqual(["Name:", "Name"]);
  });
});

describe("values", () => {
  it("come from render, then value, then a human member, then the member", () => {
    const model = { state: "raw", humanState: () => "human" };
    expect(contentOf(model, { name: "state", value: "given", render: (state) => html`<b>${state}</b>` })).toBe(
      "<b>raw</b>",
    );
    expect(contentOf(model, { name: "state", value: "given" })).toBe("given");
    expect(contentOf(model, { label: "Other", value: ({ state }) => state.length })).toBe("3");
    expect(contentOf(model, { name: "state" })).toBe("human");
    expect(contentOf({ state: "raw", human_state: "snake" }, { name: "state" })).toBe("snake");
    expect(contentOf({ state: "raw" }, { name: "state" })).toBe("raw");
  });

  it("come from a presenter's entries and methods", () => {
    const shown = present(makeProduct(), ProductPresenter);
    expect(["price", "headline", "owner", "owner.link"].map((name) => contentOf(shown, { name }))).toEqual([
      "$10.00",
      "Lamp &lt;1&gt; at $10.00",
      "Ada",
      "<a>Ada</a>",
    ]);
  });

  it.each(
    [
      ["0", 0],
      ["No", false],
      ["Yes", true],
      ["12345678901234567890", 12345678901234567890n],
      ["Dec 13, 2009, 7:17 PM", new Date("2009-12-13T19:17:00Z")],
      ["12/13/09, 7:17 PM", "2009-12-13T19:17:00Z", { format: "short" }],
      ["https://example.com/", new URL("https://example.com")],
      ["$5.00", 5, { format: currency("USD") }],
      ["A&amp;", "a&", { format: (text) => text.toUpperCase() }],
      ["Not specified", " "],
      ["Not specified", []],
      ["Not specified", null, { format: (text) => text.toUpperCase() }],
      ["&lt;never&gt;", null, { orElse: "<never>" }],
      ["<i>never</i>", null, { orElse: html`<i>never</i>` }],
      ["", null, { orElse: "" }],
      ["Not yet", null, { format: date().orElse("Not yet") }],
      ["No", "x", { value: false }],
    ].map(([expected, value, field]) => [expected, value, field]),
  )("show as %j", (expected, value, field) => {
    expect(textOf(value, field)).toBe(expected);
  });

  it("follow the context", () => {
    const options = { context: contextOf({ lectern: { blank: "Leer", yes: "Ja" } }) };
    expect([null, true, new Date(0)].map((value) => textOf(value, {}, options))).toEqual([
      "Leer",
      "Ja",
      "01.01.1970, 00:00",
    ]);
  });

  it("are blank where a path stops, or where an absent field has orElse", () => {
    expect(contentOf({ profile: null }, { name: "profile.nick" })).toBe("Not specified");
    expect(contentOf({}, { name: "nick", orElse: "none" })).toBe("none");
  });
});

describe("associations", () => {
  const tags = [{ name: "<a>", code: 1 }, { title: "b", code: 2 }, null, { login: "c", code: 3 }];

  it("show by a guessed member, or the one in using", () => {
    const artist = { name: "Ada", nameWithTitle: () => "Dr Ada" };
    expect([textOf(artist), textOf(artist, { using: "name_with_title" })]).toEqual(["Ada", "Dr Ada"]);
  });

  it("are a list, a sentence or joined", () => {
    expect(textOf(tags)).toBe("<ul><li>&lt;a&gt;</li><li>b</li><li>c</li></ul>");
    expect(textOf(tags, { list: "sentence" })).toBe("&lt;a&gt;, b, and c");
    expect(textOf(tags, { list: { join: " & " }, using: "code" })).toBe("1 &amp; 2 &amp; 3");
    expect(`${showFor({ tags }, ["tags"])}`).toContain('<div class="content"><ul>');
  });

  it("take a format for each item, and a render for the whole", () => {
    const format = ({ code }) => html`<a href="/${code}">${code}</a>`;
    expect(textOf(tags.slice(0, 1), { format, tags: { list: "ol" } })).toBe('<ol><li><a href="/1">1</a></li></ol>');
    expect(textOf(tags.slice(0, 2), { format, list: "sentence" })).toBe('<a href="/1">1</a> and <a href="/2">2</a>');
    expect(textOf(tags, { render: (all) => all.length })).toBe("4");
  });
});

it.each([
  [() => showFor({ name: 1 }, ["nmae"]), 'There is no field "nmae" in an object. Did you mean "name"?'],
  [() => showFor({ a: { name: 1 } }, ["a.nmae"]), 'no field "nmae"'],
  [() => showFor({}, ["constructor"]), 'no field "constructor"'],
  [() => textOf(Number.NaN), 'Cannot format the field "value"'],
  [() => textOf(new Date(Number.NaN)), 'Cannot format the field "value"'],
  [() => textOf("soon", { format: "short" }), 'Cannot format the field "value": it is "soon"'],
  [() => textOf({ id: 1 }), "Set the option using or format"],
  [() => textOf(null, { format: "tiny" }), 'one of "short"'],
  [() => textOf(1, { orelse: "" }), 'The field "value" has no option "orelse". Did you mean "orElse"?'],
  [() => textOf(1, { tags: { lable: "b" } }), 'Did you mean "label"?'],
  [() => textOf(1, { list: "words" }), '"sentence"'],
  [() => showFor({}, [{ value: 1 }]), "unless it has a label"],
  [() => showFor({}, "name"), "an array"],
  [() => showFor(null, []), "a model or a presenter"],
  [() => showFor({}, [], { as: "table" }), '"dl"'],
  [() => createDisplay({ blank: "" }), 'no option "blank"'],
])("refuses bad input %#", (call, message) => {
  expect(call).toThrow(message);
});
