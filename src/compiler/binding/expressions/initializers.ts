/** Object and collection initializers, as assignments and calls of `Add`. */

import type { BoundExpression } from '../../bound/expressions';
import { displayType } from '../../symbols/display';
import { isSubtype } from '../../symbols/subtyping';
import type { CollectionInitializer, MemberInitializer, ObjectInitializer } from '../../syntax/ast';
import { type Binder, invalid, report, tentative } from '../binder';
import { abandon } from '../conversions/convert';
import { assign, hold, sequence, temporary } from '../nodes';
import { isDeferred } from '../operands';
import { bindArguments, byValue } from '../overloads/arguments';
import { checkInitializable, isPlace } from './assignability';
import { bindConverted, bindOperand, checkReadable, toOperand } from './bind-expression';
import { accessElement } from './element-access';
import { bindExtensionProperty } from './extension-properties';
import { callByName } from './invocation';
import { bindMember, onValue, plainName } from './member-access';
import { lookUpMembers } from './member-lookup';
import { reportMissingMember } from './missing-members';

type Initializer = ObjectInitializer | CollectionInitializer;

export function initialize(binder: Binder, created: BoundExpression, syntax: Initializer): BoundExpression {
  const instance = temporary(created.type, created.span);
  const effects: BoundExpression[] = [assign(instance, created)];
  fill(binder, instance, syntax, effects);
  return sequence(effects, instance);
}

function fill(binder: Binder, instance: BoundExpression, syntax: Initializer, effects: BoundExpression[]): void {
  if (syntax.kind === 'objectInitializer') {
    const seen = new Set<string>();
    for (const member of syntax.members) {
      if (member.target.kind === 'member') {
        const { name } = member.target;
        if (seen.has(name.text)) report(binder, 'CS1912', name, name.text);
        seen.add(name.text);
      }
      fillMember(binder, instance, member, effects);
    }
    return;
  }
  const isCollection = isSubtype(binder.core, instance.type, binder.core.named('System.Collections.IEnumerable'));
  const receiver = isCollection ? instance : report(binder, 'CS1922', syntax, displayType(instance.type));
  for (const element of syntax.elements) {
    const args = element.arguments.map((argument) => byValue(bindOperand(binder, argument)));
    const attempt = tentative(binder);
    effects.push(callByName(attempt, receiver, 'Add', args, element));
    if (
      attempt.diagnostics.reports.some(
        ({ code, span }) => code.startsWith('CS1503') && args.some((it) => it.operand.span.start === span.start),
      )
    ) {
      report(binder, 'CS1950', element, `${displayType(instance.type)}.Add`);
    }
    binder.diagnostics.merge(attempt.diagnostics);
  }
}

function fillMember(
  binder: Binder,
  instance: BoundExpression,
  { target, value }: MemberInitializer,
  effects: BoundExpression[],
): void {
  const member = bindInitialized(binder, instance, target, effects);
  if (value.kind === 'objectInitializer' || value.kind === 'collectionInitializer') {
    fill(binder, checkReadable(binder, member), value, effects);
    return;
  }
  const place = checkInitializable(binder, member);
  const converted = bindConverted(binder, value, place.type);
  effects.push(isPlace(place) ? assign(place, converted) : invalid(binder, target, [place, converted]));
}

function bindInitialized(
  binder: Binder,
  instance: BoundExpression,
  target: MemberInitializer['target'],
  effects: BoundExpression[],
): BoundExpression {
  if (target.kind === 'index') {
    const args = bindArguments(binder, target.arguments).map((argument) =>
      isDeferred(argument.operand) ? argument : { ...argument, operand: hold(effects, argument.operand) },
    );
    return accessElement(binder, onValue(instance), args, target);
  }
  const { name } = target;
  const { type } = instance;
  if (type.kind === 'error') return invalid(binder, name);
  const { found, inaccessible } = lookUpMembers(binder, type, name.text, { through: type });
  const isTupleElement = type.kind === 'named' && type.tupleNames?.includes(name.text);
  if (found.length === 0 && !inaccessible && !isTupleElement) {
    return (
      bindExtensionProperty(binder, onValue(instance), plainName(name), name) ??
      reportMissingMember(binder, type, name, false)
    );
  }
  const member = toOperand(binder, bindMember(binder, onValue(instance), plainName(name), name), name);
  if (!isDeferred(member)) return member;
  report(binder, 'CS1913', name, name.text);
  return abandon(binder, member);
}
