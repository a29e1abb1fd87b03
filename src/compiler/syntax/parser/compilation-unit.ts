import type {
  Attribute,
  CompilationUnit,
  NamespaceDeclaration,
  NamespaceMember,
  Node,
  Statement,
  UsingDirective,
} from '../ast';
import { atMisplacedMember } from './locals';
import { none, skipType, startsType } from './lookahead';
import { parseMemberDeclaration } from './members';
import type { Parser } from './parser';
import { modifierAt, parseAttributeList, parseDeclarationStart, skipModifiers } from './signatures';
import { parseStatement, startsStatement, usingsAmong } from './statements';
import { atTypeDeclaration, parseTypeDeclaration } from './type-declarations';
import { parseType } from './types';

type Container = 'file' | 'block' | 'fileScoped';

interface Contents {
  readonly usings: UsingDirective[];
  readonly attributes: Attribute[];
  readonly statements: Statement[];
  readonly members: NamespaceMember[];
}

export function parseCompilationUnit(p: Parser): CompilationUnit {
  const { file } = p.errors;
  return { file, start: 0, end: file.text.length, ...parseContents(p, 'file') };
}

function parseContents(p: Parser, container: Container): Contents {
  const contents: Contents = { usings: [], attributes: [], statements: [], members: [] };
  const { usings, attributes, statements, members } = contents;
  let lateStatement: Node | undefined;
  while (!p.at('end') && !(container === 'block' && p.at('}'))) {
    const before = p.index;
    if (atUsingDirective(p)) {
      const directive = parseUsingDirective(p);
      if (p.errors.isBroken(p.peek(-1).line)) continue;
      if (statements.length + members.length > 0) p.errors.report('CS1529', directive);
      else if (directive.isGlobal && container !== 'file') p.errors.report('CS8914', directive);
      else if (directive.isGlobal && usings.at(-1)?.isGlobal === false) p.errors.report('CS8915', directive);
      usings.push(directive);
    } else if (p.at('extern') && p.peek().word === 'alias') {
      const { start } = p.token;
      p.moveTo(p.index + 3);
      p.unsupported(start, "'extern alias'");
      p.expect(';');
    } else if (p.at('[') && p.peek(2).kind === ':' && ['assembly', 'module'].includes(p.peek().word)) {
      attributes.push(...parseAttributeList(p));
    } else if (p.at('namespace')) {
      members.push(parseNamespace(p, container, statements.length + members.length > 0));
    } else if (atTypeDeclaration(p)) {
      members.push(parseTypeDeclaration(p, parseDeclarationStart(p)));
    } else if (container === 'file' && startsStatement(p) && !atMisplacedMember(p) && !atProperty(p)) {
      const statement = p.withAsync(true, parseStatement);
      if (members.length > 0 && !lateStatement) {
        lateStatement = statement;
        p.errors.report('CS8803', statement);
      }
      statements.push(statement);
    } else if (startsType(p) || modifierAt(p, p.index) || p.at('[')) {
      parseStrayMember(p, container);
    }
    if (p.index === before) {
      p.error('CS1022', p.token);
      p.skip();
    }
  }
  p.deepen(usingsAmong(statements));
  return contents;
}

/** `void Run { ... }`, a function without its parentheses, reads as a property. */
function atProperty(p: Parser): boolean {
  const start = skipModifiers(p, p.index);
  const name = skipType(p, start);
  if (name === none) return false;
  const isStatement = p.at('new') || p.tokenAt(start).word === 'await' || p.tokenAt(name).word === 'with';
  return !isStatement && p.isIdentifier(name) && p.kindAt(name + 1) === '{';
}

function parseStrayMember(p: Parser, container: Container): void {
  const member = parseMemberDeclaration(p);
  if (!member) return;
  const name = 'name' in member ? member.name : 'declarators' in member ? member.declarators[0].name : member.operator;
  if (!p.errors.any) p.errors.report(container === 'file' ? 'CS9348' : 'CS0116', name);
}

function atUsingDirective(p: Parser): boolean {
  if (p.atWord('global')) return p.peek().kind === 'using';
  if (!p.at('using') || p.peek().kind === '(') return false;
  const typeEnd = skipType(p, p.index + 1);
  if (typeEnd === none || !p.isIdentifier(typeEnd)) return true;
  return p.startsLine(typeEnd) && p.kindAt(typeEnd + 1) !== '=';
}

function parseUsingDirective(p: Parser): UsingDirective {
  const { start } = p.token;
  const isGlobal = p.acceptWord('global');
  p.advance();
  const isStatic = p.accept('static');
  if (p.accept('unsafe')) p.unsupported(start, 'unsafe code');
  const alias = p.isIdentifier() && p.peek().kind === '=' ? p.identifier() : undefined;
  if (alias) p.advance();
  if (alias && p.at('new')) p.error('CS1041', p.token, 'new');
  const target = alias || startsType(p) ? parseType(p) : p.missing('CS1001');
  p.expect(';');
  return { start, end: p.end, isGlobal, isStatic, alias, target };
}

function parseNamespace(p: Parser, container: Container, followsMembers: boolean): NamespaceDeclaration {
  const level = p.enter();
  const { start } = p.advance();
  const path = [p.identifier()];
  while (p.accept('.')) {
    path.push(p.identifier());
    p.deepen();
  }
  const name = { start: path[0].start, end: p.end };
  const isFileScoped = p.accept(';');
  if (isFileScoped && container === 'fileScoped') p.errors.report('CS8954', name);
  else if (container === (isFileScoped ? 'block' : 'fileScoped')) p.errors.report('CS8955', name);
  else if (isFileScoped && followsMembers) p.errors.report('CS8956', name);

  if (!isFileScoped) p.expect('{');
  const { usings, members } = parseContents(p, isFileScoped && container !== 'block' ? 'fileScoped' : 'block');
  if (!isFileScoped && p.expect('}')) p.accept(';');
  return p.leave(level, { kind: 'namespace', start, end: p.end, path, usings, members });
}
