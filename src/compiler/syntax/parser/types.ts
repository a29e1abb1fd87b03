import type { NameSyntax, QualifiedName, ReturnRefKind, TupleTypeElement, TypeSyntax } from '../ast';
import { isTypeKeyword } from '../lexer/token';
import {
  atTypeArgumentsInExpression,
  hasUnclaimedColon,
  isPointerStar,
  none,
  skipFunctionPointer,
  skipRank,
  startsExpression,
  startsType,
} from './lookahead';
import type { Parser } from './parser';

/**
 * After `is` and `as`, a `?` may start a conditional and a `*` a product.
 * After `new`, brackets belong to the creation.
 */
type TypePlace = 'declaration' | 'operand' | 'creation';

export function parseType(p: Parser, place: TypePlace = 'declaration'): TypeSyntax {
  const level = p.enter();
  const { start } = p.token;
  let type = parseElementType(p);
  while (type.kind !== 'error' || type.end > start) {
    if (p.at('?') && type.kind !== 'nullableType' && (place !== 'operand' || isNullableMark(p))) {
      p.advance();
      type = { kind: 'nullableType', start, end: p.end, element: type };
    } else if (p.at('*') && (place === 'declaration' || (place === 'creation' && isPointerStar(p, p.index)))) {
      p.advance();
      type = p.pointer(start);
    } else if (place !== 'creation' && p.at('[') && (place === 'declaration' || skipRank(p, p.index) !== none)) {
      type = parseRanks(p, type);
    } else {
      break;
    }
    p.deepen();
  }
  return p.leave(level, type);
}

function isNullableMark(p: Parser): boolean {
  if (!startsExpression(p, p.index + 1)) return true;
  return skipRank(p, p.index + 1) !== none && !hasUnclaimedColon(p, p.index + 1, 1);
}

/** Wraps a type in the rank specifiers here, of which the first is the outermost array. */
export function parseRanks(p: Parser, element: TypeSyntax): TypeSyntax {
  const ranks: number[] = [];
  while (p.at('[')) {
    p.deepen();
    ranks.push(parseRank(p));
  }
  const span = { start: element.start, end: p.end };
  return ranks.reduceRight<TypeSyntax>(
    (inner, rank) => ({ kind: 'arrayType', ...span, element: inner, rank }),
    element,
  );
}

export function parseRank(p: Parser): number {
  const opener = p.index;
  const { start } = p.advance();
  let rank = 1;
  while (p.accept(',')) rank++;
  const closer = p.at(']') ? undefined : p.closerOf(opener);
  if (closer !== undefined) p.error('CS0270', { start, end: p.tokenAt(closer).end });
  p.close(opener, ']');
  return rank;
}

function parseElementType(p: Parser): TypeSyntax {
  const { kind, start, end } = p.token;
  if (isTypeKeyword(kind)) {
    p.advance();
    return { kind: 'predefinedType', start, end, keyword: kind };
  }
  if (p.isIdentifier()) return parseQualifiedName(p);
  if (kind === '(') {
    const elements = p.list('(', ')', parseTupleElement, { startsItem: () => false, requiresItem: true });
    if (elements.length < 2) p.error('CS8124', p.peek(-1));
    return { kind: 'tupleType', start, end: p.end, elements };
  }
  if (kind === 'delegate' && p.peek().kind === '*') {
    p.moveTo(Math.max(p.index + 2, skipFunctionPointer(p, p.index)));
    return p.unsupported(start, 'function pointers');
  }
  return p.missing('CS1031');
}

function parseTupleElement(p: Parser): TupleTypeElement {
  const type = parseType(p);
  const name = p.isIdentifier() ? p.identifier() : undefined;
  return { start: type.start, end: p.end, type, name };
}

export function parseQualifiedName(p: Parser): NameSyntax | QualifiedName {
  const level = p.enter();
  let name: NameSyntax | QualifiedName = parseName(p, 'type');
  while (p.accept('.')) {
    const right = parseName(p, 'type');
    name = { kind: 'qualifiedName', start: name.start, end: right.end, left: name, right };
    p.deepen();
  }
  return p.leave(level, name);
}

export function parseName(p: Parser, context: 'type' | 'expression'): NameSyntax {
  const first = p.identifier();
  const alias = p.accept('::') ? first : undefined;
  const name = alias ? p.identifier() : first;
  const isGeneric = context === 'type' ? p.at('<') : atTypeArgumentsInExpression(p);
  const typeArguments = isGeneric ? parseTypeArguments(p) : [];
  return { kind: 'name', start: first.start, end: p.end, name, typeArguments, alias };
}

function parseTypeArguments(p: Parser): TypeSyntax[] {
  const isUnbound = p.peek().kind === ',' || p.peek().kind === '>';
  const omitted = (): TypeSyntax => ({ kind: 'omittedType', start: p.end, end: p.end });
  return p.list('<', '>', isUnbound ? omitted : parseType, { startsItem: startsType, requiresItem: true });
}

export function parseRefKind(p: Parser): ReturnRefKind {
  if (!p.accept('ref')) return 'none';
  return p.accept('readonly') ? 'ref readonly' : 'ref';
}

export function isVoid(type: TypeSyntax): boolean {
  return type.kind === 'predefinedType' && type.keyword === 'void';
}
