// Makes a fresh clone ready to run: installs what is missing, then builds.
// A git install runs it as `preprepare`. As `prepare`, npm would ask everyone who installs the tarball to approve it.
import { fileURLToPath } from "node:url";
import { installMissing } from "./install.mjs";

installMissing(fileURLToPath(new URL("..", import.meta.url)));
await import("./build.mjs");
