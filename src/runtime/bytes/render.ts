// Renders a compiled template as UTF-8.
import { byteTools } from "#bytes";
import type { OutputPart } from "../async/part.js";
import type { Run } from "../run.js";
import { setUp } from "../scopes/presenters.js";
import type { Compiled, PresenterInstance } from "../template.js";
import { isPromise, Writer } from "../writer.js";

/** As `Compiled.start`, but with byte code wherever that can run. */
export function startBytes(template: Compiled, presenter: object, run: Run): OutputPart {
  const { definition } = template;
  const writer = new Writer(definition, run, definition.presenter && (presenter as PresenterInstance).context);
  const start = (): OutputPart =>
    (byteTools?.().start(template, presenter, writer) as OutputPart | undefined) ??
    writer.start(template.linked.main, presenter);
  let ready: unknown;
  try {
    ready = definition.presenter && setUp(presenter, run);
  } catch (error) {
    throw writer.fail(error);
  }
  if (!isPromise(ready)) return start();
  return run.scheduler?.after(ready, writer, start) ?? template.start(presenter, run);
}
