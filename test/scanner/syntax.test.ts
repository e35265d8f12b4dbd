import { compile, isValid, render, TemplateError, validate } from "lectern";
import { describe, expect, it } from "vitest";

const presenter = {
  a: "A",
  n: 1,
  url: "/u",
  größe: "G",
  名前: "N",
  on: true,
  items: [1, 2],
  echo: ({ text }) => text,
  id: (identifier) => identifier,
};
const TEXT = { format: "text" };

it.each([
  ['<<echo text=">>">>', ">>"],
  ["<<echo text='a \"b\"\nc'>>", 'a "b"\nc'],
  ["<<echo text=a'b>>", "a'b"],
  ["<< a >>|<<\n echo\ttext=x\r\n>>", "A|x"],
  ["<<id.some.long-id>>", "some.long-id"],
  ["<<größe>><<名前>>", "GN"],
  ["<a href=<<url>>>", "<a href=/u>"],
  ["<<a>>\nb", "A\nb"],
  ["<< Previous | Next >>, x << 2, <<", "<< Previous | Next >>, x << 2, <<"],
  ["<<<a>> {{b}}", "<<a>> {{b}}"],
  ["a<<! it's >>b<<!-- <<a>> -->>c", "abc"],
  ["\\ ` ${a} */ \u2028 \0 \ud800 </script>\r\n", "\\ ` ${a} */ \u2028 \0 \ud800 </script>\r\n"],
  ['<<echo text="\\`${a}\u2028">>', "\\`${a}\u2028"],
])("reads %j", (source, expected) => expect(render(source, presenter, TEXT)).toBe(expected));

it.each([
  ['{"n":{{n}}}', '{"n":1}'],
  ["{{{a}} <<a>>{{! note }}", "{{a}} <<a>>"],
  ["{{*items}}{{item}}{{else}}-{{/items}}", "12"],
])("reads %j in curly syntax", (source, expected) => {
  expect(render(source, presenter, { ...TEXT, syntax: "curly" })).toBe(expected);
});

it.each(["\n", "\r\n"])("trims the lines of block tags and comments that end in %j", (eol) => {
  const source = [
    "<<! note >>",
    "  <<*items>> ",
    "  <<item>>",
    "  <<else>>",
    "<</items>>",
    "<<#on?>>a<</on?>>",
    "",
  ].join(eol);
  expect(render(source, presenter, { trimBlockLines: true })).toBe(["  1", "  2", "a", ""].join(eol));
});

describe("a malformed template", () => {
  const SOURCES = [
    "<<a",
    "<<a b>>",
    '<<echo text="x>>',
    "<<echo text=a text=b>>",
    "<<echo text=“x”>>",
    "<<echo\u00a0text=x>>",
    "<<a.>>",
    "<<a + 1>>",
    "<<! note",
    "<<!-- note >>",
    "<<#items>><</items>>",
    "<<#id?.x>><</id?.x>>",
    "<<*items?>><</items?>>",
    "<<#if on>><</if>>",
    "<<#on?>>",
    "<<#on?>><</a?>>",
    "<</on?>>",
    "<<else>>",
    "<<#on?>><<else>><<else>><</on?>>",
    "{{a}}",
    '<p data-fill="a">',
  ];

  it("gets a message with its place and its fix", async () => {
    const messages = SOURCES.flatMap((source) => [
      source,
      ...validate(source, presenter, { strict: false }).map(
        (one) => `  ${one.line}:${one.column}-${one.endColumn} ${one.severity} ${one.code}: ${one.message} ${one.hint}`,
      ),
    ]);
    await expect(`${messages.join("\n")}\n`).toMatchFileSnapshot("syntax.snapshot.txt");
  });

  it("has all its problems reported in one run, each with a frame", () => {
    const source = "<<a b>>\r\n\t<<ulr>>\n<<#on?>>";
    expect(() => compile(source, presenter, { filename: "page.lectern" })).toThrow(TemplateError);
    expect(() => compile(source, presenter, { filename: "page.lectern" })).toThrowErrorMatchingInlineSnapshot(`
      [TemplateError: page.lectern:1:5 error attribute-without-value: The attribute "b" has no value.
        1 | <<a b>>
          |     ^ Write b="…", or :b to pass the component of that name. For a literal <<, write <<<.

      page.lectern:2:4 error unknown-component: The presenter has no component "ulr".
        2 | 	<<ulr>>
          | 	  ^^^ Add it to the object.

      page.lectern:3:1 error unclosed-block: The block <<#on?>> is never closed.
        3 | <<#on?>>
          | ^^^^^^^^ End it with <</on?>>.]
    `);
  });

  it.each([
    ["<<title | upcase>>", "Templates have no filters or operators."],
    ["<<title />>", "A tag does not end with a slash."],
  ])("is told what to do about the habit in %s", (source, hint) => {
    expect(() => compile(source, { title: "" })).toThrow(hint);
  });

  it("is not valid, and neither is what is no template", () => {
    expect(["<<a", undefined, 1, Buffer.from("a")].map((source) => isValid(source, presenter))).toEqual([
      false,
      false,
      false,
      false,
    ]);
    expect(isValid("{{a}}", presenter)).toBe(true);
  });
});

it("warns of Handlebars' triple braces in curly syntax", () => {
  expect(validate("{{{a}}} {{{a}} {{{none}}}", presenter, { syntax: "curly" })).toMatchObject([
    { severity: "warning", column: 1, endColumn: 8, hint: expect.stringContaining("Write {{a}}") },
  ]);
});

it("refuses options that it does not know", () => {
  for (const call of [render, compile, validate]) {
    expect(() => call("<<a>>", presenter, { syntx: "curly" })).toThrow(/Did you mean "syntax"/);
    expect(() => call("<<a>>", presenter, null)).toThrow(/must be an object, not null/);
  }
});
