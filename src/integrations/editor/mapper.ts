// The content mapper. TypeScript starts this process, sends it each template, and gets back TypeScript code to check.
// The protocol is in schemas/contentmapper.schema.json of the typescript package.
import { dirname, resolve } from "node:path";
import { createMessageConnection } from "vscode-jsonrpc/node";
import type { EditorProject } from "./project.js";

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

const projects = new Map<string, EditorProject>();
const connection = createMessageConnection(process.stdin, process.stdout);

// TypeScript gives up if this answer is slow, as it can be on a busy machine. So the compiler is imported only later.
connection.onRequest("initialize", () => ({ positionEncoding: "utf-16", diagnosticSource: "lectern" }));

connection.onRequest("openProject", async ({ projectHandle, configFileName, options }: OpenProject) => {
  const { EditorProject } = await import("./project.js");
  const project = new EditorProject(dirname(configFileName), options ?? {});
  projects.set(projectHandle, project);
  return { optionDiagnostics: project.optionErrors };
});

connection.onRequest("closeProject", ({ projectHandle }: Pick<OpenProject, "projectHandle">) => {
  projects.delete(projectHandle);
  return null;
});

connection.onRequest("transform", async ({ projectHandle, fileName, content }: Transform) => {
  const project = projects.get(projectHandle) as EditorProject;
  const { transform } = await import("./transform.js");
  return transform(resolve(fileName), content, project);
});

connection.listen();
