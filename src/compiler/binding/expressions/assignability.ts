/** Which expressions can be written to, or passed by reference. */

import type { BoundExpression, FieldUse, Place, PropertyUse } from '../../bound/expressions';
import type { DiagnosticCode } from '../../diagnostics/catalogue';
import type { RefKind } from '../../symbols/definitions';
import { displayMember, displayMethod } from '../../symbols/display';
import { isReferenceType, isValueType } from '../../symbols/type-facts';
import { type Binder, invalid, report } from '../binder';
import { fieldUse, retype } from '../nodes';
import type { Operand } from '../operands';

type Use = 'assign' | 'increment' | 'ref';

/** Why something is not a writable variable. `at` is the expression to blame. */
interface Obstacle {
  readonly code: DiagnosticCode;
  readonly at: BoundExpression;
  readonly args: readonly string[];
}

export function isPlace(expression: BoundExpression): expression is Place {
  return ['variable', 'this', 'field', 'element', 'property', 'dereference'].includes(expression.kind);
}

/** The place that an assignment writes, or an invalid expression after reporting why there is none. */
export function checkAssignable(
  binder: Binder,
  target: BoundExpression,
  use: 'assign' | 'increment' = 'assign',
): BoundExpression {
  if (target.type.kind === 'error') return target;
  const place = target.kind === 'property' ? (ownBackingField(binder, target) ?? target) : target;
  const obstacle = place.kind === 'property' ? propertyObstacle(binder, place) : variableObstacle(binder, place, use);
  return obstacle ? reportObstacle(binder, obstacle, target) : place;
}

export function checkVariable(binder: Binder, target: BoundExpression, refKind: RefKind): BoundExpression {
  if (target.type.kind === 'error') return target;
  if (refKind === 'in') {
    return isPlace(target) && target.kind !== 'property' ? target : report(binder, 'CS8156', target.span);
  }
  const obstacle = variableObstacle(binder, target, 'ref');
  return obstacle ? reportObstacle(binder, obstacle, target) : target;
}

function reportObstacle(binder: Binder, { code, at, args }: Obstacle, target: BoundExpression): BoundExpression {
  report(binder, code, at.span, ...args);
  return invalid(binder, target.span, [target]);
}

/** A member may change a struct in place, so one that must not change is handed over as a copy. */
export function asReceiver(binder: Binder, receiver: BoundExpression): BoundExpression {
  if (isReferenceType(receiver.type) || !isPlace(receiver) || receiver.kind === 'property') return receiver;
  const obstacle = variableObstacle(binder, receiver, 'assign');
  const isLoopOrUsingVariable = obstacle?.code === 'CS1656' || obstacle?.code === 'CS1654';
  return obstacle && !isLoopOrUsingVariable ? retype(receiver, receiver.type) : receiver;
}

function variableObstacle(
  binder: Binder,
  target: BoundExpression,
  use: Use,
  isContainer = false,
): Obstacle | undefined {
  const because = (code: DiagnosticCode, ...args: string[]): Obstacle => ({ code, at: target, args });
  switch (target.kind) {
    case 'variable': {
      const { origin, refKind, name } = target.variable;
      if (refKind === 'in')
        return because(use === 'ref' ? 'CS8329' : isContainer ? 'CS8332' : 'CS8331', 'variable', name);
      if ((origin !== 'foreach' && origin !== 'using') || refKind === 'ref') return undefined;
      const code = use === 'ref' ? 'CS1657' : isContainer ? 'CS1654' : 'CS1656';
      return because(code, name, origin === 'foreach' ? 'foreach iteration variable' : 'using variable');
    }
    case 'this':
      return isValueType(target.type) ? undefined : because(use === 'ref' ? 'CS1605' : 'CS1604', 'this');
    case 'element':
      return undefined;
    case 'dereference': {
      const { method } = target.call;
      return method.definition.returnsByRef === 'in' ? because('CS8331', 'method', displayMethod(method)) : undefined;
    }
    case 'field':
      return fieldObstacle(binder, target, use, isContainer);
    case 'property':
      return isContainer ? because('CS1612', displayMember(target.property)) : because('CS0206');
    default:
      if (isContainer && target.kind === 'call') return because('CS1612', displayMethod(target.method));
      return because(use === 'ref' ? 'CS1510' : use === 'increment' ? 'CS1059' : 'CS0131');
  }
}

function fieldObstacle(binder: Binder, target: FieldUse, use: Use, isContainer: boolean): Obstacle | undefined {
  const { field, receiver } = target;
  if (field.isReadonly && !isInitializing(binder, target)) {
    const codes = field.isStatic
      ? (['CS0199', 'CS1650', 'CS0198'] as const)
      : (['CS0192', 'CS1648', 'CS0191'] as const);
    return { code: codes[use === 'ref' ? 0 : isContainer ? 1 : 2], at: target, args: [displayMember(field)] };
  }
  return receiver && containerObstacle(binder, receiver, target, use);
}

/** Writing a member of a struct writes the struct, which must be a variable itself. */
function containerObstacle(
  binder: Binder,
  receiver: BoundExpression,
  whole: BoundExpression,
  use: Use,
): Obstacle | undefined {
  if (!isValueType(receiver.type)) return undefined;
  const obstacle = variableObstacle(binder, receiver, use, true);
  return obstacle && obstacle.code !== 'CS1612' ? { ...obstacle, at: whole } : obstacle;
}

/** Whether this is the type's own constructor or `init` accessor, writing to the object that it is making. */
function isInitializing(binder: Binder, target: FieldUse | PropertyUse): boolean {
  const { member } = binder;
  const written = target.kind === 'field' ? target.field : target.property;
  if (binder.function.kind !== 'member' || member.kind !== 'method' || member.isStatic !== written.isStatic)
    return false;
  if (!written.isStatic && target.receiver?.kind !== 'this') return false;
  if (target.kind === 'field' && member.owner !== written.owner) return false;
  const { methodKind, associated } = member;
  if (target.kind === 'field' && target.field.backs === 'property' && associated) return true;
  const isInit = associated?.kind === 'property' && associated.isInitOnly && associated.setter === member;
  return isInit || methodKind === 'constructor' || methodKind === 'staticConstructor';
}

/** A constructor may assign an auto-property that has no setter. */
function ownBackingField(binder: Binder, target: PropertyUse): FieldUse | undefined {
  const { property, receiver, getter, setter, span } = target;
  if (setter || !getter || !property.backingField || property.owner !== binder.member.owner) return undefined;
  const inConstructor = binder.member.kind === 'method' && !binder.member.associated;
  return inConstructor && isInitializing(binder, target)
    ? fieldUse(receiver, getter.owner, property.backingField, span)
    : undefined;
}

/** `inInitializer` admits `init` accessors. */
function propertyObstacle(binder: Binder, target: PropertyUse, inInitializer = false): Obstacle | undefined {
  const { property, setter, receiver, isBase } = target;
  const because = (code: DiagnosticCode): Obstacle => ({ code, at: target, args: [displayMember(property)] });
  if (!setter) return because('CS0200');
  if (!binder.scope.canAccess(setter.definition, isBase ? undefined : receiver?.type)) return because('CS0272');
  if (property.isInitOnly && !inInitializer && !isInitializing(binder, target)) return because('CS8852');
  if (!receiver || (receiver.type.kind === 'named' && receiver.type.definition.isReadonly)) return undefined;
  return containerObstacle(binder, receiver, target, 'assign');
}

/** As `checkAssignable`, for a member in an object initializer or a `with` expression. */
export function checkInitializable(binder: Binder, target: BoundExpression): BoundExpression {
  if (target.kind !== 'property') return checkAssignable(binder, target);
  const obstacle = propertyObstacle(binder, target, true);
  return obstacle ? reportObstacle(binder, obstacle, target) : target;
}

export function isSameVariable(a: Operand | undefined, b: Operand | undefined): boolean {
  if (a?.kind === 'variable' && b?.kind === 'variable') return a.variable === b.variable;
  if (a?.kind === 'field' && b?.kind === 'field') return a.field === b.field && isSameVariable(a.receiver, b.receiver);
  return (a === undefined && b === undefined) || (a?.kind === 'this' && b?.kind === 'this');
}
