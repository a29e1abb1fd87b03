import type { Method } from '../compiler/symbols/method';
import type { Invocation, ObjectCreation } from '../compiler/syntax/ast';
import type { Analysis } from './analysis';

/** The overload that a call resolved to, with its inferred type arguments. */
export function calledMethod(analysis: Analysis, call: Invocation | ObjectCreation): Method | undefined {
  const callee = call.kind === 'invocation' ? analysis.meaningOf(call.target) : undefined;
  // The calls that the binder adds, such as a conversion or `GetEnumerator`, can have the same span.
  const name = callee?.kind === 'methodGroup' ? callee.name.text : '.ctor';
  for (const node of analysis.boundNodes()) {
    if (node.kind !== 'call' && node.kind !== 'new') continue;
    const { span, method } = node;
    if (span.start === call.start && span.end === call.end && method.definition.name === name) return method;
  }
  return undefined;
}
