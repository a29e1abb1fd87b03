import type { BoundStatement, Label } from '../../bound/statements';
import type { GotoCaseStatement, GotoStatement, JumpStatement } from '../../syntax/ast';
import { type Binder, report, spanOf } from '../binder';
import { bindOperand } from '../expressions/bind-expression';
import { jump } from './builders';

type Jump = JumpStatement<'break'> | JumpStatement<'continue'> | GotoStatement | GotoCaseStatement;

export function bindJump(binder: Binder, syntax: Jump): BoundStatement[] {
  const label = findTarget(binder, syntax);
  if (!label) return [];
  if (binder.around.leavesFinally?.(label)) {
    report(binder, 'CS0157', syntax);
    return [];
  }
  return [jump(label, spanOf(binder, syntax))];
}

function findTarget(binder: Binder, syntax: Jump): Label | undefined {
  const { breakTo, continueTo, switchLabel } = binder.around;
  switch (syntax.kind) {
    case 'break':
    case 'continue': {
      const label = syntax.kind === 'break' ? breakTo : continueTo;
      if (!label) report(binder, binder.around.hasOuterLoop ? 'CS1632' : 'CS0139', syntax);
      return label;
    }
    case 'goto': {
      const entry = binder.locals.findLabel(syntax.label.text);
      if (entry) entry.isUsed = true;
      else report(binder, 'CS0159', syntax.label, syntax.label.text);
      return entry?.label;
    }
    case 'gotoCase':
      if (!switchLabel) report(binder, 'CS0153', syntax);
      return switchLabel?.(syntax.value && bindOperand(binder, syntax.value), spanOf(binder, syntax));
  }
}

/** Tells the labels that lie outside a `finally` block which begins here. */
export function labelsOutside({ around, locals }: Binder): (label: Label) => boolean {
  return (label) =>
    label === around.breakTo || label === around.continueTo || locals.findLabel(label.name)?.label === label;
}
