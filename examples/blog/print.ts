// Checks the views against their presenters' types, then prints one page. It needs no server.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { commentForm } from "./comments.js";
import { featured, findRelated } from "./data.js";

const folder = fileURLToPath(new URL("views", import.meta.url));

// This is `npx lectern check views`. Its report goes to standard error, so that standard output is the page alone.
const command = fileURLToPath(new URL("bin/lectern.js", import.meta.resolve("lectern/package.json")));
const check = spawnSync(process.execPath, [command, "check", folder, "--strict"], { stdio: ["ignore", 2, 2] });
if (check.status !== 0) process.exit(1);

// Imported only now, as it loads the views.
const { views } = await import("./views.js");
const props = { post: featured, form: commentForm.initial(), findRelated };
const locals = { csrfToken: "sample", path: `/posts/${featured.slug}` };
process.stdout.write(await views.renderAsync("posts/show", props, { locals }));
