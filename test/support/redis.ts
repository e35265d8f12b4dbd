import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { tmpdir } from "node:os";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a Redis of its own on loopback, which saves nothing. */
export async function startRedis() {
  const port = await freePort();
  const server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""], { cwd: tmpdir() });
  await new Promise((resolve, reject) => {
    server.on("error", (cause) => reject(new Error("These tests need redis-server on the PATH.", { cause })));
    server.on("exit", (code) => reject(new Error(`redis-server stopped with ${code}.`)));
    server.stdout.on("data", (text) => `${text}`.includes("Ready to accept") && resolve());
  });
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    async stop() {
      if (server.kill("SIGKILL")) await once(server, "exit");
    },
  };
}
