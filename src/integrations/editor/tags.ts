// Walks the tree of a template and writes the code for each tag. It follows compiler/bind, with types for shapes.
import type { Bindings, BoundScope } from "../../compiler/bind/bindings.js";
import { blockNames, itemNames } from "../../compiler/bind/singular.js";
import type { Block, Node, Render, ValueNode } from "../../parser/tree.js";
import { type Attribute, type Call, type Path, spellCall, tagsIn } from "../../scanner/tokens.js";
import { camelCase } from "../../shapes/names.js";
import { type BoundValues, isShorthand } from "./attributes.js";
import { builtInOf, offeredIn } from "./built-in.js";
import { writeCall } from "./calls.js";
import type { Draft } from "./draft.js";
import { writeRender } from "./renders.js";
import type { Surroundings } from "./surroundings.js";
import { imported, type VirtualFile } from "./virtual-file.js";

/** Where a tag stands. */
interface Place {
  /** The name of the constant for its scope. */
  readonly scope: string;
  /** The paths that the enclosing blocks have found to be true or present. */
  readonly tested: readonly string[];
}

/** How an attribute of a tag uses a call. */
interface Use {
  /** It is the whole value of a `render` tag's attribute. */
  readonly passes?: boolean;
  readonly inShorthand?: boolean;
}

export class TagWriter {
  readonly #items = new Map<BoundScope | undefined, string>();

  constructor(
    readonly file: VirtualFile,
    readonly draft: Draft,
    /** The result of binding the draft with no presenter. */
    readonly bindings: Bindings,
    readonly surroundings: Surroundings,
    /** The offsets of the tags whose values are printed as text. A script, for example, takes any data. */
    readonly printed: ReadonlySet<number>,
  ) {}

  writeNodes(nodes: readonly Node[], place: Place): void {
    for (const node of nodes) {
      if (node.type === "value") this.#writeValue(node, place, this.printed.has(node.start));
      if (node.type === "block") this.#writeBlock(node, place);
      if (node.type === "render") this.#writeRender(node, place);
      if (node.type === "slot") this.writeNodes(node.body, place);
    }
  }

  #writeValue(tag: ValueNode, place: Place, isPrinted: boolean): void {
    const member = this.#writePath(tag, place).at(-1);
    if (isPrinted) this.file.checked(`void rules.print(${member})(`, [`rules.value(${member})`, tag.call], ");\n");
  }

  #writeBlock(block: Block, outer: Place): void {
    const { kind, via, call } = block;
    let scope = this.#writeVia(block, outer).scope;
    const member = this.#writeCall(block, call, scope, outer);
    if (kind === "collection" && !this.draft.unfinished.has(call))
      this.file.checked("void rules.collection(", [`rules.value(${member})`, call], ");\n");
    if (kind === "collection" || kind === "context") scope = this.#open(call, member, scope, kind === "collection");
    const tested = [...outer.tested, ...pathsOf([...via, call])];
    if (!block.broken) this.writeNodes(block.body, { scope, tested: kind === "inverse" ? outer.tested : tested });
    this.writeNodes(block.otherwise, kind === "inverse" ? { ...outer, tested } : outer);
  }

  #writeRender(render: Render, place: Place): void {
    this.file.muting(render.broken, () => {
      const values = this.#writeBound(render.attributes, place, true);
      writeRender(this.file, render, values, this.surroundings);
    });
    this.writeNodes(render.body, place);
  }

  /** Returns the constants for the members of `a:b:name`, in that order. */
  #writePath(path: Path, place: Place, use: Use = {}): string[] {
    const { scope, members } = this.#writeVia(path, place);
    return [...members, this.#writeCall(path, path.call, scope, place, use)];
  }

  /** Opens the contexts `a` and `b` of `a:b:name`. */
  #writeVia(path: Path, place: Place): { scope: string; members: string[] } {
    let { scope } = place;
    const members = path.via.map((call) => {
      const member = this.#writeCall(path, call, scope, place);
      scope = this.#open(call, member, scope, false);
      return member;
    });
    return { scope, members };
  }

  /** The component is found in `scope`. Its attributes are found at `place`, which is outside any shorthand. */
  #writeCall({ via }: Path, call: Call, scope: string, place: Place, use: Use = {}): string {
    const { file, draft } = this;
    const { passes = false, inShorthand = false } = use;
    const lookup = this.bindings.accesses.get(call);
    const isFirst = call === (via[0] ?? call);
    return file.muting(draft.unfinished.has(call), () =>
      writeCall(file, call, {
        scope,
        builtIn: builtInOf(call.name, lookup, this.#items),
        offered: isFirst ? offeredIn(lookup?.scope, passes, this.#items) : "unknown",
        inShorthand,
        closer: draft.closers.get(call),
        values: this.#writeBound(call.attributes, place, false),
      }),
    );
  }

  #writeBound(attributes: readonly Attribute[], place: Place, inRender: boolean): BoundValues {
    const values = new Map<Attribute, string>();
    for (const attribute of attributes) {
      if (attribute.bound?.type === "value") {
        const use = { passes: inRender, inShorthand: isShorthand(attribute) };
        const value = this.#writePassed(attribute.bound, place, use);
        if (!inRender) this.file.checked("void rules.simple(", [value, attribute.bound.call], ");\n");
        values.set(attribute, inRender ? value : this.file.declare("value", `Rules.IfSimple<typeof ${value}>`));
      } else for (const tag of tagsIn([attribute])) this.#writeValue(tag, place, true);
    }
    return values;
  }

  /** Returns a constant for the value of `:name=path`. It is undefined if a context on the way is missing. */
  #writePassed(path: Path, place: Place, use: Use): string {
    const paths = pathsOf([...path.via, path.call]);
    const types = this.#writePath(path, place, use).map((member, index) => {
      const type = `Rules.ValueOf<typeof ${member}>`;
      return place.tested.includes(paths[index] as string) ? `Rules.Truthy<${type}>` : type;
    });
    const last = types.pop();
    return this.file.declare("value", [last, ...types.map((type) => `Rules.Skipped<${type}>`)].join(" | "));
  }

  /** Declares the scope of a block, and returns its name. */
  #open(call: Call, member: string, outer: string, repeats: boolean): string {
    const { view } = this.surroundings;
    const names = blockNames(call.name, repeats);
    const item = `Rules.${repeats ? "ItemOf" : "SubjectOf"}<typeof ${member}>`;
    this.#items.set(this.bindings.scopes.get(call), item);
    const modules = this.surroundings.blockPresenters(names.keys).map((path) => `typeof ${imported(view.path, path)}`);
    const parameters = [
      `typeof ${outer}`,
      JSON.stringify(names.keys),
      `[${modules.join(", ")}]`,
      item,
      `${JSON.stringify(itemNames(names))}[number]`,
    ];
    return this.file.declare("scope", `Rules.BlockScope<${parameters.join(", ")}>`);
  }
}

/** Returns `a`, `a:b` and `a:b:name` for `a:b:name?`, in one spelling, so that a test matches a later use. */
function pathsOf(calls: readonly Call[]): string[] {
  const spelled = calls.map((call) => spellCall({ ...call, name: camelCase(call.name), predicate: false }));
  return spelled.map((_, index) => spelled.slice(0, index + 1).join(":"));
}
