/** Reading, writing and taking the address of variables, fields, elements and properties. */

import type { BoundExpression, Element, FieldUse, Place, PropertyUse } from '../bound/expressions';
import type { Variable } from '../bound/functions';
import { hasAttribute, type RefKind } from '../symbols/definitions';
import { isOverridable } from '../symbols/dispatch';
import type { Method } from '../symbols/method';
import { isValueType } from '../symbols/type-facts';
import type { TypeSymbol } from '../symbols/types';
import { emitInvocation, emitReceiver } from './calls';
import { emitChoice } from './conditions';
import type { Emitter } from './emitter';
import { emitEffect, emitOperands, emitStable, emitValue } from './expressions';
import { type Access, type FieldRead, noRegister, Op } from './instruction';
import { slotOf } from './layout';

/** A place whose parts have been evaluated. */
export interface PreparedPlace {
  load(into: number): void;
  store(value: number): void;
}

type Use = 'read' | 'write' | 'update';

function variableOf(emitter: Emitter, node: BoundExpression): Variable | undefined {
  return node.kind === 'variable' ? node.variable : node.kind === 'this' ? emitter.family.self : undefined;
}

/** The register, if the expression is a variable whose value lives in one. */
export function directRegister(emitter: Emitter, node: BoundExpression): number | undefined {
  const variable = variableOf(emitter, node);
  return variable && emitter.isDirect(variable) ? emitter.registerOf(variable) : undefined;
}

/** `later` is what will be evaluated before the place is used. */
export function emitPlace(
  emitter: Emitter,
  node: Place,
  use: Use,
  later: readonly BoundExpression[],
  only?: FieldRead,
): PreparedPlace {
  const place = preparePlace(emitter, node, use, later, only);
  const watched =
    (emit: (register: number) => void, isWrite: boolean) =>
    (register: number): void => {
      const { position } = emitter;
      emit(register);
      const access = emitter.position > position ? emitter.instructions[emitter.position - 1].access : undefined;
      if (access) emitter.watch({ kind: 'accessed', access, isWrite, type: node.type }, register);
    };
  return { load: watched(place.load, false), store: watched(place.store, true) };
}

function preparePlace(
  emitter: Emitter,
  node: Place,
  use: Use,
  later: readonly BoundExpression[],
  only?: FieldRead,
): PreparedPlace {
  switch (node.kind) {
    case 'variable':
      return variablePlace(emitter, node.variable, only);
    case 'this':
      return variablePlace(emitter, emitter.family.self, only);
    case 'field':
      return fieldPlace(emitter, node, use, later, only);
    case 'element':
      return elementPlace(emitter, node, later, only);
    case 'property': {
      const field = backingField(node, use);
      return field ? fieldPlace(emitter, field, use, later, only) : propertyPlace(emitter, node, use, later);
    }
    case 'dereference':
      return referencePlace(emitter, emitValue(emitter, node.call), emitter.access(nameOf(node), only));
  }
}

function slotPlace(emitter: Emitter, load: Op, store: Op, b: number, c: number, access?: Access): PreparedPlace {
  return {
    load: (into) => emitter.add(load, into, b, c, { access }),
    store: (value) => emitter.add(store, value, b, c, { access }),
  };
}

function referencePlace(emitter: Emitter, address: number, access?: Access): PreparedPlace {
  return slotPlace(emitter, Op.LoadRef, Op.StoreRef, address, noRegister, access);
}

function variablePlace(emitter: Emitter, variable: Variable, only?: FieldRead): PreparedPlace {
  const register = emitter.registerOf(variable);
  if (variable.refKind !== 'none') return referencePlace(emitter, register, emitter.access(variable.name, only));
  if (emitter.isDirect(variable)) {
    return { load: (into) => emitter.move(into, register), store: (value) => emitter.move(register, value) };
  }
  const access = emitter.family.isReassigned(variable) ? emitter.access(variable.name, only) : undefined;
  return slotPlace(emitter, Op.LoadCell, Op.StoreCell, register, noRegister, access);
}

function fieldAccess(emitter: Emitter, { field }: FieldUse, only?: FieldRead): Access | undefined {
  return field.isReadonly ? undefined : emitter.access(field.name, only, field.isVolatile);
}

function fieldPlace(
  emitter: Emitter,
  node: FieldUse,
  use: Use,
  later: readonly BoundExpression[],
  only?: FieldRead,
): PreparedPlace {
  const { receiver, field, owner } = node;
  const slot = slotOf(field);
  const access = fieldAccess(emitter, node, only);
  if (!receiver) {
    if (hasAttribute(field, 'ThreadStatic')) return referencePlace(emitter, fieldAddress(emitter, node));
    return {
      load: (into) => emitter.addTyped(Op.LoadStatic, owner, into, noRegister, slot, { access }),
      store: (value) => emitter.addTyped(Op.StoreStatic, owner, value, noRegister, slot, { access }),
    };
  }
  if (owner.definition.kind !== 'struct') {
    return slotPlace(emitter, Op.LoadField, Op.StoreField, emitStable(emitter, receiver, later), slot, access);
  }
  if (use !== 'read') return referencePlace(emitter, fieldAddress(emitter, node), access);
  // The access is made where the whole struct is loaded, so that is where it must be known to concern one field.
  const wanted = { part: [slot, ...(only?.part ?? [])], isVolatile: only?.isVolatile ?? field.isVolatile };
  return slotPlace(emitter, Op.LoadField, Op.StoreField, emitStable(emitter, receiver, later, wanted), slot);
}

/** An auto-property is used as its field, so that a race on it is reported where it is used, not where it is declared. */
function backingField(node: PropertyUse, use: Use): FieldUse | undefined {
  const [first, ...others] = accessorsFor(node, use);
  const { body, owner } = first.definition;
  const isPlain = ({ definition }: Method): boolean => definition.body.kind === 'auto' && !isOverridable(definition);
  if (body.kind !== 'auto' || owner.role === 'library' || !isPlain(first) || !others.every(isPlain)) return undefined;
  const { type, span, receiver } = node;
  return { kind: 'field', type, span, receiver, owner: first.owner, field: body.field };
}

function accessorsFor({ getter, setter, property }: PropertyUse, use: Use): Method[] {
  return (use === 'read' ? [getter] : use === 'write' ? [setter] : [getter, setter]).map((accessor) => {
    if (!accessor) throw new Error(`${property.name} lacks an accessor that is used.`);
    return accessor;
  });
}

function propertyPlace(
  emitter: Emitter,
  node: PropertyUse,
  use: Use,
  later: readonly BoundExpression[],
): PreparedPlace {
  const accessors = accessorsFor(node, use);
  // The getter of an update could itself change what the setter is then given.
  const pending = use === 'update' ? [node] : later;
  const receiver = emitReceiver(emitter, node, accessors, [...node.args, ...pending]);
  const args = emitOperands(emitter, node.args, pending);
  const setter = accessors[accessors.length - 1];
  return {
    load: (into) => emitInvocation(emitter, receiver(accessors[0]), args, into),
    store: (value) => emitInvocation(emitter, receiver(setter), [...args, value], emitter.temporary()),
  };
}

/** The array, and a function that gives the element's position. Bounds are checked only when that is called. */
function elementParts(emitter: Emitter, node: Element, later: readonly BoundExpression[]): [number, () => number] {
  const [array, ...args] = emitOperands(emitter, [node.array, ...node.indices], later);
  if (args.length === 1 && node.indices[0].type.keyword === 'int') return [array, () => args[0]];
  return [array, () => emitter.add(Op.FlattenIndex, emitter.temporary(), array, noRegister, { args })];
}

/** Whether an array of this type may really be an array of a more derived one. */
function mayBeCovariant(element: TypeSymbol): boolean {
  if (isValueType(element)) return false;
  return element.kind !== 'named' || !element.definition.isSealed || element.typeArguments.length > 0;
}

function elementPlace(
  emitter: Emitter,
  node: Element,
  later: readonly BoundExpression[],
  only?: FieldRead,
): PreparedPlace {
  const [array, position] = elementParts(emitter, node, later);
  const access = emitter.access(nameOf(node), only);
  return {
    load: (into) => emitter.add(Op.LoadElement, into, array, position(), { access }),
    store: (value) => {
      const index = position();
      if (mayBeCovariant(node.type)) emitter.addTyped(Op.CheckElement, node.type, value, array, index);
      emitter.add(Op.StoreElement, value, array, index, { access });
    },
  };
}

/** What a learner would call a place, in a report of a race. */
function nameOf(node: BoundExpression): string {
  switch (node.kind) {
    case 'variable':
      return node.variable.name;
    case 'field':
      return node.field.name;
    case 'property':
      return node.property.name;
    case 'element':
      return `${nameOf(node.array)}[]`;
    case 'dereference':
      return nameOf(node.call);
    case 'call':
      return `${node.method.definition.name}()`;
    case 'convert':
      return nameOf(node.operand);
    default:
      return 'array';
  }
}

/** The address of a variable, or of a copy of anything else. `refKind` is `none` for a struct that is a receiver. */
export function emitAddress(emitter: Emitter, node: BoundExpression, refKind: RefKind): number {
  const variable = variableOf(emitter, node);
  if (variable) {
    const register = emitter.registerOf(variable);
    return emitter.isDirect(variable) ? emitter.add(Op.RegisterAddress, emitter.temporary(), register) : register;
  }
  const mustBeVariable = refKind === 'ref' || refKind === 'out';
  if (node.kind === 'field') return fieldAddress(emitter, node);
  if (node.kind === 'dereference') return emitValue(emitter, node.call);
  if (node.kind === 'addressOf') return emitAddress(emitter, node.operand, node.refKind);
  if (node.kind === 'element') {
    const [array, position] = elementParts(emitter, node, []);
    if (mustBeVariable && mayBeCovariant(node.type)) emitter.addTyped(Op.CheckArrayType, node.type, noRegister, array);
    const access = emitter.access(nameOf(node));
    return emitter.add(Op.ElementAddress, emitter.temporary(), array, position(), { access });
  }
  if (node.kind === 'sequence' && mustBeVariable) {
    for (const effect of node.effects) emitEffect(emitter, effect);
    return emitAddress(emitter, node.value, refKind);
  }
  const address = emitter.temporary();
  if (node.kind === 'conditional' && mustBeVariable) {
    const give = (branch: BoundExpression) => (): number =>
      emitter.move(address, emitAddress(emitter, branch, refKind));
    emitChoice(emitter, node.condition, give(node.whenTrue), give(node.whenFalse));
    return address;
  }
  return emitter.add(Op.TemporaryAddress, address, emitValue(emitter, node));
}

function fieldAddress(emitter: Emitter, node: FieldUse): number {
  const { receiver, field, owner } = node;
  const address = emitter.temporary();
  const slot = slotOf(field);
  const access = fieldAccess(emitter, node);
  if (!receiver) {
    const op = hasAttribute(field, 'ThreadStatic') ? Op.ThreadStaticAddress : Op.StaticAddress;
    return emitter.addTyped(op, owner, address, noRegister, slot, { access });
  }
  if (owner.definition.kind === 'struct') {
    return emitter.addTyped(Op.StructFieldAddress, owner, address, emitAddress(emitter, receiver, 'none'), slot);
  }
  return emitter.add(Op.FieldAddress, address, emitValue(emitter, receiver), slot, { access });
}
