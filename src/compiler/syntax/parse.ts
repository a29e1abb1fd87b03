import type { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import type { SourceFile } from '../source';
import type { CompilationUnit, DelegateDeclaration, MemberDeclaration, TypeDeclaration } from './ast';
import { tokenize } from './lexer/lexer';
import { maxNestingDepth, maxSourceLength, NestingTooDeep } from './limits';
import { parseCompilationUnit } from './parser/compilation-unit';
import { parseMemberDeclaration } from './parser/members';
import { Parser } from './parser/parser';
import { parseDeclarationStart } from './parser/signatures';
import { atTypeDeclaration, parseEnumMember, parseTypeDeclaration } from './parser/type-declarations';
import { SyntaxErrors } from './syntax-errors';

/** Never throws. A file beyond the limits is reported and gives an empty unit. */
export function parseFile(file: SourceFile, bag: DiagnosticBag): CompilationUnit {
  const empty = { file, start: 0, end: file.text.length, usings: [], attributes: [], statements: [], members: [] };
  return parseWith(file, bag, parseCompilationUnit) ?? empty;
}

/** Parses a type without its body: `public class Task<TResult> : Task`. */
export function parseTypeHeader(
  file: SourceFile,
  bag: DiagnosticBag,
): TypeDeclaration | DelegateDeclaration | undefined {
  return parseSignature(file, bag, (p) => {
    if (atTypeDeclaration(p)) return parseTypeDeclaration(p, parseDeclarationStart(p));
    p.error('CS1022', p.token);
    return undefined;
  });
}

/** Parses one member, whose final `;` is optional. `Name` and `Name = 1` are members of an enum. */
export function parseMember(file: SourceFile, bag: DiagnosticBag): MemberDeclaration | undefined {
  return parseSignature(file, bag, (p) => {
    p.container = 'type';
    const isEnumMember = p.isIdentifier() && (p.peek().kind === '=' || p.peek().kind === 'end');
    return isEnumMember ? parseEnumMember(p) : parseMemberDeclaration(p);
  });
}

function parseSignature<T>(file: SourceFile, bag: DiagnosticBag, parse: (p: Parser) => T): T | undefined {
  return parseWith(file, bag, (p) => {
    p.isSignature = true;
    const result = parse(p);
    p.accept(';');
    if (!p.at('end')) p.error('CS1073', p.token, p.token.text);
    return result;
  });
}

function parseWith<T>(file: SourceFile, bag: DiagnosticBag, parse: (p: Parser) => T): T | undefined {
  if (file.text.length > maxSourceLength) {
    bag.limit({ file, start: 0, end: 0 }, `the file has more than ${maxSourceLength} characters`);
    return undefined;
  }
  const errors = new SyntaxErrors(file, bag);
  try {
    return parse(new Parser(tokenize(errors), errors));
  } catch (thrown) {
    if (!(thrown instanceof NestingTooDeep)) throw thrown;
    const span = { file, start: thrown.offset, end: thrown.offset };
    bag.limit(span, `the code is nested or chained more than ${maxNestingDepth} levels deep`);
    return undefined;
  }
}
