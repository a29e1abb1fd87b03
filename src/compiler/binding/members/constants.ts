/** Values that are known when compiling: `const` fields, enum members and the defaults of optional parameters. */
import type { BoundExpression, Invalid, Literal } from '../../bound/expressions';
import { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import { integerFormats } from '../../numerics/conversions';
import type { FieldDefinition, MethodDefinition, Parameter } from '../../symbols/definitions';
import { displayMember, displayType } from '../../symbols/display';
import { enumUnderlying, integerKeyword, isReferenceType } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type { Expression } from '../../syntax/ast';
import { type Binder, invalid, type ProgramContext, report } from '../binder';
import { converts } from '../conversions/classify';
import { convert, defaultValue } from '../conversions/convert';
import { bindConverted, bindOperand } from '../expressions/bind-expression';
import { literal } from '../nodes';
import { describeOperand, isFaulty } from '../operands';
import { memberBinder } from './member-binder';

export function bindConstant(binder: Binder, syntax: Expression, type: TypeSymbol, name: string): Literal | Invalid {
  const value = bindConverted(binder, syntax, type);
  if (value.kind === 'literal') return value;
  if (isFaulty(value)) return invalid(binder, syntax);
  const isBoxed = value.kind === 'convert' && value.operand.kind === 'literal' && isReferenceType(type);
  return report(binder, isBoxed ? 'CS0134' : 'CS0133', syntax, name, displayType(type));
}

/** Evaluates each `const` field once, in whatever order they need one another. */
export class Constants {
  private readonly values = new Map<FieldDefinition, Literal | Invalid | 'evaluating'>();

  constructor(private readonly diagnostics: DiagnosticBag) {}

  of(program: ProgramContext, field: FieldDefinition): Literal | Invalid {
    const known = this.values.get(field);
    if (known && known !== 'evaluating') return known;
    const binder = memberBinder(program, field, this.diagnostics);
    if (known) return report(binder, 'CS0110', field.span, displayMember(field));
    this.values.set(field, 'evaluating');
    try {
      const value = field.owner.kind === 'enum' ? enumValue(binder, field) : constValue(binder, field);
      this.values.set(field, value);
      return value;
    } catch (error) {
      // The stack may have run out, and the library's constants outlive this program.
      this.values.delete(field);
      throw error;
    }
  }
}

function constValue(binder: Binder, field: FieldDefinition): Literal | Invalid {
  return field.initializer
    ? bindConstant(binder, field.initializer, field.type, displayMember(field))
    : invalid(binder, field.span);
}

function enumValue(binder: Binder, field: FieldDefinition): Literal | Invalid {
  const underlying = enumUnderlying(field.type) ?? binder.core.of('int');
  const asMember = (value: Literal | Invalid): Literal | Invalid =>
    value.kind === 'literal' ? { ...value, type: field.type } : value;
  if (field.initializer) return asMember(bindConstant(binder, field.initializer, underlying, displayMember(field)));
  const { fields } = field.owner;
  const index = fields.indexOf(field);
  const base = fields.findLastIndex((other, position) => position < index && other.initializer !== undefined);
  const start = base < 0 ? defaultValue(underlying, field.span) : binder.program.constantOf(fields[base]);
  if (start.kind !== 'literal') return invalid(binder, field.span);
  const steps = index - Math.max(base, 0);
  const value = typeof start.value === 'bigint' ? start.value + BigInt(steps) : Number(start.value) + steps;
  if (value > integerFormats[integerKeyword(underlying) ?? 'int'].max)
    return report(binder, 'CS0543', field.span, displayMember(field));
  return literal(value, field.type, field.span);
}

/** `parameter` may have the type that a call gives it. Faults are reported only when `diagnostics` is given. */
export function bindDefaultValue(
  program: ProgramContext,
  method: MethodDefinition,
  parameter: Parameter,
  diagnostics = new DiagnosticBag(),
): BoundExpression {
  const binder: Binder = { ...memberBinder(program, method, diagnostics), instance: 'static' };
  const { defaultValue: syntax, type, name, span } = parameter;
  if (!syntax || syntax.kind === 'default') return defaultValue(type, span);
  const operand = bindOperand(binder, syntax);
  if (isFaulty(operand)) return invalid(binder, syntax);
  if (!converts(binder, operand, type))
    return report(binder, 'CS1750', span, describeOperand(operand), displayType(type));
  const value = convert(binder, operand, type);
  const isConstant = [operand, value].some(({ kind }) => kind === 'literal' || kind === 'default' || kind === 'null');
  return isConstant ? value : report(binder, 'CS1736', syntax, name);
}
