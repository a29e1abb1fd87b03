import type { BoundExpression } from '../../bound/expressions';
import { displayType } from '../../symbols/display';
import { effectiveClass } from '../../symbols/subtyping';
import { isCopyConstructor, isValueType, methodsNamed } from '../../symbols/type-facts';
import type { NamedType } from '../../symbols/types';
import type { ObjectInitializer, WithExpression } from '../../syntax/ast';
import { type Binder, invalid, report } from '../binder';
import { construct, fieldUse, hold, intrinsic, sequence } from '../nodes';
import { bindConverted, bindValue } from './bind-expression';
import { initialize } from './initializers';

export function bindWith(binder: Binder, syntax: WithExpression): BoundExpression {
  const original = bindValue(binder, syntax.operand);
  const { type } = original;
  if (type.kind === 'named' && type.definition.isAnonymous)
    return changeAnonymous(binder, original, type, syntax.initializer);
  if (isValueType(type)) return initialize(binder, original, syntax.initializer);
  const record = effectiveClass(binder.core, type);
  if (record.definition.isRecord) return initialize(binder, copyRecord(binder, original, record), syntax.initializer);
  if (type.kind !== 'error') report(binder, 'CS8858', syntax.operand, displayType(type));
  return initialize(binder, invalid(binder, syntax, [original]), syntax.initializer);
}

/** Declarations refuse a copy constructor in a record that has a base or derived record, so the static type decides. */
function copyRecord(binder: Binder, original: BoundExpression, record: NamedType): BoundExpression {
  const { type, span } = original;
  const method = methodsNamed(record, '.ctor').find((candidate) => isCopyConstructor(candidate.definition));
  return method
    ? { kind: 'new', method, args: [original], type, span }
    : intrinsic(binder.core, 'Clone', [type], [original], span);
}

function changeAnonymous(
  binder: Binder,
  original: BoundExpression,
  type: NamedType,
  syntax: ObjectInitializer,
): BoundExpression {
  const effects: BoundExpression[] = [];
  const held = hold(effects, original);
  const { fields } = type.definition;
  const values: BoundExpression[] = fields.map((field) => fieldUse(held, type, field, held.span));
  for (const { target, value } of syntax.members) {
    const name = target.kind === 'member' ? target.name.text : '';
    const index = fields.findIndex((field) => field.name === name);
    if (index < 0 || value.kind === 'objectInitializer' || value.kind === 'collectionInitializer') {
      return report(binder, 'CS0117', target, displayType(type), name);
    }
    values[index] = hold(effects, bindConverted(binder, value, values[index].type));
  }
  return sequence(effects, construct(type, values, original.span));
}
