import type { BoundExpression } from '../../bound/expressions';
import { displayType } from '../../symbols/display';
import { asLibraryType } from '../../symbols/type-facts';
import type { ArrayType } from '../../symbols/types';
import type { ElementAccess, Node } from '../../syntax/ast';
import { type Binder, invalid, report, spanOf } from '../binder';
import { toValue } from '../conversions/natural-type';
import { assign, intrinsic, temporary } from '../nodes';
import { describeOperand } from '../operands';
import { type Argument, abandonCall, bindArguments, byValue } from '../overloads/arguments';
import { reportUnresolved } from '../overloads/failures';
import { passArguments } from '../overloads/pass-arguments';
import { resolveOverloads } from '../overloads/resolve';
import { taskResult } from '../task-types';
import { toArrayIndex } from './arrays';
import { bindOperand } from './bind-expression';
import { bindBase, type Container, onValue, propertyUse } from './member-access';
import { lookUpMembers, toCandidates } from './member-lookup';
import { isUnmodelledMember, refuseMember } from './missing-members';
import { lengthOf, offsetOf, slice } from './ranges';

export function bindElementAccess(binder: Binder, syntax: ElementAccess): BoundExpression {
  const { target } = syntax;
  if (target.kind === 'base') {
    const base = bindBase(binder, target);
    return base
      ? accessElement(binder, base, bindArguments(binder, syntax.arguments), syntax)
      : invalid(binder, syntax);
  }
  const operand = bindOperand(binder, target);
  const isIndexable = operand.kind !== 'methodGroup' && operand.kind !== 'null' && operand.kind !== 'unboundLambda';
  const receiver = isIndexable ? toValue(binder, operand) : report(binder, 'CS0021', syntax, describeOperand(operand));
  return accessElement(binder, onValue(receiver), bindArguments(binder, syntax.arguments), syntax);
}

export function accessElement(binder: Binder, left: Container, args: readonly Argument[], at: Node): BoundExpression {
  const { receiver, container } = left;
  if (!receiver || container.kind === 'error') return abandonCall(binder, at, receiver, args);
  if (container.kind === 'array') return arrayElement(binder, receiver, container, args, at);

  const { found } = lookUpMembers(binder, container, 'this[]', { through: left.isBase ? undefined : container });
  const accessors = found.flatMap(({ member, owner }) => {
    const accessor = member.kind === 'property' ? (member.getter ?? member.setter) : undefined;
    return accessor ? [owner.method(accessor)] : [];
  });
  const resolution = resolveOverloads(binder, toCandidates(accessors), { args, typeArguments: [], at });
  if (resolution.kind === 'resolved') {
    const { definition, owner } = resolution.match.method;
    if (definition.associated?.kind === 'property') {
      return propertyUse(
        binder,
        left,
        definition.associated,
        owner,
        passArguments(binder, resolution.match, args, at),
        at,
      );
    }
  }
  const counted = args.length === 1 ? countedAccess(binder, receiver, args[0], at) : undefined;
  if (counted) return counted;
  if (found.length > 0 && resolution.kind !== 'resolved')
    return invalid(binder, at, [receiver, reportUnresolved(binder, resolution, at)]);
  if (isUnmodelledMember(binder, container, 'this[]')) refuseMember(binder, container, 'this[]', at);
  else report(binder, taskResult(container) ? 'CS0021_await' : 'CS0021', at, displayType(container));
  return abandonCall(binder, at, receiver, args);
}

function arrayElement(
  binder: Binder,
  array: BoundExpression,
  type: ArrayType,
  args: readonly Argument[],
  at: Node,
): BoundExpression {
  const span = spanOf(binder, at);
  if (args.length !== type.rank) {
    report(binder, 'CS0022', at, String(type.rank));
    return abandonCall(binder, at, array, args);
  }
  const { operand } = args[0];
  if (type.rank === 1 && asLibraryType(operand.type, 'System.Range')) {
    return intrinsic(binder.core, 'SubArray', [type.element], [array, toValue(binder, operand)], span);
  }
  const counted = type.rank === 1 ? countedAccess(binder, array, args[0], at) : undefined;
  const indices = (): BoundExpression[] => args.map((argument) => toArrayIndex(binder, argument.operand));
  return counted ?? { kind: 'element', array, indices: indices(), type: type.element, span };
}

/** `items[^1]` and `items[1..]` on any type that has a `Length` or `Count`. */
function countedAccess(
  binder: Binder,
  receiver: BoundExpression,
  { operand }: Argument,
  at: Node,
): BoundExpression | undefined {
  const isIndex = asLibraryType(operand.type, 'System.Index') !== undefined;
  if (!isIndex && !asLibraryType(operand.type, 'System.Range')) return undefined;
  const held = temporary(receiver.type, receiver.span);
  const length = lengthOf(binder, held);
  if (!length) return undefined;
  const [first, value] = [assign(held, receiver), toValue(binder, operand)];
  if (!isIndex) return slice(binder, first, length, value, at);
  return accessElement(binder, onValue(first), [byValue(offsetOf(value, length))], at);
}
