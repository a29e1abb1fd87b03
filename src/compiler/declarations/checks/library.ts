import { findImplementation, inheritedCounterpart, methodsOf, sameParameters } from '../../symbols/dispatch';
import { displayMember, displayMethod } from '../../symbols/display';
import { instantiate } from '../../symbols/types';
import type { DeclaredType } from '../declared-type';

/** The mistakes in a library type that would otherwise show only when a program runs into them. */
export function libraryFaults(type: DeclaredType): string[] {
  const faults: string[] = [];
  const self = instantiate(type);
  if (type.parts.length > 1 && type.parts.some(({ library }) => !/\bpartial\b/.test(library?.header ?? ''))) {
    faults.push(`${type.fullName} is declared twice without 'partial'`);
  }
  for (const member of type.members) {
    const isFoundByName = !(member.kind === 'field' ? member.backs : member.explicitInterface);
    const index = isFoundByName ? type.membersNamed(member.name) : [...type.fields, ...type.explicitMembers];
    if (!index.includes(member))
      faults.push(`the name of ${displayMember(member)} could not be read from its signature`);
    for (const definition of methodsOf(member)) {
      const method = self.method(definition);
      const name = displayMethod(method);
      if (definition.body.kind === 'abstract' && !definition.isAbstract) faults.push(`${name} has no body`);
      if (definition.isOverride && !inheritedCounterpart(method)) faults.push(`${name} overrides nothing`);
      const isRepeated = (other: typeof definition): boolean =>
        other !== definition && other.name === definition.name && sameParameters(self.method(other), method);
      const isConversion = definition.name === 'op_Implicit' || definition.name === 'op_Explicit';
      if (isFoundByName && !isConversion && index.flatMap(methodsOf).some(isRepeated))
        faults.push(`${name} is declared twice`);
    }
  }
  if (type.kind === 'interface') return faults;
  for (const implemented of self.declaredInterfaces) {
    for (const definition of implemented.definition.members.flatMap(methodsOf)) {
      const slot = implemented.method(definition);
      if (definition.isAbstract && !findImplementation(type.universe.core, self, slot)) {
        faults.push(`${type.fullName} does not implement ${displayMethod(slot)}`);
      }
    }
  }
  return faults;
}
