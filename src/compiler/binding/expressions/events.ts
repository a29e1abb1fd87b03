import type { BoundExpression } from '../../bound/expressions';
import type { TypeDefinition } from '../../symbols/definitions';
import { displayMember, displayType } from '../../symbols/display';
import type { AssignmentExpression } from '../../syntax/ast';
import { type Binder, report, spanOf, tentative } from '../binder';
import { convert } from '../conversions/convert';
import { call, fieldUse } from '../nodes';
import type { EventMeaning } from '../operands';
import { bindOperand } from './bind-expression';

/** Inside its own type, a field-like event is also the field that holds its handlers. */
export function eventAsField(binder: Binder, { event, owner, receiver, span, name }: EventMeaning): BoundExpression {
  if (!event.backingField) return report(binder, 'CS0079', name, displayMember(event, owner));
  for (let type: TypeDefinition | undefined = binder.member.owner; type; type = type.container) {
    if (type === event.owner) return fieldUse(receiver, owner, event.backingField, span);
  }
  return report(binder, 'CS0070', name, displayMember(event, owner), displayType(owner));
}

/** `+=` or `-=` on an event. */
export function bindSubscription(binder: Binder, target: EventMeaning, syntax: AssignmentExpression): BoundExpression {
  const { event, owner, receiver, isBase } = target;
  const accessor = owner.method(syntax.operator === '+' ? event.adder : event.remover);
  const operand = bindOperand(binder, syntax.right);
  const attempt = tentative(binder);
  const handler = convert(attempt, operand, accessor.parameters[0].type);
  // Roslyn blames the whole subscription for a handler of the wrong shape.
  const own =
    operand.kind === 'unboundLambda'
      ? operand.syntax.arrow
      : operand.kind === 'methodGroup'
        ? operand.name
        : operand.span;
  for (const entry of attempt.diagnostics.reports) {
    const isOfShape = entry.span.start === own.start && /^CS(0029|0123|0266|1593|1661)/.test(entry.code);
    binder.diagnostics.add(isOfShape ? { ...entry, span: spanOf(binder, syntax) } : entry);
  }
  return { ...call(receiver, accessor, [handler], spanOf(binder, syntax)), isBase };
}
