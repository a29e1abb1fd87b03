import type { Identifier, Node, Statement, VariableDeclaration, VariableDeclarator } from '../ast';
import { hasModifier } from '../ast';
import { isTypeKeyword, keywords, kinds } from '../lexer/token';
import { parseVariableInitializer } from './creation';
import { isBinaryOperator } from './expressions';
import { atLambda } from './lambdas';
import { none, skipAttributes, skipType, skipTypeArguments, startsType } from './lookahead';
import type { Parser } from './parser';
import { atQuery } from './queries';
import { modifierAt, parseDeclarationStart, parseFunctionRest, skipModifiers, skipScoped } from './signatures';
import { startsStatement } from './statements';
import { atTypeDeclaration } from './type-declarations';
import { isVoid, parseRefKind, parseType } from './types';

const declaratorFollowers = kinds('=', ';', ',', ')', 'in', 'end');
const localFunctionModifiers: ReadonlySet<string> = new Set(['static', 'async', 'unsafe', 'extern']);

/** Whether variables are declared here, as opposed to an expression being evaluated. */
export function atVariables(p: Parser): boolean {
  const { kind, word } = p.token;
  if (kind === 'ref') return true;
  if (isTypeKeyword(kind)) return p.peek().kind !== '.';
  // Outside an async function Roslyn reads `await task;` as declaring a variable (rejected/await-read-as-a-type).
  if (word === 'await') return !p.inAsync && p.isIdentifier(p.index + 1) && p.peek(2).kind === ';';
  if (atQuery(p)) return false;
  if (word === 'scoped' && p.peek().kind === 'ref') return true;
  const name = skipType(p, p.index);
  if (name === none) return false;
  const next = p.kindAt(name + 1);
  if (!p.isIdentifier(name)) {
    const isKeywordAsName = keywords.has(p.kindAt(name)) && next === '=' && p.kindAt(name - 1) !== '?';
    return isKeywordAsName || (p.kindAt(name - 1) === ']' && !p.startsLine(name));
  }
  if (p.kindAt(name - 1) === '?') return declaratorFollowers.has(next) || isFunctionAt(p, name);
  if (p.tokenAt(name).word === 'with' && next === '{') return false;
  if (!p.startsLine(name)) return true;
  // A lone word above a statement is an unfinished statement, not the type of a variable.
  return next === '(' ? isFunctionAt(p, name) : next !== '.' && next !== 'identifier' && !isBinaryOperator(next);
}

/** Whether the name at `index` is followed by parameters and a body. */
function isFunctionAt(p: Parser, index: number): boolean {
  const open = p.kindAt(index + 1) === '<' ? skipTypeArguments(p, index + 1) : index + 1;
  const closer = open !== none && p.kindAt(open) === '(' ? p.closerOf(open) : undefined;
  if (closer === undefined) return false;
  const next = p.tokenAt(closer + 1);
  return next.kind === '{' || next.kind === '=>' || next.word === 'where';
}

export function atLocalDeclaration(p: Parser): boolean {
  if (p.at('new')) return false;
  if (p.at('[')) return p.kindAt(skipAttributes(p, p.index)) !== '.';
  return modifierAt(p, p.index) ? !atLambda(p) : atVariables(p);
}

/** Whether a member starts here, so that the block before it lacks its `}`. At the top level a method may pass for a local function. */
export function atMisplacedMember(p: Parser): boolean {
  const first = modifierAt(p, p.index);
  if (first !== 'public' && first !== 'private' && first !== 'protected' && first !== 'internal') return false;
  if (p.container !== 'file') return true;
  const name = skipType(p, skipModifiers(p, p.index));
  return name === none || !p.isIdentifier(name) || (p.kindAt(name + 1) !== '(' && p.kindAt(name + 1) !== '<');
}

/** Parses local variables or a local function, after any `await using`. */
export function parseLocalDeclaration(p: Parser, start: number, isUsing: boolean, awaitKeyword?: Node): Statement {
  const head = parseDeclarationStart(p);
  skipScoped(p);
  const refKind = parseRefKind(p);
  const type = parseType(p);
  const name = p.declaredName();
  const isFunction =
    name.text !== '' &&
    !isUsing &&
    (p.at('<') || (p.at('(') && (!atConstructorArguments(p) || isFunctionAt(p, p.index - 1))));
  for (const modifier of head.modifiers) {
    const isAllowed = isFunction ? localFunctionModifiers.has(modifier.text) : modifier.text === 'const';
    if (!isAllowed && name.text !== '') p.errors.report('CS0106_local', modifier, modifier.text);
  }
  if (isFunction) {
    const rest = parseFunctionRest(p, { ...head, refKind, returnType: type, name });
    if (!rest.body && !p.errors.any && !hasModifier(head.modifiers, 'extern')) p.error('CS8112', name, name.text);
    return { kind: 'localFunction', ...rest };
  }
  if (isVoid(type) && name.text !== '') p.errors.report('CS1547', type);
  const declarators = parseDeclarators(p, name, false, isUsing ? 'block' : p.container);
  const declaration: VariableDeclaration = {
    kind: 'variables',
    start: type.start,
    end: p.end,
    refKind,
    type,
    declarators,
  };
  p.expect(';');
  const isConst = hasModifier(head.modifiers, 'const');
  const bare = isConst ? declarators.find(({ initializer }) => !initializer) : undefined;
  if (bare) p.error('CS0145', bare.name);
  return { kind: 'localDeclaration', start, end: p.end, isConst, isUsing, awaitKeyword, declaration };
}

/** `Widget w(1);`, as in C++. */
function atConstructorArguments(p: Parser): boolean {
  const first = p.peek().kind;
  return first === 'literal' || first === 'interpolated' || first === 'new';
}

export function parseVariables(p: Parser): VariableDeclaration {
  const { start } = p.token;
  skipScoped(p);
  const refKind = parseRefKind(p);
  const type = parseType(p);
  const declarators = parseDeclarators(p, p.declaredName(), true);
  return { kind: 'variables', start, end: p.end, refKind, type, declarators };
}

export function parseDeclarators(
  p: Parser,
  firstName: Identifier,
  isInParentheses = false,
  container = p.container,
): VariableDeclarator[] {
  const declarators = [parseDeclarator(p, firstName)];
  while (p.accept(',')) declarators.push(parseDeclarator(p, p.declaredName()));
  const lacksEquals = container === 'block' && p.at('literal') && !declarators.at(-1)?.initializer;
  if (lacksEquals) p.expect('=');
  else if (wantsComma(p, isInParentheses, container))
    p.missing(firstName.text === 'async' ? 'CS1003_async' : 'CS1003_declarator');
  return declarators;
}

/**
 * Roslyn asks for a comma, not a semicolon, unless what follows a declarator could start the next thing in the
 * enclosing block or type. Among top-level statements only a type counts (rejected/syntax-missing-semicolon).
 */
function wantsComma(p: Parser, isInParentheses: boolean, container: Parser['container']): boolean {
  if (p.at(';') || p.at('end') || p.at('}')) return false;
  if (p.at('{')) return container === 'file';
  if (p.at(')')) return !isInParentheses;
  const startsDeclaration =
    p.at('[') || (!p.at('identifier') && modifierAt(p, p.index) !== undefined) || atTypeDeclaration(p);
  switch (container) {
    case 'block':
      return !startsStatement(p) && !isBinaryOperator(p.token.kind) && !p.token.kind.endsWith('=');
    case 'type':
      return (p.isIdentifier() && p.peek().kind === '(' && !p.atLineStart) || (!startsDeclaration && !startsType(p));
    case 'file':
      return !startsDeclaration && !p.at('using') && !p.at('namespace');
  }
}

function parseDeclarator(p: Parser, name: Identifier): VariableDeclarator {
  if (name.text !== '' && (p.at('[') || p.at('('))) {
    const end = p.tokenAt(p.closerOf(p.index) ?? p.index).end;
    p.error(p.at('[') ? 'CS0650' : 'CS1528', { start: p.token.start, end });
    p.skip();
  }
  const initializer = p.accept('=') ? parseVariableInitializer(p) : undefined;
  return { start: name.start, end: p.end, name, initializer };
}
