import type { ThemeRegistration } from 'shiki/core';

/** Few colours, so that `async` and `await` stand out. Each is the CSS variable `--code-<kind>`. */
export type TokenKind = 'plain' | 'keyword' | 'async' | 'literal' | 'comment';

const scopes: ReadonlyMap<TokenKind, string[]> = new Map([
  ['keyword', ['keyword', 'storage', 'constant.language', 'variable.language', 'keyword.operator.expression']],
  ['async', ['keyword.operator.expression.await', 'keyword.other.await', 'storage.modifier.async']],
  ['literal', ['string', 'constant.numeric', 'constant.character']],
  ['comment', ['comment']],
  ['plain', ['keyword.operator', 'meta.interpolation']],
]);

const colourOf = (kind: TokenKind): string => `var(--code-${kind})`;

export function kindOfColour(colour: string | undefined): TokenKind {
  return [...scopes.keys()].find((kind) => colourOf(kind) === colour) ?? 'plain';
}

export const codeTheme = {
  name: 'await-lab',
  fg: colourOf('plain'),
  bg: 'var(--code-background)',
  settings: [...scopes].map(([kind, scope]) => ({ scope, settings: { foreground: colourOf(kind) } })),
} satisfies ThemeRegistration;
