import type { MethodDefinition } from '../../symbols/definitions';
import type { TypeSymbol } from '../../symbols/types';
import type { Failure } from './applicability';
import { AbsentType } from './real-signatures';

/**
 * Roslyn complains about the first overload that it finds. The reference assemblies list a type's overloads sorted by
 * their parameters' full type names, so that is the order for the library's (rejected/call-first-overload-blamed).
 */
export function inDeclarationOrder(failures: readonly Failure[]): Failure[] {
  const owners = failures.map(({ method }) => method.owner.definition.fullName);
  if (failures[0]?.method.definition.isExtension) owners.sort((a, b) => compareText(classKey(a), classKey(b)));
  const isLibrary = ({ method }: Failure): boolean => method.owner.definition.role === 'library';
  const place = ({ method }: Failure): number => owners.indexOf(method.owner.definition.fullName);
  const sorted = failures
    .filter(isLibrary)
    .sort((a, b) => place(a) - place(b) || compareText(methodKey(a.method.definition), methodKey(b.method.definition)));
  return [...failures.filter((failure) => !isLibrary(failure)), ...sorted];
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** The classes of a namespace come before those of the namespaces in it. */
function classKey(fullName: string): string {
  return fullName.replace(/\.(?=\w+$)/, ' ');
}

function methodKey({ typeParameters, parameters }: MethodDefinition): string {
  return `${typeParameters.length}${parameters.map(({ type }) => typeKey(type))}`;
}

function typeKey(type: TypeSymbol): string {
  if (type.kind === 'array') return `${typeKey(type.element)}[]`;
  if (type.kind !== 'named') return type instanceof AbsentType ? type.fullName : '`';
  const { namespace, name } = type.definition;
  return `${namespace}.${name}${type.typeArguments.length > 0 ? `{${type.typeArguments.map(typeKey)}}` : ''}`;
}
