// VS Code starts the TypeScript 7 extension only when a script is opened, and that extension sends a file to
// TypeScript's server only if another extension has registered the file's ending. This extension does both.
const vscode = require("vscode");

const LANGUAGES = ["lectern", "curly"];

/** Returns the API of the TypeScript 7 extension. It is found by its publisher, because its name may change. */
async function findTypeScript() {
  for (const extension of vscode.extensions.all) {
    if (!/^TypeScriptTeam\./i.test(extension.id)) continue;
    const api = await extension.activate();
    if (api?.registerContentMappers) return api;
  }
  return undefined;
}

exports.activate = async (context) => {
  const status = vscode.languages.createLanguageStatusItem("lectern.typescript", LANGUAGES);
  status.name = "Lectern";
  let registration;

  /** Returns the reason why templates cannot be checked, if there is one. */
  async function register() {
    if (!vscode.workspace.isTrusted) return "Trust this workspace to check templates.";
    const api = await findTypeScript();
    if (!api) return "Install and enable the TypeScript 7 extension, with TypeScript 7.1 or later, to check templates.";
    if (registration) return undefined;
    registration = api.registerContentMappers(context.extension.id, [{ extensions: LANGUAGES.map((id) => `.${id}`) }]);
    context.subscriptions.push(registration);
    return undefined;
  }

  async function update() {
    const problem = await register().catch((error) => `The TypeScript 7 extension failed: ${error.message}`);
    status.text = problem ? "Lectern: no type checking" : "Lectern";
    status.detail = problem ?? "Templates are sent to TypeScript.";
    status.severity = vscode.LanguageStatusSeverity[problem ? "Warning" : "Information"];
  }

  context.subscriptions.push(
    status,
    vscode.workspace.onDidGrantWorkspaceTrust(update),
    vscode.extensions.onDidChange(update),
  );
  await update();
};
