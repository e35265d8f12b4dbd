// Makes a fresh clone ready to run: installs what is missing, then builds.
import { fileURLToPath } from "node:url";
import { installMissing } from "./install.mjs";

installMissing(fileURLToPath(new URL("..", import.meta.url)));
await import("./build.mjs");
