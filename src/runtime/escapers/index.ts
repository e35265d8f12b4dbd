// Every escaper, by the name that the compiler gives it.
export { cssDeclarations, cssName, cssString, cssUrl, cssUrlPath, cssUrlRest, cssValue } from "./css.js";
export {
  attribute,
  attributes,
  beforeEnd,
  booleanAttribute,
  headingLevel,
  insideTemplate,
  leading,
  outsideCdata,
  text,
  unquoted,
} from "./markup.js";
export { plain, within } from "./print.js";
export { jsonValue, scriptString, scriptValue } from "./script.js";
export {
  checkImageUrl,
  checkRefresh,
  checkSrcset,
  checkUrl,
  checkUrlList,
  imageUrl,
  query,
  srcsetPart,
  url,
} from "./url.js";
