import { join } from "node:path";
import { validate } from "lectern";
import { shapeOf } from "lectern/node";
import { expect, it } from "vitest";
import { makeProject } from "../support/folder.js";

const FILES = {
  "page.presenter.ts": `
    import { type Edit, type Html, Presenter } from "lectern";
    class Account { close(): void {} }
    export default class Page extends Presenter {
      title(): string { return ""; }
      tags(): string[] { return []; }
      user(): { name: string; pets: { kind: string }[] } | null { return null; }
      rows(): { name(): string | Html | Edit }[] { return []; }
      field(): Edit { return (element) => element.update({}); }
      account(): Account { return new Account(); }
    }`,
};
let shape;

it.each([
  ['<p data-fill="user"><b data-fill="pets"><i data-fill="kind" data-fill-id="name" data-if="title?"></i></b></p>', []],
  ['<option data-fill="tags" data-fill-value="tag" data-fill-id="tag_counter"></option>', []],
  ['<li data-fill="rows"><b data-fill="name"></b></li>', []],
  ['<input data-fill="field" data-fill-id="title">', []],
  ['<script type="application/json" data-fill="user"></script>', []],
  ['<p data-fill="user"><b data-fill="nmae"></b></p>', ["unknown-component"]],
  ['<a data-fill="title" data-fill-href="url"></a>', ["unknown-component"]],
  ['<option data-fill="user:pets:kind" data-fill-value="name"></option>', []],
  ['<option data-fill="user:pets:name"></option>', ["unknown-component"]],
  ['<li data-fill="tags"><a data-fill-id="title">x</a></li>', ["unused-fills"]],
  ['<p data-fill="user">x</p>', ["unprintable-type"]],
  ['<p data-fill-id="user">x</p>', ["unprintable-type"]],
  ['<p data-fill="account"><b data-fill="close"></b></p>', ["item-needs-presenter"]],
  ['<input data-fill="title">', ["void-content"]],
])("proves %s from types", (source, codes) => {
  shape ??= shapeOf(join(makeProject(FILES), "page.presenter.ts"));
  expect(validate(source, shape, { syntax: "fill" }).map(({ code }) => code)).toEqual(codes);
});
