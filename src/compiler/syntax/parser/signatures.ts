import type {
  Argument,
  Attribute,
  Body,
  Constraint,
  ConstraintClause,
  Declaration,
  FunctionSyntax,
  Identifier,
  LambdaParameter,
  Modifier,
  ModifierName,
  Node,
  Parameter,
  TypeParameter,
} from '../ast';
import { hasModifier } from '../ast';
import { isTypeKeyword, kinds } from '../lexer/token';
import { parseExpression } from './expressions';
import { none, skipType, startsType } from './lookahead';
import type { Parser } from './parser';
import { parseArgument, startsArgument } from './postfix';
import { parseBlock } from './statements';
import { isVoid, parseQualifiedName, parseType } from './types';

// biome-ignore format: a table
const modifierNames: ReadonlyMap<string, ModifierName> = new Map(
  ([
    'public', 'private', 'protected', 'internal', 'file', 'static', 'abstract', 'virtual', 'override', 'sealed', 'new',
    'readonly', 'const', 'volatile', 'extern', 'unsafe', 'partial', 'async', 'required', 'ref',
  ] as const).map((name) => [name, name]),
);

const declarationKeywords = kinds('class', 'struct', 'interface', 'enum', 'event', 'implicit', 'explicit');
const parameterModifiers = kinds('ref', 'out', 'in', 'params', 'this', 'readonly');

export function modifierAt(p: Parser, index: number): ModifierName | undefined {
  const { kind, word } = p.tokenAt(index);
  const name = modifierNames.get(word || kind);
  const next = p.tokenAt(index + 1);
  if (name === 'ref') return next.kind === 'struct' || next.word === 'partial' ? name : undefined;
  if (!name || kind !== 'identifier') return name;
  // A contextual modifier could also be a type or a variable.
  if (declarationKeywords.has(next.kind) || isTypeKeyword(next.kind) || modifierNames.has(next.kind)) return name;
  if (next.word === 'record' && declarationKeywords.has(p.kindAt(index + 2))) return name;
  if (next.kind === 'delegate') return p.kindAt(index + 2) === '{' ? undefined : name;
  const typeEnd = skipType(p, index + 1);
  if (typeEnd === none) return next.kind === 'identifier' ? name : undefined;
  const after = p.kindAt(typeEnd);
  if (after === '(') return next.kind === 'identifier' && name === 'partial' ? name : undefined;
  return after === 'identifier' || after === 'this' || after === 'operator' || isTypeKeyword(after) ? name : undefined;
}

export function skipModifiers(p: Parser, start: number): number {
  let index = start;
  while (modifierAt(p, index)) index++;
  return index;
}

/** The attributes and modifiers that start a declaration. */
export function parseDeclarationStart(p: Parser): Declaration {
  const { start } = p.token;
  const attributes = parseAttributes(p);
  const modifiers: Modifier[] = [];
  for (let text = modifierAt(p, p.index); text; text = modifierAt(p, p.index)) {
    const modifier = { text, ...p.advanceSpan() };
    if (text === 'unsafe') p.errors.unsupported(modifier, 'unsafe code');
    if (hasModifier(modifiers, text)) p.errors.report('CS1004', modifier, text);
    else modifiers.push(modifier);
  }
  return { start, end: p.end, attributes, modifiers };
}

export function parseAttributes(p: Parser): Attribute[] {
  const attributes: Attribute[] = [];
  while (p.at('[')) attributes.push(...parseAttributeList(p));
  return attributes;
}

export function parseAttributeList(p: Parser): Attribute[] {
  let target: Identifier | undefined;
  const parseItem = (): Attribute => {
    if (p.peek().kind === ':') {
      target = { text: p.token.text, ...p.advanceSpan() };
      p.advance();
    }
    return parseAttribute(p, target);
  };
  return p.list('[', ']', parseItem, {
    startsItem: () => p.isIdentifier(),
    allowsTrailingComma: true,
    requiresItem: true,
  });
}

function parseAttribute(p: Parser, target: Identifier | undefined): Attribute {
  const name = parseQualifiedName(p);
  const positional: Argument[] = [];
  const properties: Attribute['properties'][number][] = [];
  for (const argument of p.at('(') ? p.list('(', ')', parseArgument, { startsItem: startsArgument }) : []) {
    const { start, end, value } = argument;
    if (value.kind === 'assignment' && value.left.kind === 'name' && !value.operator) {
      properties.push({ start, end, name: value.left.name, value: value.right });
    } else {
      positional.push(argument);
    }
  }
  return { start: name.start, end: p.end, target, name, arguments: positional, properties };
}

export function startsParameter(p: Parser): boolean {
  return startsType(p) || p.at('[') || parameterModifiers.has(p.token.kind);
}

export function parseParameters(p: Parser, open: '(' | '[' = '('): Parameter[] {
  return p.list(open, open === '(' ? ')' : ']', parseParameter, { startsItem: startsParameter });
}

function parseParameter(p: Parser): Parameter {
  const head = parseParameterStart(p);
  if (p.accept('__arglist')) {
    const type = p.unsupported(head.start, "'__arglist'");
    return { ...head, end: p.end, type, name: { text: '', start: p.end, end: p.end } };
  }
  if (p.at('literal') || p.at('interpolated')) p.missing('CS1001');
  else if (p.container !== 'block' && (p.at('null') || p.at('true') || p.at('false')))
    p.error('CS1041', p.token, p.token.text);
  const type = parseType(p);
  if (isVoid(type)) p.errors.report('CS1536', type);
  const name = p.identifier();
  const defaultValue = p.accept('=') ? parseExpression(p) : undefined;
  return { ...head, end: p.end, type, name, defaultValue };
}

export function parseLambdaParameter(p: Parser): LambdaParameter {
  const head = parseParameterStart(p);
  const next = p.peek().kind;
  const type = p.isIdentifier() && (next === ',' || next === ')' || next === '=') ? undefined : parseType(p);
  const name = p.identifier();
  const defaultValue = p.accept('=') ? parseExpression(p) : undefined;
  return { ...head, end: p.end, type, name, defaultValue };
}

export function parseParameterStart(p: Parser): Omit<Parameter, 'type' | 'name' | 'end'> {
  const { start } = p.token;
  const attributes = parseAttributes(p);
  let refKind: Parameter['refKind'] = 'none';
  let paramsKeyword: Node | undefined;
  let thisKeyword: Node | undefined;
  for (skipScoped(p); parameterModifiers.has(p.token.kind); skipScoped(p)) {
    const { kind } = p.token;
    const keyword = p.advanceSpan();
    if (kind === 'params') paramsKeyword = keyword;
    else if (kind === 'this') thisKeyword = keyword;
    else if (kind === 'ref' || kind === 'out' || kind === 'in') refKind = kind;
    else if (refKind === 'ref') refKind = 'ref readonly';
    else p.error('CS9190', keyword);
  }
  return { start, attributes, refKind, paramsKeyword, thisKeyword };
}

/** `scoped` only narrows what the compiler's escape analysis allows; it changes nothing at run time. */
export function skipScoped(p: Parser): void {
  if (!p.atWord('scoped')) return;
  const typeEnd = skipType(p, p.index + 1);
  if (parameterModifiers.has(p.peek().kind) || (typeEnd !== none && p.isIdentifier(typeEnd))) p.advance();
}

export function parseTypeParameters(p: Parser): TypeParameter[] {
  if (!p.at('<')) return [];
  return p.list('<', '>', parseTypeParameter, { startsItem: () => p.isIdentifier(), requiresItem: true });
}

function parseTypeParameter(p: Parser): TypeParameter {
  const { start } = p.token;
  parseAttributes(p);
  const variance = p.accept('in') ? 'in' : p.accept('out') ? 'out' : 'none';
  const name = p.identifier();
  return { start, end: p.end, name, variance };
}

export function parseConstraintClauses(p: Parser): ConstraintClause[] {
  const clauses: ConstraintClause[] = [];
  while (p.atWord('where')) {
    const { start } = p.advance();
    const name = p.identifier();
    p.expect(':');
    const constraints = [parseConstraint(p)];
    while (p.accept(',')) constraints.push(parseConstraint(p));
    clauses.push({ start, end: p.end, name, constraints });
  }
  return clauses;
}

function parseConstraint(p: Parser): Constraint {
  const { kind, word, start } = p.token;
  if (kind === 'class' || kind === 'struct' || kind === 'default' || kind === 'new') {
    p.advance();
    if (kind === 'class') p.accept('?');
    if (kind === 'new' && p.expect('(')) p.expect(')');
    return { kind, start, end: p.end };
  }
  if (word === 'notnull' || word === 'unmanaged') return { kind: word, ...p.advanceSpan() };
  if (word === 'allows' && p.peek().kind === 'ref') {
    p.moveTo(p.index + 2);
    p.expect('struct');
    return { kind: 'allowsRefStruct', start, end: p.end };
  }
  const type = parseType(p);
  return { kind: 'type', start, end: p.end, type };
}

type FunctionHead = Declaration & Pick<FunctionSyntax, 'refKind' | 'returnType' | 'name'>;

/** Parses what follows the name of a method or a local function. */
export function parseFunctionRest(p: Parser, head: FunctionHead): FunctionSyntax {
  const typeParameters = parseTypeParameters(p);
  const parameters = parseParameters(p);
  const constraints = parseConstraintClauses(p);
  const body = parseBody(p, hasModifier(head.modifiers, 'async'));
  return { ...head, end: p.end, typeParameters, parameters, constraints, body };
}

/** A block, `=> expression;`, or a lone `;`. */
export function parseBody(p: Parser, isAsync: boolean): Body | undefined {
  if (p.at('{')) return p.withAsync(isAsync, parseBlock);
  const body = p.accept('=>') ? p.withAsync(isAsync, parseExpression) : undefined;
  p.expectDeclarationEnd();
  return body;
}
