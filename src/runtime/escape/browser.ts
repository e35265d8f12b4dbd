// `#escape` in a bundle for browsers, where size counts for more than speed.
import { REFERENCES } from "../entities.js";

export function escapeHtml(text: string): string {
  return text.replace(/["&'<>]/g, (special) => REFERENCES[special.charCodeAt(0)] as string);
}
