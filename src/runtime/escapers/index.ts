// Every escaper, exported under the name that the compiler uses for it.
export { conditionalAttribute, conditionalText, inConditional } from "./conditional.js";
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
  afterAmpersand,
  checkFileUrl,
  checkImageUrl,
  checkRefresh,
  checkSrcset,
  checkUrl,
  checkUrlList,
  fileUrl,
  imageUrl,
  query,
  srcsetPart,
  url,
} from "./url.js";
export {
  xmlAttribute,
  xmlAttributes,
  xmlBeforeBracket,
  xmlCdata,
  xmlCdataBeforeBracket,
  xmlCdataWrapper,
  xmlComment,
  xmlDeclaration,
  xmlText,
} from "./xml.js";
