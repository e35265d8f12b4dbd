// Runs the fuzz tests at length: `npm run fuzz -- [runs] [seed]`.
import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { fileURLToPath } from "node:url";

const [runs = "100000", seed = `${randomInt(2 ** 31)}`] = process.argv.slice(2);
const vitest = fileURLToPath(new URL("vitest.mjs", import.meta.resolve("vitest/package.json")));
const tests = ["test/compiler/fuzz", "test/compiler/differential"];
console.log(`${runs} runs of each generator, with the seed ${seed}`);
const { status } = spawnSync(process.execPath, [vitest, "run", "--project", "unit", ...tests], {
  cwd: fileURLToPath(new URL("..", import.meta.url)),
  env: { ...process.env, FUZZ_RUNS: runs, FUZZ_SEED: seed },
  stdio: "inherit",
});
process.exitCode = status ?? 1;
