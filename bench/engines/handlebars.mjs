import Handlebars from "handlebars";
import { nameIn, SHARED, translate } from "./pages.mjs";

export const SOURCES = {
  tiny: '<p class="greeting">Hello, <b>{{name}}</b>! You have {{count}} new messages.</p>',
  table:
    '<table><tbody>{{#each rows}}<tr><td>{{id}}</td><td><a href="{{url}}">{{name}}</a></td><td>{{seller}}</td><td class="price">{{price}}</td><td>{{#if available}}<b>In stock</b>{{else}}<i>Sold out</i>{{/if}}</td></tr>{{/each}}</tbody></table>',
  nested:
    "<ul>{{#each departments}}<li><h2>{{name}}</h2><ul>{{#each teams}}<li><h3>{{name}}</h3><ul>{{#each members}}<li><b>{{name}}</b><i>{{role}}</i>{{#if lead}}<em>Lead</em>{{/if}}</li>{{/each}}</ul></li>{{/each}}</ul></li>{{/each}}</ul>",
  prose:
    "<article><h1>{{title}}</h1>{{#each sections}}<section><h2>{{heading}}</h2>{{#each paragraphs}}<p>{{text}}</p>{{/each}}</section>{{/each}}</article>",
  escapes: '<div>{{#each snippets}}<pre title="{{title}}"><code>{{code}}</code></pre>{{/each}}</div>',
  unicode: '<ol>{{#each messages}}<li lang="{{lang}}"><b>{{author}}</b><p>{{text}}</p></li>{{/each}}</ol>',
  layout: "<h1>{{title}}</h1>{{#each cards}}{{> card}}{{/each}}",
};
const CARD = '<div class="card"><h2><a href="{{url}}">{{title}}</a></h2><p>{{summary}}</p></div>';
const SITE =
  "<!DOCTYPE html><html><head><title>{{title}}</title></head><body><main>{{{content}}}</main><footer>Made for a benchmark</footer></body></html>";

/** No look-up of helpers, no tests for null, and no frame of `@` variables for each loop. */
const OPTIONS = { knownHelpersOnly: true, assumeObjects: true, data: false };

const precompiled = (source) => Handlebars.template(new Function(`return ${Handlebars.precompile(source, OPTIONS)}`)());

const FORMS = {
  value: (path) => `{{${nameIn(path)}}}`,
  each: (path) => `{{#each ${nameIn(path)}}}`,
  if: (path) => `{{#if ${nameIn(path)}}}`,
  end: (block) => `{{/${block}}}`,
};

export function prepare(page) {
  const template = precompiled(page in SHARED ? translate(page, FORMS) : SOURCES[page]);
  if (page !== "layout") return template;
  Handlebars.registerPartial("card", precompiled(CARD));
  const site = precompiled(SITE);
  return (data) => site({ title: data.title, content: template(data) });
}
