/** Turns a name into a label: `firstName` and `first_name` become "First name", and `authorId` becomes "Author". */
export function humanize(name: string): string {
  const words = name.match(/\p{Lu}{2,}(?!\p{Ll})|\p{Lu}?[^\p{Lu}\s_.-]+|\p{Lu}/gu) ?? [];
  if (words.length > 1 && words.at(-1)?.toLowerCase() === "id") words.pop();
  const text = words.map((word) => (/^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase())).join(" ");
  return text.replace(/^./u, (letter) => letter.toUpperCase());
}
