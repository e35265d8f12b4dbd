// A project that has opted in to the mapper.
import { node, TSC } from "../../support/command.js";

/** Returns the first line of each error. */
export function tsc(folder) {
  const { stdout, stderr } = node(folder, TSC, "--runExternalCode", "--pretty", "false");
  return (stdout + stderr).split("\n").filter((line) => /^\S/.test(line));
}

export function tsconfig(compilerOptions = {}, options = undefined) {
  return JSON.stringify({
    compilerOptions: { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true, ...compilerOptions },
    contentMappers: [{ package: "lectern", options }],
  });
}

export const presenter = (members, props = "object") => `import { Presenter } from "lectern";
export default class Own extends Presenter<${props}> {\n${members}\n}`;

export const PAGE = `
import { type Html, Presenter, type Presenters } from "lectern";
export class Book { title = ""; }
export enum Tone { Calm = "calm" }
class Comment extends Presenter {
  static presenters = { reply: () => Comment };
  body() { return "b"; }
  replies() { return [1]; }
  author() { return 1; }
}
class Author extends Presenter { name() { return "n"; } }
export default class Page extends Presenter {
  static presenters = { comment: Comment, author: Author } satisfies Presenters;
  /** The heading. */
  title() { return "t"; }
  get authorName() { return "a"; }
  isDraft() { return true; }
  "odd?"() { return true; }
  hasRole(role: "admin" | "guest") { return role === "admin"; }
  private secret() { return 1; }
  _under() { return this.secret(); }
  size(size: "small" | "medium") { return size; }
  tone(tone: Tone) { return tone; }
  count(count: number) { return count; }
  badge(kind = "k", { size = "m" }: { size?: "m" | "l" } = {}) { return kind + size; }
  box({ lineHeight, rows = "2" }: { lineHeight: string; rows?: string }) { return lineHeight + rows; }
  loose({ a = "1" }) { return a; }
  any({ ...rest }: Record<string, string>) { return rest["a"]; }
  over(): string;
  over(key: string): string;
  over(key?: string) { return key ?? ""; }
  comments() { return [1]; }
  lineItems() { return [1]; }
  tags(): readonly string[] | null { return null; }
  async links() { return new Set([{ href: "/", _id: 1, inner: { deep: 1 } }]); }
  async *events(): AsyncGenerator<{ x: string } | { y: string }> { yield { x: "" }; }
  people() { return [new Author()]; }
  records(): Record<string, string>[] { return []; }
  anything(): any { return 1; }
  form() { return (inner: (form: { action: string }) => Html) => inner({ action: "/" }); }
  id() { return 7; }
  url(): string | null { return null; }
  editor(): { name: string } | undefined { return undefined; }
  kind(): "primary" { return "primary"; }
  async books() { return [new Book()]; }
  book() { return new Book(); }
  cookies() { return ["a"]; }
  stars({ count }: { count: number }) { return count; }
  data() { return { a: 1 }; }
  failure() { return new Error("no"); }
  fault() { return { name: "a", message: "b" }; }
  lookup() { return new Map([["a", 1]]); }
  mixed() { return [1, [new Date(), Promise.resolve("a")], new Set([new URL("a:b")]), { toString: () => "" }, /a/]; }
  either(): string | number { return 1; }
  perhaps(): string | Book { return ""; }
  markup(): Html | undefined { return undefined; }
  field = "f";
}`;

/** The partials that the templates of the tests render. */
export const KIT = {
  "views/ui/_button.lectern": '<a class="<<variant>>" href="<<href>>"><<label>></a>',
  "views/ui/button.presenter.ts": `export type Props = {
  label: string;
  href?: string;
  variant?: "primary" | "danger";
  ariaLabel?: string;
};`,
  "views/ui/_modal.lectern": "<<title>><<content>><<#footer?>><<footer>><</footer?>>",
  "views/ui/modal.presenter.ts": `import type { Html } from "lectern";
export interface Props { title: string; wide?: boolean; content: Html; footer?: Html }`,
  "views/ui/_badge.lectern": "<<text>><<#new?>>!<</new?>><<#note?>><<note>><</note?>>",
};
