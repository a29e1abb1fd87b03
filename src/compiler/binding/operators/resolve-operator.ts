/** Chooses among the forms of an operator: those that the operands' types declare, or else the language's own. */

import type { BoundExpression } from '../../bound/expressions';
import type { Span } from '../../source';
import type { Method } from '../../symbols/method';
import { effectiveClass } from '../../symbols/subtyping';
import { isValueType, methodsNamed, nullableUnderlying, withoutNullable } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type { Binder } from '../binder';
import { converts } from '../conversions/classify';
import { convert } from '../conversions/convert';
import { lookupChain } from '../expressions/member-lookup';
import { isUnmodelledMember } from '../expressions/missing-members';
import { allOf, boolLiteral, call, conditional, hold, isNull, logical, not, retype, sequence } from '../nodes';
import type { Operand } from '../operands';
import { bestOf, compareConversions, unanimous } from '../overloads/betterness';
import { passAs } from '../overloads/pass-arguments';
import { isTask } from '../task-types';

export interface OperatorForm {
  readonly parameters: readonly TypeSymbol[];
  readonly result: TypeSymbol;
  /** Takes operands that have the parameters' types. */
  build(operands: readonly BoundExpression[], span: Span): BoundExpression;
  readonly method?: Method;
  /** Among forms that the operands suit equally, the lowest wins. */
  readonly rank?: number;
}

const comparisons = ['==', '!=', '<', '<=', '>', '>='];

export function isComparison(operator: string): boolean {
  return comparisons.includes(operator);
}

export function applyForm(
  binder: Binder,
  form: OperatorForm,
  operands: readonly Operand[],
  span: Span,
): BoundExpression {
  const values = operands.map((operand, index) => convert(binder, operand, form.parameters[index]));
  return values.some(({ kind }) => kind === 'invalid')
    ? { kind: 'invalid', type: binder.core.error, span, parts: values }
    : form.build(values, span);
}

/** The forms that the operands can be converted for, with lifted ones if an operand may be null. */
export function applicableForms(
  binder: Binder,
  operator: string,
  forms: readonly OperatorForm[],
  operands: readonly Operand[],
): OperatorForm[] {
  const mayBeNull = operands.some((operand) => operand.kind === 'null' || nullableUnderlying(operand.type));
  const lifted = mayBeNull ? forms.filter(isLiftable).map((form) => lift(binder, operator, form)) : [];
  return [...forms, ...lifted].filter(({ parameters }) =>
    operands.every((operand, index) => converts(binder, operand, parameters[index])),
  );
}

export function bestForm(
  binder: Binder,
  forms: readonly OperatorForm[],
  operands: readonly Operand[],
): OperatorForm | undefined {
  return bestOf(
    forms,
    (a, b) =>
      unanimous(
        operands.map((operand, index) => compareConversions(binder, operand, a.parameters[index], b.parameters[index])),
      ) || (b.rank ?? 0) - (a.rank ?? 0),
  );
}

export function declaredForms(binder: Binder, name: string, operands: readonly Operand[]): OperatorForm[] {
  const forms = new Map<Method, OperatorForm>();
  for (const type of declaringTypes(operands)) {
    const constrainedTo = type.kind === 'parameter' ? type : undefined;
    for (const method of lookupChain(binder, type).flatMap((owner) => methodsNamed(owner, name))) {
      if (method.parameters.length !== operands.length) continue;
      forms.set(method, {
        method,
        parameters: method.parameters.map((parameter) => parameter.type),
        result: method.returnType,
        build: (values, span) => {
          const args = values.map((value, index) => passAs(method.parameters[index], value));
          return { ...call(undefined, method, args, span), constrainedTo };
        },
      });
    }
  }
  return [...forms.values()];
}

function declaringTypes(operands: readonly Operand[]): TypeSymbol[] {
  return operands.flatMap(({ type }) => (type && !withoutNullable(type).keyword ? [withoutNullable(type)] : []));
}

/** An operand's type for which real .NET declares this operator and we do not. */
export function typeLackingOperator(
  binder: Binder,
  name: string,
  operands: readonly Operand[],
): TypeSymbol | undefined {
  // A task beside something else is a forgotten await.
  if (operands.some(({ type }) => isTask(type)) && !operands.every(({ type }) => isTask(type))) return undefined;
  return declaringTypes(operands).find(
    (type) => isValueType(effectiveClass(binder.core, type)) && isUnmodelledMember(binder, type, name),
  );
}

function isLiftable({ parameters, result }: OperatorForm): boolean {
  return [...parameters, result].every((type) => isValueType(type) && !nullableUnderlying(type));
}

/** The same operator over `T?`: null in, null out, except that comparisons give a `bool`. */
function lift(binder: Binder, operator: string, form: OperatorForm): OperatorForm {
  const { core } = binder;
  const result = isComparison(operator) ? form.result : core.nullable(form.result);
  const build = (operands: readonly BoundExpression[], span: Span): BoundExpression => {
    const effects: BoundExpression[] = [];
    const held = operands.map((operand) => hold(effects, operand));
    const present = allOf(
      core,
      held.map((value) => not(isNull(core, value))),
      span,
    );
    const plain = held.map((value, index) => retype(value, form.parameters[index]));
    const computed = retype(form.build(plain, span), result);
    return sequence(
      effects,
      conditional(present, computed, withNullOperand(binder, operator, held, result, span), span),
      span,
    );
  };
  return { parameters: form.parameters.map((type) => core.nullable(type)), result, build, rank: (form.rank ?? 0) + 10 };
}

function withNullOperand(
  binder: Binder,
  operator: string,
  operands: readonly BoundExpression[],
  result: TypeSymbol,
  span: Span,
): BoundExpression {
  const { core } = binder;
  const none: BoundExpression = { kind: 'default', type: result, span };
  if (operator === '==' || operator === '!=') {
    const bothNull = logical('&&', isNull(core, operands[0]), isNull(core, operands[1]));
    return operator === '==' ? bothNull : not(bothNull);
  }
  if (isComparison(operator)) return boolLiteral(core, false, span);
  if (withoutNullable(result).keyword !== 'bool' || (operator !== '&' && operator !== '|')) return none;
  // Three-valued logic: false decides an `&`, and true an `|`, whatever the unknown operand is.
  const known = conditional(isNull(core, operands[0]), operands[1], operands[0]);
  const value = retype(known, core.of('bool'));
  return conditional(logical('&&', not(isNull(core, known)), operator === '|' ? value : not(value)), known, none);
}
