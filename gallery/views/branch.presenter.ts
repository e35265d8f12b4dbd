import type { TreeBranch } from "../../src/preview/model.js";

export type Props = { branch: TreeBranch };
