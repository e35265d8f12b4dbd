import { render, validate } from "lectern";
import { describe, expect, it } from "vitest";

const presenter = { a: 1, b: 1, tags: ["x"] };
const SHARE = 'and list "a" in static shared';

// Each source has one tag that Lectern does not take.
const FORMS = [
  ["{{> card}}", "Write {{render card}}, and pass"],
  ['{{> "ui/card" title=a}}', "Write {{render ui/card}}"],
  ["{{> (which)}}", "this.context.render"],
  ["{{> @partial-block}}", "Write {{content}}"],
  ["{{#> modal}}x{{/modal}}", "Write {{#render modal}}, and end it with {{/render}}."],
  ['{{#*inline "side"}}x{{/inline}}', "Write {{#slot side}} inside"],
  ['{{#contentFor "side"}}x{{/contentFor}}', "Write {{#slot side}}."],
  ['{{#block "side"}}{{/block}}', "write {{content.side}}."],
  ["{{!< main}}", 'static layout = "layouts/main"'],
  ["{{!< layouts/main}}", 'static layout = "layouts/main"'],
  ["{{!< ../main}}", 'static layout = "layouts/main"'],
  ["{{../a}}", `Write {{a}}, ${SHARE}`],
  ["{{../../a.b}}", `Write {{a:b}}, ${SHARE}`],
  ["{{@root.a}}", `Write {{a}}, ${SHARE}`],
  ["{{@root/a}}", `Write {{a}}, ${SHARE}`],
  ["{{./a}}", "Write {{a}}."],
  ["{{&a}}", "raw(…)"],
  ["{{~a~}}", "Write {{a}}. To drop"],
  ["{{a ~}}", "Write {{a}}. To drop"],
  ["{{~> card}}", "Write {{render card}}"],
  ["{{~#if a~}}", "Write {{#a?}}. To drop"],
  ["{{~/if}}", "{{/name?}}"],
  ["{{#if a.b}}x{{/if}}", "Write {{#a:b?}}."],
  ["{{#if ../a}}x{{/if}}", `Write {{#a?}}, ${SHARE}`],
  ["{{#if (eq a b)}}x{{/if}}", "Move the expression into a method"],
  ["{{#unless @last}}x{{/unless}}", "write {{^book_last?}}."],
  ["{{#each this.tags as |tag|}}x{{/each}}", "Write {{*tags}}."],
  ["{{#with a}}x{{/with}}", "Write {{@a}}."],
  ["{{#a?}}{{else if b.c}}{{/a?}}", "Write {{else #b:c?}}."],
  ["{{#a?}}{{else unless b}}{{/a?}}", "Write {{else ^b?}}."],
  ["{{#a?}}{{else if (eq a b)}}{{/a?}}", "write {{else #name?}}"],
  ["{{#a?}}{{else each tags}}{{/a?}}", "Write {{else}}{{*tags}}."],
  ["{{#a?}}{{^}}{{/a?}}", "Write {{else}}."],
  ["{{*tags}}{{@index}}{{/tags}}", "{{book_counter}}, which counts from 1"],
  ["{{*tags}}{{@../index}}{{/tags}}", "{{book_counter}}"],
  ["{{@first}}", "{{#book_first?}}"],
  ["{{@key}}", "A collection has no keys."],
  ['{{t "Sign in"}}', "write {{t.some.key}}"],
  ['{{format "x"}}', '{{format name="text"}}'],
  ["{{#panel a}}x{{/panel}}", "write {{#render panel}}"],
];

describe.each([
  ["curly", (text) => text],
  ["angle", (text) => text.replaceAll("{{", "<<").replaceAll("}}", ">>")],
])("in %s syntax", (syntax, convert) => {
  it.each(FORMS)("%s gets one message, which says what to write", (source, hint) => {
    expect(validate(convert(source), presenter, { syntax, strict: false })).toMatchObject([
      { code: "foreign-tag", hint: expect.stringContaining(convert(hint)) },
    ]);
  });
});

it("names the value where a template says this", () => {
  const hints = validate("<<this.a>>", presenter, { strict: false }).map(({ hint }) => hint);
  expect(hints).toEqual(['Lectern has no "this". Write the name of the value: a.']);
});

it.each(["<<> card>>", "<<../a>>", "<<~a~>>"])("only warns of %s, which stays text", (source) => {
  expect(validate(source, presenter)).toMatchObject([{ severity: "warning" }]);
  expect(render(source, presenter, { format: "text" })).toBe(source);
});

it.each(["<< < 1 2 > next >>", "<< > next >>", "<<.>>", "<<...>>", "<<~~~>>", "<<>>", "x << ~a >> 2"])(
  "says nothing of the text %s",
  (source) => expect(validate(source, presenter, { format: "text" })).toEqual([]),
);

it("warns of triple braces with a path, and where the components are not known", () => {
  const hints = (source) => validate(source, presenter, { syntax: "curly", strict: false }).map(({ hint }) => hint);
  expect(hints("{{{a.b}}}")).toEqual([expect.stringContaining("Write {{a:b}},")]);
  class Page {
    rows() {}
  }
  expect(validate("{{*rows}}{{{body}}} {{{text}}{{/rows}}", Page, { syntax: "curly", strict: false })).toMatchObject([
    { severity: "warning", hint: expect.stringContaining("Write {{body}},") },
  ]);
});

it("warns that a long comment ends early in curly syntax", () => {
  const found = (source) => validate(source, presenter, { syntax: "curly" });
  expect(found("{{!-- {{a}} --}}")).toMatchObject([{ severity: "warning", code: "foreign-tag" }]);
  expect(found("{{!-- a --}}")).toEqual([]);
});
