import type { BoundExpression } from '../../bound/expressions';
import type { Parameter, RefKind } from '../../symbols/definitions';
import type { Argument as ArgumentSyntax, Identifier, Node } from '../../syntax/ast';
import { type Binder, invalid } from '../binder';
import { abandon } from '../conversions/convert';
import { checkVariable } from '../expressions/assignability';
import { bindOperand } from '../expressions/bind-expression';
import { bindTarget } from '../expressions/targets';
import { isDeferred, type Operand } from '../operands';

export interface Argument {
  readonly operand: Operand;
  readonly refKind: RefKind;
  readonly name?: Identifier;
  /** The `this` of an extension method, which admits fewer conversions. */
  readonly isReceiver?: boolean;
}

export function byValue(operand: Operand): Argument {
  return { operand, refKind: 'none' };
}

export function bindArguments(binder: Binder, syntax: readonly ArgumentSyntax[]): Argument[] {
  return syntax.map(({ name, refKind, value }) => {
    if (refKind === 'none') return { name, refKind, operand: bindOperand(binder, value) };
    const target = refKind === 'out' ? bindTarget(binder, value) : bindOperand(binder, value);
    return { name, refKind, operand: isDeferred(target) ? target : checkVariable(binder, target, refKind) };
  });
}

/** Stands for a call that could not be bound. */
export function abandonCall(
  binder: Binder,
  at: Node,
  receiver: BoundExpression | undefined,
  args: readonly Argument[],
): BoundExpression {
  const parts = args.map(({ operand }) => abandon(binder, operand));
  return invalid(binder, at, receiver ? [receiver, ...parts] : parts);
}

export type MappingFailure =
  | { readonly kind: 'tooMany' }
  | { readonly kind: 'missing'; readonly parameter: Parameter }
  | { readonly kind: 'unknownName' | 'duplicateName' | 'misplacedName'; readonly name: Identifier };

/** For each argument, the index of its parameter. In the expanded form several may share the `params` parameter. */
export function mapArguments(
  parameters: readonly Parameter[],
  args: readonly Argument[],
  isExpanded: boolean,
  allowOmitted: boolean,
): number[] | MappingFailure {
  const last = parameters.length - 1;
  const mapping: number[] = [];
  let misplaced: Identifier | undefined;
  for (const [position, { name }] of args.entries()) {
    if (!name) {
      if (misplaced) return { kind: 'misplacedName', name: misplaced };
      if (position > last && !isExpanded) return { kind: 'tooMany' };
      mapping.push(Math.min(position, last));
      continue;
    }
    const index = parameters.findIndex((parameter) => parameter.name === name.text);
    if (index < 0) return { kind: 'unknownName', name };
    if (mapping.includes(index)) return { kind: 'duplicateName', name };
    if (index !== position) misplaced ??= name;
    mapping.push(index);
  }
  const parameter = parameters.find(
    ({ defaultValue }, index) =>
      !mapping.includes(index) && !(allowOmitted && defaultValue) && !(isExpanded && index === last),
  );
  return parameter ? { kind: 'missing', parameter } : mapping;
}
