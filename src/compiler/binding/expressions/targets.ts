/** What can receive a value: an existing variable, a new one, or a discard. */
import type { Variable } from '../../bound/functions';
import type { TypeSymbol } from '../../symbols/types';
import type { Designation, Expression, Node } from '../../syntax/ast';
import { type Binder, isVar, report, resolveType, spanOf } from '../binder';
import { declareName, declareVariable } from '../locals';
import { temporary } from '../nodes';
import type { Operand } from '../operands';
import { bindMeaning, toOperand } from './bind-expression';
import { isDeclared } from './names';

export function isDiscard(binder: Binder, syntax: Expression): boolean {
  return syntax.kind === 'name' && syntax.name.text === '_' && !isDeclared(binder, '_');
}

function discard(binder: Binder, at: Node): Operand {
  const span = spanOf(binder, at);
  return { kind: 'implicitVariable', span, declare: (type) => temporary(type, span) };
}

/** Declares a variable or a discard. Without a type, that happens once the value's type is known. */
export function designate(
  binder: Binder,
  designation: Exclude<Designation, { kind: 'parenthesized' }>,
  type: TypeSymbol | undefined,
  origin: Variable['origin'] = 'pattern',
): Operand {
  const span = spanOf(binder, designation);
  if (designation.kind === 'discard') return type ? temporary(type, span) : discard(binder, designation);
  const { name } = designation;
  if (type) return declareVariable(binder, name, type, origin);
  declareName(binder, name, { kind: 'pending' });
  return { kind: 'implicitVariable', span, declare: (inferred) => declareVariable(binder, name, inferred, origin) };
}

/** The operand of `out`, or one target of a deconstruction. It is not checked for being writable. */
export function bindTarget(binder: Binder, syntax: Expression): Operand {
  if (isDiscard(binder, syntax)) return discard(binder, syntax);
  if (syntax.kind !== 'declaration') return toOperand(binder, bindMeaning(binder, syntax), syntax);
  if (syntax.designation.kind === 'parenthesized') return report(binder, 'CS8185', syntax);
  return designate(
    binder,
    syntax.designation,
    isVar(binder, syntax.type) ? undefined : resolveType(binder, syntax.type),
  );
}
