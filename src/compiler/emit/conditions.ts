import type { Binary, BinaryOperator, BoundExpression } from '../bound/expressions';
import { JumpTarget } from './assembler';
import type { Emitter } from './emitter';
import { emitEffect, emitValue } from './expressions';
import { Op } from './instruction';
import { emitBinaryOperands } from './operators';

interface Comparison {
  readonly whenTrue: Op;
  readonly whenFalse: Op;
  readonly isSwapped?: boolean;
}

type Comparisons = Partial<Record<BinaryOperator, Comparison>>;

const numberComparisons: Comparisons = {
  '==': { whenTrue: Op.JumpIfEqual, whenFalse: Op.JumpUnlessEqual },
  '!=': { whenTrue: Op.JumpUnlessEqual, whenFalse: Op.JumpIfEqual },
  '<': { whenTrue: Op.JumpIfLess, whenFalse: Op.JumpUnlessLess },
  '<=': { whenTrue: Op.JumpIfAtMost, whenFalse: Op.JumpUnlessAtMost },
  '>': { whenTrue: Op.JumpIfLess, whenFalse: Op.JumpUnlessLess, isSwapped: true },
  '>=': { whenTrue: Op.JumpIfAtMost, whenFalse: Op.JumpUnlessAtMost, isSwapped: true },
};

const otherComparisons: Comparisons = {
  '==': { whenTrue: Op.JumpIfSame, whenFalse: Op.JumpUnlessSame },
  '!=': { whenTrue: Op.JumpUnlessSame, whenFalse: Op.JumpIfSame },
};

function comparisonFor({ operator, operands, left, right }: Binary): Comparison | undefined {
  const mayBeLong = operands === 'string' && left.kind !== 'literal' && right.kind !== 'literal';
  if (operands === 'decimal' || mayBeLong) return undefined;
  const areNumbers = operands === 'int' || operands === 'uint' || operands === 'float' || operands === 'double';
  return (areNumbers ? numberComparisons : otherComparisons)[operator];
}

/** Jumps if the condition has the value `sense`, and otherwise goes on. */
export function emitBranch(emitter: Emitter, node: BoundExpression, sense: boolean, target: JumpTarget): void {
  const { temporariesInUse } = emitter;
  emitter.locate(node.span);
  if (!emitShortcut(emitter, node, sense, target)) {
    emitter.jump(sense ? Op.JumpIfTrue : Op.JumpIfFalse, target, emitValue(emitter, node));
  }
  emitter.temporariesInUse = temporariesInUse;
}

/** Branches without computing a `bool`, if the condition has a form that allows it. */
function emitShortcut(emitter: Emitter, node: BoundExpression, sense: boolean, target: JumpTarget): boolean {
  switch (node.kind) {
    case 'literal':
      if (node.value === sense) emitter.jump(Op.Jump, target);
      return true;
    case 'unary':
      emitBranch(emitter, node.operand, !sense, target);
      return true;
    case 'logical': {
      const decisive = node.operator === '||';
      const end = new JumpTarget();
      emitBranch(emitter, node.left, decisive, decisive === sense ? target : end);
      emitBranch(emitter, node.right, sense, target);
      emitter.place(end);
      return true;
    }
    case 'sequence':
      for (const effect of node.effects) emitEffect(emitter, effect);
      emitBranch(emitter, node.value, sense, target);
      return true;
    case 'isNull': {
      const operand = emitValue(emitter, node.operand);
      emitter.jump(sense ? Op.JumpIfSame : Op.JumpUnlessSame, target, operand, emitter.constant(null));
      return true;
    }
    case 'binary': {
      const comparison = comparisonFor(node);
      if (!comparison) return false;
      const operands = emitBinaryOperands(emitter, node);
      const [left, right] = comparison.isSwapped ? operands.reverse() : operands;
      emitter.jump(sense ? comparison.whenTrue : comparison.whenFalse, target, left, right);
      return true;
    }
    default:
      return false;
  }
}

/** Emits one of two pieces of code for each value of the condition. */
export function emitChoice(
  emitter: Emitter,
  condition: BoundExpression,
  whenTrue: () => void,
  whenFalse: () => void,
): void {
  const { line } = emitter;
  const otherwise = new JumpTarget();
  const end = new JumpTarget();
  emitBranch(emitter, condition, false, otherwise);
  emitter.line = line;
  whenTrue();
  emitter.jump(Op.Jump, end);
  emitter.place(otherwise);
  whenFalse();
  emitter.place(end);
}
