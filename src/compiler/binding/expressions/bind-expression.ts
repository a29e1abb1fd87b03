import type { BoundExpression } from '../../bound/expressions';
import { displayMember, displayType } from '../../symbols/display';
import { methodsNamed } from '../../symbols/type-facts';
import { maxTypeSize, type TypeSymbol, typeTooBig } from '../../symbols/types';
import type { Expression, Node } from '../../syntax/ast';
import { type Binder, invalid, refuse, report, resolveType, spanOf } from '../binder';
import { converts } from '../conversions/classify';
import { cast, convert, defaultValue } from '../conversions/convert';
import { toValue } from '../conversions/natural-type';
import { call, retype } from '../nodes';
import { isDeferred, type Meaning, type Operand } from '../operands';
import { bindAssignment, bindIncrement } from '../operators/assignment';
import { bindBinary } from '../operators/binary';
import { bindUnary } from '../operators/unary';
import { hasMethods } from '../overloads/resolve';
import { bindIs } from '../patterns/is-expression';
import { bindSwitchExpression } from '../patterns/switch-expression';
import { bindArrayCreation } from './arrays';
import { isPlace } from './assignability';
import { bindAwait } from './await';
import { bindCollection } from './collections';
import { bindConditional, bindConditionalAccess, bindThrowExpression } from './conditionals';
import { bindAnonymousObject, bindObjectCreation } from './creation';
import { bindElementAccess } from './element-access';
import { eventAsField } from './events';
import { bindInterpolatedString } from './interpolation';
import { bindInvocation } from './invocation';
import { bindLiteral } from './literals';
import { bindMemberAccess } from './member-access';
import { reportMissingMethod } from './missing-members';
import { bindName, bindThis } from './names';
import { bindQuery } from './queries';
import { bindFromEnd, bindRange } from './ranges';
import { bindTuple } from './tuples';
import { bindAs, bindSizeOf, bindTypeOf } from './type-operators';
import { bindLambda } from './unbound-lambda';
import { bindWith } from './with';

/** What the syntax stands for, which may be a type or a namespace. Nothing is yet known to be readable. */
export function bindMeaning(binder: Binder, syntax: Expression): Meaning {
  const meaning = meaningOf(binder, syntax);
  binder.program.observer?.meaning(binder, syntax, meaning);
  return meaning;
}

function meaningOf(binder: Binder, syntax: Expression): Meaning {
  switch (syntax.kind) {
    case 'literal':
      return bindLiteral(binder, syntax);
    case 'interpolatedString':
      return bindInterpolatedString(binder, syntax);
    case 'name':
      return bindName(binder, syntax);
    case 'predefinedType':
      return { kind: 'type', type: resolveType(binder, syntax) };
    case 'this':
      return bindThis(binder, syntax);
    case 'base':
      return report(binder, 'CS0175', syntax);
    case 'parenthesized':
    case 'nullForgiving':
      return bindMeaning(binder, syntax.operand);
    case 'tuple':
      return bindTuple(binder, syntax);
    case 'declaration':
      return report(binder, 'CS8185', syntax);
    case 'memberAccess':
      return bindMemberAccess(binder, syntax);
    case 'invocation':
      return bindInvocation(binder, syntax);
    case 'elementAccess':
      return bindElementAccess(binder, syntax);
    case 'conditionalAccess':
      return bindConditionalAccess(binder, syntax);
    case 'conditionalReceiver':
      return binder.conditionalReceiver ?? invalid(binder, syntax);
    case 'unary':
      return bindUnary(binder, syntax);
    case 'increment':
      return bindIncrement(binder, syntax);
    case 'await':
      return bindAwait(binder, syntax);
    case 'fromEnd':
      return bindFromEnd(binder, syntax);
    case 'ref':
      return refuse(binder, syntax, "'ref' in this position");
    case 'throwExpression':
      return report(binder, 'CS8115', syntax);
    case 'binary':
      return bindBinary(binder, syntax);
    case 'assignment':
      return bindAssignment(binder, syntax);
    case 'conditional':
      return bindConditional(binder, syntax);
    case 'range':
      return bindRange(binder, syntax);
    case 'cast': {
      const value = cast(
        binder,
        bindOperand(binder, syntax.operand),
        resolveType(binder, syntax.type),
        spanOf(binder, syntax),
      );
      // Even a cast that changes nothing gives a value, not the variable.
      return isPlace(value) ? retype(value, value.type, spanOf(binder, syntax)) : value;
    }
    case 'as':
      return bindAs(binder, syntax);
    case 'is':
      return bindIs(binder, syntax);
    case 'switchExpression':
      return bindSwitchExpression(binder, syntax);
    case 'with':
      return bindWith(binder, syntax);
    case 'typeof':
      return bindTypeOf(binder, syntax);
    case 'sizeof':
      return bindSizeOf(binder, syntax);
    case 'default': {
      const span = spanOf(binder, syntax);
      return syntax.type ? defaultValue(resolveType(binder, syntax.type), span) : { kind: 'defaultLiteral', span };
    }
    case 'checked':
      return bindOperand({ ...binder, isChecked: syntax.isChecked }, syntax.operand);
    case 'objectCreation':
      return bindObjectCreation(binder, syntax);
    case 'arrayCreation':
      return bindArrayCreation(binder, syntax);
    case 'arrayInitializer':
      return report(binder, 'CS0623', syntax);
    case 'anonymousObject':
      return bindAnonymousObject(binder, syntax);
    case 'collection':
      return bindCollection(binder, syntax);
    case 'lambda':
      return bindLambda(binder, syntax);
    case 'query':
      return bindQuery(binder, syntax);
    case 'error':
      return invalid(binder, syntax);
  }
}

/** Requires a meaning to be a variable or a value, without asking whether it can be read. */
export function toOperand(binder: Binder, meaning: Meaning, at: Node): Operand {
  switch (meaning.kind) {
    case 'namespace':
      return report(binder, 'CS0118', at, meaning.name, 'namespace', 'variable');
    case 'type':
      if (meaning.type.kind === 'error') return invalid(binder, at);
      return report(binder, 'CS0119', at, displayType(meaning.type), 'type');
    case 'event':
      return eventAsField(binder, meaning);
    default:
      return meaning;
  }
}

export function checkReadable<Result extends Operand>(binder: Binder, operand: Result): Result | BoundExpression {
  if (operand.kind !== 'property') return operand;
  const name = displayMember(operand.property);
  if (!operand.getter) return report(binder, 'CS0154', operand.span, name);
  const through = operand.isBase ? undefined : operand.receiver?.type;
  return binder.scope.canAccess(operand.getter.definition, through)
    ? operand
    : report(binder, 'CS0271', operand.span, name);
}

/** A value, which may still be waiting for a type to convert to. Its span is all of the syntax. */
export function bindOperand(binder: Binder, syntax: Expression): Operand {
  const operand = checkReadable(binder, toOperand(binder, bindMeaning(binder, syntax), syntax));
  if (operand.type && operand.type.size > maxTypeSize) return report(binder, 'AL0002', syntax, typeTooBig);
  if (isDeferred(operand)) {
    return operand.kind === 'methodGroup' && !hasMethods(binder, operand)
      ? reportMissingMethod(binder, operand)
      : operand;
  }
  const isPlaced = operand.span.start === syntax.start && operand.span.end === syntax.end;
  return isPlaced || syntax.kind === 'parenthesized' || syntax.kind === 'checked'
    ? operand
    : { ...operand, span: spanOf(binder, syntax) };
}

/** For the places where C# also allows a `throw` expression. */
export function bindOperandOrThrow(binder: Binder, syntax: Expression): Operand {
  return syntax.kind === 'throwExpression' ? bindThrowExpression(binder, syntax) : bindOperand(binder, syntax);
}

export function bindValue(binder: Binder, syntax: Expression): BoundExpression {
  return toValue(binder, bindOperand(binder, syntax));
}

export function bindConverted(binder: Binder, syntax: Expression, type: TypeSymbol): BoundExpression {
  return convert(binder, bindOperand(binder, syntax), type);
}

export function bindCondition(binder: Binder, syntax: Expression): BoundExpression {
  const operand = bindOperand(binder, syntax);
  const bool = binder.core.of('bool');
  if (
    syntax.kind === 'assignment' &&
    operand.kind === 'assign' &&
    operand.value.kind === 'literal' &&
    operand.type === bool
  ) {
    report(binder, 'CS0665', syntax);
  }
  const isTrue = operand.type?.kind === 'named' ? methodsNamed(operand.type, 'op_True')[0] : undefined;
  if (!isTrue || converts(binder, operand, bool)) return convert(binder, operand, bool);
  return call(undefined, isTrue, [toValue(binder, operand)], operand.span);
}
