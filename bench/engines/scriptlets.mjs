// The pages for Eta and EJS, whose tags differ only in the mark for output that is not escaped.
import { SHARED, translate } from "./pages.mjs";

const FORMS = {
  value: (path) => `<%= ${path} %>`,
  each: (path, item) => `<% for (const ${item} of ${path}) { %>`,
  if: (path) => `<% if (${path}) { %>`,
  end: () => "<% } %>",
};

const sources = (raw) => ({
  tiny: '<p class="greeting">Hello, <b><%= it.name %></b>! You have <%= it.count %> new messages.</p>',
  table:
    '<table><tbody><% for (const row of it.rows) { %><tr><td><%= row.id %></td><td><a href="<%= row.url %>"><%= row.name %></a></td><td><%= row.seller %></td><td class="price"><%= row.price %></td><td><% if (row.available) { %><b>In stock</b><% } else { %><i>Sold out</i><% } %></td></tr><% } %></tbody></table>',
  nested:
    "<ul><% for (const department of it.departments) { %><li><h2><%= department.name %></h2><ul><% for (const team of department.teams) { %><li><h3><%= team.name %></h3><ul><% for (const member of team.members) { %><li><b><%= member.name %></b><i><%= member.role %></i><% if (member.lead) { %><em>Lead</em><% } %></li><% } %></ul></li><% } %></ul></li><% } %></ul>",
  prose:
    "<article><h1><%= it.title %></h1><% for (const section of it.sections) { %><section><h2><%= section.heading %></h2><% for (const paragraph of section.paragraphs) { %><p><%= paragraph.text %></p><% } %></section><% } %></article>",
  escapes:
    '<div><% for (const snippet of it.snippets) { %><pre title="<%= snippet.title %>"><code><%= snippet.code %></code></pre><% } %></div>',
  unicode:
    '<ol><% for (const message of it.messages) { %><li lang="<%= message.lang %>"><b><%= message.author %></b><p><%= message.text %></p></li><% } %></ol>',
  layout: `<h1><%= it.title %></h1><% for (const card of it.cards) { %><%${raw} it.partial(card) %><% } %>`,
  card: '<div class="card"><h2><a href="<%= it.url %>"><%= it.title %></a></h2><p><%= it.summary %></p></div>',
  site: `<!DOCTYPE html><html><head><title><%= it.title %></title></head><body><main><%${raw} it.content %></main><footer>Made for a benchmark</footer></body></html>`,
});

/** Partials and the layout are compiled functions, which is faster than either engine's `include` by name. */
export function preparing(compile, raw) {
  return (page) => {
    const compiled = (name) => compile(name in SHARED ? translate(name, FORMS) : sources(raw)[name]);
    const template = compiled(page);
    if (page !== "layout") return template;
    const [partial, site] = ["card", "site"].map(compiled);
    return ({ title, cards }) => site({ title, content: template({ title, cards, partial }) });
  };
}
