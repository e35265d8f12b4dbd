// What generated templates are made of. A `%` stands for a tag.

export const TEXTS = [
  "x",
  " ",
  "\n",
  "<hr>",
  "é’",
  "sixteen bytes...",
  "<p>more than sixteen bytes</p>",
  "é long ".repeat(30),
  "\ud83d",
  "\ude00",
];
export const VALUES = ["name", "name", "amount", "markup", "link", "none", "on?"];
export const PLACES = [
  ...Array(8).fill("%"),
  '<a title="%">',
  '<a href="%">',
  '<a href="/a/%?q=%">',
  "<a id=%>",
  '<input disabled="%">',
  '<img src="%">',
  "<pre>%</pre>",
  "<textarea>%</textarea>",
  "<script>a = %;</script>",
  '<b style="color: %">',
  "<!-- % -->",
];
export const LISTS = {
  rows: "row",
  cards: "card",
  boxes: "box",
  cookies: "cookie",
  notes: "note",
  things: "thing",
  guests: "guest",
  tags: "tag",
  books: "book",
};
export const PARTIALS = ["Part", "Part", "CachedPart", "Props", "none"];

export const FILLS = [
  '<b data-fill="%">s</b>',
  '<b data-fill="%">s</b>',
  '<a data-fill="%" data-fill-href="%">s</a>',
  '<img data-fill-alt="%" alt="s">',
  '\n <i data-fill="%"></i>\n',
];

/** Places for whole blocks. */
export const ATTRIBUTES = ['<a title="%">', '<a href="/a/%">', '<b style="color: %">'];
