/** Half-typed code parses best when what is open at the cursor has been closed. */
import { DiagnosticBag } from '../compiler/diagnostics/diagnostic-bag';
import type { SourceFile } from '../compiler/source';
import type { CompilationUnit, MemberDeclaration, NamespaceMember } from '../compiler/syntax/ast';
import type { Token, TokenKind } from '../compiler/syntax/lexer/token';
import { parseFile } from '../compiler/syntax/parse';
import { matchBrackets } from '../compiler/syntax/parser/brackets';
import { tokensOf } from './syntax';

const closerOf: ReadonlyMap<TokenKind, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** Takes the place of the word at the cursor, so that there is always a name to bind, and never a keyword. */
export const placeholder = '__cursor__';

const mostClosers = 5;

export function spliced(file: SourceFile, start: number, end: number, text: string): SourceFile {
  return { ...file, text: file.text.slice(0, start) + text + file.text.slice(end) };
}

/** Adds, at or after `offset`, the brackets and semicolon that leave the fewest syntax errors. */
export function closeAt(file: SourceFile, offset: number): SourceFile {
  let best = { file, errors: Number.POSITIVE_INFINITY };
  for (const [place, ending] of endings(file, offset)) {
    const candidate = spliced(file, place, place, ending);
    const bag = new DiagnosticBag();
    parseFile(candidate, bag);
    if (bag.errorCount < best.errors) best = { file: candidate, errors: bag.errorCount };
    if (best.errors === 0) break;
  }
  return best.file;
}

function* endings(file: SourceFile, offset: number): Generator<[place: number, ending: string]> {
  const tokens = tokensOf(file);
  const isOnLine = ({ start }: Token): boolean =>
    !file.text.slice(Math.min(start, offset), Math.max(start, offset)).includes('\n');
  const rest = tokens.filter((token) => token.start >= offset && isOnLine(token));
  const lineEnd = rest.findLast(({ kind }) => kind !== ';')?.end ?? offset;
  const closers = openBrackets(tokens, offset, isOnLine).slice(0, mostClosers);
  for (let count = 0; count <= closers.length; count++) {
    const closing = closers.slice(0, count).join('');
    // A name at the end of a line would otherwise become the type of whatever starts the next.
    for (const ending of rest.length === 0 ? [`${closing};`, closing] : [closing, `${closing};`]) {
      for (const place of new Set([lineEnd, offset])) yield [place, ending];
    }
  }
}

/** The closers that are missing at `offset`, innermost first. Braces pair up wrongly when one is missing, so those of this line all count. */
function openBrackets(tokens: readonly Token[], offset: number, isOnLine: (token: Token) => boolean): string[] {
  const pairs = matchBrackets(tokens);
  const missing: string[] = [];
  for (let index = tokens.findLastIndex(({ end }) => end <= offset); index >= 0; index--) {
    const token = tokens[index];
    if ((token.kind === ';' || token.kind === '{') && !isOnLine(token)) break;
    const closer = closerOf.get(token.kind);
    const partner: Token | undefined = tokens[pairs.get(index) ?? -1];
    if (closer && (!partner || (token.kind === '{' && !isOnLine(partner)))) missing.push(closer);
  }
  return missing;
}

/** The compiler writes a record's members from its names, so it must not meet a type or a part of one that has none yet. */
export function withoutNameless(unit: CompilationUnit): CompilationUnit {
  return { ...unit, members: unit.members.flatMap(named) };
}

function named<Member extends NamespaceMember | MemberDeclaration>(member: Member): Member[] {
  const hasName = ({ name }: { readonly name: { readonly text: string } }): boolean => name.text !== '';
  const syntax: NamespaceMember | MemberDeclaration = member;
  switch (syntax.kind) {
    case 'namespace':
      return [{ ...member, members: syntax.members.flatMap(named) }];
    case 'type': {
      const parameters = syntax.parameters?.filter(hasName);
      const typeParameters = syntax.typeParameters.filter(hasName);
      return hasName(syntax) ? [{ ...member, parameters, typeParameters, members: syntax.members.flatMap(named) }] : [];
    }
    case 'field':
    case 'event':
      return [{ ...member, declarators: syntax.declarators.filter(hasName) }];
    case 'property':
    case 'delegate':
    case 'enumMember':
      return hasName(syntax) ? [member] : [];
    default:
      return [member];
  }
}
