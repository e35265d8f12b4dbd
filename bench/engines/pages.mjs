// The pages whose markup is long. Each stands once, in a small subset of Handlebars, and is translated for each peer.
// The shop's components are written in line, which is every peer's fastest form.
import { mkdirSync, writeFileSync } from "node:fs";

const SHOP = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <title>{{it.title}} · Harbour</title>
  </head>
  <body class="min-h-screen bg-white text-slate-900 antialiased">
    <header class="mx-auto flex max-w-7xl items-center justify-between px-4 py-6 sm:px-6">
      <h1 class="text-2xl font-bold tracking-tight">{{it.title}}</h1>
      <p class="text-sm text-slate-500">We’re open — and delivery’s free</p>
    </header>
    <main class="mx-auto grid max-w-7xl grid-cols-1 gap-6 px-4 sm:grid-cols-2 lg:grid-cols-4">{{#each it.products}}
      <article class="group relative flex flex-col overflow-hidden rounded-lg border border-slate-200 bg-white">
        <img src="{{product.image}}" alt="{{product.name}}" loading="lazy" class="aspect-square w-full object-cover" />
        <div class="flex flex-1 flex-col gap-2 p-4">
          <h2 class="text-sm font-medium"><a href="{{product.url}}" class="hover:underline">{{product.name}}</a></h2>
          <p class="text-sm text-slate-500">{{product.summary}}</p>
          <p class="mt-auto text-base font-semibold">{{product.price}}</p>{{#if product.fresh}}
          <span class="absolute left-2 top-2 rounded-full bg-amber-100 px-2 text-xs">New</span>{{/if}}
          <a href="{{product.cart}}" class="rounded-md bg-indigo-600 px-3 py-2 text-center text-sm text-white">Add to cart</a>
        </div>
      </article>{{/each}}
    </main>
    <footer class="mx-auto max-w-7xl px-4 py-10 text-xs text-slate-400">“Good things take time” © Harbour</footer>
  </body>
</html>`;

const FORTUNES =
  "<!DOCTYPE html><html><head><title>Fortunes</title></head><body><table><tr><th>id</th><th>message</th></tr>{{#each it.fortunes}}<tr><td>{{fortune.id}}</td><td>{{fortune.message}}</td></tr>{{/each}}</table></body></html>";

export const SHARED = { shop: SHOP, fortunes: FORTUNES };

/**
 * `forms` has a function for each kind of piece: `text`, `value`, `each`, `if` and `end`. With `attribute`, a value
 * that is a whole attribute goes there, without its quotes.
 */
export function translate(page, forms) {
  const pieces = SHARED[page].split(forms.attribute ? /("\{\{.*?\}\}"|\{\{.*?\}\})/ : /(\{\{.*?\}\})/);
  const translated = pieces.map((piece, index) => {
    if (index % 2 === 0) return forms.text?.(piece) ?? piece;
    const [word, path] = piece.replace(/^"?\{\{|\}\}"?$/g, "").split(" ");
    if (word === "#each") return forms.each(path, path.slice("it.".length, -1));
    if (word === "#if") return forms.if(path);
    if (word[0] === "/") return forms.end(word.slice(1));
    return piece[0] === '"' ? forms.attribute(word) : forms.value(word);
  });
  return translated.join("");
}

/** The name in a path, for an engine whose blocks change the context. */
export const nameIn = (path) => path.split(".")[1];

/** For a compiler that takes only files. */
export function writeScratch(name, source) {
  const url = new URL(`../.scratch/${name}`, import.meta.url);
  mkdirSync(new URL(".", url), { recursive: true });
  writeFileSync(url, source);
  return url;
}
