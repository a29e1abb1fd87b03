import type { ArithmeticOperator, BinaryOperator, Expression, Node, SwitchArm } from '../ast';
import { isTypeKeyword, kinds } from '../lexer/token';
import { parseObjectInitializer } from './creation';
import { atLambda, parseLambda } from './lambdas';
import { isCertainlyType, none, skipType, startsExpression } from './lookahead';
import type { Parser } from './parser';
import { parsePattern, startsPattern } from './patterns';
import { parsePostfix } from './postfix';
import { atQuery, parseQuery } from './queries';
import { isVoid, parseType } from './types';

/** Higher binds tighter. */
export const Precedence = {
  assignment: 0,
  conditional: 1,
  coalescing: 2,
  conditionalOr: 3,
  conditionalAnd: 4,
  or: 5,
  xor: 6,
  and: 7,
  equality: 8,
  relational: 9,
  shift: 10,
  additive: 11,
  multiplicative: 12,
  switch: 13,
  range: 14,
  unary: 15,
} as const;

const binaryLevels: readonly (readonly [number, ...BinaryOperator[]])[] = [
  [Precedence.coalescing, '??'],
  [Precedence.conditionalOr, '||'],
  [Precedence.conditionalAnd, '&&'],
  [Precedence.or, '|'],
  [Precedence.xor, '^'],
  [Precedence.and, '&'],
  [Precedence.equality, '==', '!='],
  [Precedence.relational, '<', '<=', '>', '>='],
  [Precedence.shift, '<<', '>>', '>>>'],
  [Precedence.additive, '+', '-'],
  [Precedence.multiplicative, '*', '/', '%'],
];

const binaryOperators: ReadonlyMap<string, { operator: BinaryOperator; precedence: number }> = new Map(
  binaryLevels.flatMap(([precedence, ...operators]) =>
    operators.map((operator) => [operator, { operator, precedence }]),
  ),
);

const compoundAssignments: ReadonlyMap<string, ArithmeticOperator | '??'> = new Map(
  (['+', '-', '*', '/', '%', '&', '|', '^', '<<', '>>', '>>>', '??'] as const).map((it) => [`${it}=`, it]),
);

// biome-ignore format: a table
const awaitOperandStarts = kinds(
  'identifier', 'literal', 'interpolated', 'new', 'this', 'base', 'delegate', 'typeof', 'checked', 'unchecked',
  'default', 'true', 'false', 'null',
);

const neverAfterCast = kinds('[', '+', '-', '++', '--', '^', '..', '&', '*');

export function parseExpression(p: Parser): Expression {
  return parseOperators(p, Precedence.assignment);
}

/** Parses an expression whose operators all bind at least as tightly as `minimum`. */
export function parseOperators(p: Parser, minimum: number): Expression {
  const level = p.enter();
  let left = parseUnary(p, minimum);
  for (let next = parseInfix(p, left, minimum); next; next = parseInfix(p, left, minimum)) {
    left = next;
    p.deepen();
  }
  return p.leave(level, left);
}

/** The operator here, with adjacent `>` tokens joined. */
export function peekOperator(p: Parser): string {
  let text: string = p.token.kind;
  for (let ahead = 1; ahead < 3 && text.endsWith('>') && text.startsWith('>'); ahead++) {
    const next = p.peek(ahead);
    if ((next.kind !== '>' && next.kind !== '>=') || next.start !== p.peek(ahead - 1).end) break;
    text += next.kind;
  }
  return text;
}

export function advanceOperator(p: Parser, text: string): Node {
  const { start } = p.advance();
  while (p.end < start + text.length && text.startsWith('>>')) p.advance();
  return { start, end: p.end };
}

export function isBinaryOperator(text: string): boolean {
  return binaryOperators.has(text);
}

/** Continues `left` as the target of an assignment, if one follows. */
export function parseAssignment(p: Parser, left: Expression): Expression | undefined {
  const text = peekOperator(p);
  const operator = compoundAssignments.get(text);
  if (!operator && text !== '=') return undefined;
  const operatorToken = advanceOperator(p, text);
  const right = parseExpression(p);
  return { kind: 'assignment', start: left.start, end: p.end, operator, operatorToken, left, right };
}

function parseInfix(p: Parser, left: Expression, minimum: number): Expression | undefined {
  const { start } = left;
  const text = peekOperator(p);
  const binary = binaryOperators.get(text);
  if (binary) {
    const { operator, precedence } = binary;
    if (precedence < minimum) return undefined;
    const operatorToken = advanceOperator(p, text);
    const right = parseOperators(p, operator === '??' ? precedence : precedence + 1);
    return { kind: 'binary', start, end: p.end, operator, operatorToken, left, right };
  }
  if (minimum <= Precedence.relational && p.accept('is')) {
    const pattern = parsePattern(p, 'is');
    return { kind: 'is', start, end: p.end, operand: left, pattern };
  }
  if (minimum <= Precedence.relational && p.accept('as')) {
    const type = parseType(p, 'operand');
    return { kind: 'as', start, end: p.end, operand: left, type };
  }
  if (minimum <= Precedence.switch && text === 'switch' && p.peek().kind === '{') {
    const keyword = p.advanceSpan();
    const arms = p.list('{', '}', parseSwitchArm, { startsItem: startsPattern, allowsTrailingComma: true });
    p.deepen(arms.length);
    return { kind: 'switchExpression', start, end: p.end, operand: left, keyword, arms };
  }
  if (minimum <= Precedence.switch && p.atWord('with') && p.peek().kind === '{') {
    p.advance();
    const initializer = parseObjectInitializer(p);
    return { kind: 'with', start, end: p.end, operand: left, initializer };
  }
  if (minimum <= Precedence.range && text === '..') return parseRange(p, left);
  if (minimum <= Precedence.conditional && text === '?') return parseConditional(p, left);
  return minimum === Precedence.assignment ? parseAssignment(p, left) : undefined;
}

function parseConditional(p: Parser, condition: Expression): Expression {
  const { start } = condition;
  p.advance();
  const outer = p.colonAhead;
  p.colonAhead = p.index;
  const whenTrue = parseExpression(p);
  p.colonAhead = outer;
  const isCutByFormat = p.at('end') && p.token.text === ':';
  if (isCutByFormat) p.errors.report('CS8361', { start, end: p.end });
  const whenFalse: Expression =
    !isCutByFormat && p.expect(':') ? parseExpression(p) : { kind: 'error', start: p.end, end: p.end };
  return { kind: 'conditional', start, end: p.end, condition, whenTrue, whenFalse };
}

function parseRange(p: Parser, from: Expression | undefined): Expression {
  const dots = p.advance();
  if (p.at('.') && p.token.start === dots.end) p.error('CS8635', dots);
  const to = startsExpression(p) ? parseOperators(p, Precedence.unary) : undefined;
  return { kind: 'range', start: (from ?? dots).start, end: p.end, from, to };
}

function parseSwitchArm(p: Parser): SwitchArm {
  const pattern = parsePattern(p, 'arm');
  const guard = p.acceptWord('when') ? parseOperators(p, Precedence.coalescing) : undefined;
  if (!p.expect('=>')) p.accept(':');
  const value = parseExpression(p);
  return { start: pattern.start, end: p.end, pattern, guard, value };
}

function parseUnary(p: Parser, minimum: number): Expression {
  const { kind, start } = p.token;
  // In a pattern or a guard, `x =>` ends the head of a switch arm.
  if (minimum <= Precedence.conditional && atLambda(p)) return parseLambda(p);
  switch (kind) {
    case '+':
    case '-':
    case '!':
    case '~': {
      const operand = parseOperand(p, Precedence.unary);
      return { kind: 'unary', start, end: p.end, operator: kind, operand };
    }
    case '++':
    case '--': {
      const operand = parseOperand(p, Precedence.unary);
      return { kind: 'increment', start, end: p.end, operator: kind, isPrefix: true, operand };
    }
    case '^':
      return parsePrefixed(p, 'fromEnd', Precedence.unary);
    case 'ref':
      return parsePrefixed(p, 'ref', Precedence.conditional);
    case 'throw':
      return parsePrefixed(p, 'throwExpression', Precedence.coalescing);
    case '&':
    case '*':
      return parseOperand(p, Precedence.unary).kind === 'error'
        ? { kind: 'error', start, end: p.end }
        : p.pointer(start);
    case '..':
      return parseRange(p, undefined);
    case '(':
      return atCast(p) ? parseCast(p) : parsePostfix(p);
    default:
      if (atAwait(p)) return parsePrefixed(p, 'await', Precedence.unary);
      return atQuery(p) ? parseQuery(p) : parsePostfix(p);
  }
}

function parseOperand(p: Parser, minimum: number): Expression {
  p.advance();
  return parseOperators(p, minimum);
}

function parsePrefixed(p: Parser, kind: 'await' | 'fromEnd' | 'ref' | 'throwExpression', minimum: number): Expression {
  const { start } = p.token;
  const operand = parseOperand(p, minimum);
  return { kind, start, end: p.end, operand };
}

/** Outside an async function `await` is a name, unless what follows makes that reading impossible. */
function atAwait(p: Parser): boolean {
  if (!p.atWord('await')) return false;
  return p.inAsync || (awaitOperandStarts.has(p.peek().kind) && p.peek().word !== 'with');
}

function atCast(p: Parser): boolean {
  const closer = skipType(p, p.index + 1);
  if (closer === none || p.kindAt(closer) !== ')') return false;
  const next = p.tokenAt(closer + 1);
  if (isCertainlyType(p, p.index + 1, closer)) return true;
  if (next.word === 'with' && p.kindAt(closer + 2) === '{') return false;
  if (next.kind === '[') return p.kindAt(closer - 1) === '>' || p.kindAt(closer + 2) === ']';
  if (next.kind === '!') return startsExpression(p, closer + 2) && !neverAfterCast.has(p.kindAt(closer + 2));
  return isTypeKeyword(next.kind) || (startsExpression(p, closer + 1) && !neverAfterCast.has(next.kind));
}

function parseCast(p: Parser): Expression {
  const { start } = p.advance();
  const type = parseType(p);
  if (isVoid(type)) p.errors.report('CS1547', type);
  p.expect(')');
  const operand = parseOperators(p, Precedence.unary);
  return { kind: 'cast', start, end: p.end, type, operand };
}
