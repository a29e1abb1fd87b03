/** Finds the members of a type as reflection does, and refuses what an answer must not reach or we cannot list truly. */
import type { MemberDefinition, MethodDefinition } from '../../compiler/symbols/definitions';
import { baseChain } from '../../compiler/symbols/type-facts';
import type { NamedType, TypeSymbol } from '../../compiler/symbols/types';
import { unsupported } from '../errors';
import { typeText } from '../system/type-names';

export const bindingFlags = {
  Default: 0,
  IgnoreCase: 1,
  DeclaredOnly: 2,
  Instance: 4,
  Static: 8,
  Public: 16,
  NonPublic: 32,
} as const;

export const publicMembers = bindingFlags.Public | bindingFlags.Instance | bindingFlags.Static;

export interface Found<Definition extends MemberDefinition = MemberDefinition> {
  readonly owner: NamedType;
  readonly definition: Definition;
}

type OfKind<Kind> = Extract<MemberDefinition, { readonly kind: Kind }>;

function signatureOf(member: MemberDefinition): string {
  const parameters = 'parameters' in member ? member.parameters : [];
  return `${member.name}(${parameters.map(({ type }) => typeText(type))})`;
}

function isListed(member: MemberDefinition, flags: number, isInherited: boolean): boolean {
  const { accessibility, isStatic } = member;
  if (member.kind === 'method' ? member.methodKind !== 'ordinary' : member.kind === 'field' && member.backs)
    return false;
  if ('explicitInterface' in member && member.explicitInterface) return false;
  if (isInherited && (isStatic || accessibility === 'private' || flags & bindingFlags.DeclaredOnly)) return false;
  const access = accessibility === 'public' ? bindingFlags.Public : bindingFlags.NonPublic;
  return (flags & access) !== 0 && (flags & (isStatic ? bindingFlags.Static : bindingFlags.Instance)) !== 0;
}

/** The library declares only some of a real type's members, and the checks and the support code keep their secrets. */
function checkReachable({ definition }: NamedType, flags: number, isByName: boolean): void {
  const { role, isAnonymous, keyword, accessibility, fullName } = definition;
  if (isAnonymous || role === 'learner' || keyword === 'object' || fullName === 'System.ValueType') return;
  if (role === 'checks' || (role === 'support' && accessibility !== 'public'))
    throw unsupported('reflection over a type that belongs to the exercise');
  if (flags & bindingFlags.NonPublic) throw unsupported(`reflection over the private members of ${fullName}`);
  if (role === 'library' && !isByName) throw unsupported(`listing the members of ${fullName}`);
}

/** A type's own members come first, in the order in which they are declared, and an override hides what it overrides. */
export function findMembers<Kind extends MemberDefinition['kind']>(
  type: TypeSymbol,
  kind: Kind,
  flags: number,
  name?: string,
): Found<OfKind<Kind>>[] {
  if (type.kind !== 'named') throw unsupported(`reflection over the members of ${typeText(type)}`);
  const fold = (text: string): string => (flags & bindingFlags.IgnoreCase ? text.toLowerCase() : text);
  const found = new Map<string, Found<OfKind<Kind>>>();
  for (const owner of baseChain(type)) {
    checkReachable(owner, flags, name !== undefined);
    for (const member of owner.definition.members) {
      if (member.kind !== kind || (name !== undefined && fold(member.name) !== fold(name))) continue;
      if (isListed(member, flags, owner !== type) && !found.has(signatureOf(member)))
        found.set(signatureOf(member), { owner, definition: member as OfKind<Kind> });
    }
  }
  return [...found.values()];
}

/** Accessors are methods too. The order is that of .NET in practice: a type's own first, as they are declared. */
export function listMethods(type: TypeSymbol, flags: number): Found<MethodDefinition>[] {
  if (
    flags & bindingFlags.NonPublic ||
    (type.kind === 'named' && baseChain(type).some(({ definition }) => definition.isRecord))
  )
    throw unsupported('listing methods among which the compiler adds its own');
  const accessors = [
    ...findMembers(type, 'property', flags).flatMap(({ owner, definition }) =>
      [definition.getter, definition.setter].map((method) => ({ owner, method })),
    ),
    ...findMembers(type, 'event', flags).flatMap(({ owner, definition }) =>
      [definition.adder, definition.remover].map((method) => ({ owner, method })),
    ),
  ].flatMap(({ owner, method }) => (method?.accessibility === 'public' ? [{ owner, definition: method }] : []));
  const chain = baseChain(type as NamedType);
  const ofObject = ['GetType', 'ToString', 'Equals', 'GetHashCode'];
  const place = ({ owner, definition }: Found): number =>
    owner.keyword === 'object' ? ofObject.indexOf(definition.name) : definition.span.start;
  return [...findMembers(type, 'method', flags), ...accessors].sort(
    (a, b) => chain.indexOf(a.owner) - chain.indexOf(b.owner) || place(a) - place(b),
  );
}
