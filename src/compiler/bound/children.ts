import type { BoundExpression } from './expressions';
import type { BoundStatement } from './statements';

export type BoundNode = BoundExpression | BoundStatement;

function present<Node>(...nodes: readonly (Node | undefined)[]): Node[] {
  return nodes.filter((node) => node !== undefined);
}

/** The expressions directly inside one, in the order of evaluation. A lambda's body is not among them. */
export function operandsOf(node: BoundExpression): readonly BoundExpression[] {
  switch (node.kind) {
    case 'literal':
    case 'default':
    case 'this':
    case 'variable':
    case 'lambda':
      return [];
    case 'field':
    case 'methodDelegate':
      return present(node.receiver);
    case 'element':
      return [node.array, ...node.indices];
    case 'property':
    case 'call':
      return node.receiver ? [node.receiver, ...node.args] : node.args;
    case 'dereference':
      return [node.call];
    case 'addressOf':
    case 'convert':
    case 'unary':
    case 'isNull':
    case 'typeTest':
      return [node.operand];
    case 'assign':
    case 'update':
      return [node.target, node.value];
    case 'new':
      return node.args;
    case 'newArray':
      return [...node.lengths, ...(node.items ?? [])];
    case 'binary':
    case 'logical':
      return [node.left, node.right];
    case 'conditional':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'sequence':
      return [...node.effects, node.value];
    case 'throw':
      return [node.exception];
    case 'await':
      return [node.getAwaiter, node.isCompleted, node.getResult];
    case 'invalid':
      return node.parts;
  }
}

/** The nodes directly inside one. The bodies of lambdas and local functions are not among them. */
export function childrenOf(node: BoundNode): readonly BoundNode[] {
  switch (node.kind) {
    case 'mark':
    case 'label':
    case 'goto':
    case 'rethrow':
    case 'mustNotReach':
      return [];
    case 'block':
      return node.statements;
    case 'expression':
      return [node.expression];
    case 'if':
      return present<BoundNode>(node.condition, node.whenTrue, node.whenFalse);
    case 'return':
    case 'yield':
      return present(node.value);
    case 'try':
      return present<BoundNode>(node.body, ...node.catches.flatMap(({ filter, body }) => [filter, body]), node.finally);
    default:
      return operandsOf(node);
  }
}
