import type {
  Accessor,
  ConstructorInitializer,
  Declaration,
  Identifier,
  MemberDeclaration,
  NameSyntax,
  PropertyDeclaration,
  QualifiedName,
  TypeSyntax,
} from '../ast';
import { hasModifier } from '../ast';
import { parseVariableInitializer } from './creation';
import { advanceOperator, peekOperator } from './expressions';
import { atMisplacedMember, parseDeclarators } from './locals';
import { none, skipAttributes, skipTypeArguments, startsType } from './lookahead';
import type { Parser } from './parser';
import { parseArguments } from './postfix';
import {
  modifierAt,
  parseBody,
  parseDeclarationStart,
  parseFunctionRest,
  parseParameters,
  skipModifiers,
} from './signatures';
import { startsStatement } from './statements';
import { atTypeKeyword, parseTypeDeclaration } from './type-declarations';
import { isVoid, parseName, parseRefKind, parseType } from './types';

const overloadableOperators: ReadonlySet<string> = new Set(
  '+ - ! ~ ++ -- true false * / % & | ^ << >> >>> == != < > <= >= += -= *= /= %= &= |= ^= <<= >>= >>>='.split(' '),
);

/** Gives nothing for what it reported or refused. `typeName` is that of the enclosing type, if known. */
export function parseMemberDeclaration(p: Parser, typeName?: string): MemberDeclaration | undefined {
  const head = parseDeclarationStart(p);
  if (atTypeKeyword(p, p.index)) return parseTypeDeclaration(p, head);
  if (p.at('event')) return parseEvent(p, head);
  if (p.at('implicit') || p.at('explicit')) return parseConversion(p, head);
  if (p.at('~')) return parseDestructor(p, head);
  if (p.at('fixed')) return refuse(p, 'fixed-size buffers');
  if (p.isIdentifier() && p.peek().kind === '(') return parseConstructor(p, head, typeName);
  if (!startsType(p) && !p.at('ref') && !p.at('delegate')) return invalidToken(p);

  const refKind = parseRefKind(p);
  const type = parseType(p);
  const explicitInterface = parseExplicitInterface(p);
  if (p.accept('operator')) return parseOperator(p, head, type, explicitInterface);
  if (p.at('this')) {
    const name = { text: 'this', ...p.advanceSpan() };
    return parseProperty(p, { ...head, refKind, type, explicitInterface, name, parameters: parseParameters(p, '[') });
  }
  if (!p.isIdentifier()) {
    if (modifierAt(p, p.index) && !p.atLineStart) p.error('CS1585', p.token, p.token.text);
    else if (p.at('{') || p.at('=>') || hasModifier(head.modifiers, 'const')) p.missing('CS1001');
    return invalidToken(p);
  }
  const name = p.identifier();
  if (p.at('(') || p.at('<')) {
    return { kind: 'method', explicitInterface, ...parseFunctionRest(p, { ...head, refKind, returnType: type, name }) };
  }
  if (p.at('{') || p.at('=>')) return parseProperty(p, { ...head, refKind, type, explicitInterface, name });
  if (refKind !== 'none') p.unsupported(head.start, 'ref fields');
  if (isVoid(type) && (p.at(';') || p.at('='))) p.errors.report('CS0670', type);
  const declarators = parseDeclarators(p, name);
  p.expectDeclarationEnd();
  return { kind: 'field', ...head, end: p.end, type, declarators };
}

function invalidToken(p: Parser): undefined {
  p.error('CS1519', p.token, p.token.text);
  return undefined;
}

function refuse(p: Parser, construct: string): undefined {
  p.errors.unsupported(p.token, construct);
  while (!p.at('{') && !p.at(';') && !p.at('end')) p.skip();
  p.skip();
  return undefined;
}

/** The `IComparer<T>.` before the name of a member. */
function parseExplicitInterface(p: Parser): TypeSyntax | undefined {
  let type: NameSyntax | QualifiedName | undefined;
  while (p.isIdentifier()) {
    const nameEnd = p.index + (p.peek().kind === '::' ? 3 : 1);
    const end = p.kindAt(nameEnd) === '<' ? skipTypeArguments(p, nameEnd) : nameEnd;
    if (end === none || p.kindAt(end) !== '.') break;
    const right = parseName(p, 'type');
    type = type ? { kind: 'qualifiedName', start: type.start, end: right.end, left: type, right } : right;
    if (type !== right) p.deepen();
    p.advance();
  }
  return type;
}

function parseConstructor(p: Parser, head: Declaration, typeName: string | undefined): MemberDeclaration {
  const name = p.identifier();
  const parameters = parseParameters(p);
  const initializer = p.at(':') ? parseConstructorInitializer(p) : undefined;
  const body = parseBody(p, false);
  if (typeName && name.text !== typeName && !p.errors.any) p.errors.report('CS1520', name);
  return { kind: 'constructor', ...head, end: p.end, name, parameters, initializer, body };
}

function parseConstructorInitializer(p: Parser): ConstructorInitializer {
  const { start } = p.advance();
  const { kind } = p.token;
  const keyword = kind === 'this' || kind === 'base' ? p.advanceSpan() : p.missing('CS1018');
  p.accept('identifier');
  const list = parseArguments(p);
  return { start, end: p.end, target: kind === 'this' ? 'this' : 'base', keyword, arguments: list };
}

function parseDestructor(p: Parser, head: Declaration): MemberDeclaration {
  p.advance();
  const name = p.identifier();
  if (p.expect('(')) p.expect(')');
  const body = parseBody(p, false);
  return { kind: 'destructor', ...head, end: p.end, name, body };
}

function parseConversion(p: Parser, head: Declaration): MemberDeclaration {
  const operator = { text: p.token.text, ...p.advanceSpan() };
  const explicitInterface = parseExplicitInterface(p);
  p.expect('operator');
  const isChecked = p.accept('checked');
  const returnType = parseType(p);
  const parameters = parseParameters(p);
  const body = parseBody(p, false);
  return {
    kind: 'operator',
    ...head,
    end: p.end,
    operator,
    isChecked,
    explicitInterface,
    returnType,
    parameters,
    body,
  };
}

function parseOperator(
  p: Parser,
  head: Declaration,
  returnType: TypeSyntax,
  explicitInterface: TypeSyntax | undefined,
): MemberDeclaration {
  const isChecked = p.accept('checked');
  const text = peekOperator(p);
  if (!overloadableOperators.has(text)) p.error('CS1037', p.token);
  const operator: Identifier = { text, ...advanceOperator(p, text) };
  const parameters = parseParameters(p);
  const body = parseBody(p, false);
  return {
    kind: 'operator',
    ...head,
    end: p.end,
    operator,
    isChecked,
    explicitInterface,
    returnType,
    parameters,
    body,
  };
}

type PropertyHead = Omit<PropertyDeclaration, 'kind' | 'accessors' | 'usesField'>;

function parseProperty(p: Parser, head: PropertyHead): PropertyDeclaration {
  p.sawField = false;
  const hasAccessorList = !p.at('=>');
  const accessors = hasAccessorList ? parseAccessors(p, ['get', 'set', 'init']) : [parseExpressionGetter(p)];
  const usesField = p.sawField && !head.parameters;
  const initializer = hasAccessorList && p.accept('=') ? parseVariableInitializer(p) : undefined;
  if (initializer) p.expectDeclarationEnd();
  return { kind: 'property', ...head, end: p.end, accessors, initializer, usesField };
}

function parseExpressionGetter(p: Parser): Accessor {
  const body = parseBody(p, false);
  const span = { start: body?.start ?? p.end, end: body?.end ?? p.end };
  return { ...span, attributes: [], modifiers: [], keyword: { text: 'get', ...span }, body };
}

function parseAccessors(p: Parser, allowed: readonly Accessor['keyword']['text'][]): Accessor[] {
  const accessors: Accessor[] = [];
  const opener = p.index;
  if (!p.expect('{')) return accessors;
  while (!p.at('}') && !p.at('end')) {
    const { word } = p.tokenAt(skipModifiers(p, skipAttributes(p, p.index)));
    const text = allowed.find((it) => it === word);
    if (!text && atMisplacedMember(p)) {
      p.expect('}');
      return accessors;
    }
    const head = parseDeclarationStart(p);
    if (!text) {
      if (p.isIdentifier() || !p.atLineStart || (startsStatement(p) && !p.at('using')))
        p.error(allowed.includes('get') ? 'CS1014' : 'CS1055', p.token);
      break;
    }
    const keyword = { text, ...p.advanceSpan() };
    if (!p.at('{') && !p.at(';') && !p.at('=>')) p.missing('CS8180');
    const body = parseBody(p, false);
    accessors.push({ ...head, end: p.end, keyword, body });
  }
  p.close(opener, '}');
  return accessors;
}

function parseEvent(p: Parser, head: Declaration): MemberDeclaration {
  p.advance();
  const type = parseType(p);
  const explicitInterface = parseExplicitInterface(p);
  const declarators = parseDeclarators(p, p.identifier());
  const accessors = p.at('{') ? parseAccessors(p, ['add', 'remove']) : undefined;
  if (!accessors) p.expectDeclarationEnd();
  return { kind: 'event', ...head, end: p.end, type, explicitInterface, declarators, accessors };
}
