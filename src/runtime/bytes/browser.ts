// `#bytes` in a bundle for browsers, which carries no byte code. It encodes the string instead.
export const byteTools = undefined;
export const HAS_BYTES = false;
export const byteCalls = undefined;
