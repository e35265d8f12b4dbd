import { expect, it } from "vitest";
import { expectMarked } from "./support.js";

const MODELS = `export interface Post { title: string; slug: string }
export interface Comment { body: string; state: "open" | "hidden" }`;

/** A page whose one component `name` returns `type`, with a nested presenter that extends `base`. */
function view(id, template, key, base, member, props = "{ post: Post }") {
  return {
    [`views/${id}.lectern`]: template,
    [`views/${id}.presenter.ts`]: `import type { Comment, Post } from "../models.js";
class Inner extends ${base} { text() { return ""; } }
export default class Outer extends Presenter<${props}> {
  static presenters = { ${key}: Inner };
  isOpen() { return true; }
  ${member}
}`,
  };
}

const LOOP = "<<*comments>><<text>><</comments>>";
const COMMENTS = "comments(): Comment[] { return []; }";
const project = (views, options) => expectMarked(Object.assign({ "models.ts": MODELS }, ...views), options);

it("passes a presenter that gets its item, its counter and the props around it", () => {
  project(
    [
      view("a", LOOP, "comment", "Presenter<{ comment: Comment; commentCounter: number; post: Post }>", COMMENTS),
      view(
        "b",
        LOOP,
        "comment",
        "Presenter<{ comment: Comment }>",
        "async comments(): Promise<Promise<Comment>[]> { return []; }",
      ),
      view(
        "c",
        LOOP,
        "comment",
        "Presenter<{ comment: Comment }>",
        'comments() { return [{ body: "", state: "open" }]; }',
      ),
      view("d", LOOP, "comment", "Presenter<{ other: number }>", "comments() { return [new Inner({ other: 1 })]; }"),
      view("l", "<<*comments>><<comment_counter>><</comments>>", "comment", "Presenter<{ comment: Post }>", COMMENTS),
      view("e", LOOP, "comment", 'presents<Comment>("remark")', COMMENTS),
      view(
        "f",
        "<<latest:text>>",
        "latest",
        "Presenter<{ latest: Comment }>",
        "latest(): Comment | null { return null; }",
      ),
      view("g", "<<details:text>>", "details", "Presenter<{ post: Post }>", "details() { return this.props.post; }"),
      view("h", LOOP, "comment", "Presenter<{ comment: Comment; viewer: string }>", COMMENTS, "object"),
      view(
        "i",
        "<<*cookies>><<text>><</cookies>>",
        "cookie",
        "Presenter<{ cookie: string }>",
        'cookies() { return [""]; }',
      ),
      view(
        "j",
        "<<box:text>>",
        "box",
        "Presenter<{ box: number }>",
        "box() { return (inner: (n: number) => Html) => inner(1); }",
      ),
      view(
        "k",
        `<<#open?>>${LOOP}<</open?>>`,
        "comment",
        "Presenter<{ comment: Comment }>",
        "comments(): (Comment | Post)[] { return []; }",
      ),
    ],
    { strict: true },
  );
});

it("reports a wrong name, and an item of another type", () => {
  const { messages } = project([
    view("a", `${LOOP} ← missing-prop`, "comment", "Presenter<{ remark: Comment }>", COMMENTS),
    view("b", `${LOOP} ← wrong-prop-type`, "comment", "Presenter<{ comment: Post }>", COMMENTS),
    view("c", `${LOOP} ← wrong-prop-type`, "comment", 'presents<Post>("post")', COMMENTS),
    view(
      "d",
      "<<*others>><<text>><</others>> ← item-ignored",
      "other",
      "Presenter<{ post: Post }>",
      "others(): Post[] { return []; }",
    ),
    view("e", `${LOOP} ← wrong-prop-type`, "comment", "Presenter<{ comment: Comment; post: string }>", COMMENTS),
  ]);
  expect(messages).toEqual([
    'Inner needs the prop "remark", but this block passes its value as "comment". Rename the prop to "comment", or add "remark" to the props of the presenter around the block.',
    'The prop "comment" of Inner takes Post, but gets Comment. Pass a value of that type, or change the type.',
    "The model of Inner takes Post, but gets Comment. Pass a value of that type, or change the type.",
    'Inner reads "post" from outside this block, so every item would print the same. The block passes each item as "other". Rename the prop, or return presenters from the component.',
    'The prop "post" of Inner takes string, but gets Post. Pass a value of that type, or change the type.',
  ]);
});

it("rejects a prop that the view does not declare only when strict, because a route may pass it", () => {
  const marked = (mark) => [
    view("a", `${LOOP} ← ${mark}`, "comment", "Presenter<{ comment: Comment; viewer: string }>", COMMENTS),
  ];
  project(marked("(missing-prop)"));
  project(marked("missing-prop"), { strict: true });
});

it("checks the presenters of the folder, and of plain HTML", () => {
  expectMarked({
    "models.ts": MODELS,
    "views/a.html": `<p data-fill="comments"><b data-fill="text">x</b></p>
<p data-fill="comment"><b data-fill="text">x</b></p> ← wrong-prop-type`,
    "views/a.presenter.ts": `import type { Comment } from "../models.js";
export default class A extends Presenter { ${COMMENTS} comment() { return { n: 1 }; } }`,
    "views/comment.presenter.ts": `import type { Comment } from "../models.js";
export default class C extends Presenter<{ comment: Comment }> { text() { return ""; } }`,
  });
});

it("warns of an entry of static presenters that no block uses, if unused names are wanted", () => {
  const page = (mark) => ({
    "views/a.lectern": "<<*comments>><<text>><</comments>><<*others>><<*replies>><<text>><</replies>><</others>>",
    "views/a.presenter.ts": `class Inner extends Presenter { text() { return ""; } }
export default class A extends Presenter {
  static presenters = {
    coment: Inner,${mark}
    reply: Inner,
    inline: Inner,
  };
  comments() { return [{ text: "" }]; }
  others(): unknown[] { return []; }
}
export const key = "inline";`,
  });
  expectMarked(page(""));
  expect(expectMarked(page(" ← (unused-component)"), { unused: true }).messages).toEqual([
    'No block uses the entry "coment" of static presenters. Did you mean "comment"?',
  ]);
});

it("names the prop that a nested presenter still needs after the view has renamed it", () => {
  const member = `${COMMENTS} genres() { return this.props.allGenres; }`;
  const base = "Presenter<{ comment: Comment; genres: string[] }>";
  const renamed = view("a", `${LOOP} ← (missing-prop)`, "comment", base, member, "{ allGenres: string[] }");
  expect(project([renamed]).messages).toEqual([expect.stringContaining('Inner needs the prop "genres"')]);
});
