/** Types spelled as reflection spells them. Pinned by library/type-names. */
import type { TypeSymbol } from '../../compiler/symbols/types';

function rankText(rank: number): string {
  return `[${','.repeat(rank - 1)}]`;
}

/** `Type.Name`: ``List`1``. */
export function typeName(type: TypeSymbol): string {
  switch (type.kind) {
    case 'array':
      return typeName(type.element) + rankText(type.rank);
    case 'named':
      return type.definition.fullName.replace(/^.*[.+]/, '');
    case 'parameter':
      return type.name;
    case 'error':
      return '?';
  }
}

/** `Type.ToString()`: ``System.Collections.Generic.List`1[System.Int32]``. */
export function typeText(type: TypeSymbol): string {
  if (type.kind === 'array') return typeText(type.element) + rankText(type.rank);
  if (type.kind !== 'named') return typeName(type);
  const { definition, typeArguments } = type;
  return typeArguments.length > 0
    ? `${definition.fullName}[${typeArguments.map(typeText).join(',')}]`
    : definition.fullName;
}

const coreAssembly = 'System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e';

/**
 * `Type.FullName`, which names the assembly of each type argument. Undefined unless those are built-in types: a
 * program here has no assembly name.
 */
export function typeFullName(type: TypeSymbol): string | undefined {
  if (type.kind === 'array') return typeFullName(type.element)?.concat(rankText(type.rank));
  if (type.kind !== 'named') return undefined;
  const { definition, typeArguments } = type;
  if (typeArguments.length === 0 || type.isOpen) return definition.fullName;
  if (!typeArguments.every((argument) => argument.keyword)) return undefined;
  return `${definition.fullName}[${typeArguments.map((argument) => `[${typeText(argument)}, ${coreAssembly}]`).join(',')}]`;
}
