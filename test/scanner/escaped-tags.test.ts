import { render, validate } from "lectern";
import { expect, it } from "vitest";

const values = { email: "ann@mail.test", host: "mail.test", a: true };
const problems = (source, options) =>
  validate(source, values, { format: "text", ...options }).map(({ severity, code }) => `${severity} ${code}`);

it.each(["Ann <<<email>>>", "Ann <<<email>>@<<host>>>", '<<<email>> class="x">', "<<< email >>>"])(
  "warns that %s prints its tag as text",
  (source) => expect(problems(source)).toEqual(["warning escaped-tag"]),
);

it("keeps <<< as the escape, and names the ways round it", () => {
  expect(render("Ann <<<email>>>", values, { format: "text" })).toBe("Ann <<email>>>");
  expect(validate("Ann <<<email>>>", values)[0].hint).toMatch(/&lt;.*presenter/);
});

it.each([
  ["<<<#a?>>div<<else>>p<</a?>>>", "angle"],
  ["<<#a?>>1 <<</a?>>", "angle"],
  ['{{{#a?}}"a": 1{{/a?}}}', "curly"],
])("names the escape as an error in %s", (source, syntax) => {
  expect(problems(source, { syntax })).toContain("error escaped-tag");
  expect(() => render(source, values, { syntax })).toThrow(/escape for a literal/);
});

it.each([
  "Write <<<email>> for the address",
  "<code><<<email>></code>",
  "<<<email>> -> <<email>>",
  "<<<#a?>>x<<</a?>> <<#a?>>y<</a?>>",
  "<<<<<!>>email>>>",
  "cat <<<EOF > file",
])("says nothing of the deliberate escape in %s", (source) => expect(problems(source)).toEqual([]));
