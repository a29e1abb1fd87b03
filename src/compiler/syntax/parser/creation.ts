import type {
  AnonymousObjectCreation,
  ArrayCreation,
  ArrayInitializer,
  CollectionExpression,
  CollectionInitializer,
  Expression,
  MemberInitializer,
  ObjectInitializer,
  TypeSyntax,
} from '../ast';
import { parseExpression } from './expressions';
import { none, skipRank, skipType, startsExpression } from './lookahead';
import type { ListOptions, Parser } from './parser';
import { parseArguments, parseBracketedArguments } from './postfix';
import { parseRank, parseRanks, parseType } from './types';

const initializerList: ListOptions = {
  startsItem: (p) => startsExpression(p) || p.at('{'),
  allowsTrailingComma: true,
};

/** Everything that starts with `new` or `stackalloc`. */
export function parseCreation(p: Parser): Expression {
  const { start, kind } = p.advance();
  const isStackAlloc = kind === 'stackalloc';
  if (p.at(';')) return p.missing('CS1526');
  if (p.at('{')) {
    const members = p.list('{', '}', parseAnonymousMember, initializerList);
    return { kind: 'anonymousObject', start, end: p.end, members };
  }
  if (p.at('[')) {
    const rank = parseRank(p);
    const initializer = parseArrayInitializer(p);
    return { kind: 'arrayCreation', start, end: p.end, rank, sizes: [], initializer, isStackAlloc };
  }
  const type = p.at('(') && !atTupleArrayType(p) ? undefined : parseType(p, 'creation');
  if (type && p.at('[')) return parseArrayCreation(p, start, type, isStackAlloc);
  if (!p.at('(') && !p.at('{')) p.missing('CS1526');
  const list = p.at('(') ? parseArguments(p) : [];
  const initializer = p.at('{') ? parseInitializer(p) : undefined;
  return { kind: 'objectCreation', start, end: p.end, type, arguments: list, initializer };
}

/** Tells `new (int, string)[3]` from `new(a, b)`. */
function atTupleArrayType(p: Parser): boolean {
  const closer = p.closerOf(p.index);
  if (closer === undefined || skipType(p, p.index) === none) return false;
  return p.kindAt(closer + 1) === '[' || (p.kindAt(closer + 1) === '?' && p.kindAt(closer + 2) === '[');
}

function parseArrayCreation(p: Parser, start: number, type: TypeSyntax, isStackAlloc: boolean): ArrayCreation {
  const bracket = p.token.start;
  const hasSizes = skipRank(p, p.index) === none;
  const sizes = hasSizes ? p.list('[', ']', parseExpression, { startsItem: startsExpression }) : [];
  const rank = hasSizes ? sizes.length : parseRank(p);
  const brackets = { start: bracket, end: p.end };
  if (p.at('[') && skipRank(p, p.index) === none) p.error('CS0178', p.peek());
  const elementType = parseRanks(p, type);
  // `new int[]?[3]` is an array of nullable arrays.
  if (!hasSizes && p.at('?') && p.peek().kind === '[') {
    p.advance();
    p.deepen();
    const element: TypeSyntax = { kind: 'arrayType', start: type.start, end: p.end, element: elementType, rank };
    return parseArrayCreation(p, start, element, isStackAlloc);
  }
  const initializer = p.at('{') ? parseArrayInitializer(p) : undefined;
  if (!hasSizes && !initializer) p.error('CS1586', brackets);
  return { kind: 'arrayCreation', start, end: p.end, elementType, rank, sizes, initializer, isStackAlloc };
}

export function parseVariableInitializer(p: Parser): Expression {
  return p.at('{') ? parseArrayInitializer(p) : parseExpression(p);
}

function parseArrayInitializer(p: Parser): ArrayInitializer {
  const level = p.enter();
  const { start } = p.token;
  const elements = p.list('{', '}', parseVariableInitializer, { ...initializerList, endsAtSemicolon: true });
  return p.leave(level, { kind: 'arrayInitializer', start, end: Math.max(start, p.end), elements });
}

function parseAnonymousMember(p: Parser): AnonymousObjectCreation['members'][number] {
  const { start } = p.token;
  const name = p.isIdentifier() && p.peek().kind === '=' ? p.identifier() : undefined;
  if (name) p.advance();
  const value = parseExpression(p);
  return { start, end: p.end, name, value };
}

function parseInitializer(p: Parser): ObjectInitializer | CollectionInitializer {
  const level = p.enter();
  const { start } = p.token;
  const first = p.peek();
  const targetEnd = first.kind === '[' ? (p.closerOf(p.index + 1) ?? p.index) : p.index + 1;
  const follower = p.kindAt(targetEnd + 1);
  if (first.kind === '}' || follower === '=' || (first.kind === 'identifier' && follower === ':')) {
    return p.leave(level, parseObjectInitializer(p));
  }
  const elements = p.list('{', '}', parseCollectionElement, initializerList);
  return p.leave(level, { kind: 'collectionInitializer', start, end: p.end, elements });
}

export function parseObjectInitializer(p: Parser): ObjectInitializer {
  const { start } = p.token;
  const members = p.list('{', '}', parseMemberInitializer, initializerList).filter((member) => member !== undefined);
  return { kind: 'objectInitializer', start, end: p.end, members };
}

function parseMemberInitializer(p: Parser): MemberInitializer | undefined {
  const { start } = p.token;
  let target: MemberInitializer['target'];
  if (p.at('[')) {
    const list = parseBracketedArguments(p);
    target = { kind: 'index', start, end: p.end, arguments: list };
  } else if (p.isIdentifier() && (p.peek().kind === '=' || p.peek().kind === ':')) {
    const name = p.identifier();
    target = { kind: 'member', start, end: p.end, name };
  } else {
    const stray = parseVariableInitializer(p);
    if (p.at(',') || p.at('}')) p.error('CS0747', stray);
    return undefined;
  }
  if (!p.expect('=')) p.accept(':');
  const value = p.at('{') ? parseInitializer(p) : parseExpression(p);
  return { start, end: p.end, target, value };
}

function parseCollectionElement(p: Parser): CollectionInitializer['elements'][number] {
  const { start } = p.token;
  const list = p.at('{') ? p.list('{', '}', parseExpression, { startsItem: startsExpression }) : [parseExpression(p)];
  return { start, end: p.end, arguments: list };
}

export function parseCollectionExpression(p: Parser): CollectionExpression {
  const { start } = p.token;
  const elements = p.list('[', ']', parseElement, { startsItem: startsExpression, allowsTrailingComma: true });
  return { kind: 'collection', start, end: p.end, elements };
}

function parseElement(p: Parser): CollectionExpression['elements'][number] {
  const { start } = p.token;
  const isSpread = p.accept('..');
  const value = parseExpression(p);
  return { start, end: p.end, isSpread, value };
}
