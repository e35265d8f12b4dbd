// Declares a typed scope for each block, as compiler/bind does with shapes.
import { blockNames } from "../../compiler/bind/singular.js";
import type { Block, Node } from "../../parser/tree.js";
import type { Call, Path } from "../../scanner/tokens.js";
import { writeCall } from "./calls.js";
import type { Draft } from "./draft.js";
import type { VirtualFile } from "./virtual-file.js";

/** A scope is the name of a constant. */
export class ScopeWriter {
  constructor(
    readonly file: VirtualFile,
    readonly draft: Draft,
    /** The type of the module that holds a block's presenter in the views folder. */
    readonly moduleOf: (keys: readonly string[]) => string,
  ) {}

  writeNodes(nodes: readonly Node[], scope: string): void {
    for (const node of nodes) {
      if (node.type === "value") writeCall(this.file, this.draft, node.call, this.#writeVia(node, scope));
      if (node.type === "block") this.#writeBlock(node, scope);
    }
  }

  #writeBlock(block: Block, outer: string): void {
    const scope = this.#writeVia(block, outer);
    const opens = block.kind === "collection" || block.kind === "context";
    if (!opens) writeCall(this.file, this.draft, block.call, scope);
    const inner = opens ? this.#open(block.call, scope, block.kind === "collection") : scope;
    if (!block.broken) this.writeNodes(block.body, inner);
    this.writeNodes(block.otherwise, outer);
  }

  #writeVia({ via }: Path, outer: string): string {
    return via.reduce((scope, call) => this.#open(call, scope, false), outer);
  }

  #open(call: Call, parent: string, repeats: boolean): string {
    const { file, draft } = this;
    const member = writeCall(file, draft, call, parent);
    if (repeats && !draft.unfinished.has(call))
      file.checked("void rules.collection(", [`rules.value(${member})`, call], ");\n");
    const { keys, item } = blockNames(call.name, repeats);
    const parameters = [
      `typeof ${parent}`,
      JSON.stringify(keys),
      this.moduleOf(keys),
      `Rules.${repeats ? "ItemOf" : "SubjectOf"}<typeof ${member}>`,
      JSON.stringify(item),
      repeats ? JSON.stringify(`${item}Counter`) : "never",
    ];
    const scope = `scope${call.start}`;
    file.quiet(`declare const ${scope}: Rules.BlockScope<${parameters.join(", ")}>;\n`);
    return scope;
  }
}
