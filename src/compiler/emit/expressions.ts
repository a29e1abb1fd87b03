import { operandsOf } from '../bound/children';
import type { Await, BoundExpression, NewArray } from '../bound/expressions';
import { unaryOperation } from '../numerics/arithmetic';
import type { TypeSymbol } from '../symbols/types';
import { JumpTarget } from './assembler';
import { emitAssign, emitUpdate } from './assignments';
import { emitCall, emitClosure, emitMethodDelegate, emitNew } from './calls';
import { emitBranch, emitChoice } from './conditions';
import type { Emitter } from './emitter';
import { type FieldRead, noRegister, Op } from './instruction';
import { constantDefault } from './layout';
import { emitBinary, emitConversion, isFree } from './operators';
import { directRegister, emitAddress, emitPlace } from './places';

/**
 * Gives the register that holds the value: `into` if there is one, and otherwise possibly a variable's own.
 * Only the last instruction on each path writes to `into`, so it may be a variable that the expression reads.
 */
export function emitValue(emitter: Emitter, node: BoundExpression, into?: number, only?: FieldRead): number {
  const { line } = emitter;
  emitter.locate(node.span);
  const register =
    emitWithoutComputing(emitter, node, into) ?? emitComputed(emitter, node, into ?? emitter.temporary(), only);
  emitter.line = line;
  return register;
}

export function emitEffect(emitter: Emitter, node: BoundExpression): void {
  const { temporariesInUse } = emitter;
  emitter.locate(node.span);
  if (node.kind === 'update') emitUpdate(emitter, node, undefined);
  else if (node.kind === 'assign') emitAssign(emitter, node, undefined);
  else if (node.kind === 'sequence') for (const part of operandsOf(node)) emitEffect(emitter, part);
  else emitValue(emitter, node);
  emitter.temporariesInUse = temporariesInUse;
}

/** A value that stays what it was, whatever the expressions that are evaluated `later` do to variables. */
export function emitStable(
  emitter: Emitter,
  node: BoundExpression,
  later: readonly BoundExpression[],
  only?: FieldRead,
): number {
  const needsCopy = node.kind !== 'literal' && node.kind !== 'this' && later.some(mayAssign);
  return emitValue(emitter, node, needsCopy ? emitter.temporary() : undefined, only);
}

/** Evaluates from left to right. */
export function emitOperands(
  emitter: Emitter,
  nodes: readonly BoundExpression[],
  later: readonly BoundExpression[] = [],
): number[] {
  const all = [...nodes, ...later];
  const last = all.findLastIndex(mayAssign);
  return nodes.map((node, index) => emitStable(emitter, node, index < last ? [all[last]] : []));
}

/** Any call counts, because it may have been given a variable's address. */
export function mayAssign(node: BoundExpression): boolean {
  switch (node.kind) {
    case 'assign':
    case 'update':
    case 'call':
    case 'new':
    case 'property':
    case 'await':
      return true;
    default:
      return operandsOf(node).some(mayAssign);
  }
}

export function emitDefault(emitter: Emitter, type: TypeSymbol, into?: number): number {
  const value = constantDefault(type);
  if (value !== undefined) return emitter.move(into, emitter.constant(value));
  return emitter.addTyped(Op.Default, type, into ?? emitter.temporary());
}

/** The expressions that may need no register of their own. */
function emitWithoutComputing(emitter: Emitter, node: BoundExpression, into: number | undefined): number | undefined {
  switch (node.kind) {
    case 'literal':
      return emitter.move(into, emitter.constant(node.value));
    case 'default':
      return emitDefault(emitter, node.type, into);
    case 'convert':
      return isFree(node) ? emitValue(emitter, node.operand, into) : undefined;
    case 'sequence':
      for (const effect of node.effects) emitEffect(emitter, effect);
      return emitValue(emitter, node.value, into);
    default: {
      const register = directRegister(emitter, node);
      return register === undefined ? undefined : emitter.move(into, register);
    }
  }
}

function emitComputed(emitter: Emitter, node: BoundExpression, into: number, only?: FieldRead): number {
  const { temporariesInUse } = emitter;
  compute(emitter, node, into, only);
  emitter.temporariesInUse = temporariesInUse;
  return into;
}

function compute(emitter: Emitter, node: BoundExpression, into: number, only?: FieldRead): void {
  switch (node.kind) {
    case 'variable':
    case 'this':
    case 'field':
    case 'element':
    case 'property':
    case 'dereference':
      emitPlace(emitter, node, 'read', [], only).load(into);
      break;
    case 'addressOf':
      emitter.move(into, emitAddress(emitter, node.operand, node.refKind));
      break;
    case 'assign':
      emitAssign(emitter, node, into);
      break;
    case 'update':
      emitUpdate(emitter, node, into);
      break;
    case 'call':
      emitCall(emitter, node, into);
      break;
    case 'new':
      emitNew(emitter, node, into);
      break;
    case 'newArray':
      emitNewArray(emitter, node, into);
      break;
    case 'lambda':
      emitClosure(emitter, node.type, { unit: emitter.family.unitOf(node.function), typeArguments: [] }, into);
      break;
    case 'methodDelegate':
      emitMethodDelegate(emitter, node, into);
      break;
    case 'convert':
      emitConversion(emitter, node, into);
      break;
    case 'unary': {
      const operand = unaryOperation(node.operator, node.operands, node.checked);
      emitter.add(Op.Unary, into, emitValue(emitter, node.operand), noRegister, { operand });
      break;
    }
    case 'binary':
      emitBinary(emitter, node, into);
      break;
    case 'logical':
    case 'isNull': {
      const give = (value: boolean) => (): number => emitter.move(into, emitter.constant(value));
      emitChoice(emitter, node, give(true), give(false));
      break;
    }
    case 'conditional': {
      const give = (branch: BoundExpression) => (): number => emitValue(emitter, branch, into);
      emitChoice(emitter, node.condition, give(node.whenTrue), give(node.whenFalse));
      break;
    }
    case 'typeTest':
      emitter.addTyped(Op.TypeTest, node.tested, into, emitValue(emitter, node.operand));
      break;
    case 'throw':
      emitter.add(Op.Throw, emitValue(emitter, node.exception));
      break;
    case 'await':
      emitAwait(emitter, node, into);
      break;
    case 'literal':
    case 'default':
    case 'sequence':
    case 'invalid':
      throw new Error(`An expression of kind ${node.kind} cannot be computed.`);
    default:
      node satisfies never;
  }
}

function emitNewArray(emitter: Emitter, { type, lengths, items }: NewArray, into: number): void {
  const array = items ? emitter.temporary() : into;
  emitter.addTyped(Op.NewArray, type, array, noRegister, noRegister, { args: emitOperands(emitter, lengths) });
  if (!items) return;
  emitter.add(Op.FillArray, into, array, noRegister, { args: emitOperands(emitter, items) });
}

function emitAwait(emitter: Emitter, node: Await, into: number): void {
  const awaiter = emitValue(emitter, node.getAwaiter, emitter.registerOf(node.awaiter));
  const completed = new JumpTarget();
  emitBranch(emitter, node.isCompleted, true, completed);
  emitter.locate(node.span);
  const suspension = emitter.position;
  emitter.addTyped(Op.Await, node.awaiter.type, noRegister, awaiter);
  emitter.awaitCount++;
  emitter.place(completed);
  emitter.watch({ kind: 'awaited' }, awaiter);
  emitter.instructions[suspension].a = emitter.position;
  emitValue(emitter, node.getResult, into);
}
