// Tracks just enough JavaScript to know whether a place is code, a string, a comment or a regular expression. A parser
// would not work, because the text arrives in pieces, along several branches.

export interface ScriptState {
  readonly mode: "code" | "'" | '"' | "`" | "line-comment" | "block-comment" | "regexp" | "regexp-class";
  /** The open brackets: `(`, `c` for the one after a keyword such as `if`, `$` for `${`, and `{` inside that. */
  readonly brackets: string;
  /** The last token. After an operand `/` divides; anywhere else it starts a regular expression. */
  readonly last: "operand" | "operator" | "control" | "dot";
  /** The end of the text, whose meaning depends on what comes next. */
  readonly tail: string;
}

export const SCRIPT_START: ScriptState = { mode: "code", brackets: "", last: "operator", tail: "" };

type Mutable = { -readonly [Key in keyof ScriptState]: ScriptState[Key] };

/** With more open brackets than this, the outermost are forgotten, so that a state stays small. */
const MOST_BRACKETS = 500;

const WORD = /^[\p{ID_Continue}$#]/u;
const BEFORE_OPERAND = /^(return|typeof|instanceof|in|of|new|delete|void|throw|case|do|else|yield|await|default)$/;
const CONTROL = /^(if|while|for|with)$/;

/** In each mode, the next token that matters. */
const TOKENS: Record<ScriptState["mode"], RegExp> = {
  code: /[\p{ID_Continue}$#]+|\/[/*]|<!--|\+\+|--|\.\.\.|\S/gu,
  "'": /\\(?:\r\n|[\s\S])?|['\n\r]/g,
  '"': /\\(?:\r\n|[\s\S])?|["\n\r]/g,
  "`": /\\[\s\S]?|`|\$\{|\$$/g,
  "line-comment": /[\n\r\u2028\u2029]/g,
  "block-comment": /\*\/|\*$/g,
  regexp: /\\[\s\S]?|[/[\n\r]/g,
  "regexp-class": /\\[\s\S]?|[\]\n\r]/g,
};

export function readScript(before: ScriptState, text: string): ScriptState {
  const state: Mutable = { ...before, brackets: before.brackets.slice(-MOST_BRACKETS), tail: "" };
  const source = before.tail + text;
  for (let index = 0; ; ) {
    const pattern = TOKENS[state.mode];
    pattern.lastIndex = index;
    const token = pattern.exec(source)?.[0];
    if (token === undefined) return state;
    index = pattern.lastIndex;
    const open = state.mode === "code" ? token === "/" || WORD.test(token) : /^[\\$*]$/.test(token);
    // The part of a word that is kept is longer than any keyword.
    if (open && index === source.length) return { ...state, tail: token.slice(0, 12) };
    if (state.mode === "code") readCode(state, token);
    else if (token[0] !== "\\") leave(state, token);
  }
}

function readCode(state: Mutable, token: string): void {
  const { last, brackets } = state;
  const innermost = brackets.at(-1);
  if (token === "//" || token === "<!--") state.mode = "line-comment";
  else if (token === "/*") state.mode = "block-comment";
  else if (token === "'" || token === '"' || token === "`") state.mode = token;
  else if (token === "/" && last !== "operand") state.mode = "regexp";
  else if (WORD.test(token)) state.last = last === "dot" ? "operand" : classify(token, last);
  else if (token === ")") {
    if (innermost === "(" || innermost === "c") state.brackets = brackets.slice(0, -1);
    state.last = innermost === "c" ? "operator" : "operand";
  } else if (token !== "++" && token !== "--") {
    state.last = token === "]" ? "operand" : token === "." ? "dot" : "operator";
    if (token === "(") state.brackets += last === "control" ? "c" : "(";
    else if (token === "{" && brackets.includes("$")) state.brackets += "{";
    else if (token === "}" && (innermost === "{" || innermost === "$")) state.brackets = brackets.slice(0, -1);
    if (token === "}" && innermost === "$") state.mode = "`";
  }
}

function classify(word: string, last: ScriptState["last"]): ScriptState["last"] {
  if (CONTROL.test(word) || (word === "await" && last === "control")) return "control";
  return BEFORE_OPERAND.test(word) ? "operator" : "operand";
}

function leave(state: Mutable, token: string): void {
  const { mode } = state;
  state.mode = token === "[" ? "regexp-class" : token === "]" ? "regexp" : "code";
  if (token === "${") state.brackets += "$";
  if (!mode.endsWith("comment")) state.last = token === "${" ? "operator" : "operand";
}

/** What a value would be part of. Only the first two can be made safe. */
export type ScriptPlace = "value" | "string" | "comment" | "regexp" | "escape" | "name";

export function scriptPlace({ mode, last, tail }: ScriptState): ScriptPlace {
  if (mode.endsWith("comment")) return "comment";
  if (mode.startsWith("regexp") || (tail === "/" && last !== "operand")) return "regexp";
  if (tail === "\\") return "escape";
  if (mode !== "code") return "string";
  return WORD.test(tail) || (last === "dot" && tail === "") ? "name" : "value";
}

export function afterScriptValue(state: ScriptState): ScriptState {
  return { ...state, last: state.mode === "code" ? "operand" : state.last, tail: "" };
}
