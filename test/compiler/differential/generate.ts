// Writes a page and its partials from a seed, in all three syntaxes.

import { hash } from "./fixtures/source.js";
import { writeKit } from "./kit.js";
import { ATTRIBUTES, FILLS, LISTS, PARTIALS, PLACES, TEXTS, VALUES } from "./vocabulary.js";

/**
 * A scope is `{ kind, loops, shares, inner }`. The kind says which names it has: `full` those of the presenters,
 * `props` those of a partial with no class, `tag` a scalar, and `book` none. `inner` is true within any block,
 * `inSlot` within a slot of this view, `late` within a slot of the layout, and `bare` within an attribute.
 */
class Generator {
  views = [];
  blocks = [];
  layoutSlots = ["aside", "title"];
  /** Whether it uses a form that only views have, a key that only types know, and a slot of the layout. */
  uses = { views: false, types: false, layout: false };
  #count = 0;

  constructor(seed, inFiles) {
    this.seed = seed;
    this.inFiles = inFiles;
    this.format = this.oneIn(8) ? "text" : "html";
    this.isSubclassed = this.oneIn(4);
    this.world = { seed: hash(seed), waits: this.oneIn(2), fails: this.oneIn(5), large: this.oneIn(12) };
  }

  number(below) {
    return hash(`${this.seed} ${this.#count++}`) % below;
  }
  oneIn(count) {
    return this.number(count) === 0;
  }
  pick(choices) {
    return choices[this.number(choices.length)];
  }

  view(name, presenter, depth, late = false) {
    const syntax = this.pick(["angle", "angle", "curly", this.format === "html" ? "fill" : "angle"]);
    const isPartial = name !== "page";
    const hasClass = presenter !== "Props" && presenter !== "none";
    const scope = {
      kind: hasClass ? "full" : "props",
      loops: [],
      shares: hasClass,
      isPartial,
      late,
      fill: syntax === "fill",
    };
    // A partial with no presenter takes only the props that it names.
    const names = isPartial ? ["title", "content", "footer", ...(hasClass ? [] : ["thing"])] : [];
    const source =
      names
        .map((prop) =>
          this.block(scope, `#${prop}?`, prop === "thing" || this.oneIn(4) ? "?" : this.print(scope, () => prop)),
        )
        .join("") + this.nodes(scope, depth, 4);
    this.views.push({
      name,
      presenter,
      syntax,
      source: syntax === "curly" ? toCurly(source) : source.replace(/«/g, "<<").replace(/»/g, ">>"),
    });
  }

  nodes(scope, depth, most = 3) {
    return Array.from({ length: 1 + this.number(most) }, () => this.node(scope, depth)).join("");
  }

  node(scope, depth) {
    const blocks =
      depth > 0 ? ["test", "open", "open", "open", "render", "render", "kit", "kit", "slot", "within"] : ["slot"];
    return this[this.pick(["text", "print", "print", "print", ...blocks])](scope, depth - 1) ?? this.text(scope);
  }

  /** Blocks inside an attribute. Plain HTML has none, so there it is one of its own forms. */
  within(scope, depth) {
    if (!scope.fill)
      return scope.bare
        ? undefined
        : this.pick(ATTRIBUTES).replace("%", () => this.nodes({ ...scope, bare: true }, depth + 1, 2));
    const path = this.pick(["edit", "tags", "things:name", "notes:tags"]);
    return scope.kind === "full" ? `<p data-if="on" data-fill="${path}" data-fill-id="name">s</p>` : undefined;
  }

  text({ bare }) {
    if (bare) return this.pick(["x", "é"]);
    // A file is UTF-8, which has no halves of surrogate pairs.
    return this.pick(this.inFiles ? TEXTS.slice(0, -2) : TEXTS);
  }

  via({ kind, shares }) {
    if (kind === "props") return "thing:";
    // Only a view with a class declares the presenter of an author.
    if (!shares) return this.pick(["", "", "data:"]);
    return this.pick(["", "", "", "", "", "", "author:", "data:", "data:author:"]);
  }

  value(scope, depth = 1) {
    const { kind, loops, shares, isPartial, inner } = scope;
    const builtIn = [
      ...loops.map((item) => `${item}_counter`),
      ...(shares ? ["icon.star"] : []),
      ...(isPartial && !inner ? ["title"] : []),
      ...(kind === "tag" ? ["tag", "tag", "tag"] : []),
    ];
    if (kind === "tag" || kind === "book" || (builtIn.length > 0 && this.oneIn(4))) return this.pick(builtIn);
    if (depth > 0 && this.oneIn(12)) {
      this.uses.views = true;
      return `t.hello ${this.attribute(scope, "who", depth - 1)}`;
    }
    // An instance that the caller has made has no context to render with.
    if (shares && !inner && (isPartial || !this.isSubclassed) && this.oneIn(10)) {
      this.uses.views = true;
      return this.pick(["every_note", "every_note", "one_note"]);
    }
    if (scope.optional && this.oneIn(12)) {
      this.uses.types = true;
      return "nickname";
    }
    const echoes = depth > 0 && this.oneIn(6);
    return this.via(scope) + (echoes ? `echo.a ${this.attribute(scope, "text", depth - 1)}` : this.pick(VALUES));
  }

  attribute(scope, name, depth) {
    const forms = [
      () => `${name}=plain`,
      () => `:${name}=3`,
      () => `:${name}=${this.value(scope, 0)}`,
      () => `:${name}=${this.value(scope, 0)}`,
    ];
    if (!scope.fill)
      forms.push(
        () => `:${name}="«${this.value(scope, 0)}»"`,
        () => `:${name}='a«${this.value(scope, 0)}»&«${this.value(scope, depth)}»'`,
      );
    return this.pick(forms)();
  }

  print(scope, value) {
    const path = typeof value === "function" ? value : () => this.value(scope);
    if (!scope.fill) return (scope.bare ? "%" : this.pick(PLACES)).replace(/%/g, () => `«${path()}»`);
    const place = this.pick(FILLS);
    return place.replace(/%/g, () => path());
  }

  condition(scope) {
    const positions = scope.loops.flatMap((item) => [`${item}_first?`, `${item}_last?`]);
    const isOwn = scope.kind === "full" || scope.kind === "props";
    if (!isOwn || (positions.length > 0 && this.oneIn(3))) return this.pick(["#", "^"]) + this.pick(positions);
    return this.pick(["#", "#", "^"]) + this.via(scope) + this.pick(["on?", "odd?", "odd?"]);
  }

  block({ fill, isPartial }, open, body, otherwise = "") {
    const path = open.slice(1);
    if (!isPartial) this.blocks.push(path);
    if (!fill) return `«${open}»${body}${otherwise}«/${path}»`;
    return `<div ${{ "#": "data-if", "^": "data-unless" }[open[0]] ?? "data-fill"}="${path}">${body}</div>`;
  }

  test(scope, depth, branch = (inner) => this.nodes(inner, depth)) {
    const open = this.condition(scope);
    const body = branch(inside(scope, open.includes(":")));
    if (scope.fill) return this.block(scope, open, body);
    const chained = this.oneIn(4) ? this.condition(scope) : undefined;
    const chain = chained ? `«else ${chained}»${branch(inside(scope, chained.includes(":")))}` : "";
    return this.block(scope, open, body, chain + (this.oneIn(2) ? `«else»${branch(scope)}` : ""));
  }

  open(scope, depth) {
    if (scope.kind === "tag" || scope.kind === "book") return this.test(scope, depth);
    const declared = scope.shares
      ? ["rows", "rows", "cards", "boxes", "cookies", "author", ...(scope.fill || scope.bare ? [] : ["frame"])]
      : [];
    const name = this.pick([...declared, "notes", "things", "things", "guests", "tags", "books", "data"]);
    const item = LISTS[name];
    const inner = {
      ...inside(scope, true),
      kind: item === "tag" || item === "book" ? item : "full",
      loops: item ? [...scope.loops, item] : scope.loops,
      optional: name === "things" || name === "data",
      repeats: scope.repeats || item !== undefined || name === "frame",
    };
    // A block takes models only if it passes its item on or uses its position.
    const first = item === "book" ? this.print(inner, () => "book_counter") : scope.fill ? this.print(inner) : "";
    const otherwise = !scope.fill && this.oneIn(3) ? `«else»${this.nodes(scope, depth)}` : "";
    return this.block(scope, (item ? "*" : "@") + this.via(scope) + name, first + this.nodes(inner, depth), otherwise);
  }

  render(scope, depth) {
    if (scope.kind === "tag") return undefined;
    this.uses.views = true;
    const isThing = scope.kind === "props" || scope.loops.includes("thing");
    const presenter = this.pick(isThing ? PARTIALS : PARTIALS.slice(0, 3));
    const name = `part${this.#count}`;
    this.view(name, presenter, depth, scope.late);
    const model = scope.kind === "book" ? "book" : scope.kind === "props" ? "thing:model" : "model";
    const subject = presenter.endsWith("Part") ? `:source=${model}` : ":thing";
    // A cache key must hold all that its view prints.
    const title = presenter === "CachedPart" || this.oneIn(8) ? "title" : this.attribute(scope, "title", 1);
    const call = `render ./${name} ${subject} ${title}`;
    return this.call(scope, depth, call);
  }

  /** A call of a partial that the compiler can usually copy into its caller. */
  kit(scope, depth) {
    if (scope.kind === "tag") return undefined;
    this.uses.views = true;
    // The partial may not print a value, and a render does not wait for a list of partials that nothing prints.
    const from = this.world.large || this.world.waits ? { ...scope, inner: true } : scope;
    const [title, href] = ["title", "href"].map((name) => this.attribute(from, name, 1));
    return this.call(scope, depth, `render ./${writeKit(this, 1)} ${title} ${href}`);
  }

  call(scope, depth, call) {
    if (scope.fill) return `<div data-fill="${call}">s</div>`;
    if (scope.bare) return `«${call}»`;
    if (this.oneIn(3)) return this.pick(["%", "%", "%", '<a title="%">']).replace("%", () => `«${call}»`);
    const within = { ...scope, inSlot: true };
    const slot = (inner) => `«#slot footer»${this.nodes(inner, depth)}«/slot»`;
    const footer = this.pick([
      () => "",
      () => slot(within),
      () => this.test(within, depth, (inner) => (this.oneIn(4) ? this.text(inner) : slot(inner))),
    ])();
    return `«#${call}»${this.oneIn(4) ? " " : this.nodes(within, depth)}${footer}«/render»`;
  }

  /** A slot of the layout. If the render can pause, each is set only once, since additions come in order of arrival. */
  slot(scope, depth) {
    if (scope.fill || scope.inSlot || scope.late || scope.bare) return undefined;
    const pauses = this.world.waits || this.world.large;
    const name = pauses ? !scope.repeats && !scope.isPartial && this.layoutSlots.pop() : this.pick(this.layoutSlots);
    if (!name) return undefined;
    this.uses.views = this.uses.layout = true;
    return `«#slot ${name}»${this.nodes({ ...scope, inSlot: true, late: true }, depth)}«/slot»`;
  }
}

/** The scope inside a block. A conditional opens one only through the contexts of its shorthand. */
function inside(scope, opens) {
  return opens ? { ...scope, kind: "full", inner: true, optional: false } : scope;
}

function toCurly(source) {
  return source.replace(/«/g, "{{").replace(/»/g, "}}");
}

/** Returns one case: its views, the blocks to try as fragments, and the settings of its renders. */
export function generate(seed, inFiles = false) {
  const generator = new Generator(seed, inFiles);
  generator.view("page", "Page", generator.pick([1, 2, 2, 3]));
  const { views, blocks, uses, format, world, isSubclassed } = generator;
  return {
    seed,
    views,
    format,
    uses,
    world,
    fragment: generator.pick(blocks),
    hasLayout: uses.layout || generator.oneIn(4),
    isSubclassed,
    iterations: !world.waits && !world.large && generator.oneIn(10) ? generator.number(8) : undefined,
  };
}
