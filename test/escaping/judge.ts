// parse5 reads each page as a browser would, and the tests ask it what it found.
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { html, render, renderAsync, renderBytes, renderStream } from "lectern";
import { parse } from "parse5";

export const SEED = 20261221;

export function elementsOf(node) {
  const children = (node.content ?? node).childNodes ?? [];
  return children.flatMap((child) => (child.tagName ? [child, ...elementsOf(child)] : []));
}

/** Elements, namespaces, attribute names and comments: all that a value must not change. */
export function structureOf(page, scriptingEnabled = true, counts = (_attribute) => true) {
  const shape = (node) => {
    const children = (node.content ?? node).childNodes?.filter((child) => child.nodeName !== "#text") ?? [];
    const srcdoc = node.attrs?.find(({ name }) => name === "srcdoc");
    const inner = srcdoc ? structureOf(`<body>${srcdoc.value}`) : "";
    const names = node.attrs?.filter(counts).map(({ name }) => name) ?? [];
    return `${node.namespaceURI ?? ""} ${node.nodeName}[${names}]${inner}(${children.map(shape)})`;
  };
  return shape(parse(page, { scriptingEnabled }));
}

export const find = (page, name) =>
  elementsOf(parse(page, { scriptingEnabled: false })).find(({ tagName }) => tagName === name);

export const textOf = (name) => (page) =>
  find(page, name)
    .childNodes.map(({ value }) => value ?? "")
    .join("");

export const attributeOf = (element, attribute) => (page) =>
  find(page, element).attrs.find(({ name }) => name === attribute)?.value;

/** Runs a script, and gives what it passed to `f`. Any other call, or a second one, is an error. */
export function evaluate(code) {
  const calls = [];
  runInNewContext(code, { f: (value) => calls.push(structuredClone(value)) });
  if (calls.length !== 1) throw new Error(`f was called ${calls.length} times by: ${code}`);
  return calls[0];
}

/** Pieces that mean something to HTML, JavaScript, CSS or a URL parser. */
const PIECES = [
  ..."<>\"'`&=/\\-!?#;:,.*$%(){}[] \t\n\r\f\0\u2028\u00a0\ud83d",
  ..."</script> </SCRIPT <script> </style> </title> </textarea> </noscript> </svg> </iframe> <b> <!-- --> --!> -- ]]> ]] <![CDATA[".split(
    " ",
  ),
  ..."javascript: JaVa script: vbscript: data: text/html, &#106; #106; avascript: &colon; &quot; quot; &amp; amp;".split(
    " ",
  ),
  ..."url( expression( /* */ // @import \\3c f(1) red a 1 😀".split(" "),
  ..."$' $& $`".split(" "),
  ["$", "{f(1)}"].join(""),
  " onclick=f(1) ",
];

export const anyString = fc.oneof(
  { weight: 4, arbitrary: fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join("")) },
  fc.string({ unit: "binary" }),
);

/** HTML has no spelling for NUL or half a surrogate pair, and its parser turns CR into LF. */
export const anyText = anyString.map((text) => text.replace(/[\0\r]|\p{Cs}/gu, ""));

const literals = new Map();

/** The same markup as a tagged template, with a hole for each tag. */
function throughHtml(source, values) {
  const parts = source.split(/<<(\w+)>>/);
  const strings = parts.filter((_, index) => index % 2 === 0);
  if (!literals.has(source)) literals.set(source, Object.assign(strings, { raw: strings }));
  return html(literals.get(source), ...parts.filter((_, index) => index % 2).map((name) => values[name]));
}

const promised = (values) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "function" ? async () => value() : Promise.resolve(value),
    ]),
  );

/** Renders in every way there is. Each result has the page, and the values that were refused. */
export async function renderEveryWay(source, values, format = "html") {
  const ways = [
    (options) => render(source, values, options),
    (options) => Buffer.from(renderBytes(source, values, options)).toString(),
    (options) => renderAsync(source, promised(values), options),
    (options) => new Response(renderStream(source, promised(values), options)).text(),
  ];
  if (format === "html" && !/<<([#^*@]|\w+:)/.test(source)) {
    ways.push(
      (options) => render("<<markup>>", { markup: throughHtml(source, values) }, options),
      (options) => renderAsync("<<markup>>", { markup: throughHtml(source, promised(values)) }, options),
    );
  }
  const results = [];
  for (const way of ways) {
    const refused = [];
    const page = await way({ format, onUnsafeValue: ({ value }) => refused.push(value) });
    // A stream is UTF-8, which has no half surrogates either.
    results.push({ page: page.replace(/\p{Cs}/gu, "\ufffd"), refused: refused.sort() });
  }
  return results;
}

/** The page, and the values that were refused, for a test of one case. */
export function attempt(source, values) {
  const refused = [];
  return { page: render(source, values, { onUnsafeValue: ({ value }) => refused.push(value) }), refused };
}

/** The values that the templates of the property tests use. `a` and `b` are the two halves of `v`. */
export function valuesOf(v, cut) {
  const parts = typeof v === "string" ? [...v] : [];
  const middle = cut % (parts.length + 1);
  const [a, b] = [parts.slice(0, middle).join(""), parts.slice(middle).join("")];
  return { v, a, b, parts, o: { v }, wrap: () => (inner) => inner({ v }), yes: true, no: false };
}
