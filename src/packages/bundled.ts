/**
 * Packages that some code can use but does not need. A package adds itself here when other code
 * brings it into the bundle. Under Node, all of them are available.
 */
export const bundled: { he?: () => { decode(text: string): string } } = {};
