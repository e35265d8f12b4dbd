// Which language an element or an attribute holds.
import { type AttributeKind, scriptKind } from "../../runtime/attribute-kinds.js";
import { type EmbeddedLanguage, INNER_START } from "./context.js";
import { CSS_START } from "./css.js";
import { SCRIPT_START } from "./script.js";
import { URL_PATH, URL_PROSE, URL_START } from "./url.js";

export function elementLanguage(name: string, type: string): EmbeddedLanguage {
  if (name === "style") return { type: "css", state: CSS_START };
  if (name !== "script") return { type: "text" };
  const kind = scriptKind(type);
  if (kind === "html") return { type: kind, state: INNER_START };
  return kind === "unknown" ? { type: kind } : { type: kind, state: SCRIPT_START };
}

export function attributeLanguage(kind: AttributeKind | "repeated"): EmbeddedLanguage {
  switch (kind) {
    case "script":
    case "json":
      return { type: kind, state: SCRIPT_START };
    case "css":
      return { type: "css", state: CSS_START };
    case "url":
    case "image-url":
    case "file-url":
      return { type: "url", state: URL_START };
    // These are always checked as a whole, so only their queries need tracking.
    case "srcset":
    case "url-list":
      return { type: "url", state: URL_PATH };
    case "refresh":
      return { type: "url", state: URL_PROSE };
    case "srcdoc":
      return { type: "html", state: INNER_START };
    case "plain":
    case "boolean":
    case "repeated":
      return { type: "text" };
  }
}
