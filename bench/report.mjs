// Prints results as Markdown that also lines up in a terminal.
import { median, ratioOf } from "./measure.mjs";

export const SPREAD = "± is half the distance between the quartiles of the rounds.";

export function duration(ms) {
  const [value, unit] = ms < 0.001 ? [ms * 1e6, "ns"] : ms < 1 ? [ms * 1e3, "µs"] : [ms, "ms"];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

export const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;

export function ratio(values, base) {
  const found = ratioOf(values, base);
  const digits = found.ratio < 0.1 ? 3 : 2;
  return `${found.ratio.toFixed(digits)} ±${found.spread.toFixed(digits)}`;
}

export function printTable(caption, head, rows) {
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((row) => `${row[column]}`.length)));
  const line = (cells) =>
    `| ${cells.map((cell, column) => `${cell}`[column === 0 ? "padEnd" : "padStart"](widths[column])).join(" | ")} |`;
  const rule = widths.map((width, column) => (column === 0 ? "-".repeat(width) : `${"-".repeat(width - 1)}:`));
  console.log([caption, "", line(head), line(rule), ...rows.map(line), ""].join("\n"));
}

/** The result of a race, against its first contender. */
export function printRace(caption, times) {
  const [base] = Object.values(times);
  const rows = Object.entries(times).map(([name, own]) => [name, duration(median(own)), ratio(own, base)]);
  printTable(caption, ["", "time", "ratio"], rows);
}
