// What the value of an attribute means. The tables are from the index of attributes in the HTML
// standard, from SVG, and from the manuals of htmx, Alpine and Vue. Names are in lower case.

export type AttributeKind =
  | "plain"
  | "boolean"
  | "url"
  | "image-url"
  | "srcset"
  | "url-list"
  /** The `content` of a `<meta>`: a URL if the element turns out to be a refresh. */
  | "refresh"
  | "script"
  | "json"
  | "css"
  | "srcdoc";

const words = (list: string): Set<string> => new Set(list.split(" "));

const BOOLEAN = /* @__PURE__ */ words(
  "allowfullscreen alpha async autofocus autoplay checked controls default defer disabled disablepictureinpicture disableremoteplayback formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate open playsinline readonly required reversed selected shadowrootclonable shadowrootdelegatesfocus shadowrootserializable",
);

/** Pairs of an element and an attribute. `href` is a URL on every element: any MathML element can be a link. */
const IMAGE_URLS = /* @__PURE__ */ words(
  "img.src image.src input.src video.poster image.href image.xlink:href feimage.href feimage.xlink:href link.href body.background table.background td.background th.background tr.background",
);
const URLS = /* @__PURE__ */ words(
  "audio.src embed.src frame.src iframe.src script.src source.src track.src video.src form.action button.formaction input.formaction blockquote.cite del.cite ins.cite q.cite object.data object.codebase html.manifest img.longdesc frame.longdesc iframe.longdesc",
);
const SRCSETS = /* @__PURE__ */ words("img.srcset source.srcset link.imagesrcset");
/** An SVG animation can set a link's `href`. */
const URL_LISTS = /^((a|area)\.ping|(animate|set)\.(values|from|to|by))$/;

/** Browsers keep adding events, so every `on…` is a handler but for these words. */
const HANDLER = /^on(?!(e|ce|ly|line|boarding)?$|-)/;
const HTMX_SCRIPT = /^(data-)?hx-(on([:-].*)?|vars)$/;
const HTMX_JSON = /^(data-)?hx-(vals|headers|request)$/;
const HTMX_URL = /^(data-)?hx-(get|post|put|patch|delete|push-url|replace-url)$/;
/** The directives of Alpine and Vue take expressions, but for those that take a name or a class list. */
const DIRECTIVE =
  /^([@:.#].|v-(?!cloak|pre|once)|x-(data|init|show|bind|on|text|html|model|modelable|for|if|effect|id|intersect|trap|anchor|resize|sort|mask:dynamic)($|[:.]))/;

export function attributeKind(element: string, name: string): AttributeKind {
  const pair = `${element}.${name}`;
  if (name === "style") return "css";
  if (BOOLEAN.has(name)) return "boolean";
  if (IMAGE_URLS.has(pair)) return "image-url";
  if (name === "href" || name === "xlink:href" || URLS.has(pair) || HTMX_URL.test(name)) return "url";
  if (SRCSETS.has(pair)) return "srcset";
  if (URL_LISTS.test(pair)) return "url-list";
  if (pair === "iframe.srcdoc") return "srcdoc";
  if (pair === "meta.content") return "refresh";
  if (HTMX_JSON.test(name)) return "json";
  return HANDLER.test(name) || HTMX_SCRIPT.test(name) || DIRECTIVE.test(name) ? "script" : "plain";
}

/** Consent managers hold a script back as `text/plain`. JSX is left out: its text would be read as code. */
const JAVASCRIPT =
  /^(module(-shim)?|(text|application)\/(x-)?(java|ecma|j|live)script[\d.]*|text\/(plain|partytown))?$/;
const JSON_TYPE = /^(importmap(-shim)?|speculationrules|[\w.-]+\/([\w.-]+\+)?json)$/;
const TEMPLATE = /^text\/(html|(x-|ng-)?([\w-]+-)?(template|tmpl)|x-(handlebars|mustache|jsrender))$/;

/** What a `<script>` holds, by its `type`. */
export function scriptKind(type: string): "script" | "json" | "html" | "unknown" {
  const essence = type.replace(/;.*/s, "").trim().toLowerCase();
  if (JAVASCRIPT.test(essence)) return "script";
  if (JSON_TYPE.test(essence)) return "json";
  return TEMPLATE.test(essence) ? "html" : "unknown";
}

export const VOID_ELEMENTS = /* @__PURE__ */ words(
  "area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr",
);
