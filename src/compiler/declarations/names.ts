import type { SourceFile, Span } from '../source';
import { binaryOperatorNames, unaryOperatorNames } from '../symbols/operator-names';
import type { MemberDeclaration, Node, OperatorDeclaration } from '../syntax/ast';
import { hasModifier } from '../syntax/ast';

export function spanIn(file: SourceFile, { start, end }: Node): Span {
  return { file, start, end };
}

export function qualify(namespace: string, name: string): string {
  return namespace === '' ? name : `${namespace}.${name}`;
}

export function metadataName(name: string, arity: number): string {
  return arity === 0 ? name : `${name}\`${arity}`;
}

/** `A`, `A.B` and `A.B.C` for `A.B.C`. */
export function enclosingNamespaces(name: string): string[] {
  return name === '' ? [] : name.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.'));
}

export function operatorName({ operator, parameters }: OperatorDeclaration): string {
  const unary = unaryOperatorNames.get(operator.text);
  const binary = binaryOperatorNames.get(operator.text);
  return (parameters.length === 1 ? (unary ?? binary) : (binary ?? unary)) ?? `op_${operator.text}`;
}

/** The names under which `membersNamed` finds what a declaration declares. */
export function declaredNames(syntax: MemberDeclaration): string[] {
  switch (syntax.kind) {
    case 'constructor':
      return [hasModifier(syntax.modifiers, 'static') ? '.cctor' : '.ctor'];
    case 'operator':
      return [operatorName(syntax)];
    case 'field':
    case 'event':
      return syntax.declarators.map(({ name }) => name.text);
    case 'property':
      return [syntax.parameters ? 'this[]' : syntax.name.text];
    case 'method':
    case 'enumMember':
      return [syntax.name.text];
    case 'destructor':
    case 'type':
    case 'delegate':
      return [];
  }
}
