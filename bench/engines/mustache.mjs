import Mustache from "mustache";
import { nameIn, SHARED, translate } from "./pages.mjs";

const SOURCES = {
  tiny: '<p class="greeting">Hello, <b>{{name}}</b>! You have {{count}} new messages.</p>',
  table:
    '<table><tbody>{{#rows}}<tr><td>{{id}}</td><td><a href="{{url}}">{{name}}</a></td><td>{{seller}}</td><td class="price">{{price}}</td><td>{{#available}}<b>In stock</b>{{/available}}{{^available}}<i>Sold out</i>{{/available}}</td></tr>{{/rows}}</tbody></table>',
  nested:
    "<ul>{{#departments}}<li><h2>{{name}}</h2><ul>{{#teams}}<li><h3>{{name}}</h3><ul>{{#members}}<li><b>{{name}}</b><i>{{role}}</i>{{#lead}}<em>Lead</em>{{/lead}}</li>{{/members}}</ul></li>{{/teams}}</ul></li>{{/departments}}</ul>",
  prose:
    "<article><h1>{{title}}</h1>{{#sections}}<section><h2>{{heading}}</h2>{{#paragraphs}}<p>{{text}}</p>{{/paragraphs}}</section>{{/sections}}</article>",
  escapes: '<div>{{#snippets}}<pre title="{{title}}"><code>{{code}}</code></pre>{{/snippets}}</div>',
  unicode: '<ol>{{#messages}}<li lang="{{lang}}"><b>{{author}}</b><p>{{text}}</p></li>{{/messages}}</ol>',
  layout: "<h1>{{title}}</h1>{{#cards}}{{> card}}{{/cards}}",
};
const PARTIALS = { card: '<div class="card"><h2><a href="{{url}}">{{title}}</a></h2><p>{{summary}}</p></div>' };
const SITE =
  "<!DOCTYPE html><html><head><title>{{title}}</title></head><body><main>{{{content}}}</main><footer>Made for a benchmark</footer></body></html>";

const writer = new Mustache.Writer();

/** It has no compiler. Keeping the tokens saves even the look-up in its cache. */
function parsed(source) {
  const tokens = writer.parse(source);
  return (data) => writer.renderTokens(tokens, new Mustache.Context(data), PARTIALS, source);
}

const open = [];
const section = (path) => `{{#${open[open.push(nameIn(path)) - 1]}}}`;
const FORMS = { value: (path) => `{{${nameIn(path)}}}`, each: section, if: section, end: () => `{{/${open.pop()}}}` };

export function prepare(page) {
  const template = parsed(page in SHARED ? translate(page, FORMS) : SOURCES[page]);
  if (page !== "layout") return template;
  const site = parsed(SITE);
  return (data) => site({ title: data.title, content: template(data) });
}
