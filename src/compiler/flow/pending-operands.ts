/**
 * An `await` among the operands of a call or an assignment suspends the method while those before it wait to be used.
 * They are then kept on the heap, where a `ref struct`, or a reference that a call returned, cannot go.
 */
import { type BoundNode, childrenOf, operandsOf } from '../bound/children';
import type { BoundExpression } from '../bound/expressions';
import type { BoundFunction } from '../bound/functions';
import type { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import { displayMethod, displayType } from '../symbols/display';
import { isRefLike } from '../symbols/type-facts';

export function checkPendingOperands({ body }: BoundFunction, diagnostics: DiagnosticBag): void {
  visit(body, diagnostics);
}

/** Gives whether the node holds an `await` of its own function. */
function visit(node: BoundNode, diagnostics: DiagnosticBag): boolean {
  const inner = node.kind === 'lambda' ? [node.function] : node.kind === 'block' ? node.functions : [];
  for (const bound of inner) checkPendingOperands(bound, diagnostics);
  const last = childrenOf(node)
    .map((child) => visit(child, diagnostics))
    .lastIndexOf(true);
  if (last > 0) for (const operand of pendingBefore(node, last)) checkOperand(operand, diagnostics);
  return last >= 0 || node.kind === 'await';
}

/** What is evaluated and not yet used, while the node's child at this index is being evaluated. */
function pendingBefore(node: BoundNode, index: number): readonly BoundExpression[] {
  switch (node.kind) {
    case 'call':
    case 'new':
    case 'property':
      return operandsOf(node).slice(0, index);
    case 'assign':
    case 'update': {
      const { target } = node;
      if (target.kind === 'property') return operandsOf(target);
      if (target.kind !== 'dereference') return [];
      // Roslyn blames the span in `span[0] = ...`, and the reference in `span[0] += ...`.
      const spans = node.kind === 'assign' ? operandsOf(target.call).filter(({ type }) => isRefLike(type)) : [];
      return spans.length > 0 ? spans : [{ ...target, kind: 'addressOf', operand: target, refKind: 'ref' }];
    }
    default:
      return [];
  }
}

function checkOperand(operand: BoundExpression, diagnostics: DiagnosticBag): void {
  if (operand.kind === 'addressOf' && operand.refKind !== 'in' && operand.operand.kind === 'dereference') {
    const { span, call } = operand.operand;
    diagnostics.report('CS8178', span, displayMethod(call.method));
  } else if (isRefLike(operand.type)) {
    diagnostics.report('CS4007_operand', operand.span, displayType(operand.type));
  }
}
