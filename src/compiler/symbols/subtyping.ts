import type { CoreTypes } from './core-types';
import { isReferenceType, kindOf, sameType } from './type-facts';
import type { NamedType, TypeSymbol } from './types';

const arrayInterfaces = ['IList', 'IReadOnlyList', 'ICollection', 'IReadOnlyCollection', 'IEnumerable'];

/** Expansive inheritance can make a variance check endless; the runtime gives up in the same way. */
const maxVarianceDepth = 24;

/** The class whose members a value of this type has. */
export function effectiveClass(core: CoreTypes, type: TypeSymbol): NamedType {
  if (type.kind === 'array') return core.named('System.Array');
  if (type.kind === 'named' && type.definition.kind !== 'interface') return type;
  if (type.kind === 'parameter') {
    const classes = type.constraints.types.map((constraint) => effectiveClass(core, constraint));
    const found = classes.find((candidate) => candidate.keyword !== 'object');
    if (found) return found;
    if (type.constraints.isStruct) return core.named('System.ValueType');
  }
  return core.of('object');
}

/** Every interface that a value of this type has; an interface includes itself. */
export function interfacesOf(core: CoreTypes, type: TypeSymbol): readonly NamedType[] {
  switch (type.kind) {
    case 'named':
      return type.definition.kind === 'interface' ? [type, ...type.allInterfaces] : type.allInterfaces;
    case 'array': {
      const generic = type.rank === 1 ? arrayInterfaces : [];
      const own = generic.map((name) => core.named(`System.Collections.Generic.${name}\`1`, type.element));
      return [...own, ...core.named('System.Array').allInterfaces];
    }
    case 'parameter':
      return [...new Set(type.constraints.types.flatMap((constraint) => interfacesOf(core, constraint)))];
    case 'error':
      return [];
  }
}

/** Whether an identity, reference or boxing conversion leads from one type to the other. */
export function isSubtype(core: CoreTypes, from: TypeSymbol, to: TypeSymbol, depth = 0): boolean {
  if (sameType(from, to) || from.kind === 'error' || to.kind === 'error') return true;
  if (to.keyword === 'object') return from.keyword !== 'void';
  if (depth > maxVarianceDepth) return false;
  if (from.kind === 'parameter' && from.constraints.types.some((bound) => isSubtype(core, bound, to, depth + 1))) {
    return true;
  }
  if (to.kind === 'parameter') return false;
  if (to.kind === 'array') {
    return from.kind === 'array' && from.rank === to.rank && isCovariant(core, from.element, to.element, depth);
  }
  if (kindOf(to) === 'interface') {
    return interfacesOf(core, from).some((candidate) =>
      from.kind === 'array' && candidate.definition === to.definition && to.typeArguments.length === 1
        ? isCovariant(core, from.element, to.typeArguments[0], depth)
        : isVariantOf(core, candidate, to, depth),
    );
  }
  for (let base: NamedType | undefined = effectiveClass(core, from); base; base = base.baseType) {
    if (isVariantOf(core, base, to, depth)) return true;
  }
  return false;
}

/** Whether both instantiate one definition, with arguments that differ only as its variance allows. */
export function isVariantOf(core: CoreTypes, from: NamedType, to: NamedType, depth = 0): boolean {
  if (from.definition !== to.definition) return false;
  return from.definition.typeParameters.every(({ variance }, index) => {
    const source = from.typeArguments[index];
    const target = to.typeArguments[index];
    if (variance === 'none') return sameType(source, target) || source.kind === 'error' || target.kind === 'error';
    return variance === 'out' ? isCovariant(core, source, target, depth) : isCovariant(core, target, source, depth);
  });
}

/** Whether an identity or reference conversion, with no boxing, leads from one type to the other. */
export function isCovariant(core: CoreTypes, from: TypeSymbol, to: TypeSymbol, depth = 0): boolean {
  if (sameType(from, to) || from.kind === 'error' || to.kind === 'error') return true;
  return isReferenceType(from) && isSubtype(core, from, to, depth + 1);
}
