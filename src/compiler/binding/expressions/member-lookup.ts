import type { MemberDefinition } from '../../symbols/definitions';
import { inheritedCounterpart } from '../../symbols/dispatch';
import type { Method } from '../../symbols/method';
import { effectiveClass, interfacesOf } from '../../symbols/subtyping';
import { baseChain, kindOf } from '../../symbols/type-facts';
import type { NamedType, TypeSymbol } from '../../symbols/types';
import type { Binder } from '../binder';
import type { Candidate } from '../operands';

export interface Found {
  readonly member: MemberDefinition;
  readonly owner: NamedType;
}

export interface Lookup {
  /** One field, property or event, or else any number of methods or indexers. */
  readonly found: readonly Found[];
  readonly inaccessible: Found | undefined;
  readonly nonInvocable: Found | undefined;
}

/** The types whose members a value of this type has, nearest first. */
export function lookupChain(binder: Binder, type: TypeSymbol): readonly NamedType[] {
  const classes = baseChain(effectiveClass(binder.core, type));
  if (kindOf(type) === 'interface') return [...interfacesOf(binder.core, type), ...classes];
  if (type.kind !== 'parameter') return classes;
  return [...classes.slice(0, -1), ...interfacesOf(binder.core, type), ...classes.slice(-1)];
}

function isOverloadable(member: MemberDefinition): boolean {
  return member.kind === 'method' || (member.kind === 'property' && member.parameters.length > 0);
}

function isInvocable(member: MemberDefinition, owner: NamedType): boolean {
  if (member.kind === 'method') return true;
  const type = member.type.substitute(owner.substitution);
  return type.kind === 'error' || kindOf(type) === 'delegate';
}

/** `through` is the receiver's type, if there is one and it is not `base`. */
export function lookUpMembers(
  binder: Binder,
  type: TypeSymbol,
  name: string,
  options: { readonly isInvoked?: boolean; readonly through?: TypeSymbol } = {},
): Lookup {
  const found: Found[] = [];
  let inaccessible: Found | undefined;
  let nonInvocable: Found | undefined;
  for (const owner of lookupChain(binder, type)) {
    for (const member of owner.definition.membersNamed(name)) {
      if (!binder.scope.canAccess(member, member.isStatic ? undefined : options.through)) {
        // What the library keeps to itself does not exist in real .NET.
        if (owner.definition.role !== 'library' || member.accessibility.startsWith('protected')) {
          inaccessible ??= { member, owner };
        }
      } else if (options.isInvoked && !isInvocable(member, owner)) {
        nonInvocable ??= { member, owner };
      } else if (isOverloadable(member)) {
        found.push({ member, owner });
      } else if (found.length === 0) {
        return { found: [{ member, owner }], inaccessible, nonInvocable };
      }
    }
  }
  return { found, inaccessible, nonInvocable };
}

/** Keeps only the most derived form of each virtual method. `methods` are in lookup order. */
export function toCandidates(methods: readonly Method[]): Candidate[] {
  const overridden = new Set<Method['definition']>();
  const candidates: Candidate[] = [];
  for (const method of methods) {
    if (overridden.has(method.definition)) continue;
    let original = method;
    while (original.definition.isOverride) {
      const base = inheritedCounterpart(original);
      if (!base) break;
      overridden.add(base.definition);
      original = base;
    }
    candidates.push({ method, introducedBy: original.owner });
  }
  return candidates;
}
