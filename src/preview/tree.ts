// Arranges the items as the tree in the sidebar.
import { isPartial } from "../node/previews/examples.js";
import { type GalleryItem, hrefOf } from "./items.js";
import type { Leaf, TreeBranch } from "./model.js";
import type { GalleryEntry, Project } from "./project.js";

export function treeOf(project: Project, items: readonly GalleryItem[]): TreeBranch[] {
  const top: TreeBranch[] = [];
  const views = new Map<GalleryEntry, TreeBranch>();
  for (const item of items.toSorted((a, b) => compareNames(a.entry.name, b.entry.name))) {
    const { entry, example } = item;
    let view = views.get(entry);
    if (!view) {
      view = branchIn(top, entry);
      view.broken = Boolean(entry.error) || entry.templates.some(({ error }) => error);
      views.set(entry, view);
    }
    if (example) view.examples.push(leafOf(project, item));
    else view.link = leafOf(project, item);
  }
  return top;
}

/** Folders come before the views beside them. */
function compareNames(a: string, b: string): number {
  const sortable = (name: string): string =>
    name.replace(/[^/]*\/?/g, (part) => (part.endsWith("/") ? "0 " : "1 ") + part);
  return sortable(a).localeCompare(sortable(b), "en", { numeric: true });
}

/** Adds a view's branch, and those of its folders that are missing. */
function branchIn(top: TreeBranch[], entry: GalleryEntry): TreeBranch {
  let branch = { branches: top, path: "" } as TreeBranch;
  for (const part of entry.name.split(/(?<=\/)/)) {
    const { branches } = branch;
    const path = branch.path + part;
    const icon = part.endsWith("/") ? "folder" : iconOf(entry);
    const found = branches.find((one) => one.path === path);
    branch = found ?? {
      label: part.replace("/", ""),
      path,
      icon,
      broken: false,
      link: undefined,
      branches: [],
      examples: [],
    };
    if (!found) branches.push(branch);
  }
  return branch;
}

function iconOf({ templates }: GalleryEntry): TreeBranch["icon"] {
  if (templates.some(isPartial)) return "component";
  return templates.length > 1 ? "mail" : "page";
}

function leafOf({ config }: Project, { id, key, entry, example, options, layout }: GalleryItem): Leaf {
  const asked = options.format === "xml" ? undefined : options.format;
  return {
    id,
    label: example?.name ?? entry.name,
    href: hrefOf(id),
    panel: key,
    layout: layout ? (layout.on ? "on" : "off") : "",
    format: example && entry.templates.length > 1 ? (asked ?? "both") : "",
    locale: options.locale ?? config.locale ?? "en",
  };
}
