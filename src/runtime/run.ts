import { overLimit } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { DEFAULT_DEPTH, type RenderOptions } from "./program.js";
import type { RunState, Scheduling } from "./writer.js";

/** What all the templates of one render share. */
export class Run implements RunState {
  readonly unlimited: boolean;
  readonly direct: boolean;
  readonly depth: number;
  bytes = false;
  readonly onUnsafeValue: RenderOptions["onUnsafeValue"];
  readonly iterations: number;
  readonly outputLength: number;
  count = 0;
  ready: RunState["ready"] = undefined;
  shared: RunState = this;

  constructor(
    options?: RenderOptions,
    defaults?: RenderOptions,
    readonly scheduler?: Scheduling,
  ) {
    this.onUnsafeValue = options?.onUnsafeValue ?? defaults?.onUnsafeValue;
    this.iterations = options?.limits?.iterations ?? defaults?.limits?.iterations ?? Infinity;
    this.outputLength = options?.limits?.outputLength ?? defaults?.limits?.outputLength ?? Infinity;
    this.depth = options?.limits?.depth ?? defaults?.limits?.depth ?? DEFAULT_DEPTH;
    this.unlimited = this.iterations === Infinity && this.outputLength === Infinity;
    this.direct = !scheduler && this.unlimited;
  }

  iterate(out: string): void {
    if (this.iterations !== Infinity && ++this.shared.count > this.iterations) {
      throw new LecternError(overLimit("iterations", this.iterations));
    }
    this.measure(out.length);
  }

  measure(length: number): void {
    if (length > this.outputLength) throw new LecternError(overLimit("outputLength", this.outputLength));
  }
}

/** Returns a run that counts towards the same limits as `outer`, but continues if `outer` stops. */
export function branchOf(outer: Run, scheduler: Scheduling): Run {
  const run = new Run({ limits: outer, onUnsafeValue: outer.onUnsafeValue }, undefined, scheduler);
  run.shared = outer.shared;
  return run;
}
