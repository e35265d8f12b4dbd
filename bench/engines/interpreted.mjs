// As on a runtime that bans `eval`. A template chooses between code and the interpreter at its first render.
import * as lectern from "./lectern.mjs";

const BANNED = new Proxy(Function, {
  construct() {
    throw new EvalError("Code generation from strings is not allowed.");
  },
});

export async function prepare(page) {
  const render = await lectern.prepare(page);
  let isLinked = false;
  return (data) => {
    if (isLinked) return render(data);
    const allowed = Function;
    globalThis.Function = BANNED;
    try {
      isLinked = true;
      return render(data);
    } finally {
      globalThis.Function = allowed;
    }
  };
}
