import type { BoundStatement, Catch } from '../../bound/statements';
import { displayType } from '../../symbols/display';
import { isSubtype } from '../../symbols/subtyping';
import { containsError } from '../../symbols/type-facts';
import type { CatchClause, ThrowStatement, TryStatement } from '../../syntax/ast';
import { type Binder, nested, report, resolveType, type Surroundings, spanOf } from '../binder';
import { bindCondition } from '../expressions/bind-expression';
import { bindThrown } from '../expressions/conditionals';
import { declareVariable } from '../locals';
import { bindBlock } from './blocks';
import { evaluate } from './builders';
import { labelsOutside } from './jumps';

export function bindThrow(binder: Binder, syntax: ThrowStatement): BoundStatement {
  const span = spanOf(binder, syntax);
  if (syntax.value)
    return evaluate({ kind: 'throw', exception: bindThrown(binder, syntax.value), type: binder.core.of('void'), span });
  const { inCatch } = binder.around;
  if (inCatch !== 'directly') report(binder, inCatch ? 'CS0724' : 'CS0156', syntax);
  return { kind: 'rethrow', span };
}

export function bindTry(binder: Binder, syntax: TryStatement): BoundStatement {
  const body = bindBlock(binder, syntax.body, syntax.catches.length > 0 ? { inTryWithCatch: true } : {});
  const catches: Catch[] = [];
  for (const [index, clause] of syntax.catches.entries()) {
    const followsGeneral = syntax.catches.slice(0, index).some(({ type, filter }) => !type && !filter);
    if (followsGeneral) report(binder, 'CS1017', clause);
    const bound = bindCatch(binder, clause, followsGeneral ? [] : catches);
    if (clause.filter && bound.filter?.kind === 'literal') {
      const isOnly = syntax.catches.length === 1 && !syntax.finally;
      report(binder, bound.filter.value ? 'CS7095' : isOnly ? 'CS8360' : 'CS8359', clause.filter);
    }
    catches.push(bound);
  }
  const around: Surroundings = {
    leavesFinally: labelsOutside(binder),
    inCatch: binder.around.inCatch && 'throughFinally',
  };
  return {
    kind: 'try',
    span: spanOf(binder, syntax),
    body,
    catches,
    finally: syntax.finally && bindBlock(binder, syntax.finally, around),
  };
}

function bindCatch(outer: Binder, clause: CatchClause, earlier: readonly Catch[]): Catch {
  const binder = nested(outer);
  const exception = binder.core.named('System.Exception');
  const type = clause.type ? resolveType(binder, clause.type) : exception;
  if (clause.type && !containsError(type)) {
    const wider = earlier.find(
      (other) => !other.filter && !containsError(other.type) && isSubtype(binder.core, type, other.type),
    );
    if (!isSubtype(binder.core, type, exception)) report(binder, 'CS0155', clause.type);
    else if (wider) report(binder, 'CS0160', clause.type, displayType(wider.type));
  }
  const variable = clause.name && declareVariable(binder, clause.name, type, 'catch').variable;
  const filter =
    clause.filter && bindCondition({ ...binder, around: { ...binder.around, inFilter: true } }, clause.filter);
  return {
    type,
    variables: binder.locals.variables,
    variable,
    filter,
    body: bindBlock(binder, clause.body, { inCatch: 'directly' }),
  };
}
