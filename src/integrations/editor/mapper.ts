// The content mapper. TypeScript starts this process, sends it each template, and gets back TypeScript code to check.
// The protocol is in schemas/contentmapper.schema.json of the typescript package.
import { dirname, resolve } from "node:path";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { Project } from "./project.js";
import { transform } from "./transform.js";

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

const projects = new Map<string, Project>();
const connection = createMessageConnection(process.stdin, process.stdout);

connection.onRequest("initialize", () => ({ positionEncoding: "utf-16", diagnosticSource: "lectern" }));

connection.onRequest("openProject", ({ projectHandle, configFileName, options }: OpenProject) => {
  const project = new Project(dirname(configFileName), options ?? {});
  projects.set(projectHandle, project);
  return { optionDiagnostics: project.optionErrors };
});

connection.onRequest("closeProject", ({ projectHandle }: Pick<OpenProject, "projectHandle">) => {
  projects.delete(projectHandle);
  return null;
});

connection.onRequest("transform", ({ projectHandle, fileName, content }: Transform) =>
  transform(resolve(fileName), content, projects.get(projectHandle) as Project),
);

connection.listen();
