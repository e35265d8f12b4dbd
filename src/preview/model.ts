// What the gallery's templates print. They get plain objects, so every key is present, even if its value is undefined.

/** A link to an example, or to a view that has none. */
export type Leaf = {
  id: string;
  label: string;
  href: string;
  /** The start of the file names of its panels. */
  panel: string;
  /** Whether it starts inside its layout. It is empty if it has no layout. */
  layout: "on" | "off" | "";
  /** The format that it starts in. It is empty unless its view has both HTML and text. */
  format: "both" | "html" | "text" | "";
  locale: string;
};

/** A folder, or a view with its examples. */
export type TreeBranch = {
  label: string;
  /** Tells it from every other branch, so that it stays closed after a reload. */
  path: string;
  icon: "folder" | "page" | "component" | "mail";
  broken: boolean;
  /** For a view with no example, the link to it. */
  link: Leaf | undefined;
  branches: TreeBranch[];
  examples: Leaf[];
};

export type Shell = {
  title: string;
  summary: string;
  branches: TreeBranch[];
  locales: string[];
  /** Changes with each save. A static gallery has none. */
  version: string | undefined;
};

export type Token = { kind: string; text: string };
export type Listing = { title: string; lines: { tokens: Token[] }[] };

/** The result of one format: a page in a frame, a text, or an error. */
export type Pane = {
  format: string;
  src: string | undefined;
  text: string | undefined;
  error: string | undefined;
};

export type Notice = { title: string; detail: string };
export type PropRow = { name: string; type: string; required: boolean; description: string; value: string | undefined };
export type Related = { name: string; href: string; how: string };

/** All that the gallery shows of one example, in one locale and layout. */
export type Panel = {
  view: string;
  example: string;
  description: string;
  /** The address of the example alone. */
  alone: string | undefined;
  panes: Pane[];
  /** For a view with no example, the file to write. */
  starter: Listing | undefined;
  notices: Notice[];
  outputs: Listing[];
  templates: Listing[];
  inputs: PropRow[];
  slots: PropRow[];
  callers: Related[];
  callees: Related[];
};
