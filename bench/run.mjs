// Runs each section in a process of its own, so that none warms or fills the heap for another. Try --help.
import { spawnSync } from "node:child_process";
import { availableParallelism, cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { installMissing } from "../scripts/install.mjs";
import { DEFAULT_SECTIONS, sections } from "./arguments.mjs";

const FLAGS = { stream: ["--max-old-space-size=64"], limits: ["--max-old-space-size=512"] };

installMissing(fileURLToPath(new URL(".", import.meta.url)));
console.log(`Node ${process.versions.node}, ${cpus()[0]?.model ?? process.arch}, ${availableParallelism()} cores`);

for (const section of sections) {
  console.log(`\n## ${section}\n`);
  const file = fileURLToPath(new URL(`${section}.mjs`, import.meta.url));
  const given = [...DEFAULT_SECTIONS, "load"].includes(section) ? process.argv.slice(2) : [];
  const { status } = spawnSync(process.execPath, ["--expose-gc", ...(FLAGS[section] ?? []), file, ...given], {
    stdio: "inherit",
    env: { ...process.env, NODE_ENV: "production" },
  });
  if (status !== 0) {
    console.error(`The section "${section}" failed.`);
    process.exitCode = 1;
  }
}
