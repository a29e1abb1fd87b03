import type { LambdaExpression, LambdaParameter } from '../ast';
import { parseExpression } from './expressions';
import { hasUnclaimedColon, none, skipAttributes, skipType } from './lookahead';
import type { Parser } from './parser';
import { parseAttributes, parseLambdaParameter, startsParameter } from './signatures';
import { parseBlock } from './statements';
import { parseRefKind, parseType } from './types';

function isModifierAt(p: Parser, index: number): boolean {
  const { kind, word } = p.tokenAt(index);
  return kind === 'static' || (word === 'async' && p.kindAt(index + 1) !== '=>');
}

function skipModifiers(p: Parser, start: number): number {
  let index = start;
  while (isModifierAt(p, index)) index++;
  return index;
}

function isParameterListAt(p: Parser, index: number): boolean {
  if (p.kindAt(index) !== '(') return false;
  const closer = p.closerOf(index);
  return closer !== undefined && p.kindAt(closer + 1) === '=>';
}

export function atLambda(p: Parser): boolean {
  let index = skipModifiers(p, skipAttributes(p, p.index));
  if ((p.isIdentifier(index) && p.kindAt(index + 1) === '=>') || isParameterListAt(p, index)) return true;
  while (p.kindAt(index) === 'ref' || p.kindAt(index) === 'readonly') index++;
  const typeEnd = skipType(p, index);
  if (typeEnd === none || !isParameterListAt(p, typeEnd)) return false;
  // `flag ? () => 1 : ...` is a conditional, not a lambda that returns `flag?`.
  return p.kindAt(typeEnd - 1) !== '?' || !hasUnclaimedColon(p, typeEnd, 1);
}

export function atAnonymousMethod(p: Parser): boolean {
  const index = skipModifiers(p, p.index);
  return p.kindAt(index) === 'delegate' && p.kindAt(index + 1) !== '*';
}

export function parseLambda(p: Parser): LambdaExpression {
  const level = p.enter();
  const { start } = p.token;
  const attributes = parseAttributes(p);
  let isAsync = false;
  let isStatic = false;
  while (isModifierAt(p, p.index)) {
    if (p.advance().kind === 'static') isStatic = true;
    else isAsync = true;
  }
  const head = p.at('delegate') ? parseAnonymousMethodHead(p) : parseLambdaHead(p);
  const body = p.withAsync(isAsync, () => (head.isAnonymousMethod || p.at('{') ? parseBlock(p) : parseExpression(p)));
  return p.leave(level, { kind: 'lambda', start, end: p.end, attributes, isAsync, isStatic, ...head, body });
}

type Head = Pick<LambdaExpression, 'isAnonymousMethod' | 'refKind' | 'returnType' | 'parameters' | 'arrow'>;

function parseAnonymousMethodHead(p: Parser): Head {
  const arrow = p.advanceSpan();
  return { isAnonymousMethod: true, refKind: 'none', parameters: p.at('(') ? parseParameters(p) : undefined, arrow };
}

function parseLambdaHead(p: Parser): Head {
  const isSimple = p.peek().kind === '=>';
  const refKind = parseRefKind(p);
  const returnType = isSimple || isParameterListAt(p, p.index) ? undefined : parseType(p);
  const parameters = isSimple ? [parseSimpleParameter(p)] : parseParameters(p);
  const arrow = { start: p.token.start, end: p.token.end };
  p.expect('=>');
  return { isAnonymousMethod: false, refKind, returnType, parameters, arrow };
}

function parseSimpleParameter(p: Parser): LambdaParameter {
  const name = p.identifier();
  return { start: name.start, end: name.end, attributes: [], refKind: 'none', name };
}

function parseParameters(p: Parser): LambdaParameter[] {
  const parameters = p.list('(', ')', parseLambdaParameter, { startsItem: startsParameter });
  const odd = parameters.find((parameter) => !parameter.type !== !parameters[0].type);
  if (odd) p.error('CS0748', odd.type ?? odd.name);
  return parameters;
}
