/** In UTF-16 units. */
export const maxSourceLength = 1_000_000;

/** How deep a syntax tree may be. Every later phase recurses over it, within the stack of a browser's worker. */
export const maxNestingDepth = 200;

/** Beyond this many syntax errors in a file, more would only bury the first. */
export const maxSyntaxErrors = 25;

/** Abandons a file whose tree would be deeper than `maxNestingDepth`. */
export class NestingTooDeep extends Error {
  constructor(readonly offset: number) {
    super('The code is nested too deeply.');
  }
}
