import type { IntegerKeyword, MethodDefinition, NumericKeyword, TypeKind } from './definitions';
import type { Method } from './method';
import type { NamedType, TypeSymbol } from './types';

export function sameType(a: TypeSymbol, b: TypeSymbol): boolean {
  return a === b || a.erased === b.erased;
}

export function kindOf(type: TypeSymbol | undefined): TypeKind | undefined {
  return type?.kind === 'named' ? type.definition.kind : undefined;
}

/** The type, if it is an instance of the library type with this full name. */
export function asLibraryType(type: TypeSymbol | undefined, fullName: string): NamedType | undefined {
  const matches = type?.kind === 'named' && type.definition.fullName === fullName && type.definition.role === 'library';
  return matches ? type : undefined;
}

export function isValueType(type: TypeSymbol): boolean {
  if (type.kind === 'parameter') return type.constraints.isStruct;
  const kind = kindOf(type);
  return kind === 'struct' || kind === 'enum';
}

/** An unconstrained type parameter is neither this nor a value type. */
export function isReferenceType(type: TypeSymbol): boolean {
  if (type.kind !== 'parameter') return type.kind !== 'error' && !isValueType(type);
  return type.constraints.isClass || type.constraints.types.some(forcesReferenceType);
}

function forcesReferenceType(constraint: TypeSymbol): boolean {
  if (constraint.kind === 'parameter') return constraint.constraints.types.some(forcesReferenceType);
  return kindOf(constraint) === 'class' && constraint.keyword !== 'object' && !asLibraryType(constraint, 'System.Enum');
}

/** `T` of `T?`. */
export function nullableUnderlying(type: TypeSymbol | undefined): TypeSymbol | undefined {
  return asLibraryType(type, 'System.Nullable`1')?.typeArguments[0];
}

export function withoutNullable(type: TypeSymbol): TypeSymbol {
  return nullableUnderlying(type) ?? type;
}

/** Whether `null` converts to it. */
export function acceptsNull(type: TypeSymbol): boolean {
  return isReferenceType(type) || nullableUnderlying(type) !== undefined;
}

export function enumUnderlying(type: TypeSymbol | undefined): NamedType | undefined {
  return type?.kind === 'named' && type.definition.kind === 'enum' ? type.definition.enumUnderlyingType : undefined;
}

export function numericKeyword(type: TypeSymbol | undefined): NumericKeyword | undefined {
  const keyword = type?.keyword;
  return keyword === 'bool' || keyword === 'string' || keyword === 'object' || keyword === 'void' ? undefined : keyword;
}

export function integerKeyword(type: TypeSymbol | undefined): IntegerKeyword | undefined {
  const keyword = numericKeyword(type);
  return keyword === 'float' || keyword === 'double' || keyword === 'decimal' ? undefined : keyword;
}

export function tupleElements(type: TypeSymbol | undefined): readonly TypeSymbol[] | undefined {
  if (type?.kind !== 'named' || type.definition.role !== 'library') return undefined;
  return type.definition.fullName.startsWith('System.ValueTuple`') ? type.typeArguments : undefined;
}

export function delegateInvoke(type: TypeSymbol | undefined): Method | undefined {
  if (type?.kind !== 'named' || type.definition.kind !== 'delegate') return undefined;
  return methodsNamed(type, 'Invoke')[0];
}

/** The type's own methods with this name. */
export function methodsNamed(type: NamedType, name: string): Method[] {
  return type.definition
    .membersNamed(name)
    .filter((member): member is MethodDefinition => member.kind === 'method')
    .map((definition) => type.method(definition));
}

/** The type and its base classes, nearest first. */
export function baseChain(type: NamedType): NamedType[] {
  const chain: NamedType[] = [];
  for (let link: NamedType | undefined = type; link; link = link.baseType) chain.push(link);
  return chain;
}

export function containsError(type: TypeSymbol): boolean {
  if (type.kind === 'array') return containsError(type.element);
  return type.kind === 'error' || (type.kind === 'named' && type.typeArguments.some(containsError));
}

export function declaresDefaultConstructor(type: NamedType): boolean {
  return methodsNamed(type, '.ctor').some(({ parameters }) => parameters.length === 0);
}

export function isCopyConstructor({ name, owner, parameters, body }: MethodDefinition): boolean {
  if (name !== '.ctor' || !owner.isRecord || owner.kind !== 'class' || body.kind !== 'constructor') return false;
  const [only, ...others] = parameters;
  return others.length === 0 && only?.type.kind === 'named' && only.type.definition === owner;
}

export function isSpan(type: TypeSymbol | undefined): boolean {
  return (asLibraryType(type, 'System.Span`1') ?? asLibraryType(type, 'System.ReadOnlySpan`1')) !== undefined;
}

export function isRefLike(type: TypeSymbol | undefined): boolean {
  return type?.kind === 'named' && type.definition.isRefLike;
}
