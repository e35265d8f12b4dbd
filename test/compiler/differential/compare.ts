// Renders one case with several engines, in each way, and returns the first disagreement.
import { isDeepStrictEqual } from "node:util";
import * as lectern from "lectern";
import { WAYS, withoutEval } from "../../support/ways.js";
import * as presenters from "./fixtures/presenters.js";
import { Source } from "./fixtures/source.js";

const translations = { en: { hello: "Hello, {who}" } };
const SPECIAL = { page: presenters.special(presenters.Page), cached: presenters.special(presenters.CachedPage) };

/** A stream pauses its loops after this many characters or bytes, and what follows a paused loop runs first. */
const CHUNK = 32_768;

const placeOf = ({ file, line, column }) =>
  `${/(\w+)[^/]*$/.exec(file)[1].replace("cached", "page")}:${line}:${column}`;

async function observe(world, run) {
  const [calls, rejected] = [[], []];
  const source = new Source({ ...world, calls }, "");
  const onUnsafeValue = (unsafe) => rejected.push(`${placeOf(unsafe)} ${unsafe.value.toWellFormed()}`);
  try {
    return { result: (await run(source, onUnsafeValue)).toWellFormed(), calls, rejected: rejected.sort() };
  } catch (error) {
    if (!(error instanceof lectern.LecternError)) throw error;
    // Only a stream starts the layout before the view has finished, so only there can the layout be a caller.
    const callers = error.chain?.filter(({ file }) => !file.includes("layouts/site"));
    const places = callers ? [error, ...callers].map(placeOf) : [];
    return { failed: true, result: `${error.code} at ${places}: ${error.cause?.message ?? ""}`, calls: [...calls] };
  }
}

/** The parts of two outcomes that must be the same. `order` is whether the calls must come in the same order. */
function difference(expected, found, order) {
  if (expected.result !== found.result) return [expected.result, found.result];
  if (order === "any" || (expected.failed && order !== "same")) return undefined;
  const pair = [expected, found].map(({ calls, rejected }) => [order === "same" ? calls : calls.toSorted(), rejected]);
  return isDeepStrictEqual(...pair) ? undefined : pair;
}

/**
 * `engines` are `{ name, templates, interprets, limits, prefix }`, and the first is the reference. `tally` counts the
 * outcomes, so that the test can tell that its cases are of use.
 */
export async function compare(one, engines, tally) {
  const { world, format, iterations } = one;
  const hasCachedPart = one.views.some(({ presenter }) => presenter === "CachedPart");
  const viewsOf = ({ templates }, cache) =>
    lectern.createViews(templates, { translations, onCacheError() {}, ...(cache ? {} : { cache: false }) });
  const show = (
    engine,
    way,
    { fragment, name = "page", views = viewsOf(engine, !hasCachedPart), waits = world.waits } = {},
  ) => {
    const run = () =>
      observe({ ...world, waits }, (source, onUnsafeValue) => {
        const limits = iterations === undefined ? engine.limits : { iterations };
        const options = { format, fragment, onUnsafeValue, limits, layout: one.hasLayout && "layouts/site" };
        const props = one.isSubclassed ? new SPECIAL[name]({ source }) : { source };
        return WAYS[way](views, (engine.prefix ?? "") + name, props, options);
      });
    return engine.interprets ? withoutEval(run) : run();
  };
  const ways = Object.keys(WAYS).slice(world.waits ? 2 : 0);
  const [reference] = engines;
  const check = (label, expected, found, order) => {
    const pair = difference(expected, found, order);
    if (pair) throw Object.assign(new Error(label), { pair });
  };

  try {
    for (const fragment of new Set([undefined, one.fragment])) {
      const first = await show(reference, ways[0], { fragment });
      const kind = first.failed ? first.result.split(" ")[0] : fragment ? "fragment" : "page";
      tally[kind] = (tally[kind] ?? 0) + 1;
      if (kind === "unknown-fragment") continue;
      // All back ends could share a mistake, so an error must also be one that the case asks for.
      if (first.failed && !/^over-limit| failed$|"nickname"/.test(first.result)) throw new Error(first.result);
      const pauses = first.failed || Buffer.byteLength(first.result) >= CHUNK;
      for (const way of ways) {
        const expected = await show(reference, way, { fragment });
        // A stream keeps only its first million characters, so it may be unable to print Html again.
        if (world.large && expected.result.startsWith("printed-twice") && way === "renderStream") continue;
        const isExact = way !== "renderStream" || !pauses;
        const label = `${way}${fragment ? ` of the fragment ${fragment}` : ""}`;
        // If several components fail, which of them a paused stream meets first depends on where it pauses.
        if (!(first.failed && world.large && !isExact))
          check(`${label} against ${ways[0]}`, first, expected, isExact && !world.waits ? "same" : "sorted");
        else continue;
        for (const engine of engines.slice(1)) {
          check(
            `${engine.name}: ${label}`,
            expected,
            await show(engine, way, { fragment }),
            isExact && !(first.failed && world.waits) ? "same" : "sorted",
          );
        }
      }
      if (world.waits && !first.failed && !world.fails) {
        check("with no promises", first, await show(reference, "render", { fragment, waits: false }), "sorted");
      }
      // A cache runs the slots of the layout early, even if nothing prints them, and a hit counts no iterations.
      const mayFail = world.fails || one.uses.types;
      if (iterations !== undefined || (mayFail && (one.uses.layout || world.waits || world.large))) continue;
      for (const engine of engines) {
        for (const [index, way] of ways.entries()) {
          const views = viewsOf(engine, true);
          for (const [turn, next] of [
            ["miss", way],
            ["hit", ways[(index + 1) % ways.length]],
          ]) {
            check(
              `${engine.name}: cache ${turn} with ${next}`,
              first,
              await show(engine, next, { fragment, name: "cached", views }),
              "any",
            );
          }
        }
      }
    }
    if (!one.uses.views && !one.uses.types && !one.hasLayout) await compareAlone();
  } catch (error) {
    return describe(one, error);
  }
  return undefined;

  /** A page with no partials means the same as a single template. */
  async function compareAlone() {
    const { source: text, syntax } = one.views.at(-1);
    const alone = Object.fromEntries(Object.keys(WAYS).map((way) => [way, lectern[way]]));
    for (const way of ways.slice(0, -1)) {
      const expected = await show(reference, way);
      const found = await observe(world, (source, onUnsafeValue) => {
        const options = {
          syntax,
          format,
          filename: "page",
          presenters: { note: presenters.Note },
          onUnsafeValue,
          limits: { iterations },
        };
        return WAYS[way](alone, text, new (one.isSubclassed ? SPECIAL.page : presenters.Page)({ source }), options);
      });
      check(`${way} of the source`, expected, found, expected.failed && world.waits ? "sorted" : "same");
    }
  }
}

function describe({ views, ...settings }, { message, pair, stack }) {
  const [expected, found] = (pair ?? [stack, ""]).map((value) =>
    typeof value === "string" ? value : value.flat().join("\n"),
  );
  let start = 0;
  while (start < expected.length && expected[start] === found[start]) start++;
  const excerpt = (text) => (pair ? JSON.stringify(text.slice(Math.max(start - 120, 0), start + 240)) : text);
  const sources = views.map(
    ({ name, presenter, source }) =>
      `${name} (${presenter}): ${JSON.stringify(source.replace(/(é long )+/g, "é long…"))}`,
  );
  return [
    message,
    `expected ${excerpt(expected)}`,
    `found    ${excerpt(found)}`,
    JSON.stringify(settings),
    ...sources,
  ].join("\n");
}
