// `#bytes` on a server.
import { type ByteTools, byteTools as tools } from "./tools.js";

export const byteTools: (() => ByteTools) | undefined = tools;

/** A built module tests this constant, so that a bundler can drop its byte code. */
export const HAS_BYTES: boolean = true;

export { byteCalls } from "./calls.js";
