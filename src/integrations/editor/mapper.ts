// The content mapper. TypeScript starts this process, sends it each template, and gets back TypeScript code to check.
// The protocol is in schemas/contentmapper.schema.json of the typescript package.
import { resolve } from "node:path";
import { createMessageConnection } from "vscode-jsonrpc/node";
import type { Session } from "./session.js";

interface OpenProject {
  readonly projectHandle: string;
  readonly configFileName: string;
  readonly options?: object | null;
}

interface Transform {
  readonly projectHandle: string;
  readonly fileName: string;
  readonly content: string;
}

interface Project {
  /** Its tsconfig and its options. */
  readonly key: string;
  readonly session: Session;
}

/** After a save, TypeScript closes a project and opens it again. Its session is kept for this many milliseconds. */
const REOPENING_TIME = 60_000;

const projects = new Map<string, Project>();
const closed = new Map<string, { readonly session: Session; readonly timer: NodeJS.Timeout }>();
const connection = createMessageConnection(process.stdin, process.stdout);

// TypeScript gives up if this answer is slow, as it can be on a busy machine. So the compiler is imported only later.
connection.onRequest("initialize", () => ({ positionEncoding: "utf-16", diagnosticSource: "lectern" }));

connection.onRequest("openProject", async ({ projectHandle, configFileName, options }: OpenProject) => {
  const { Session } = await import("./session.js");
  const key = JSON.stringify([configFileName, options]);
  const session = closed.get(key)?.session ?? new Session(configFileName && resolve(configFileName), options ?? {});
  clearTimeout(closed.get(key)?.timer);
  closed.delete(key);
  projects.set(projectHandle, { key, session });
  return session.open();
});

connection.onRequest("closeProject", ({ projectHandle }: Pick<OpenProject, "projectHandle">) => {
  const project = projects.get(projectHandle);
  projects.delete(projectHandle);
  if (project) keepForReopening(project);
  return null;
});

connection.onRequest("transform", ({ projectHandle, fileName, content }: Transform) =>
  (projects.get(projectHandle) as Project).session.transform(resolve(fileName), content),
);

function keepForReopening({ key, session }: Project): void {
  const end = (): void => {
    clearTimeout(closed.get(key)?.timer);
    closed.get(key)?.session.close();
    closed.delete(key);
  };
  end();
  closed.set(key, { session, timer: setTimeout(end, REOPENING_TIME).unref() });
}

connection.listen();
