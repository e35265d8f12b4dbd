// Chooses the dictionaries that serve a locale.

export function normalTag(tag: string): string {
  return tag.toLowerCase().replaceAll("_", "-");
}

/**
 * Returns the tags to try for a locale, the closest first. `de-AT` tries `de-at`, then `de`. A region
 * implies a script, so `zh-TW` tries `zh-hant`, and the other `available` tags in that script, before `zh`.
 */
export function tagsFor(locale: string, available: readonly string[]): string[] {
  const parts = normalTag(locale).split("-", 8);
  const prefixes = parts.map((_, index) => parts.slice(0, parts.length - index).join("-"));
  const language = prefixes.pop() as string;
  const variants = available.filter((tag) => tag.startsWith(`${language}-`));
  const script = variants.length > 0 && scriptOf(parts.join("-"));
  if (!script) return [...prefixes, language];
  const general = `${language}-${script}`;
  const region = parts.slice(1, 3).find((part) => /^([a-z]{2}|\d{3})$/.test(part));
  const sameScript = variants.filter((tag) => scriptOf(tag) === script);
  // Where the dictionaries differ in script, as `zh-cn` and `zh-tw` do, another region in the right script will do.
  const lastResort = sameScript.length < variants.length ? sameScript : [];
  return [
    ...(parts.length > 1 ? prefixes.filter((tag) => tag !== general) : [language]),
    ...sameScript.filter((tag) => tag === `${general}-${region}` || tag === `${language}-${region}`),
    general,
    ...(script === scriptOf(language) ? [] : sameScript),
    language,
    ...lastResort,
  ];
}

/** A locale may come from a request's header, so an invalid one is not an error. */
function scriptOf(tag: string): string | undefined {
  try {
    return new Intl.Locale(tag).maximize().script?.toLowerCase();
  } catch {
    return undefined;
  }
}
