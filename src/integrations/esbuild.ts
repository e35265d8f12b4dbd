import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { OnLoadArgs, OnLoadResult, PartialMessage, Plugin } from "esbuild";
import type { Diagnostic } from "../diagnostics/problem.js";
import { isError } from "../node/build/check.js";
import { sourceMapComment } from "../node/build/source-map.js";
import { sourceReader } from "../node/build/sources.js";
import { type Bundled, Bundling } from "./bundling.js";
import { checkPluginOptions, type PluginOptions } from "./plugin-options.js";
import { VIEWS_FILE, VIEWS_ID } from "./virtual-views.js";

/** An esbuild plugin that checks and compiles each imported template, and `virtual:lectern/views`. */
export function lectern(options: PluginOptions = {}): Plugin {
  checkPluginOptions(options);
  return {
    name: "lectern",
    setup(build) {
      const { absWorkingDir = process.cwd(), loader, platform = "browser", conditions = [] } = build.initialOptions;
      const forBrowser = platform === "browser" && !conditions.includes("workerd") && !conditions.includes("worker");
      const bundling = new Bundling(absWorkingDir, options);
      build.onStart(() => bundling.types.refresh());
      build.onDispose(() => bundling.types.close());

      // A build that has a loader for .html keeps that for pages with no presenter.
      const isTemplate = ({ path, suffix, with: attributes }: OnLoadArgs): boolean =>
        !suffix && !attributes.type && !(path.endsWith(".html") && loader?.[".html"] && !bundling.hasPresenter(path));
      build.onLoad({ filter: /\.(lectern|curly|html)$/, namespace: "file" }, (args) =>
        isTemplate(args) ? resultOf(bundling.template(args.path, forBrowser)) : undefined,
      );

      build.onResolve({ filter: new RegExp(`^${VIEWS_ID}$`) }, () => ({ path: join(absWorkingDir, VIEWS_FILE) }));
      build.onLoad({ filter: new RegExp(`${VIEWS_FILE}$`), namespace: "file" }, () =>
        resultOf(bundling.views(forBrowser)),
      );

      build.onLoad({ filter: /\.presenter\.m?[jt]s$/, namespace: "file" }, ({ path }) => {
        const source = readFileSync(path, "utf8");
        const { code, files } = bundling.recording(path, source);
        // With no contents, the file is left to other plugins and to esbuild.
        return { ...(code && { contents: source + code, loader: "default" }), watchFiles: [...files] };
      });
    },
  };
}

function resultOf({ module, diagnostics, files, folders }: Bundled): OnLoadResult {
  const sourceOf = sourceReader();
  const messages = (errors: boolean): PartialMessage[] =>
    diagnostics.filter((one) => isError(one) === errors).map((one) => messageOf(one, sourceOf(one.file)));
  const map = `data:application/json;base64,${Buffer.from(module?.map ?? "").toString("base64")}`;
  return {
    contents: module ? module.code + sourceMapComment(map) : "",
    errors: messages(true),
    warnings: messages(false),
    watchFiles: [...files],
    watchDirs: [...folders],
  };
}

/** esbuild counts columns in bytes, from 0. */
function messageOf(
  { code, message, hint, file, line, column, endLine, endColumn }: Diagnostic,
  source = "",
): PartialMessage {
  const lineText = source.split(/\r\n?|\n/, line)[line - 1] ?? "";
  const location = {
    file,
    line,
    lineText,
    column: Buffer.byteLength(lineText.slice(0, column - 1)),
    length: Buffer.byteLength(lineText.slice(column - 1, line === endLine ? endColumn - 1 : undefined)),
  };
  return { text: `${code}: ${message}`, location, notes: hint ? [{ text: hint }] : [] };
}
