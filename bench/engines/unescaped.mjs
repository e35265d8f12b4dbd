// The limit: each page concatenated by hand, with no escaping.
import { SHARED, translate } from "./pages.mjs";

const PAGES = {
  tiny: ({ name, count }) => `<p class="greeting">Hello, <b>${name}</b>! You have ${count} new messages.</p>`,
  table({ rows }) {
    let out = "<table><tbody>";
    for (const { id, url, name, seller, price, available } of rows) {
      out += `<tr><td>${id}</td><td><a href="${url}">${name}</a></td><td>${seller}</td><td class="price">${price}`;
      out += available ? "</td><td><b>In stock</b></td></tr>" : "</td><td><i>Sold out</i></td></tr>";
    }
    return `${out}</tbody></table>`;
  },
  nested({ departments }) {
    let out = "<ul>";
    for (const department of departments) {
      out += `<li><h2>${department.name}</h2><ul>`;
      for (const team of department.teams) {
        out += `<li><h3>${team.name}</h3><ul>`;
        for (const { name, role, lead } of team.members) {
          out += `<li><b>${name}</b><i>${role}${lead ? "</i><em>Lead</em></li>" : "</i></li>"}`;
        }
        out += "</ul></li>";
      }
      out += "</ul></li>";
    }
    return `${out}</ul>`;
  },
  prose({ title, sections }) {
    let out = `<article><h1>${title}</h1>`;
    for (const { heading, paragraphs } of sections) {
      out += `<section><h2>${heading}</h2>`;
      for (const { text } of paragraphs) out += `<p>${text}</p>`;
      out += "</section>";
    }
    return `${out}</article>`;
  },
  escapes({ snippets }) {
    let out = "<div>";
    for (const { title, code } of snippets) out += `<pre title="${title}"><code>${code}</code></pre>`;
    return `${out}</div>`;
  },
  unicode({ messages }) {
    let out = "<ol>";
    for (const { lang, author, text } of messages) out += `<li lang="${lang}"><b>${author}</b><p>${text}</p></li>`;
    return `${out}</ol>`;
  },
  layout({ title, cards }) {
    let out = `<!DOCTYPE html><html><head><title>${title}</title></head><body><main><h1>${title}</h1>`;
    for (const card of cards) {
      out += `<div class="card"><h2><a href="${card.url}">${card.title}</a></h2><p>${card.summary}</p></div>`;
    }
    return `${out}</main><footer>Made for a benchmark</footer></body></html>`;
  },
};

const FORMS = {
  text: (text) => `out += ${JSON.stringify(text)};`,
  value: (path) => `out += ${path};`,
  each: (path, item) => `for (const ${item} of ${path}) {`,
  if: (path) => `if (${path}) {`,
  end: () => "}",
};

export const prepare = (page) =>
  page in SHARED ? new Function("it", `let out = ""; ${translate(page, FORMS)} return out;`) : PAGES[page];

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

/** Its data is escaped before the clock starts, so that it gives the same document as the engines. */
export const adapt = (data) =>
  JSON.parse(JSON.stringify(data, (_, value) => (typeof value === "string" ? escaped(value) : value)));
