import type { BoundExpression } from '../../bound/expressions';
import type { BoundStatement } from '../../bound/statements';
import type { Span } from '../../source';
import { displayType } from '../../symbols/display';
import { asLibraryType, isValueType } from '../../symbols/type-facts';
import type { LockStatement } from '../../syntax/ast';
import { type Binder, nested, report, spanOf } from '../binder';
import { asReference } from '../conversions/apply';
import { bindValue } from '../expressions/bind-expression';
import { closeScope } from '../locals';
import { assign, call, libraryMethod, temporary } from '../nodes';
import { bindEmbedded } from './blocks';
import { evaluate, protect, suspends } from './builders';

const lockType = 'System.Threading.Lock';

export function bindLock(outer: Binder, syntax: LockStatement): BoundStatement {
  const binder = nested(outer);
  const span = spanOf(binder, syntax);
  const value = bindValue(binder, syntax.target);
  if (isValueType(value.type)) report(binder, 'CS0185', syntax.target, displayType(value.type));
  const errors = binder.diagnostics.errorCount;
  const body = bindEmbedded(binder, syntax.body, { inLock: true });
  // An `await` here has had its own error, so what suspends is a `yield`.
  if (asLibraryType(value.type, lockType) && binder.diagnostics.errorCount === errors && suspends(body))
    report(binder, 'CS4007_lock', syntax.target, `${lockType}.Scope`);
  return closeScope(binder, syntax, locked(binder, value, body, span));
}

/** Runs the body while holding the value's lock. */
export function locked(binder: Binder, value: BoundExpression, body: BoundStatement, span: Span): BoundStatement[] {
  const target = asReference(binder, value);
  const held = temporary(target.type, span);
  const lock = asLibraryType(value.type, lockType);
  const [enter, exit] = ['Enter', 'Exit'].map((name) =>
    evaluate(
      lock
        ? call(held, libraryMethod(lock, name, 0), [], span)
        : call(undefined, libraryMethod(binder.core.named('System.Threading.Monitor'), name, 1), [held], span),
    ),
  );
  return [evaluate(assign(held, target)), enter, protect(body, exit, span)];
}
