import { maxTupleLength } from '../../symbols/core-types';
import type { Expression, TupleExpression } from '../../syntax/ast';
import { type Binder, refuse, report, spanOf } from '../binder';
import type { Operand } from '../operands';
import { bindOperand } from './bind-expression';

/** The name that a tuple element or an anonymous type's property takes from its expression. */
export function inferredName(syntax: Expression): string | undefined {
  if (syntax.kind === 'conditionalAccess') return inferredName(syntax.whenNotNull);
  if (syntax.kind === 'nullForgiving') return inferredName(syntax.operand);
  const name = syntax.kind === 'memberAccess' ? syntax.member : syntax;
  return name.kind === 'name' ? name.name.text : undefined;
}

export function bindTuple(binder: Binder, syntax: TupleExpression): Operand {
  if (syntax.elements.length > maxTupleLength)
    return refuse(binder, syntax, `tuples of more than ${maxTupleLength} elements`);
  const elements = syntax.elements.map(({ value }) => {
    const operand = bindOperand(binder, value);
    return operand.type?.keyword === 'void' ? report(binder, 'CS8210', value) : operand;
  });
  const candidates = syntax.elements.map(({ name, value }) => name?.text ?? inferredName(value));
  const names = syntax.elements.map(({ name }, index) => {
    const candidate = candidates[index];
    if (name && syntax.elements.slice(0, index).some((earlier) => earlier.name?.text === name.text))
      report(binder, 'CS8127', name);
    const isUsable =
      candidates.filter((other) => other === candidate).length === 1 &&
      !/^(Item\d+|Rest|ToString)$/.test(candidate ?? '');
    return name?.text ?? (isUsable ? candidate : undefined);
  });
  const types = elements.map(({ type }) => type);
  const type = types.every((element) => element !== undefined) ? binder.core.tuple(types, names) : undefined;
  return { kind: 'tupleLiteral', span: spanOf(binder, syntax), elements, names, type };
}
