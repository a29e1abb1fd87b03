/** Builders of bound expressions, for the binder's own rewriting. They check nothing. */
import type {
  Assign,
  BoundExpression,
  Call,
  ComparisonOperator,
  FieldUse,
  Literal,
  Place,
  VariableUse,
} from '../bound/expressions';
import type { Variable } from '../bound/functions';
import type { Span } from '../source';
import type { ConstantValue } from '../symbols/constant';
import type { CoreTypes } from '../symbols/core-types';
import type { FieldDefinition, RefKind } from '../symbols/definitions';
import type { Method } from '../symbols/method';
import { methodsNamed } from '../symbols/type-facts';
import type { NamedType, TypeSymbol } from '../symbols/types';

export function literal(value: ConstantValue, type: TypeSymbol, span: Span): Literal {
  return { kind: 'literal', value, type, span };
}

export function boolLiteral(core: CoreTypes, value: boolean, span: Span): Literal {
  return literal(value, core.of('bool'), span);
}

export function intLiteral(core: CoreTypes, value: number, span: Span): Literal {
  return literal(value, core.of('int'), span);
}

export function use(variable: Variable, span: Span): VariableUse {
  return { kind: 'variable', variable, type: variable.type, span };
}

export function temporary(type: TypeSymbol, span: Span, refKind: RefKind = 'none'): VariableUse {
  return use({ name: '', span, type, refKind, origin: 'temporary' }, span);
}

export function assign(target: Place, value: BoundExpression, span: Span = value.span): Assign {
  return { kind: 'assign', target, value, type: target.type, span };
}

export function sequence(
  effects: readonly BoundExpression[],
  value: BoundExpression,
  span = value.span,
): BoundExpression {
  return effects.length === 0 ? value : { kind: 'sequence', effects, value, type: value.type, span };
}

/** Adds the evaluation of `value` to `effects`, and gives an expression that repeats its result. */
export function hold(effects: BoundExpression[], value: BoundExpression): BoundExpression {
  if (value.kind === 'literal') return value;
  const held = temporary(value.type, value.span);
  effects.push(assign(held, value));
  return held;
}

/** Evaluates `value` once, for an expression that needs it more than once. */
export function withHeld(value: BoundExpression, build: (held: BoundExpression) => BoundExpression): BoundExpression {
  const effects: BoundExpression[] = [];
  const held = hold(effects, value);
  return sequence(effects, build(held));
}

/** The same representation under another type. The result is a value: neither a variable nor a constant. */
export function retype(operand: BoundExpression, type: TypeSymbol, span: Span = operand.span): BoundExpression {
  return { kind: 'convert', conversion: 'identity', operand, type, span };
}

export function conditional(
  condition: BoundExpression,
  whenTrue: BoundExpression,
  whenFalse: BoundExpression,
  span: Span = condition.span,
): BoundExpression {
  return { kind: 'conditional', condition, whenTrue, whenFalse, type: whenFalse.type, span };
}

export function isNull(core: CoreTypes, operand: BoundExpression): BoundExpression {
  return { kind: 'isNull', operand, type: core.of('bool'), span: operand.span };
}

export function not(operand: BoundExpression): BoundExpression {
  return { kind: 'unary', operator: '!', operands: 'bool', operand, type: operand.type, span: operand.span };
}

export function logical(operator: '&&' | '||', left: BoundExpression, right: BoundExpression): BoundExpression {
  return { kind: 'logical', operator, left, right, type: left.type, span: left.span };
}

export function allOf(core: CoreTypes, tests: readonly BoundExpression[], span: Span): BoundExpression {
  return tests.length === 0 ? boolLiteral(core, true, span) : tests.reduce((all, test) => logical('&&', all, test));
}

export function intOperation(
  core: CoreTypes,
  left: BoundExpression,
  operator: '+' | '-' | ComparisonOperator,
  right: BoundExpression,
): BoundExpression {
  const type = core.of(operator === '+' || operator === '-' ? 'int' : 'bool');
  return { kind: 'binary', operator, operands: 'int', left, right, type, span: left.span };
}

export function fieldUse(
  receiver: BoundExpression | undefined,
  owner: NamedType,
  field: FieldDefinition,
  span: Span,
): FieldUse {
  return { kind: 'field', receiver, owner, field, type: field.type.substitute(owner.substitution), span };
}

export function tupleElement(tuple: BoundExpression, type: NamedType, index: number, span = tuple.span): FieldUse {
  return fieldUse(tuple, type, type.definition.fields[index], span);
}

export function call(
  receiver: BoundExpression | undefined,
  method: Method,
  args: readonly BoundExpression[],
  span: Span,
): Call {
  return { kind: 'call', receiver, method, args, type: method.returnType, span };
}

/** A method that the library is known to declare. */
export function libraryMethod(type: NamedType, name: string, parameterCount: number): Method {
  const method = methodsNamed(type, name).find(({ definition }) => definition.parameters.length === parameterCount);
  if (!method) throw new Error(`The library does not declare ${type.definition.fullName}.${name}.`);
  return method;
}

export function construct(type: NamedType, args: readonly BoundExpression[], span: Span): BoundExpression {
  return { kind: 'new', method: libraryMethod(type, '.ctor', args.length), args, type, span };
}

export function intrinsic(
  core: CoreTypes,
  name: string,
  typeArguments: readonly TypeSymbol[],
  args: readonly BoundExpression[],
  span: Span,
): Call {
  const method = libraryMethod(core.named('System.Runtime.CompilerServices.Intrinsics'), name, args.length);
  return call(undefined, method.withTypeArguments(typeArguments), args, span);
}
