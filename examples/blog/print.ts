// Checks the views against their presenters' types, then prints one page. It needs no server.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { createViews } from "lectern";
import { loadTemplates } from "lectern/node";
import { featured } from "./data.js";

const folder = fileURLToPath(new URL("views", import.meta.url));

// This is `npx lectern check views`. Its report goes to standard error, so that standard output is the page alone.
const command = fileURLToPath(new URL("bin/lectern.js", import.meta.resolve("lectern/package.json")));
const check = spawnSync(process.execPath, [command, "check", folder, "--strict"], { stdio: ["ignore", 2, 2] });
if (check.status !== 0) process.exit(1);

const views = createViews(await loadTemplates(folder, { trimBlockLines: true }), { layout: "layouts/site" });
process.stdout.write(await views.renderAsync("posts/show", { post: featured }));
