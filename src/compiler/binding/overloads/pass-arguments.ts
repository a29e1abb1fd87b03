/** Turns the arguments as written into one converted expression for each parameter. */

import type { BoundExpression } from '../../bound/expressions';
import { LineMap } from '../../diagnostics/line-map';
import type { Span } from '../../source';
import { hasAttribute, type Parameter } from '../../symbols/definitions';
import { displayMember } from '../../symbols/display';
import type { Method } from '../../symbols/method';
import { asLibraryType } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type { Node } from '../../syntax/ast';
import { type Binder, report, spanOf } from '../binder';
import { convert } from '../conversions/convert';
import { checkVariable } from '../expressions/assignability';
import { convertCollection } from '../expressions/collections';
import { bindDefaultValue } from '../members/constants';
import { assign, hold, intLiteral, literal, sequence, temporary } from '../nodes';
import { isDeferred } from '../operands';
import { type Match, suppliedParameters } from './applicability';
import type { Argument } from './arguments';

export function passArguments(binder: Binder, match: Match, args: readonly Argument[], at: Node): BoundExpression[] {
  const { method, mapping, targets, isExpanded } = match;
  const span = spanOf(binder, at);
  const isReordered = mapping.some((index, position) => position > 0 && index < mapping[position - 1]);
  const effects: BoundExpression[] = [];
  const values = args.map((argument, position) => {
    const parameter = method.parameters[mapping[position]];
    checkVolatile(binder, argument, method);
    const value = passAs(parameter, convertArgument(binder, argument, parameter, targets[position]));
    return isReordered ? holdArgument(effects, value) : value;
  });

  const passed = suppliedParameters(method).map((parameter, index): BoundExpression => {
    const own = values.filter((_, position) => mapping[position] === index);
    if (isExpanded && parameter.isParams) {
      const elements = own.map((operand) => ({ operand, spreads: undefined }));
      return convertCollection(binder, { kind: 'collectionLiteral', span, elements }, parameter.type);
    }
    return own[0] ?? passAs(parameter, omittedValue(binder, match, args, parameter, span));
  });

  // Named arguments are evaluated in the order in which they are written, before any is passed.
  return effects.length > 0 ? passed.with(0, sequence(effects, passed[0])) : passed;
}

function checkVolatile(binder: Binder, { operand, refKind }: Argument, { owner }: Method): void {
  const isWritten = (refKind === 'ref' || refKind === 'out') && !asLibraryType(owner, 'System.Threading.Interlocked');
  if (isWritten && operand.kind === 'field' && operand.field.isVolatile)
    report(binder, 'CS0420', operand.span, displayMember(operand.field));
}

function convertArgument(
  binder: Binder,
  { operand, refKind, isReceiver }: Argument,
  parameter: Parameter,
  target: TypeSymbol,
): BoundExpression {
  if (isDeferred(operand)) return convert(binder, operand, target);
  if (isReceiver && parameter.refKind === 'ref') return checkVariable(binder, operand, 'ref');
  return refKind === 'none' ? convert(binder, operand, target) : operand;
}

/** As `hold`, but an argument that is passed by reference stays the same variable, not a copy of its value. */
function holdArgument(effects: BoundExpression[], argument: BoundExpression): BoundExpression {
  if (argument.kind !== 'addressOf') return hold(effects, argument);
  if (argument.operand.kind === 'variable') return argument;
  const reference = temporary(argument.type, argument.span, 'ref');
  effects.push({ ...assign(reference, argument), rebinds: true });
  return { ...argument, operand: reference };
}

export function passAs({ refKind, type }: Parameter, operand: BoundExpression): BoundExpression {
  return refKind === 'none' ? operand : { kind: 'addressOf', operand, refKind, type, span: operand.span };
}

function omittedValue(
  binder: Binder,
  match: Match,
  args: readonly Argument[],
  parameter: Parameter,
  span: Span,
): BoundExpression {
  const text = (value: string): BoundExpression =>
    convert(binder, literal(value, binder.core.of('string'), span), parameter.type);
  if (hasAttribute(parameter, 'CallerLineNumber')) {
    return convert(
      binder,
      intLiteral(binder.core, new LineMap(span.file.text).lineAt(span.start), span),
      parameter.type,
    );
  }
  if (hasAttribute(parameter, 'CallerFilePath')) return text(span.file.name);
  if (hasAttribute(parameter, 'CallerMemberName')) {
    const member = binder.initialized ?? binder.member;
    const { name } = (member.kind === 'method' && member.associated) || member;
    return text(name === 'this[]' ? 'Item' : name);
  }
  const quoted = args[match.mapping.indexOf(quotedParameter(match.method, parameter))]?.operand.span;
  if (quoted) return text(quoted.file.text.slice(quoted.start, quoted.end));
  return { ...bindDefaultValue(binder.program, match.method.definition, parameter), span };
}

/** The index of the parameter that `[CallerArgumentExpression]` names, or -1. */
function quotedParameter(method: Method, { attributes }: Parameter): number {
  const argument = attributes.find(({ name }) => name === 'CallerArgumentExpression')?.args[0]?.value;
  const inner = argument?.kind === 'invocation' ? argument.arguments[0]?.value : argument;
  const name = inner?.kind === 'name' ? inner.name.text : undefined;
  const quoted = inner?.kind === 'literal' && inner.literal.type === 'string' ? inner.literal.value : name;
  return method.parameters.findIndex((parameter) => parameter.name === quoted);
}
