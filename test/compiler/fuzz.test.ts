// `npm run fuzz` runs these at length, with a new seed. FUZZ_SEED and FUZZ_RUNS repeat a run.
import { parse } from "acorn";
import fc from "fast-check";
import {
  compile,
  compileTemplates,
  createViews,
  html,
  isValid,
  LecternError,
  Presenter,
  RenderError,
  render,
  renderAsync,
  renderBytes,
  TemplateError,
} from "lectern";
import { expect, it } from "vitest";

const settings = { seed: Number(process.env.FUZZ_SEED ?? 10), numRuns: Number(process.env.FUZZ_RUNS ?? 600) };

class Page extends Presenter {
  static presenters = { item: Page, box: Page };
  a() {
    return "<\"'& x";
  }
  none() {
    return null;
  }
  echo(id = "", { text = "" } = {}) {
    return id + text;
  }
  items() {
    return [1, 2];
  }
  box() {
    return (inner) => (typeof inner === "function" ? html`${inner(1)}` : inner.update({ id: 1 }));
  }
  data() {
    return { a: 1, items: [{}] };
  }
}

const words = (list) => fc.constantFrom(...list.split("|"));
const joined = (piece, maxLength = 12) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(""));
const noise = fc.oneof(
  words(" |\n|\r\n|\t|\"|'|`|\\|${|*/|=|<|>|/|&|&#|-|?|:|.|!|#|;|(|)|{|}|\0|\u2028|\u00a0|“|\ud83d|é|__proto__"),
  fc.string({ unit: "binary", maxLength: 2 }),
);
const markup = words(
  '<p>|</p>|<a |<a href="|<a href=|<img srcset="|<input disabled="|<p style="|<b onclick="|">|<h|<script>|</script>|<script type="application/json">|<script type="text/template">|<style>|</style>|<title>|</title>|<textarea>|<pre>|<svg>|</svg>|<![CDATA[|]]>|<!--|-->|<iframe srcdoc="|<meta content="|url(|//|javascript:|?q=',
);
const paths = words(
  "a|none|echo.x|echo text='>>'|items|box|data|box:a|none:a|data:a|nmae|a.b||echo :text=a|echo :text='x<<a>>'|box:echo :text=item_counter|:a|item_last?|t.a :a|render part|render ./part :a :item wide|render page|render nowhere",
);
const tagParts = words(
  "<<|>>|<<<|<<!|<<!--|-->>|<<#|<<^|<<*|<<@|<</|<<else>>|a|a?|items|box|echo| text=|render |slot |part| :a| :text=|<<else #|../",
);

const { tree } = fc.letrec((tie) => ({
  tree: joined(
    fc.oneof(
      { maxDepth: 3 },
      markup,
      noise,
      paths.map((path) => `<<${path}>>`),
      tie("block"),
      tie("call"),
    ),
    5,
  ),
  call: fc
    .tuple(words("render part|render part :a=box:a|slot footer|slot content"), tie("tree"))
    .map(([open, body]) => `<<#${open}>>${body}<</${open.split(" ")[0]}>>`),
  block: fc
    .tuple(
      words("#a?|^a?|#none?|*items|@box|@data|@none|*box:items"),
      tie("tree"),
      fc.option(tie("tree")),
      words("else|else|else #a?|else ^box:none?"),
    )
    .map(
      ([open, body, otherwise, chain]) =>
        `<<${open}>>${body}${otherwise === null ? "" : `<<${chain}>>${otherwise}`}<</${open.slice(1)}>>`,
    ),
}));

const directive = fc
  .tuple(
    words(
      "data-fill|DATA-FILL|data-if|data-unless|data-dummy|data-fill-href|data-fill-disabled|data-fill-type|data-fill-onclick|data-fill-|href|disabled",
    ),
    paths,
    words('"|"|\'|'),
  )
  .map(([name, path, quote]) => ` ${name}=${quote}${path}${quote}`);
const { page } = fc.letrec((tie) => ({
  page: joined(
    fc.oneof({ maxDepth: 3 }, words("x|\n  |\n"), fc.oneof(noise, markup), tie("element"), tie("element")),
    3,
  ),
  element: fc
    .tuple(
      words("p|li|td|a|div|br|svg|pre|title|script|style|template|option|meta"),
      joined(directive, 2),
      words(">|>|>|/>"),
      tie("page"),
      fc.nat(5),
    )
    .map(
      ([name, attributes, close, content, end]) => `<${name}${attributes}${close}${content}${end ? `</${name}>` : ""}`,
    ),
}));

function attempt(call, Expected) {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof Expected)) throw error;
    return error;
  }
}

/** Gives whether the source compiled. */
async function judge(source, options) {
  const strict = attempt(() => compile(source, Page, { ...options, strict: true }), TemplateError);
  expect(isValid(source, Page, options)).toBe(!(strict instanceof TemplateError));
  const template = attempt(() => compile(source, Page, { ...options, onUnsafeValue() {} }), TemplateError);
  if (template instanceof TemplateError) {
    for (const { line, column, endLine } of template.diagnostics)
      expect(Math.min(line, column, endLine - line + 1)).toBeGreaterThan(0);
    return false;
  }
  parse(template.code, { ecmaVersion: 2023, allowReturnOutsideFunction: true });
  const output = attempt(() => render(template, new Page()), RenderError);
  if (output instanceof RenderError) expect(output.cause).toBeInstanceOf(LecternError);
  else {
    expect(await renderAsync(template, new Page())).toBe(output);
    expect(Buffer.from(renderBytes(template, new Page())).toString()).toBe(output.toWellFormed());
  }
  return true;
}

const NEIGHBOURS = {
  part: '<<#content?>><<content>><</content?>><<#footer?>><i title="<<footer>>"><</footer?>>',
  "layouts/site": "<<content>><<content.footer>>",
};

/** The same for a view, which may render partials and set slots. */
async function judgeView(source, { format, ...options }) {
  const sources = {
    ...NEIGHBOURS,
    [format ? `page.${format}` : "page"]: { source, presenter: Page, syntax: options.syntax },
  };
  const templates = attempt(
    () => compileTemplates(sources, { ...options, syntax: "angle", partials: true }),
    TemplateError,
  );
  if (templates instanceof TemplateError) return;
  const views = createViews(templates, {
    layout: "layouts/site",
    translations: { en: { a: "{a}" } },
    limits: { depth: 4 },
    onUnsafeValue() {},
  });
  const output = attempt(() => views.render("page"), RenderError);
  if (output instanceof RenderError) expect(output.cause).toBeInstanceOf(LecternError);
  else expect(Buffer.from(await views.renderBytesAsync("page")).toString()).toBe(output.toWellFormed());
}

it.each([
  '<<#a?>><<else>><<*items>><meta content="<p><</items>><</a?>><textarea><<a>>',
  '<i a="<<*items>>"><<a>><a href="<<a>><</items>>',
])("refuses %s, where an attribute ends on the next pass of a loop", async (source) => {
  expect(await judge(source, {})).toBe(false);
});

it.each([
  ["the scanner", joined(fc.oneof(tagParts, tagParts, noise)), {}],
  [
    "the scanner, in curly syntax",
    joined(fc.oneof(tagParts, noise)).map((text) => text.replaceAll("<", "{").replaceAll(">", "}")),
    { syntax: "curly" },
  ],
  ["the parser", tree, { format: "text", trimBlockLines: true }],
  ["the context pass", tree, {}],
  ["the fill front end", page, { syntax: "fill" }],
])("%s gives a template or a TemplateError", { timeout: 0 }, async (_, sources, options) => {
  const verdicts = new Set();
  await fc.assert(
    fc.asyncProperty(sources, async (source) => {
      verdicts.add(await judge(source, options));
      await judgeView(source, options);
    }),
    settings,
  );
  expect(verdicts.size).toBe(2);
});
