/** Patterns that take their subject apart: positional, property and list patterns. */

import type { BoundExpression } from '../../bound/expressions';
import { displayType } from '../../symbols/display';
import type { Identifier, ListPattern, Pattern, RecursivePattern } from '../../syntax/ast';
import { type Binder, invalid, refuse, report, resolveType, spanOf } from '../binder';
import { toValue } from '../conversions/natural-type';
import { checkReadable, toOperand } from '../expressions/bind-expression';
import { accessElement } from '../expressions/element-access';
import { bindExtensionProperty } from '../expressions/extension-properties';
import { bindMember, onValue, plainName } from '../expressions/member-access';
import { lookUpMembers } from '../expressions/member-lookup';
import { reportMissingMember } from '../expressions/missing-members';
import { lengthOf, newIndex, newRange } from '../expressions/ranges';
import { hold, intLiteral, intOperation } from '../nodes';
import { isFaulty } from '../operands';
import { split } from '../operators/deconstruction';
import { byValue } from '../overloads/arguments';
import {
  all,
  always,
  bindPattern,
  compareWith,
  failed,
  type Matcher,
  matchPresent,
  matchType,
  type Subject,
} from './patterns';

export function matchRecursive(binder: Binder, pattern: RecursivePattern, subject: Subject): Matcher {
  const whole = pattern.type
    ? matchType(binder, subject, resolveType(binder, pattern.type), pattern.type)
    : matchPresent(binder, subject);
  const { narrowed } = whole;
  const matchers = [whole];
  if (pattern.positional && !pattern.type && narrowed.type.keyword === 'object') {
    refuse(binder, pattern, "a positional pattern on an 'object'");
    return failed(binder, pattern);
  }
  if (pattern.positional) {
    const effects: BoundExpression[] = [];
    const parts = split(
      binder,
      { ...narrowed, span: spanOf(binder, pattern) },
      pattern.positional.length,
      effects,
      pattern,
    );
    const inner = pattern.positional.map(({ pattern: part }, index) =>
      bindPattern(binder, part, {
        value: toValue(binder, parts[index]),
        path: `${subject.path}.${typeKey(narrowed)}#${index}`,
      }),
    );
    matchers.push(always(binder, narrowed, effects), ...inner);
  }
  for (const { path, pattern: part } of pattern.properties ?? []) {
    matchers.push(matchMember(binder, { value: narrowed, path: subject.path }, path, part));
  }
  return all(binder, matchers, narrowed);
}

/** Two types deconstruct in their own ways, so their parts are different parts. */
function typeKey({ type }: BoundExpression): string {
  return displayType(type.erased);
}

/** Evaluates a part of the subject once, and matches it. */
function matchPart(binder: Binder, part: BoundExpression, path: string, match: (subject: Subject) => Matcher): Matcher {
  const effects: BoundExpression[] = [];
  const value = hold(effects, part);
  return all(binder, [always(binder, value, effects), match({ value, path })]);
}

function matchMember(
  binder: Binder,
  subject: Subject,
  [name, ...deeper]: readonly Identifier[],
  pattern: Pattern,
): Matcher {
  if (!name) return bindPattern(binder, pattern, subject);
  return matchPart(binder, readMember(binder, subject.value, name), `${subject.path}.${name.text}`, (part) => {
    if (deeper.length === 0) return bindPattern(binder, pattern, part);
    const present = matchPresent(binder, part);
    return all(binder, [present, matchMember(binder, { ...part, value: present.narrowed }, deeper, pattern)]);
  });
}

function readMember(binder: Binder, value: BoundExpression, name: Identifier): BoundExpression {
  const { type } = value;
  if (isFaulty(value)) return invalid(binder, name);
  const { found, inaccessible } = lookUpMembers(binder, type, name.text);
  const isTupleElement = type.kind === 'named' && type.tupleNames?.includes(name.text);
  if (found.length === 0 && !inaccessible && !isTupleElement) {
    const extension = bindExtensionProperty(binder, onValue(value), plainName(name), name);
    return extension ? checkReadable(binder, extension) : reportMissingMember(binder, type, name, false);
  }
  if (found[0]?.member.kind === 'method') return report(binder, 'CS0154', name, name.text);
  return toValue(
    binder,
    checkReadable(binder, toOperand(binder, bindMember(binder, onValue(value), plainName(name), name), name)),
  );
}

export function matchList(binder: Binder, pattern: ListPattern, subject: Subject): Matcher {
  const { core } = binder;
  const span = spanOf(binder, pattern);
  const present = matchPresent(binder, subject);
  const list = present.narrowed;
  const length = lengthOf(binder, list);
  if (!length) {
    if (!isFaulty(list)) report(binder, 'CS8985', pattern, displayType(list.type));
    const unknown = { value: invalid(binder, pattern), path: '' };
    const inner = pattern.elements.flatMap((it) => (it.kind === 'slicePattern' ? (it.pattern ?? []) : [it]));
    return all(binder, [...inner.map((it) => bindPattern(binder, it, unknown)), failed(binder, pattern)]);
  }
  const { elements } = pattern;
  const slice = elements.findIndex(({ kind }) => kind === 'slicePattern');
  const at = (index: BoundExpression): BoundExpression =>
    accessElement(binder, onValue(list), [byValue(index)], pattern);
  const number = (value: number): ReturnType<typeof intLiteral> => intLiteral(core, value, span);

  const contents = matchPart(binder, length, `${subject.path}.Length`, (count) => {
    const counted = compareWith(
      binder,
      count,
      slice < 0 ? '==' : '>=',
      number(elements.length - (slice < 0 ? 0 : 1)),
      pattern,
    );
    const items = elements.flatMap((element, index): Matcher[] => {
      const fromEnd = elements.length - index;
      const inner = index === slice && element.kind === 'slicePattern' ? element.pattern : element;
      if (!inner || inner.kind === 'discardPattern') return [];
      const match = (part: Subject): Matcher => bindPattern(binder, inner, part);
      if (slice < 0 || index < slice) return [matchPart(binder, at(number(index)), `${subject.path}[${index}]`, match)];
      if (index > slice)
        return [
          matchPart(
            binder,
            at(intOperation(core, count.value, '-', number(fromEnd))),
            `${subject.path}[^${fromEnd}]`,
            match,
          ),
        ];
      const range = newRange(
        binder,
        newIndex(binder, number(index), false, pattern),
        newIndex(binder, number(fromEnd - 1), true, pattern),
        pattern,
      );
      return [matchPart(binder, at(range), `${subject.path}[${index}..^${fromEnd - 1}]`, match)];
    });
    return all(binder, [counted, ...items]);
  });
  return all(binder, [present, contents], list);
}
