// A project that has opted in to the mapper.
import { join } from "node:path";
import { ROOT } from "../../support/folder.js";

export const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

export function tsconfig(compilerOptions = {}, options = undefined) {
  return JSON.stringify({
    compilerOptions: { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true, ...compilerOptions },
    contentMappers: [{ package: "lectern", options }],
  });
}

export const PAGE = `
import { type Html, Presenter, type Presenters } from "lectern";
enum Tone { Calm = "calm" }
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
}`;
