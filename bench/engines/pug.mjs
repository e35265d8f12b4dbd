import pug from "pug";
import { SHARED, translate } from "./pages.mjs";

const SOURCES = {
  tiny: "p.greeting Hello, #[b= self.name]! You have #{self.count} new messages.",
  table: `
table: tbody
  each row in self.rows
    tr
      td= row.id
      td: a(href=row.url)= row.name
      td= row.seller
      td.price= row.price
      td
        if row.available
          b In stock
        else
          i Sold out`,
  nested: `
ul
  each department in self.departments
    li
      h2= department.name
      ul
        each team in department.teams
          li
            h3= team.name
            ul
              each member in team.members
                li
                  b= member.name
                  i= member.role
                  if member.lead
                    em Lead`,
  prose: `
article
  h1= self.title
  each section in self.sections
    section
      h2= section.heading
      each paragraph in section.paragraphs
        p= paragraph.text`,
  escapes: `
div
  each snippet in self.snippets
    pre(title=snippet.title): code= snippet.code`,
  unicode: `
ol
  each message in self.messages
    li(lang=message.lang)
      b= message.author
      p= message.text`,
  // Pug resolves `extends` and `include` as it compiles, so this is what a layout and a partial come to.
  layout: `
mixin card(card)
  .card
    h2: a(href=card.url)= card.title
    p= card.summary
doctype html
html
  head: title= self.title
  body
    main
      h1= self.title
      each card in self.cards
        +card(card)
    footer Made for a benchmark`,
};

let depth = 0;
const line = (code, step = 0) => `${"  ".repeat((depth += step) - step)}${code.replace("it.", "self.")}\n`;

/** Pug folds a constant expression into its static text, so this keeps the white space and costs nothing. */
const FORMS = {
  text: (text) => `${"  ".repeat(depth)}!= ${JSON.stringify(text)}\n`,
  value: (path) => line(`= ${path}`),
  each: (path, item) => line(`each ${item} in ${path}`, 1),
  if: (path) => line(`if ${path}`, 1),
  end: () => line("", -1).trim(),
};

export const prepare = (page) =>
  pug.compile(page in SHARED ? translate(page, FORMS) : SOURCES[page], {
    self: true,
    compileDebug: false,
    doctype: "html",
  });
