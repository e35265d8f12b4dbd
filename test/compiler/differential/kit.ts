// Writes partials that only print and test their props, and that call others of their kind.
import { PLACES } from "./vocabulary.js";

/** Adds one such partial to the generator's views, and returns its name. `calls` is how deep it may call others. */
export function writeKit(generator, calls) {
  const nodes = (depth) => Array.from({ length: 1 + generator.number(3) }, () => node(depth)).join("");
  const value = () => generator.pick(["title", "href"]);
  const slot = () => generator.pick(["content", "content", "footer"]);
  const test = (name, body, otherwise = "") => `«#${name}?»${body}${otherwise && `«else»${otherwise}`}«/${name}?»`;
  const unprinted = new Set(["content", "footer"]);

  function node(depth) {
    const kind = generator.pick(["text", "print", "slot", "slot", ...(depth > 0 ? ["test", "branches", "call"] : [])]);
    if (kind === "print") {
      const place = generator.pick(generator.oneIn(4) ? PLACES : ["%", '<a href="%" title="%">']);
      return place.replace(/%/g, () => `«${value()}»`);
    }
    if (kind === "test") return test(value(), nodes(depth - 1), generator.oneIn(2) ? nodes(depth - 1) : "");
    if (kind === "call" && calls > 0) {
      const title = generator.pick([":title", ":title=href", "title='<a>'", "title"]);
      const href = generator.pick([":href", ":href=title", "href=/a", "href=javascript:a"]);
      return `«#render ./${writeKit(generator, calls - 1)} ${title} ${href}»${nodes(depth - 1)}«/render»`;
    }
    const name = slot();
    // A slot that is printed twice prevents the copy.
    if (kind === "text" || !(unprinted.delete(name) || generator.oneIn(8))) return generator.text({});
    return test(name, kind === "branches" ? test(value(), `<b>«${name}»</b>`, `«${name}»`) : `«${name}»`);
  }

  // A partial with no presenter takes only the props that it names.
  const source = ["title", "href", "content", "footer"].map((name) => test(name, "")).join("") + nodes(2);
  const name = `kit${generator.views.length}`;
  const presenter = generator.pick(["Kit", "none"]);
  generator.views.push({ name, presenter, syntax: "angle", source: source.replace(/«/g, "<<").replace(/»/g, ">>") });
  return name;
}
