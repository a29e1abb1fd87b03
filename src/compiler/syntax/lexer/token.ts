import type { LiteralValue, Node, PredefinedTypeName } from '../ast';

// biome-ignore format: a table
const typeKeywords = [
  'bool', 'byte', 'sbyte', 'short', 'ushort', 'int', 'uint', 'long', 'ulong', 'float', 'double', 'decimal', 'char',
  'string', 'object', 'void',
] as const satisfies readonly PredefinedTypeName[];

// biome-ignore format: a table
const otherKeywords = [
  'abstract', 'as', 'base', 'break', 'case', 'catch', 'checked', 'class', 'const', 'continue', 'default', 'delegate',
  'do', 'else', 'enum', 'event', 'explicit', 'extern', 'false', 'finally', 'fixed', 'for', 'foreach', 'goto', 'if',
  'implicit', 'in', 'interface', 'internal', 'is', 'lock', 'namespace', 'new', 'null', 'operator', 'out', 'override',
  'params', 'private', 'protected', 'public', 'readonly', 'ref', 'return', 'sealed', 'sizeof', 'stackalloc', 'static',
  'struct', 'switch', 'this', 'throw', 'true', 'try', 'typeof', 'unchecked', 'unsafe', 'using', 'virtual', 'volatile',
  'while', '__arglist', '__makeref', '__reftype', '__refvalue',
] as const;

/** Longest first. The parser joins `>>` and its relatives itself, because `>` also closes type arguments. */
// biome-ignore format: a table
export const punctuators = [
  '<<=', '??=', '=>', '==', '!=', '<=', '>=', '&&', '||', '??', '++', '--', '+=', '-=', '*=', '/=', '%=', '&=', '|=',
  '^=', '<<', '->', '::', '..', '{', '}', '(', ')', '[', ']', '.', ',', ':', ';', '+', '-', '*', '/', '%', '&', '|',
  '^', '!', '~', '=', '<', '>', '?',
] as const;

export type Keyword = (typeof typeKeywords)[number] | (typeof otherKeywords)[number];
export type Punctuator = (typeof punctuators)[number];

/** A keyword or punctuator is its own kind. */
export type TokenKind = Keyword | Punctuator | 'identifier' | 'literal' | 'interpolated' | 'end';

/** The code between the braces of an interpolated string, closed by an `end` token. */
export interface Hole extends Node {
  readonly tokens: readonly Token[];
  readonly format?: string;
}

export type StringPart = string | Hole;

export interface Token extends Node {
  readonly kind: TokenKind;
  /** An identifier's name, or the spelling of anything else. */
  readonly text: string;
  /** The name of an identifier that could be a contextual keyword, so not of `@async`; otherwise empty. */
  readonly word: string;
  /** Grows with each line break between tokens. Only for telling whether two tokens share a line. */
  readonly line: number;
  readonly literal: LiteralValue | undefined;
  readonly parts: readonly StringPart[] | undefined;
}

export const keywords: ReadonlyMap<string, Keyword> = new Map(
  [...typeKeywords, ...otherKeywords].map((keyword) => [keyword, keyword]),
);

const typeKeywordSet: ReadonlySet<string> = new Set(typeKeywords);

export function isTypeKeyword(kind: TokenKind): kind is PredefinedTypeName {
  return typeKeywordSet.has(kind);
}

export function kinds(...members: TokenKind[]): ReadonlySet<TokenKind> {
  return new Set(members);
}
