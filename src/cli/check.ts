import type { Command } from "./command.js";
import { FOLDER_FLAGS, runOnFolder } from "./folder-run.js";

export const check: Command<typeof FOLDER_FLAGS> = {
  summary: "Checks each template against its presenter's types, without running your code",
  operands: ["<dir>"],
  flags: FOLDER_FLAGS,
  run: ([dir = ""], values) => runOnFolder(dir, values),
};
