import { foreignContent, html, Token, Tokenizer, TokenizerMode } from "parse5";

const members: Pick<typeof import("parse5"), "foreignContent" | "html" | "Token" | "Tokenizer" | "TokenizerMode"> = {
  foreignContent,
  html,
  Token,
  Tokenizer,
  TokenizerMode,
};

export const parse5 = (): typeof members => members;
