import type {
  Declaration,
  DelegateDeclaration,
  EnumMemberDeclaration,
  MemberDeclaration,
  TypeDeclaration,
  TypeSyntax,
} from '../ast';
import { parseExpression } from './expressions';
import { atExtensionBlock, parseExtensionBlock } from './extension-blocks';
import { none, skipAttributes, skipType, startsType } from './lookahead';
import { parseMemberDeclaration } from './members';
import type { Parser } from './parser';
import { parseArguments } from './postfix';
import {
  parseAttributes,
  parseConstraintClauses,
  parseParameters,
  parseTypeParameters,
  skipModifiers,
} from './signatures';
import { parseRefKind, parseType } from './types';

export function atTypeKeyword(p: Parser, index: number): boolean {
  const { kind, word } = p.tokenAt(index);
  const next = p.kindAt(index + 1);
  if (word === 'record') return next === 'class' || next === 'struct' || next === 'identifier';
  if (kind !== 'delegate') return kind === 'class' || kind === 'struct' || kind === 'interface' || kind === 'enum';
  if (next !== '(') return next !== '{' && next !== '*';
  const typeEnd = skipType(p, index + 1);
  return typeEnd !== none && p.isIdentifier(typeEnd);
}

export function atTypeDeclaration(p: Parser): boolean {
  return atTypeKeyword(p, skipModifiers(p, skipAttributes(p, p.index)));
}

export function parseTypeDeclaration(p: Parser, head: Declaration): TypeDeclaration | DelegateDeclaration {
  if (p.accept('delegate')) return parseDelegate(p, head);
  const level = p.enter();
  const isRecord = p.acceptWord('record');
  const { kind } = p.token;
  const keyword = kind === 'struct' || kind === 'interface' || kind === 'enum' ? kind : 'class';
  p.accept(keyword);
  const name = p.identifier();
  const typeParameters = parseTypeParameters(p);
  const parameters = p.at('(') ? parseParameters(p) : undefined;
  const bases = parseBaseList(p);
  const constraints = parseConstraintClauses(p);
  const hasBody = !p.at(';') && !(p.isSignature && p.at('end'));
  const members = !hasBody ? [] : keyword === 'enum' ? parseEnumMembers(p) : parseMembers(p, name.text);
  p.accept(';');
  const signature = { keyword, isRecord, name, typeParameters, parameters, ...bases, constraints } as const;
  return p.leave(level, { kind: 'type', ...head, end: p.end, ...signature, members });
}

function parseBaseList(p: Parser): Pick<TypeDeclaration, 'baseTypes' | 'baseArguments'> {
  if (!p.accept(':')) return { baseTypes: [] };
  const baseTypes: TypeSyntax[] = [parseType(p)];
  const { start } = p.token;
  const list = p.at('(') ? parseArguments(p) : undefined;
  const baseArguments = list && { start, end: p.end, arguments: list };
  while (p.accept(',')) baseTypes.push(parseType(p));
  if (startsType(p) && !p.atWord('where')) p.expect(',');
  return { baseTypes, baseArguments };
}

export function parseMembers(p: Parser, typeName: string): MemberDeclaration[] {
  const members: MemberDeclaration[] = [];
  if (!p.expect('{')) {
    while (!p.atLineStart && !p.at('{') && !p.at('end')) p.skip();
    p.accept('{');
  }
  const outer = p.container;
  p.container = 'type';
  while (!p.at('}') && !p.at('end') && !p.at('namespace')) {
    if (atExtensionBlock(p)) {
      members.push(...parseExtensionBlock(p));
      continue;
    }
    const before = p.index;
    const member = parseMemberDeclaration(p, typeName);
    if (member) members.push(member);
    if (member && p.at(';') && p.peek(-1).kind === '}') p.error('CS1597', p.advanceSpan());
    if (p.index === before) p.skip();
  }
  p.container = outer;
  p.expect('}');
  return members;
}

function parseEnumMembers(p: Parser): EnumMemberDeclaration[] {
  return p.list('{', '}', parseEnumMember, { startsItem: () => p.isIdentifier(), allowsTrailingComma: true });
}

export function parseEnumMember(p: Parser): EnumMemberDeclaration {
  const { start } = p.token;
  const attributes = parseAttributes(p);
  const name = p.identifier();
  const value = p.accept('=') ? parseExpression(p) : undefined;
  return { kind: 'enumMember', start, end: p.end, attributes, modifiers: [], name, value };
}

function parseDelegate(p: Parser, head: Declaration): DelegateDeclaration {
  const refKind = parseRefKind(p);
  const returnType = parseType(p);
  const name = p.identifier();
  const typeParameters = parseTypeParameters(p);
  const parameters = parseParameters(p);
  const constraints = parseConstraintClauses(p);
  p.expectDeclarationEnd();
  return { kind: 'delegate', ...head, end: p.end, refKind, returnType, name, typeParameters, parameters, constraints };
}
