import type { Argument, Expression } from '../ast';
import { parseAssignment, parseExpression } from './expressions';
import { hasUnclaimedColon, none, skipType, startsExpression } from './lookahead';
import type { Parser } from './parser';
import { parseDeclarationExpression, parsePrimary } from './primary';
import { parseName } from './types';

export function parsePostfix(p: Parser): Expression {
  const primary = parsePrimary(p);
  if (primary.kind === 'error' && primary.start === primary.end) return primary;
  let operand = parseChain(p, primary);
  for (let { kind } = p.token; kind === '++' || kind === '--'; kind = p.token.kind) {
    p.advance();
    p.deepen();
    const { start } = operand;
    operand = parseChain(p, { kind: 'increment', start, end: p.end, operator: kind, isPrefix: false, operand });
  }
  return operand;
}

/** Member accesses, calls and indexing: what a `?.` skips when its receiver is null. */
function parseChain(p: Parser, first: Expression): Expression {
  let target = first;
  for (let next = parseLink(p, target); next; next = parseLink(p, target)) {
    target = next;
    p.deepen();
  }
  return target;
}

function parseLink(p: Parser, target: Expression): Expression | undefined {
  const { start } = target;
  switch (p.token.kind) {
    case '.': {
      p.advance();
      // A dot left at the end of a line must not swallow the type of a declaration on the next.
      const startsDeclaration = p.atLineStart && p.isIdentifier(p.index + 1) && p.peek(2).kind === '=';
      if (startsDeclaration) return { ...p.missing('CS1001'), start };
      const member = parseName(p, 'expression');
      return { kind: 'memberAccess', start, end: p.end, target, member };
    }
    case '(': {
      const list = parseArguments(p);
      return { kind: 'invocation', start, end: p.end, target, arguments: list };
    }
    case '[': {
      const list = parseBracketedArguments(p);
      return { kind: 'elementAccess', start, end: p.end, target, arguments: list };
    }
    case '!':
      p.advance();
      return { kind: 'nullForgiving', start, end: p.end, operand: target };
    case '->':
      p.advance();
      return p.identifier().text === '' ? { kind: 'error', start, end: p.end } : p.pointer(start);
    case '?':
      return atConditionalAccess(p) ? parseConditionalAccess(p, target) : undefined;
    default:
      return undefined;
  }
}

function atConditionalAccess(p: Parser): boolean {
  const next = p.peek().kind;
  if (next !== '[') return next === '.';
  return !hasUnclaimedColon(p, p.index + 1, isBeforeColon(p) ? 2 : 1);
}

/** Whether this place is directly in the middle operand of a conditional, outside any brackets opened since. */
function isBeforeColon(p: Parser): boolean {
  if (p.colonAhead === undefined) return false;
  let index = p.colonAhead;
  while (index < p.index) index = (p.closerOf(index) ?? index) + 1;
  return index === p.index;
}

function parseConditionalAccess(p: Parser, target: Expression): Expression {
  const level = p.enter();
  const operatorToken = p.advanceSpan();
  const { start } = p.token;
  const chain = parseChain(p, { kind: 'conditionalReceiver', start, end: start });
  const whenNotNull = parseAssignment(p, chain) ?? chain;
  return p.leave(level, {
    kind: 'conditionalAccess',
    start: target.start,
    end: p.end,
    target,
    operatorToken,
    whenNotNull,
  });
}

export function startsArgument(p: Parser): boolean {
  return startsExpression(p) || p.at('out') || p.at('in');
}

export function parseArguments(p: Parser): Argument[] {
  return p.list('(', ')', parseArgument, { startsItem: startsArgument });
}

export function parseBracketedArguments(p: Parser): Argument[] {
  if (p.peek().kind === ']') p.error('CS0443', p.peek());
  return p.list('[', ']', parseArgument, { startsItem: startsArgument });
}

export function parseArgumentName(p: Parser): Argument['name'] {
  if (!p.isIdentifier() || p.peek().kind !== ':') return undefined;
  const name = p.identifier();
  p.advance();
  return name;
}

export function parseArgument(p: Parser): Argument {
  const { start } = p.token;
  if (p.at(',')) p.missing('CS0839');
  const name = parseArgumentName(p);
  const { kind } = p.token;
  const refKind = kind === 'ref' || kind === 'out' || kind === 'in' ? kind : 'none';
  if (refKind !== 'none') p.advance();
  const value = refKind === 'out' && atOutVariable(p) ? parseDeclarationExpression(p) : parseExpression(p);
  return { start, end: p.end, name, refKind, value };
}

function atOutVariable(p: Parser): boolean {
  if (p.atWord('scoped') && p.peek(2).kind === 'identifier') p.advance();
  const end = skipType(p, p.index);
  return end !== none && p.isIdentifier(end);
}
