/** Finding one's way in a file's tokens and tree by offset. */
import { DiagnosticBag } from '../compiler/diagnostics/diagnostic-bag';
import type { SourceFile } from '../compiler/source';
import type {
  CollectionInitializer,
  Expression,
  MemberDeclaration,
  Node,
  ObjectInitializer,
  Pattern,
  Statement,
  TypeSyntax,
  VariableDeclaration,
} from '../compiler/syntax/ast';
import { tokenize } from '../compiler/syntax/lexer/lexer';
import type { Token } from '../compiler/syntax/lexer/token';
import { maxSourceLength, NestingTooDeep } from '../compiler/syntax/limits';
import { SyntaxErrors } from '../compiler/syntax/syntax-errors';

type Syntax =
  | Expression
  | Statement
  | TypeSyntax
  | Pattern
  | MemberDeclaration
  | VariableDeclaration
  | ObjectInitializer
  | CollectionInitializer;

export function is<Kind extends Syntax['kind']>(
  node: Node | undefined,
  kind: Kind,
): node is Extract<Syntax, { readonly kind: Kind }> {
  return node !== undefined && 'kind' in node && node.kind === kind;
}

/** The file's tokens, with those of an interpolated string's holes in place of the string. None if it is beyond the limits. */
export function tokensOf(file: SourceFile): Token[] {
  if (file.text.length > maxSourceLength) return [];
  try {
    return flatten(tokenize(new SyntaxErrors(file, new DiagnosticBag())));
  } catch (thrown) {
    if (thrown instanceof NestingTooDeep) return [];
    throw thrown;
  }
}

function flatten(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => {
    if (token.kind === 'end') return [];
    return token.parts?.flatMap((part) => (typeof part === 'string' ? [] : flatten(part.tokens))) ?? [token];
  });
}

export function covers({ start, end }: Node, offset: number): boolean {
  return start <= offset && offset < end;
}

/** The nodes around the character at `offset`, innermost first. */
export function pathTo(root: Node, offset: number): Node[] {
  const path: Node[] = [];
  for (let node: Node | undefined = root; node; node = childrenOf(node).findLast((child) => covers(child, offset))) {
    path.unshift(node);
  }
  return path;
}

/** The tree is plain data, so its shape needs no table here that every new kind of node would have to join. */
export function childrenOf(holder: object): Node[] {
  return Object.values(holder).flatMap((value: unknown) => {
    if (typeof value !== 'object' || value === null) return [];
    return 'start' in value && 'end' in value ? [value as Node] : childrenOf(value);
  });
}
