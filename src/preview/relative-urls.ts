// An exported gallery may stand in any folder, where a URL such as `/site.css` would lead nowhere.
import { elementsOf } from "./document.js";

/** Takes the path of a URL that starts at the root, and returns a relative one if it names a public file. */
export type Relocate = (path: string) => string | undefined;

const URL_ATTRIBUTES = /^(src|href|poster|data|background|srcset|imagesrcset|xlink:href)$/;
/** After the attribute's name, or after a comma in a `srcset`. */
const IN_ATTRIBUTE = /(?<=[=,]\s*["']?\s*)\/(?!\/)[^\s"',?#]+/g;
const IN_CSS = /(?<=url\(\s*(?:["']|&quot;|&#39;)?|@import\s*["'])\/(?!\/)[^\s"'()?#&]+/gi;

export function relocateCss(css: string, relocate: Relocate): string {
  return css.replace(IN_CSS, (path) => relocate(path) ?? path);
}

/** Changes URLs in attributes and styles, and no other character of the page. */
export function relocateHtml(page: string, relocate: Relocate): string {
  const inCss = (text: string): string => relocateCss(text, relocate);
  const inAttribute = (text: string): string => text.replace(IN_ATTRIBUTE, (path) => relocate(path) ?? path);
  const edits = elementsOf(page).flatMap(({ tagName, sourceCodeLocation: location, childNodes }) => {
    const attributes = Object.entries(location?.attrs ?? {}).flatMap(([name, span]) => {
      const edit = name === "style" ? inCss : URL_ATTRIBUTES.test(name) ? inAttribute : undefined;
      return edit ? { ...span, edit } : [];
    });
    const styles = tagName === "style" ? childNodes[0]?.sourceCodeLocation : undefined;
    return styles ? [...attributes, { ...styles, edit: inCss }] : attributes;
  });
  let result = "";
  let at = 0;
  for (const { startOffset, endOffset, edit } of edits.sort((a, b) => a.startOffset - b.startOffset)) {
    // The parser copies an element that is not closed in order, with its attributes.
    if (startOffset < at) continue;
    result += page.slice(at, startOffset) + edit(page.slice(startOffset, endOffset));
    at = endOffset;
  }
  return result + page.slice(at);
}
