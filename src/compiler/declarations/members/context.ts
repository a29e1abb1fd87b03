import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import type { Span } from '../../source';
import type { Accessibility, MethodDefinition, Parameter, TypeDefinition } from '../../symbols/definitions';
import { displayType } from '../../symbols/display';
import type { LibraryMember } from '../../symbols/library-type';
import type { MethodBody } from '../../symbols/method-body';
import type { NamedType, TypeSymbol } from '../../symbols/types';
import type { Declaration, Node, Parameter as ParameterSyntax, TypeSyntax } from '../../syntax/ast';
import { hasModifier } from '../../syntax/ast';
import { declareAttributes } from '../attributes';
import { accessibilityOf } from '../modifiers';
import type { DeclarationScope } from '../scopes/declaration-scope';

/** Where a member is being declared. */
export interface MemberContext {
  readonly owner: TypeDefinition;
  readonly scope: DeclarationScope;
  readonly diagnostics: DiagnosticBag;
  /** For a member of the library. */
  readonly native?: LibraryMember;
}

/** For definitions that refer to each other, while they are being linked. */
export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

export type MemberHead = Pick<
  MethodDefinition,
  'name' | 'span' | 'accessibility' | 'attributes' | 'scope' | 'library' | 'owner' | 'isStatic'
>;

export type OverridableHead = MemberHead &
  Pick<MethodDefinition, 'isVirtual' | 'isAbstract' | 'isOverride' | 'explicitInterface'>;

export function memberHead(context: MemberContext, syntax: Declaration, name: string, at: Node): MemberHead {
  const { owner, scope, diagnostics, native } = context;
  const byDefault = owner.kind === 'interface' || owner.kind === 'enum' ? 'public' : 'private';
  return {
    name,
    span: scope.span(at),
    accessibility: accessibilityOf(syntax.modifiers) ?? byDefault,
    attributes: declareAttributes(syntax.attributes, scope, diagnostics, 'method'),
    scope,
    library: native,
    owner,
    isStatic: hasModifier(syntax.modifiers, 'static') || hasModifier(syntax.modifiers, 'const'),
  };
}

export function overridableHead(
  context: MemberContext,
  syntax: Declaration & { readonly explicitInterface?: TypeSyntax },
  head: MemberHead,
  hasCode: boolean,
): OverridableHead {
  const { modifiers } = syntax;
  const explicitInterface = syntax.explicitInterface && resolveInterface(context, syntax.explicitInterface);
  const isSlot = context.owner.kind === 'interface' && !head.isStatic && !syntax.explicitInterface;
  const isOpenSlot = isSlot && head.accessibility !== 'private' && !hasModifier(modifiers, 'sealed');
  return {
    ...head,
    accessibility: syntax.explicitInterface ? 'private' : head.accessibility,
    isVirtual: hasModifier(modifiers, 'virtual') || (isOpenSlot && hasCode),
    isAbstract: hasModifier(modifiers, 'abstract') || (isOpenSlot && !hasCode),
    isOverride: hasModifier(modifiers, 'override'),
    explicitInterface,
  };
}

function resolveInterface({ scope, diagnostics }: MemberContext, syntax: TypeSyntax): NamedType | undefined {
  const type = scope.resolveType(syntax, diagnostics);
  if (type.kind === 'named' && type.definition.kind === 'interface') return type;
  if (type.kind !== 'error') diagnostics.report('CS0538', scope.span(syntax), displayType(type));
  return undefined;
}

/** The head of a member that has no declaration of its own. */
export function suppliedHead(
  owner: TypeDefinition,
  scope: DeclarationScope,
  name: string,
  accessibility: Accessibility,
  span: Span = owner.span,
): OverridableHead {
  const flags = { isStatic: false, isVirtual: false, isAbstract: false, isOverride: false };
  return { name, span, accessibility, attributes: [], scope, owner, ...flags, explicitInterface: undefined };
}

/** A method that is not generic, async, an extension or an accessor. */
export function plainMethod(
  head: OverridableHead,
  methodKind: MethodDefinition['methodKind'],
  parameters: readonly Parameter[],
  returnType: TypeSymbol,
  body: MethodBody,
): MethodDefinition {
  const plain = { associated: undefined, isAsync: false, isExtension: false, returnsByRef: 'none' } as const;
  return { kind: 'method', ...head, ...plain, methodKind, typeParameters: [], parameters, returnType, body };
}

export function plainParameter(name: string, span: Span, type: TypeSymbol): Parameter {
  return { name, span, type, refKind: 'none', isParams: false, defaultValue: undefined, attributes: [] };
}

export function declareParameters(
  { scope, diagnostics }: MemberContext,
  syntax: readonly ParameterSyntax[],
): Parameter[] {
  return syntax.map(({ name, type, refKind, paramsKeyword, defaultValue, attributes }) => ({
    name: name.text,
    span: scope.span(name),
    type: scope.resolveTypeOf(name, type, diagnostics),
    refKind: refKind === 'ref readonly' ? 'in' : refKind,
    isParams: paramsKeyword !== undefined,
    defaultValue,
    attributes: declareAttributes(attributes, scope, diagnostics, 'param'),
  }));
}
