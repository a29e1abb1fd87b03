import type { Argument, Expression, Interpolation, LiteralValue, TypeSyntax } from '../ast';
import { type Hole, isTypeKeyword } from '../lexer/token';
import { parseCollectionExpression, parseCreation } from './creation';
import { parseExpression } from './expressions';
import { atAnonymousMethod, parseLambda } from './lambdas';
import { none, skipDesignations, skipType } from './lookahead';
import type { Parser } from './parser';
import { parseDesignation } from './patterns';
import { parseArgumentName } from './postfix';
import { parseName, parseType } from './types';

export function parsePrimary(p: Parser): Expression {
  const { kind, start, end, literal, parts, text } = p.token;
  if (literal) return parseLiteral(p, literal);
  if (parts) {
    p.advance();
    const parsed = parts.map((part) => (typeof part === 'string' ? part : parseInterpolation(p, part)));
    p.deepen(parts.length);
    return { kind: 'interpolatedString', start, end, parts: parsed };
  }
  if (atAnonymousMethod(p)) return parseLambda(p);
  if (p.isIdentifier()) {
    if (atVarDeconstruction(p)) return parseDeclarationExpression(p);
    if (p.atWord('field')) p.sawField = true;
    return parseName(p, 'expression');
  }
  switch (kind) {
    case 'true':
    case 'false':
      return parseLiteral(p, { type: 'bool', value: kind === 'true' });
    case 'null':
      return parseLiteral(p, { type: 'null' });
    case 'this':
    case 'base':
      p.advance();
      return { kind, start, end };
    case '(':
      return parseParenthesizedOrTuple(p);
    case '[':
      return parseCollectionExpression(p);
    case 'new':
    case 'stackalloc':
      return parseCreation(p);
    case 'default': {
      p.advance();
      const type = p.at('(') ? inParentheses<TypeSyntax>(p, parseType) : undefined;
      return { kind, start, end: p.end, type };
    }
    case 'typeof':
    case 'sizeof': {
      p.advance();
      const type = inParentheses<TypeSyntax>(p, parseType);
      return { kind, start, end: p.end, type };
    }
    case 'checked':
    case 'unchecked': {
      p.advance();
      const operand = inParentheses(p, parseExpression);
      return { kind: 'checked', start, end: p.end, isChecked: kind === 'checked', operand };
    }
    case '=>':
    case '.':
      return p.missing('CS1001');
    case '__arglist':
    case '__makeref':
    case '__reftype':
    case '__refvalue':
      p.advance();
      if (p.at('(')) p.skip();
      return p.unsupported(start, `'${kind}'`);
    default:
      if (!isTypeKeyword(kind)) return kind === 'end' ? p.missing('CS1733') : p.missing('CS1525', text);
      if (p.peek().kind !== '.' || kind === 'void') p.error('CS1525', p.token, text);
      p.advance();
      return { kind: 'predefinedType', start, end, keyword: kind };
  }
}

export function inParentheses<T>(p: Parser, parse: (p: Parser) => T): T {
  const opener = p.index;
  p.expect('(');
  const result = parse(p);
  p.close(opener, ')');
  return result;
}

function parseLiteral(p: Parser, literal: LiteralValue): Expression {
  const { start, end } = p.advance();
  return { kind: 'literal', start, end, literal };
}

function parseInterpolation(p: Parser, { start, end, tokens, format }: Hole): Interpolation {
  return p.within(tokens, () => {
    const value = parseExpression(p);
    const alignment = p.accept(',') ? parseExpression(p) : undefined;
    if (!p.at('end')) p.error('CS1073', value, p.token.text);
    return { start, end, value, alignment, format };
  });
}

function atVarDeconstruction(p: Parser): boolean {
  if (!p.atWord('var')) return false;
  const end = skipDesignations(p, p.index + 1);
  return end !== none && (p.kindAt(end) === '=' || p.kindAt(end) === 'in');
}

export function parseDeclarationExpression(p: Parser): Expression {
  const type = parseType(p);
  const designation = parseDesignation(p);
  return { kind: 'declaration', start: type.start, end: p.end, type, designation };
}

function parseParenthesizedOrTuple(p: Parser): Expression {
  const opener = p.index;
  const { start } = p.advance();

  const elements = [parseTupleElement(p, true)];
  while (p.accept(',')) elements.push(parseTupleElement(p, false));
  const [first] = elements;
  if (elements.length === 1 && first.name) p.error('CS8124', p.token);
  p.close(opener, ')');
  if (elements.length === 1) return { kind: 'parenthesized', start, end: p.end, operand: first.value };
  return { kind: 'tuple', start, end: p.end, elements };
}

function parseTupleElement(p: Parser, isFirst: boolean): Argument {
  const { start } = p.token;
  const name = parseArgumentName(p);
  const value = atTupleVariable(p, isFirst) ? parseDeclarationExpression(p) : parseExpression(p);
  return { start, end: p.end, name, refKind: 'none', value };
}

function atTupleVariable(p: Parser, isFirst: boolean): boolean {
  if (p.atWord('await')) return false;
  const typeEnd = skipType(p, p.index);
  if (typeEnd === none) return false;
  const isNested = p.atWord('var') && p.kindAt(typeEnd) === '(';
  const end = isNested ? skipDesignations(p, typeEnd) : p.isIdentifier(typeEnd) ? typeEnd + 1 : none;
  return end !== none && (p.kindAt(end) === ',' || (!isFirst && p.kindAt(end) === ')'));
}
