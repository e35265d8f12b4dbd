import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = fileURLToPath(new URL("src", import.meta.url));
const fixtures = ["**/fixtures/**", "**/node_modules/**"];

export default defineConfig({
  resolve: {
    alias: [
      { find: "#packages", replacement: `${source}/packages/static.ts` },
      { find: /^#(escape|bytes)$/, replacement: `${source}/runtime/$1/server.ts` },
      { find: /^lectern$/, replacement: `${source}/index.ts` },
      { find: /^lectern\/([\w-]+)$/, replacement: `${source}/$1.ts` },
    ],
  },
  test: {
    // The default leaves one of two cores idle, and most tests wait for a process of their own.
    maxWorkers: Math.max(availableParallelism() - 1, 2),
    // Time limits only stop a test that hangs. No test measures speed.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Code that a test runs in a child process, such as the command, is not counted.
    coverage: { include: ["src/**/*.ts"], reporter: ["text-summary", "html"], reportOnFailure: true },
    projects: [
      { extends: true, test: { name: "unit", include: ["test/**/*.test.ts"], exclude: ["test/e2e/**", ...fixtures] } },
      {
        extends: true,
        test: { name: "e2e", include: ["test/e2e/**/*.test.ts"], exclude: fixtures, testTimeout: 600_000 },
      },
    ],
  },
});
