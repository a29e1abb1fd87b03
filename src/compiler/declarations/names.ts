import type { SourceFile, Span } from '../source';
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

export function addTo<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

export function lazy<T>(create: () => T): () => T {
  let made: { readonly value: T } | undefined;
  return () => {
    made ??= { value: create() };
    return made.value;
  };
}

// biome-ignore format: a table
export const unaryOperatorNames: ReadonlyMap<string, string> = new Map([
  ['+', 'op_UnaryPlus'], ['-', 'op_UnaryNegation'], ['!', 'op_LogicalNot'], ['~', 'op_OnesComplement'],
  ['++', 'op_Increment'], ['--', 'op_Decrement'], ['true', 'op_True'], ['false', 'op_False'],
  ['implicit', 'op_Implicit'], ['explicit', 'op_Explicit'],
]);

// biome-ignore format: a table
export const binaryOperatorNames: ReadonlyMap<string, string> = new Map([
  ['+', 'op_Addition'], ['-', 'op_Subtraction'], ['*', 'op_Multiply'], ['/', 'op_Division'], ['%', 'op_Modulus'],
  ['&', 'op_BitwiseAnd'], ['|', 'op_BitwiseOr'], ['^', 'op_ExclusiveOr'], ['<<', 'op_LeftShift'],
  ['>>', 'op_RightShift'], ['>>>', 'op_UnsignedRightShift'], ['==', 'op_Equality'], ['!=', 'op_Inequality'],
  ['<', 'op_LessThan'], ['>', 'op_GreaterThan'], ['<=', 'op_LessThanOrEqual'], ['>=', 'op_GreaterThanOrEqual'],
]);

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
