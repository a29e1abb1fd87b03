/** Symbols spelled as Roslyn spells them in messages. */
import type { MemberDefinition, Parameter } from './definitions';
import type { Method } from './method';
import { nullableUnderlying, tupleElements } from './type-facts';
import { instantiate, type NamedType, type TypeSymbol } from './types';

/** Messages stay short however deeply a type nests. */
const maxDepth = 6;

export function displayType(type: TypeSymbol, depth = 0): string {
  if (depth > maxDepth) return '...';
  switch (type.kind) {
    case 'error':
      return '?';
    case 'parameter':
      return type.name;
    case 'array': {
      let ranks = '';
      let element: TypeSymbol = type;
      for (; element.kind === 'array'; element = element.element) ranks += `[${','.repeat(element.rank - 1)}]`;
      return displayType(element, depth + 1) + ranks;
    }
    case 'named':
      return displayNamed(type, depth);
  }
}

function displayNamed(type: NamedType, depth: number): string {
  const { definition } = type;
  if (definition.keyword) return definition.keyword;
  const parts = type.typeArguments.map((argument) => displayType(argument, depth + 1));
  if (nullableUnderlying(type)) return `${parts[0]}?`;
  if (tupleElements(type) && parts.length > 1) {
    return `(${parts.map((part, index) => `${part} ${type.tupleNames?.[index] ?? ''}`.trim()).join(', ')})`;
  }
  if (definition.isAnonymous) {
    return `<anonymous type: ${parts.map((part, index) => `${part} ${definition.fields[index].name}`).join(', ')}>`;
  }
  const outerCount = parts.length - definition.arity;
  const outer = definition.container && instantiate(definition.container, type.typeArguments.slice(0, outerCount));
  return `${outer ? `${displayNamed(outer, depth)}.` : ''}${definition.name}${angled(parts.slice(outerCount))}`;
}

function angled(parts: readonly string[]): string {
  return parts.length > 0 ? `<${parts.join(', ')}>` : '';
}

function displayParameters(parameters: readonly Parameter[]): string {
  return parameters
    .map(
      ({ refKind, isParams, type }) =>
        `${isParams ? 'params ' : refKind === 'none' ? '' : `${refKind} `}${displayType(type)}`,
    )
    .join(', ');
}

export function displayMethod(method: Method): string {
  const { definition, owner } = method;
  if (definition.associated) return `${displayMember(definition.associated, owner)}.${definition.name.split('_')[0]}`;
  const name = definition.name.startsWith('.') ? owner.definition.name : definition.name;
  const typeArguments = angled(method.typeArguments.map((argument) => displayType(argument)));
  const prefix = definition.methodKind === 'local' ? '' : `${displayType(owner)}.`;
  return `${prefix}${name}${typeArguments}(${displayParameters(method.parameters)})`;
}

export function displayMember(member: MemberDefinition, owner: NamedType = instantiate(member.owner)): string {
  if (member.kind === 'method') return displayMethod(owner.method(member));
  if (member.kind === 'property' && member.parameters.length > 0) {
    return `${displayType(owner)}.this[${displayParameters(member.parameters)}]`;
  }
  return `${displayType(owner)}.${member.name}`;
}
