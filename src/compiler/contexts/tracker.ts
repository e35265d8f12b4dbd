import type { OpenAttribute } from "./context.js";
import type { Region } from "./escaping.js";

/** Receives the attribute values that a text opens and ends. Indexes count from the start of the whole text. */
export interface Tracker {
  sourceOffset(index: number): number;
  /** `link` is as in `Region`. */
  open(nameStart: number, valueStart: number, attribute: OpenAttribute, link?: number): Region | undefined;
  close(region: Region, index: number): void;
  /** The conditional comment around the attribute ends before the attribute does. */
  abandon(region: Region): void;
  /** The start tag at this offset in the source has a `download` attribute. */
  noteDownload(tag: number): void;
}
