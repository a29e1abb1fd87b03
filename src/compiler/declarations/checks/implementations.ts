import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import type { Span } from '../../source';
import type { MemberDefinition } from '../../symbols/definitions';
import { findImplementation, findOverride, methodsOf } from '../../symbols/dispatch';
import { displayMember, displayMethod, displayType } from '../../symbols/display';
import type { Method } from '../../symbols/method';
import { baseChain, sameType } from '../../symbols/type-facts';
import { instantiate, type NamedType } from '../../symbols/types';
import type { DeclaredType } from '../declared-type';
import { collides, hasUnknownBase, hasUnknownSignature, inheritedType, typeOf } from './overrides';

/** Reports the abstract members and the interface members that a class or struct leaves without code. */
export function checkImplementations(type: DeclaredType, diagnostics: DiagnosticBag): void {
  if ((type.kind !== 'class' && type.kind !== 'struct') || hasUnknownBase(type)) return;
  const self = instantiate(type);
  const isKnown = ({ name }: MemberDefinition): boolean =>
    ![...type.membersNamed(name), ...type.explicitMembers].some(hasUnknownSignature);

  for (const base of type.isAbstract ? [] : baseChain(self).slice(1)) {
    if (!base.definition.isAbstract) continue;
    for (const definition of base.definition.members.filter(isKnown).flatMap(methodsOf)) {
      const method = base.method(definition);
      if (definition.isAbstract && findOverride(self, method) === method) {
        diagnostics.report('CS0534', type.span, displayType(self), displayMethod(method));
      }
    }
  }

  const listings = [...(type.basesAsWritten.spans ?? [])];
  for (const implemented of self.declaredInterfaces) {
    const listing =
      listings.find(([listed]) => listed === implemented) ??
      listings.find(([listed]) => listed.allInterfaces.includes(implemented));
    for (const member of implemented.definition.members.filter(isKnown)) {
      checkSlot(type, implemented, member, listing?.[1] ?? type.span, diagnostics);
    }
  }
}

function checkSlot(
  type: DeclaredType,
  implemented: NamedType,
  slot: MemberDefinition,
  span: Span,
  diagnostics: DiagnosticBag,
): void {
  const self = instantiate(type);
  const isImplemented = (method: Method): boolean => {
    const found = findImplementation(type.universe.core, self, method);
    return (
      found !== undefined && (!found.definition.explicitInterface || sameType(found.returnType, method.returnType))
    );
  };
  const missing = methodsOf(slot).filter(
    (it) => it.isAbstract && !it.explicitInterface && !isImplemented(implemented.method(it)),
  );
  if (missing.length === 0 || hasUnknownSignature(slot)) return;
  const inherited = { member: slot, owner: implemented };
  const names = [displayType(self), displayMember(slot, implemented)];
  const near = type.membersNamed(slot.name).find((it) => it.kind === slot.kind && collides(it, inherited));
  if (!near || near.kind === 'field') {
    diagnostics.report('CS0535', span, ...names);
  } else if (near.isStatic && !slot.isStatic) {
    diagnostics.report('CS0736', span, ...names, displayMember(near));
  } else if (near.accessibility !== 'public') {
    diagnostics.report('CS0737', span, ...names, displayMember(near));
  } else if (!sameType(typeOf(near), inheritedType(near, inherited))) {
    diagnostics.report('CS0738', span, ...names, displayMember(near), displayType(inheritedType(near, inherited)));
  } else {
    for (const accessor of missing)
      diagnostics.report('CS0535', span, names[0], displayMethod(implemented.method(accessor)));
  }
}
