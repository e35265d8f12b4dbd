// What the value of an attribute means. The tables are from the index of attributes in the HTML
// standard, from SVG, and from the manuals of htmx, Alpine and Vue. Names are in lower case.

export type AttributeKind =
  | "plain"
  | "boolean"
  | "url"
  | "image-url"
  /** A URL that is played or saved, so a harmless `data:` URL passes. */
  | "file-url"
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
  "img.src image.src input.src video.poster image.href image.xlink:href feimage.href feimage.xlink:href link.href body.background table.background td.background th.background tr.background v:fill.src v:image.src v:imagedata.src",
);
const FILE_URLS = /* @__PURE__ */ words("audio.src source.src track.src video.src");
const URLS = /* @__PURE__ */ words(
  "embed.src frame.src iframe.src script.src form.action button.formaction input.formaction blockquote.cite del.cite ins.cite q.cite object.data object.codebase html.manifest img.longdesc frame.longdesc iframe.longdesc",
);
const SRCSETS = /* @__PURE__ */ words("img.srcset source.srcset link.imagesrcset");
/** An SVG animation can set a link's `href`. */
const URL_LISTS = /^((a|area)\.ping|(animate|set)\.(values|from|to|by))$/;

/**
 * Browsers keep adding events, so every word that starts with `on` counts as a handler, except for some English words.
 * A browser's events have only letters in their names, so `online-status` is not one. Libraries use `on:click`.
 */
const HANDLER =
  /^on(?!(e|ce|call|hold|ion|sale|set|site|wards?)?$|line|ly|board|going|tolog|e(time|way|off))([a-z]*$|[a-z]*[:.|])/;
const HTMX_SCRIPT = /^(data-)?hx-(on([:-].*)?|vars)$/;
const HTMX_JSON = /^(data-)?hx-(vals|headers|request)$/;
const HTMX_URL = /^(data-)?hx-(get|post|put|patch|delete|push-url|replace-url)$/;
/** The directives of Alpine and Vue take expressions, except for those that take a name or a class list. */
const DIRECTIVE =
  /^([@:.#].|v-(?!cloak|pre|once)|x-(data|init|show|bind|on|text|html|model|modelable|for|if|effect|id|intersect|trap|anchor|resize|sort|mask:dynamic)($|[:.]))/;

export function isHandler(name: string): boolean {
  return HANDLER.test(name);
}

/** Whether the attribute is a link that a `download` attribute on the same element turns into a file to save. */
export function isDownloadable(element: string, name: string): boolean {
  return name === "href" && (element === "a" || element === "area");
}

export function attributeKind(element: string, name: string): AttributeKind {
  const pair = `${element}.${name}`;
  if (name === "style") return "css";
  if (BOOLEAN.has(name)) return "boolean";
  if (IMAGE_URLS.has(pair)) return "image-url";
  if (FILE_URLS.has(pair)) return "file-url";
  if (name === "href" || name === "xlink:href" || URLS.has(pair) || HTMX_URL.test(name)) return "url";
  if (SRCSETS.has(pair)) return "srcset";
  if (URL_LISTS.test(pair)) return "url-list";
  if (pair === "iframe.srcdoc") return "srcdoc";
  if (pair === "meta.content") return "refresh";
  if (HTMX_JSON.test(name)) return "json";
  return isHandler(name) || HTMX_SCRIPT.test(name) || DIRECTIVE.test(name) ? "script" : "plain";
}

/** In XML nothing runs, so an attribute is either a URL or text. Atom and RSS put URLs in `href`, `src` and `url`. */
export function xmlAttributeKind(element: string, name: string): AttributeKind {
  const kind = attributeKind(element, name);
  // In a feed, a `<link>` is a link to follow, and not an icon as it can be in HTML.
  if (element === "link" && name === "href") return "url";
  if (/url|srcset/.test(kind)) return kind;
  return /^(src|url|xml:base|.+:href)$/.test(name) ? "url" : "plain";
}

/**
 * Consent managers disable a script by giving it the type `text/plain`. JSX is left out, because its text would be read
 * as code.
 */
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
