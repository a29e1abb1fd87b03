import { isTypeKeyword, kinds } from '../lexer/token';
import { maxNestingDepth, NestingTooDeep } from '../limits';
import type { Parser } from './parser';

// These functions decide between readings without building nodes or reporting, so nothing is ever parsed twice.
// Each `skip...` takes a token index and gives the index after the construct, or `none`.

export const none = -1;

// biome-ignore format: a table
const expressionStarts = kinds(
  'literal', 'interpolated', 'true', 'false', 'null', 'this', 'base', 'new', 'default', 'typeof', 'sizeof', 'checked',
  'unchecked', 'delegate', 'throw', 'stackalloc', 'ref', '(', '[', '+', '-', '!', '~', '++', '--', '^', '..', '&', '*',
  '__arglist', '__makeref', '__reftype', '__refvalue',
);

// biome-ignore format: a table
const typeArgumentFollowers = kinds(
  '(', ')', ']', '}', ':', ';', ',', '.', '?', '==', '!=', '|', '^', '&&', '||', '&', '[', '<', '<=', '>=', 'is', 'as',
  '=>', '{', '??', 'end',
);

export function startsExpression(p: Parser, index = p.index): boolean {
  const kind = p.kindAt(index);
  if (kind === 'static') return p.kindAt(index + 1) === '(' || p.kindAt(index + 2) === '=>';
  return p.isIdentifier(index) || expressionStarts.has(kind) || isTypeKeyword(kind);
}

export function startsType(p: Parser): boolean {
  return p.isIdentifier() || isTypeKeyword(p.token.kind) || p.at('(');
}

export function skipType(p: Parser, start: number, depth = 0): number {
  if (depth > maxNestingDepth) throw new NestingTooDeep(p.tokenAt(start).start);
  let index = skipElementType(p, start, depth);
  while (index !== none) {
    const kind = p.kindAt(index);
    if (kind === '?' && p.kindAt(index - 1) !== '?') index++;
    else if (kind === '*' && isPointerStar(p, index)) index++;
    else if (skipRank(p, index) !== none) index = skipRank(p, index);
    else break;
  }
  return index;
}

/** Tells the `*` of `int* p` and `(Node*)p` from a multiplication. */
export function isPointerStar(p: Parser, index: number): boolean {
  const before = p.kindAt(index - 1);
  const after = p.kindAt(index + 1);
  if (isTypeKeyword(before) || before === '*' || after === ')' || after === '>') return true;
  return after === 'identifier' && p.kindAt(index + 2) === '=';
}

export function skipRank(p: Parser, start: number): number {
  if (p.kindAt(start) !== '[') return none;
  let index = start + 1;
  while (p.kindAt(index) === ',') index++;
  return p.kindAt(index) === ']' ? index + 1 : none;
}

function skipElementType(p: Parser, start: number, depth: number): number {
  const kind = p.kindAt(start);
  if (isTypeKeyword(kind)) return start + 1;
  if (kind === '(') return skipTupleType(p, start, depth);
  if (kind === 'delegate' && p.kindAt(start + 1) === '*') return skipFunctionPointer(p, start);
  for (let index = start; p.isIdentifier(index); index++) {
    index++;
    if (p.kindAt(index) === '<') index = skipTypeArguments(p, index, depth);
    if (index === none || (p.kindAt(index) !== '.' && p.kindAt(index) !== '::')) return index;
  }
  return none;
}

function skipTupleType(p: Parser, start: number, depth: number): number {
  let index = start;
  let count = 0;
  do {
    index = skipType(p, index + 1, depth + 1);
    if (index === none) return none;
    if (p.isIdentifier(index)) index++;
    count++;
  } while (p.kindAt(index) === ',');
  return count > 1 && p.kindAt(index) === ')' ? index + 1 : none;
}

export function skipFunctionPointer(p: Parser, start: number): number {
  let depth = 0;
  for (let index = start; p.kindAt(index) !== 'end' && p.kindAt(index) !== ';'; index++) {
    if (p.kindAt(index) === '<') depth++;
    else if (p.kindAt(index) === '>' && --depth === 0) return index + 1;
  }
  return none;
}

export function skipTypeArguments(p: Parser, start: number, depth = 0): number {
  let index = start + 1;
  while (p.kindAt(index) === ',') index++;
  if (p.kindAt(index) === '>') return index + 1;
  index = start;
  do {
    index = skipType(p, index + 1, depth + 1);
    if (index === none) return none;
  } while (p.kindAt(index) === ',');
  return p.kindAt(index) === '>' ? index + 1 : none;
}

/** Whether the `<` here opens type arguments, as in `F<A, B>(x)`, rather than a comparison. */
export function atTypeArgumentsInExpression(p: Parser): boolean {
  if (!p.at('<')) return false;
  const end = skipTypeArguments(p, p.index);
  if (end === none) return false;
  if (typeArgumentFollowers.has(p.kindAt(end))) return true;
  return p.kindAt(end) !== '>' && (isCertainlyType(p, p.index + 1, end - 1) || !startsExpression(p, end));
}

/** Whether tokens that read as a type could not also be an expression. */
export function isCertainlyType(p: Parser, start: number, end: number): boolean {
  const last = p.kindAt(end - 1);
  return (
    (isTypeKeyword(p.kindAt(start)) && p.kindAt(start + 1) !== '.') || last === ']' || last === '?' || last === '*'
  );
}

export function skipAttributes(p: Parser, start: number): number {
  let index = start;
  while (p.kindAt(index) === '[') {
    const closer = p.closerOf(index);
    if (closer === undefined) break;
    index = closer + 1;
  }
  return index;
}

/** Skips `(a, (b, _))`. */
export function skipDesignations(p: Parser, start: number): number {
  const closer = p.kindAt(start) === '(' ? p.closerOf(start) : undefined;
  if (closer === undefined) return none;
  for (let index = start + 1; index < closer; index++) {
    const kind = p.kindAt(index);
    if (kind !== 'identifier' && kind !== ',' && kind !== '(' && kind !== ')') return none;
  }
  return closer + 1;
}

/**
 * Counts the `:` that lie ahead in this expression and belong to no `?` from `start` on.
 * It tells `a ? [b] : c` from `a?[b]`.
 */
export function hasUnclaimedColon(p: Parser, start: number, needed: number): boolean {
  let colons = 0;
  for (let index = start; ; index = (p.closerOf(index) ?? index) + 1) {
    const kind = p.kindAt(index);
    if (kind === ';' || kind === ',' || kind === ')' || kind === ']' || kind === '}' || kind === 'end') return false;
    if (kind === ':' && ++colons === needed) return true;
    if (kind === '?' && p.kindAt(index + 1) !== '[' && startsExpression(p, index + 1)) colons--;
    if (kind === '<') index = Math.max(index, skipTypeArguments(p, index) - 1);
  }
}
