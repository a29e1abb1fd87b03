/** A `switch` statement tests its cases in order, and jumps to the section of the first that matches. */
import type { BoundExpression } from '../../bound/expressions';
import type { BoundStatement, Label } from '../../bound/statements';
import type { Span } from '../../source';
import { displayType } from '../../symbols/display';
import { withoutNullable } from '../../symbols/type-facts';
import type { SwitchLabel, SwitchSection, SwitchStatement } from '../../syntax/ast';
import { type Binder, nested, report, spanOf, tentative } from '../binder';
import { asReference } from '../conversions/apply';
import { convert } from '../conversions/convert';
import { bindOperand, bindValue } from '../expressions/bind-expression';
import { closeScope } from '../locals';
import { hold, intrinsic } from '../nodes';
import type { Operand } from '../operands';
import { Cases } from '../patterns/cases';
import { announce, bindStatements, reportUnusedLabels } from './blocks';
import { evaluate, jump, place, when } from './builders';

interface Section {
  readonly syntax: SwitchSection;
  readonly label: Label;
  /** Holds the variables of its patterns. Those of its statements belong to the whole switch. */
  readonly binder: Binder;
}

export function bindSwitch(outer: Binder, syntax: SwitchStatement): BoundStatement[] {
  const span = spanOf(outer, syntax);
  const value = bindValue(outer, syntax.operand);
  const effects: BoundExpression[] = [];
  const input = hold(effects, value);
  const breakTo: Label = { name: 'break' };
  /** The sections' labels by the text of a constant, with `default` under undefined. */
  const targets = new Map<string | undefined, Label>();
  const switchLabel = (operand: Operand | undefined, at: Span): Label | undefined => {
    const key = operand && constantKey(outer, operand, input);
    const label = operand && key === undefined ? undefined : targets.get(key);
    if (!label) report(outer, 'CS0159', at, operand ? `case ${key}:` : 'default:');
    return label;
  };
  const binder = nested(outer, { breakTo, switchLabel });
  const sections = syntax.sections.map(
    (section): Section => ({ syntax: section, label: { name: 'case' }, binder: nested(binder) }),
  );
  announce(
    binder,
    syntax.sections.flatMap(({ statements }) => statements),
  );

  const cases = new Cases(input);
  const tests = sections.flatMap((section) =>
    section.syntax.labels.flatMap((label) => bindLabel(section, label, cases, input, targets)),
  );
  const otherwise = targets.get(undefined) ?? (cases.coverEverything(binder) ? undefined : breakTo);
  const exception = intrinsic(binder.core, 'NoMatch', [], [asReference(binder, input)], span);
  const unmatched = otherwise
    ? jump(otherwise, span)
    : evaluate({ kind: 'throw', exception, type: binder.core.of('void'), span });
  const bodies = sections.flatMap((section) => bindSection(binder, section, section === sections.at(-1)));
  reportUnusedLabels(binder);
  return [...effects.map(evaluate), closeScope(binder, syntax, [...tests, unmatched, ...bodies]), place(breakTo, span)];
}

function constantKey(binder: Binder, operand: Operand, input: BoundExpression): string | undefined {
  if (operand.kind === 'null') return 'null';
  const type = withoutNullable(input.type);
  const constant = type.keyword === 'object' ? operand : convert(tentative(binder), operand, type);
  if (constant.kind !== 'literal') return undefined;
  const text = typeof constant.value === 'string' ? JSON.stringify(constant.value) : String(constant.value);
  return type.keyword === 'object' ? `${text} as ${displayType(constant.type)}` : text;
}

function bindLabel(
  { binder, label }: Section,
  syntax: SwitchLabel,
  cases: Cases,
  input: BoundExpression,
  targets: Map<string | undefined, Label>,
): BoundStatement[] {
  const { pattern, guard } = syntax;
  const isConstant = pattern?.kind === 'constantPattern' && !guard;
  const key = isConstant ? constantKey(binder, bindOperand(tentative(binder), pattern.value), input) : undefined;
  const isRepeated = (!pattern || key !== undefined) && targets.has(key);
  if (isRepeated) report(binder, 'CS0152', syntax, key ?? 'default');
  else if (!pattern || key !== undefined) targets.set(key, label);
  if (!pattern) return [];
  const { test, isUnreachable } = cases.bind(binder, pattern, guard);
  if (isUnreachable && !isRepeated) report(binder, 'CS8120', pattern);
  return [when(test, jump(label, test.span))];
}

function bindSection(whole: Binder, { syntax, label, binder }: Section, isLast: boolean): BoundStatement[] {
  // The statements declare into the switch's own scope, which sees this section's pattern variables only meanwhile.
  const borrowed = [...binder.locals.entries].filter(([name]) => !whole.locals.entries.has(name));
  for (const [name, entry] of borrowed) whole.locals.entries.set(name, entry);
  whole.locals.variables.push(...binder.locals.variables);
  const statements = bindStatements(whole, syntax.statements);
  for (const [name] of borrowed) whole.locals.entries.delete(name);

  const span = spanOf(whole, syntax.labels[syntax.labels.length - 1]);
  const argument = span.file.text.slice(span.start, span.end);
  return [
    place(label, span),
    ...statements,
    { kind: 'mustNotReach', span, code: isLast ? 'CS8070' : 'CS0163', argument },
  ];
}
