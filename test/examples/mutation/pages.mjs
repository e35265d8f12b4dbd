// Prints every page of the blog in the folder that it is given, and exits with 1 if one fails.
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const load = (name) => import(pathToFileURL(join(process.argv[2], name)).href);
const { createApp } = await load("app.ts");
const { posts } = await load("data.ts");

const server = createApp({ findRelated: async (post) => (post === posts[0] ? posts.slice(1, 3) : []) }).listen(
  0,
  "127.0.0.1",
);
// On a busy machine, an idle connection could time out just as it is used again.
server.keepAliveTimeout = 0;
await once(server, "listening");
const origin = `http://127.0.0.1:${server.address().port}`;

async function print(path, options) {
  const response = await fetch(origin + path, options);
  const text = await response.text();
  if (response.status >= 500) process.exitCode = 1;
  const token = /name="_csrf" value="([^"]+)"/.exec(text)?.[1];
  console.log(path, response.status, text.replaceAll(origin, "").replaceAll(token ?? origin, ""));
  return { token, cookie: response.headers.get("set-cookie")?.split(";")[0] };
}

const PATHS = ["", "?page=2", "about", "awkward", "feed.xml", "mail.html", "mail.text", "nothing"];
await print("/sitemap.xml");
for (const locale of ["en", "de"]) {
  for (const path of PATHS) await print(`/${locale}/${path}`);
  let visit;
  for (const { slug } of posts.slice(0, 2)) visit = await print(`/${locale}/posts/${slug}`);
  // An empty form shows its errors, and one with no token is rejected as a whole.
  for (const _csrf of [visit.token, ""]) {
    const options = { method: "POST", headers: { cookie: visit.cookie }, body: new URLSearchParams({ _csrf }) };
    await print(`/${locale}/posts/${posts[0].slug}`, options);
  }
}
process.exit();
