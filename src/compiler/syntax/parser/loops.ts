import type { Expression, Node, Statement } from '../ast';
import { parseExpression } from './expressions';
import { atVariables, parseVariables } from './locals';
import { none, skipType, startsExpression } from './lookahead';
import type { Parser } from './parser';
import { inParentheses, parseDeclarationExpression } from './primary';
import { skipScoped } from './signatures';
import { endStatement, parseEmbeddedStatement } from './statements';
import { parseRefKind, parseType } from './types';

export function parseWhile(p: Parser): Statement {
  const { start } = p.advance();
  const condition = inParentheses(p, parseExpression);
  const body = parseEmbeddedStatement(p, true);
  return { kind: 'while', start, end: p.end, condition, body };
}

export function parseDo(p: Parser): Statement {
  const { start } = p.advance();
  const body = parseEmbeddedStatement(p);
  p.expect('while');
  const condition = inParentheses(p, parseExpression);
  return { kind: 'do', start, end: endStatement(p), body, condition };
}

export function parseFor(p: Parser): Statement {
  const typeEnd = skipType(p, p.index + 2);
  if (typeEnd !== none && p.isIdentifier(typeEnd) && p.kindAt(typeEnd + 1) === 'in') {
    p.error('CS1003_foreach', p.token);
    return parseForEach(p, undefined);
  }
  const { start } = p.advance();
  const header = inParentheses(p, () => {
    const declaration = atVariables(p) ? parseVariables(p) : undefined;
    const initializers = declaration ? [] : parseExpressions(p);
    p.expect(';');
    const condition = p.at(';') ? undefined : parseExpression(p);
    p.expect(';');
    return { declaration, initializers, condition, incrementors: parseExpressions(p) };
  });
  const body = parseEmbeddedStatement(p, true);
  return { kind: 'for', start, end: p.end, ...header, body };
}

function parseExpressions(p: Parser): Expression[] {
  if (p.at(';') || p.at(')')) return [];
  const expressions = [parseExpression(p)];
  while (p.accept(',')) expressions.push(parseExpression(p));
  if (startsExpression(p)) p.expect(',');
  return expressions;
}

export function parseForEach(p: Parser, awaitKeyword: Node | undefined): Statement {
  const keyword = p.advanceSpan();
  const header = inParentheses(p, () => {
    skipScoped(p);
    const refKind = parseRefKind(p);
    const variable = parseIterationVariable(p);
    p.expect('in');
    return { refKind, variable, collection: parseExpression(p) };
  });
  const body = parseEmbeddedStatement(p, true);
  return {
    kind: 'foreach',
    start: (awaitKeyword ?? keyword).start,
    end: p.end,
    awaitKeyword,
    keyword,
    ...header,
    body,
  };
}

function parseIterationVariable(p: Parser): Expression {
  const { start } = p.token;
  const typeEnd = skipType(p, p.index);
  if (p.at('(') && (typeEnd === none || !p.isIdentifier(typeEnd))) return parseExpression(p);
  if (typeEnd === none || p.kindAt(typeEnd) !== 'in') return parseDeclarationExpression(p);
  parseType(p);
  p.error('CS0230', p.token);
  return { kind: 'error', start, end: p.end };
}
