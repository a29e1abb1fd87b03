import type { Block, BoundStatement } from '../../bound/statements';
import type { Block as BlockSyntax, Statement } from '../../syntax/ast';
import { type Binder, nested, report, type Surroundings, spanOf } from '../binder';
import { closeScope, declareName } from '../locals';
import { bindStatement } from './bind-statement';
import { group, mark } from './builders';
import { bindResources } from './using';

export function bindBlock(binder: Binder, syntax: BlockSyntax, around?: Surroundings): Block {
  const inner = nested(binder, around);
  return closeScope(inner, syntax, bindBlockContents(inner, syntax.statements));
}

/** The body of an `if` or a loop, which is a scope of its own even without braces. */
export function bindEmbedded(binder: Binder, syntax: Statement, around?: Surroundings): Block {
  if (syntax.kind === 'block') return bindBlock(binder, syntax, around);
  const inner = nested(binder, around);
  return closeScope(inner, syntax, bindBlockContents(inner, [syntax]));
}

/** Binds statements into the binder's innermost scope. */
export function bindBlockContents(binder: Binder, statements: readonly Statement[]): BoundStatement[] {
  announce(binder, statements);
  const bound = bindStatements(binder, statements);
  reportUnusedLabels(binder);
  return bound;
}

/** Brings a block's names into scope before any of it is bound: C# lets a function or a label be used before it appears. */
export function announce(binder: Binder, statements: readonly Statement[]): void {
  for (const statement of statements) {
    if (statement.kind === 'localDeclaration') {
      for (const { name } of statement.declaration.declarators) declareName(binder, name, { kind: 'pending' });
    } else if (statement.kind === 'localFunction') {
      const definition = binder.scope.declareLocalFunction(statement, binder.diagnostics);
      declareName(binder, statement.name, { kind: 'function', definition });
    } else if (statement.kind === 'labeled') {
      const { label: name } = statement;
      const existing = binder.locals.findLabel(name.text);
      if (existing) report(binder, existing.scope === binder.locals ? 'CS0140' : 'CS0158', name, name.text);
      else
        binder.locals.labels.set(name.text, { name, label: { name: name.text }, scope: binder.locals, isUsed: false });
      announce(binder, [statement.statement]);
    }
  }
}

export function reportUnusedLabels(binder: Binder): void {
  for (const { name, isUsed } of binder.locals.labels.values()) {
    if (!isUsed) report(binder, 'CS0164', name);
  }
}

export function bindStatements(binder: Binder, statements: readonly Statement[]): BoundStatement[] {
  const bound: BoundStatement[] = [];
  for (const [index, statement] of statements.entries()) {
    if (statement.kind === 'localDeclaration' && statement.isUsing) {
      // A using declaration guards the rest of its block.
      const span = spanOf(binder, statement);
      const rest = (): BoundStatement => group(bindStatements(binder, statements.slice(index + 1)), span);
      return [...bound, mark(span), ...bindResources(binder, statement.declaration, statement, rest)];
    }
    bound.push(...bindStatement(binder, statement));
  }
  return bound;
}
