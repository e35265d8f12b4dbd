import { addSegment, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import { relativePath } from "../locate.js";
import type { Proved } from "./check.js";
import type { ModuleLine } from "./module.js";

/** A source map from each line of a module in `folder` to its tag, as JSON. */
export function sourceMapOf(lines: readonly ModuleLine[], folder: string): string {
  const map = new GenMapping();
  const sources = new Map<Proved, string>();
  for (const [index, { origin }] of lines.entries()) {
    if (!origin) {
      // Without a segment of its own, a line would be mapped to the previous tag.
      if (lines[index - 1]?.origin) addSegment(map, index, 0);
      continue;
    }
    const [line, column] = origin.site;
    const source = sources.get(origin.template) ?? relativePath(folder, origin.template.view.path);
    sources.set(origin.template, source);
    addSegment(map, index, 0, source, line - 1, column - 1);
  }
  for (const [{ analysis }, source] of sources) setSourceContent(map, source, analysis.report.source);
  return JSON.stringify(toEncodedMap(map));
}

export function sourceMapComment(url: string): string {
  // The comment is split in two, so that tools do not mistake it for this file's own source map.
  return ["//#", `sourceMappingURL=${url}\n`].join(" ");
}
