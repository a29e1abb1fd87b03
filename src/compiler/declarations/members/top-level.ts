import type { MethodDefinition } from '../../symbols/definitions';
import type { Statement } from '../../syntax/ast';
import type { DeclaredType } from '../declared-type';
import type { DeclarationScope } from '../scopes/declaration-scope';
import { plainMethod, plainParameter, suppliedHead } from './context';

export const topLevelMethodName = '<Main>$';

/** The entry point that holds the top-level statements. Its signature follows from what they do. */
export function topLevelMethod(
  owner: DeclaredType,
  scope: DeclarationScope,
  statements: readonly Statement[],
): MethodDefinition {
  const { core } = owner.universe;
  const isAsync = containsNode(statements, (node) => node.kind === 'await' || node.awaitKeyword !== undefined);
  const returnsValue = containsNode(statements, (node) => node.kind === 'return' && node.value !== undefined);
  const result = core.of(returnsValue ? 'int' : 'void');
  const task = 'System.Threading.Tasks.Task';
  const returnType = !isAsync ? result : returnsValue ? core.named(`${task}\`1`, result) : core.named(task);
  const span = scope.span(statements[0]);
  const head = { ...suppliedHead(owner, scope, topLevelMethodName, 'private', span), isStatic: true };
  const args = plainParameter('args', span, core.of('string').arrayOf());
  return { ...plainMethod(head, 'ordinary', [args], returnType, { kind: 'topLevel', statements }), isAsync };
}

type AnyNode = Readonly<Record<string, unknown>>;

/** Searches syntax, leaving out the functions nested in it. */
function containsNode(syntax: unknown, matches: (node: AnyNode) => boolean): boolean {
  if (typeof syntax !== 'object' || syntax === null) return false;
  const node = syntax as AnyNode;
  if (node.kind === 'lambda' || node.kind === 'localFunction') return false;
  return matches(node) || Object.values(node).some((child) => containsNode(child, matches));
}
