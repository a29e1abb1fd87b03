import type { Designation, Expression, Identifier, Pattern, Subpattern, TypeSyntax } from '../ast';
import { kinds } from '../lexer/token';
import { isBinaryOperator, Precedence, parseOperators } from './expressions';
import { none, skipType, startsExpression } from './lookahead';
import type { ListOptions, Parser } from './parser';
import { parseType } from './types';

/** After `is`, a constant stops before a comparison. In a `case` or an arm, `when` starts the guard. */
type PatternPlace = 'is' | 'case' | 'arm' | 'nested';

const patternOnlyStarts = kinds('{', '<', '<=', '>', '>=');
const patternList: ListOptions = { startsItem: startsPattern, allowsTrailingComma: true };

export function startsPattern(p: Parser, index = p.index): boolean {
  return startsExpression(p, index) || patternOnlyStarts.has(p.kindAt(index));
}

export function parsePattern(p: Parser, place: PatternPlace = 'nested'): Pattern {
  return parseCombination(p, 'or', () => parseCombination(p, 'and', () => parseNegation(p, place)));
}

function parseCombination(p: Parser, operator: 'and' | 'or', parseOperand: () => Pattern): Pattern {
  const level = p.enter();
  let left = parseOperand();
  while (p.acceptWord(operator)) {
    const right = parseOperand();
    left = { kind: 'binaryPattern', start: left.start, end: p.end, operator, left, right };
    p.deepen();
  }
  return p.leave(level, left);
}

function parseNegation(p: Parser, place: PatternPlace): Pattern {
  if (!p.atWord('not') || !startsPattern(p, p.index + 1)) return parsePrimaryPattern(p, place);
  const level = p.enter();
  const { start } = p.advance();
  const pattern = parseNegation(p, place);
  return p.leave(level, { kind: 'notPattern', start, end: p.end, pattern });
}

function parsePrimaryPattern(p: Parser, place: PatternPlace): Pattern {
  const { kind, start, end } = p.token;
  if (!startsPattern(p)) return kind === '==' || kind === '!=' ? p.missing('CS1525', kind) : p.missing('CS8504');
  if (kind === '<' || kind === '<=' || kind === '>' || kind === '>=') {
    p.advance();
    const value = parseOperators(p, Precedence.shift);
    return { kind: 'relationalPattern', start, end: p.end, operator: kind, value };
  }
  if (p.accept('..')) {
    const pattern = startsPattern(p) ? parsePattern(p) : undefined;
    return { kind: 'slicePattern', start, end: p.end, pattern };
  }
  if (kind === '[') {
    const elements = p.list<Pattern>('[', ']', parsePattern, patternList);
    const designation = parseOptionalDesignation(p, place);
    p.deepen(elements.length);
    return { kind: 'listPattern', start, end: p.end, elements, designation };
  }
  if (p.atWord('_') && p.peek().kind !== '.') {
    p.advance();
    return { kind: 'discardPattern', start, end };
  }
  if (p.atWord('var') && (p.peek().kind === '(' || isDesignationAt(p, p.index + 1, place))) {
    p.advance();
    const designation = parseDesignation(p);
    return { kind: 'varPattern', start, end: p.end, designation };
  }
  if (kind === '{' || (kind === '(' && !atParenthesizedConstant(p, place))) return parseRecursive(p, undefined, place);
  if (kind === '(' || !atPatternType(p, place)) return constantPattern(parseConstant(p, place));

  const type = parseType(p, 'operand');
  if (p.at('(') || p.at('{')) return parseRecursive(p, type, place);
  const designation = parseOptionalDesignation(p, place);
  return { kind: 'typePattern', start, end: p.end, type, designation };
}

function parseConstant(p: Parser, place: PatternPlace): Expression {
  return parseOperators(p, place === 'is' ? Precedence.shift : Precedence.coalescing);
}

function constantPattern(value: Expression): Pattern {
  return value.kind === 'error' ? value : { kind: 'constantPattern', start: value.start, end: value.end, value };
}

/** `(int)Colour.Red` and `(1 + 2) * 3` are constants, although they start like a positional pattern. */
function atParenthesizedConstant(p: Parser, place: PatternPlace): boolean {
  const closer = p.closerOf(p.index);
  if (closer === undefined) return false;
  const next = p.tokenAt(closer + 1);
  if (['+', '-', '*', '/', '%', '<<'].includes(next.kind)) return true;
  if (place !== 'is' && isBinaryOperator(next.kind)) return true;
  if (skipType(p, p.index + 1) !== closer) return false;
  return next.kind === 'identifier' ? isDesignationAt(p, closer + 1, place) : startsExpression(p, closer + 1);
}

/** A dotted name with nothing after it is left to the binder, as a constant. */
function atPatternType(p: Parser, place: PatternPlace): boolean {
  let end = skipType(p, p.index);
  if (end === none || p.kindAt(end) === '.' || (p.atWord('nameof') && p.peek().kind === '(')) return false;
  if (p.kindAt(end - 1) === '?') end--;
  if (p.kindAt(end - 1) !== 'identifier') return true;
  return p.kindAt(end) === '(' || p.kindAt(end) === '{' || isDesignationAt(p, end, place);
}

function isDesignationAt(p: Parser, index: number, place: PatternPlace): boolean {
  if (!p.isIdentifier(index)) return false;
  const { word } = p.tokenAt(index);
  if (word === 'when') return place === 'nested' || !startsExpression(p, index + 1);
  return (word !== 'and' && word !== 'or') || !startsPattern(p, index + 1);
}

function parseOptionalDesignation(p: Parser, place: PatternPlace): Designation | undefined {
  return isDesignationAt(p, p.index, place) ? parseDesignation(p) : undefined;
}

export function parseDesignation(p: Parser): Designation {
  const { start } = p.token;
  if (p.at('(')) {
    const level = p.enter();
    const elements = p.list('(', ')', parseDesignation, { startsItem: () => p.isIdentifier() });
    return p.leave(level, { kind: 'parenthesized', start, end: p.end, elements });
  }
  if (p.acceptWord('_')) return { kind: 'discard', start, end: p.end };
  const name = p.identifier();
  return { kind: 'single', start: name.start, end: name.end, name };
}

function parseRecursive(p: Parser, type: TypeSyntax | undefined, place: PatternPlace): Pattern {
  const { start } = type ?? p.token;
  const positional = p.at('(') ? p.list('(', ')', parseSubpattern, { startsItem: startsPattern }) : undefined;
  const properties = p.at('{') ? p.list('{', '}', parseSubpattern, patternList) : undefined;
  const designation = parseOptionalDesignation(p, place);
  const isOnlyParentheses = !type && !properties && !designation && positional?.length === 1;
  if (isOnlyParentheses && positional[0].path.length === 0) return positional[0].pattern;
  return { kind: 'recursivePattern', start, end: p.end, type, positional, properties, designation };
}

function parseSubpattern(p: Parser): Subpattern {
  const { start } = p.token;
  let last = p.index;
  while (p.isIdentifier(last) && p.kindAt(last + 1) === '.') last += 2;
  const path: Identifier[] = [];
  while (p.isIdentifier(last) && p.kindAt(last + 1) === ':' && p.index <= last) {
    path.push(p.identifier());
    p.advance();
  }
  const pattern = parsePattern(p);
  return { start, end: p.end, path, pattern };
}
