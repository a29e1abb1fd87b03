import type { BoundExpression } from '../bound/expressions';
import type { Variable } from '../bound/functions';
import type { Block, BoundStatement, Catch, If, Label, Try } from '../bound/statements';
import { kindOf } from '../symbols/type-facts';
import { JumpTarget } from './assembler';
import { emitBranch } from './conditions';
import type { Emitter, LabelSite } from './emitter';
import { emitDefault, emitEffect, emitValue } from './expressions';
import { noRegister, Op } from './instruction';

export function emitStatement(emitter: Emitter, node: BoundStatement): void {
  emitter.temporariesInUse = 0;
  switch (node.kind) {
    case 'block':
      emitBlock(emitter, node);
      break;
    case 'mark':
      emitter.locate(node.span);
      emitter.watch({ kind: 'statement', isFirst: emitter.statementCount++ === 0 });
      break;
    case 'expression':
      emitEffect(emitter, node.expression);
      break;
    case 'if':
      emitIf(emitter, node);
      break;
    case 'label':
      emitter.place(siteOf(emitter, node.label).target);
      break;
    case 'goto': {
      const { target, depth } = siteOf(emitter, node.label);
      emitter.locate(node.span);
      leave(emitter, depth);
      emitter.jump(Op.Jump, target);
      break;
    }
    case 'return':
      emitter.locate(node.span);
      emitReturn(emitter, node.value);
      break;
    case 'rethrow':
      emitter.locate(node.span);
      emitter.add(Op.Throw, emitter.caught[emitter.caught.length - 1]);
      break;
    case 'try':
      emitter.locate(node.span);
      emitTry(emitter, node);
      break;
    case 'yield': {
      const resumed = new JumpTarget();
      emitter.locate(node.span);
      emitter.jump(Op.Yield, resumed, emitValue(emitter, node.value));
      emitReturn(emitter, undefined);
      emitter.place(resumed);
      break;
    }
    case 'mustNotReach':
      break;
    default:
      node satisfies never;
  }
}

function siteOf(emitter: Emitter, label: Label): LabelSite {
  const site = emitter.labels.get(label);
  if (!site) throw new Error(`The label ${label.name} is in no enclosing block.`);
  return site;
}

function emitBlock(emitter: Emitter, block: Block): void {
  for (const statement of block.statements) {
    if (statement.kind !== 'label') continue;
    emitter.labels.set(statement.label, { target: new JumpTarget(), depth: emitter.finallies.length });
  }
  for (const variable of block.variables) declare(emitter, variable);
  const start = emitter.position;
  for (const statement of block.statements) emitStatement(emitter, statement);
  emitter.closeScope(block.variables, start, false);
}

function declare(emitter: Emitter, variable: Variable, value?: number): void {
  const register = emitter.registerOf(variable);
  // A struct can be assigned field by field, and one without fields need not be assigned at all.
  const needsDefault = kindOf(variable.type) === 'struct' && !variable.type.keyword && variable.refKind === 'none';
  const initial = value ?? (needsDefault ? emitDefault(emitter, variable.type, register) : undefined);
  if (emitter.family.livesInCell(variable)) emitter.add(Op.NewCell, register, initial ?? emitter.constant(null));
  else if (initial !== undefined) emitter.move(register, initial);
}

function emitIf(emitter: Emitter, { condition, whenTrue, whenFalse }: If): void {
  const site = whenTrue.kind === 'goto' && !whenFalse ? siteOf(emitter, whenTrue.label) : undefined;
  if (site?.depth === emitter.finallies.length) {
    emitBranch(emitter, condition, true, site.target);
    return;
  }
  const otherwise = new JumpTarget();
  const end = new JumpTarget();
  emitBranch(emitter, condition, false, otherwise);
  emitStatement(emitter, whenTrue);
  if (whenFalse) emitter.jump(Op.Jump, end);
  emitter.place(otherwise);
  if (whenFalse) emitStatement(emitter, whenFalse);
  emitter.place(end);
}

/** Runs the `finally` blocks between here and code that only `depth` of them protect. */
function leave(emitter: Emitter, depth: number): void {
  for (const { entry, register } of emitter.finallies.slice(depth).reverse()) {
    emitter.jump(Op.EnterFinally, entry, register);
  }
}

function emitReturn(emitter: Emitter, value: BoundExpression | undefined): void {
  const safe = value && emitter.finallies.length > 0 ? emitter.reserve() : undefined;
  const result = value ? emitValue(emitter, value, safe) : emitter.constant(null);
  leave(emitter, 0);
  emitter.add(Op.Return, result);
}

function emitTry(emitter: Emitter, node: Try): void {
  if (!node.finally) {
    emitCatching(emitter, node);
    return;
  }
  const block = { entry: new JumpTarget(), register: emitter.reserve() };
  const after = new JumpTarget();
  const start = emitter.position;
  emitter.finallies.push(block);
  emitCatching(emitter, node);
  emitter.finallies.pop();
  emitter.jump(Op.EnterFinally, block.entry, block.register);
  emitter.jump(Op.Jump, after);

  const entry = emitter.position;
  const { awaitCount } = emitter;
  emitter.place(block.entry);
  emitStatement(emitter, node.finally);
  emitter.add(Op.EndFinally, noRegister, block.register);
  emitter.place(after);
  // A `finally` that awaits catches the exception and throws it again, so outer filters run after it, not before
  // (language/vm-exception-order).
  const kind = emitter.awaitCount > awaitCount ? 'catch' : 'finally';
  emitter.handlers.push({ kind, start, end: entry, entry, register: block.register });
}

function emitCatching(emitter: Emitter, { body, catches }: Try): void {
  const after = new JumpTarget();
  const start = emitter.position;
  emitStatement(emitter, body);
  const end = emitter.position;
  for (const clause of catches) {
    emitter.jump(Op.Jump, after);
    emitCatch(emitter, clause, start, end);
  }
  emitter.place(after);
}

function emitCatch(emitter: Emitter, clause: Catch, start: number, end: number): void {
  const register = emitter.reserve();
  const opening = emitter.position;
  for (const variable of clause.variables) {
    declare(emitter, variable, variable === clause.variable ? register : undefined);
  }
  if (clause.variable?.origin === 'temporary') declare(emitter, clause.variable, register);
  if (clause.filter) emitter.add(Op.Return, emitValue(emitter, clause.filter));
  const entries = clause.filter ? { filter: opening, entry: emitter.position } : { entry: opening };
  emitter.handlers.push({ kind: 'catch', start, end, register, type: clause.type, ...entries });
  const { line } = emitter;
  emitter.locate(clause.body.span);
  emitter.watch({ kind: 'caught' }, register);
  emitter.line = line;
  emitter.caught.push(register);
  emitStatement(emitter, clause.body);
  emitter.caught.pop();
  emitter.closeScope(clause.variables, opening);
}
