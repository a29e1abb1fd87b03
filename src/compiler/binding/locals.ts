import type { VariableUse } from '../bound/expressions';
import type { Variable } from '../bound/functions';
import type { Block, BoundStatement } from '../bound/statements';
import type { RefKind } from '../symbols/definitions';
import type { TypeSymbol } from '../symbols/types';
import type { Identifier, Node } from '../syntax/ast';
import { type Binder, report, spanOf } from './binder';
import type { LocalSymbol } from './local-scope';
import { use } from './nodes';

/** Puts a name in the innermost scope, or settles the entry that the same declaration made earlier. */
export function declareName(binder: Binder, name: Identifier, symbol: LocalSymbol): void {
  if (name.text === '') return;
  binder.program.observer?.declared(binder, name, symbol);
  const { locals } = binder;
  const existing = locals.find(name.text);
  if (existing?.scope === locals) {
    if (existing.name === name) existing.symbol = symbol;
    else report(binder, 'CS0128', existing.name.start > name.start ? existing.name : name, name.text);
    return;
  }
  // A lambda or local function may reuse the names of the function around it.
  if (existing?.scope.owner === locals.owner) report(binder, 'CS0136', name, name.text);
  locals.entries.set(name.text, { name, scope: locals, symbol });
}

export function declareVariable(
  binder: Binder,
  name: Identifier,
  type: TypeSymbol,
  origin: Variable['origin'],
  refKind: RefKind = 'none',
): VariableUse {
  const variable: Variable = { name: name.text, span: spanOf(binder, name), type, refKind, origin };
  declareName(binder, name, { kind: 'variable', variable });
  if (origin !== 'parameter') binder.locals.variables.push(variable);
  return use(variable, variable.span);
}

/** The block that owns what the binder's innermost scope declared. */
export function closeScope(binder: Binder, at: Node, statements: readonly BoundStatement[]): Block {
  const { variables, functions } = binder.locals;
  return { kind: 'block', span: spanOf(binder, at), variables, functions, statements };
}
