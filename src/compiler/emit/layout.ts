/** Where fields live, and how a struct's methods receive it. None of this depends on type arguments. */

import { Decimal } from '../numerics/decimal';
import type { ConstantValue } from '../symbols/constant';
import type { CoreTypes } from '../symbols/core-types';
import type { FieldDefinition, MethodDefinition, TypeDefinition } from '../symbols/definitions';
import { findImplementation, findOverride, isOverridable } from '../symbols/dispatch';
import type { Method } from '../symbols/method';
import { acceptsNull, enumUnderlying, nullableUnderlying } from '../symbols/type-facts';
import { instantiate, type NamedType, type TypeSymbol } from '../symbols/types';

export function instanceFields(type: TypeDefinition): FieldDefinition[] {
  return type.fields.filter((field) => !field.isStatic && !field.isConst);
}

export function staticFields(type: TypeDefinition): FieldDefinition[] {
  return type.fields.filter((field) => field.isStatic && !field.isConst);
}

/** An instance field's position counts the fields of the base classes, which come first. */
export function slotOf(field: FieldDefinition): number {
  if (field.isStatic) return staticFields(field.owner).indexOf(field);
  let slot = instanceFields(field.owner).indexOf(field);
  for (let base = field.owner.baseType; base; base = base.definition.baseType) {
    slot += instanceFields(base.definition).length;
  }
  return slot;
}

/** `default(T)`, if a constant can hold it. */
export function constantDefault(type: TypeSymbol): ConstantValue | undefined {
  if (acceptsNull(type)) return null;
  switch ((enumUnderlying(type) ?? type).keyword) {
    case undefined:
      return undefined;
    case 'void':
      return null;
    case 'bool':
      return false;
    case 'long':
    case 'ulong':
      return 0n;
    case 'decimal':
      return Decimal.fromInteger(0n);
    default:
      return 0;
  }
}

/** Whether a struct's method gets the address of its receiver, because it may change it. */
export function takesAddress(method: MethodDefinition): boolean {
  const { owner, body, associated } = method;
  if (owner.kind !== 'struct' || method.isStatic || body.kind === 'native') return false;
  if (method.methodKind === 'constructor') return true;
  if (associated?.kind === 'property' && associated.isInitOnly && associated.setter === method) return true;
  if (owner.isReadonly || (body.kind === 'auto' && body.accessor === 'get')) return false;
  return !owner.keyword && !nullableUnderlying(instantiate(owner));
}

/** Whether a constructor has no receiver and returns what it makes. */
export function returnsInstance({ methodKind, owner, body }: MethodDefinition): boolean {
  return (
    methodKind === 'constructor' && body.kind === 'native' && (owner.kind === 'struct' || owner.keyword === 'string')
  );
}

/** What a call to `method` runs on a value of exactly this type. */
export function implementationIn(core: CoreTypes, type: NamedType, method: Method): Method | undefined {
  if (!isOverridable(method.definition)) return method;
  const isOfInterface = method.owner.definition.kind === 'interface';
  return isOfInterface ? findImplementation(core, type, method) : findOverride(type, method);
}

export function staticConstructorOf(type: TypeDefinition): MethodDefinition | undefined {
  return type.membersNamed('.cctor').find((member) => member.kind === 'method');
}

/**
 * A static constructor that is written out runs before its type's first static method, constructor or struct method.
 * One that only holds field initializers waits for the first use of a static field.
 */
export function triggersInitializer(method: MethodDefinition): boolean {
  const { owner, methodKind } = method;
  if (methodKind === 'staticConstructor') return false;
  if (!method.isStatic && methodKind !== 'constructor' && owner.kind === 'class') return false;
  const body = staticConstructorOf(owner)?.body;
  return body?.kind === 'constructor' && body.syntax !== undefined;
}
