import { isTask } from '../../compiler/binding/task-types';
import type { Call } from '../../compiler/bound/expressions';
import type { Variable } from '../../compiler/bound/functions';
import { asLibraryType, baseChain, methodsNamed, sameType } from '../../compiler/symbols/type-facts';
import type { Body, Code } from './code';
import { calleeName, headOf, isToken, libraryMember, type Note, textOf } from './shapes';

/** Their token only stops the work from starting, which is rarely what is wanted. */
const starting = /^(Task\.(Run|ContinueWith)|TaskFactory\.\w+)$/;

/** A method has a token, and calls something slow that would take one without passing it. */
export function tokensNotPassed(code: Code): Note[] {
  return code.all('call').flatMap((call): Note[] => {
    const isSlow = isTask(call.type) || asLibraryType(call.type, 'System.Collections.Generic.IAsyncEnumerable`1');
    const token = isSlow && tokenInScope(code.bodyOf(call));
    if (!token || starting.test(libraryMember(call)) || !couldTakeToken(call)) return [];
    if (isCleanUp(code, call) || getsTokenLater(code, call)) return [];
    const name = calleeName(call);
    return [
      {
        kind: 'token-not-passed',
        span: headOf(call),
        message: `${name} can take a CancellationToken, but ${token.name} is not passed to it.`,
        explanation: `A token stops nothing by itself. When ${token.name} is cancelled, this call still runs to its end.`,
        remedy: `Pass ${token.name}. If this call must not be cancelled, pass CancellationToken.None to say so.`,
        lesson: 'failure/cancellation',
      },
    ];
  });
}

function tokenInScope({ function: bound, lambda, outer }: Body): Variable | undefined {
  const own = bound.parameters.find(({ type }) => isToken(type));
  if (own) return /^_*$/.test(own.name) ? undefined : own;
  // A callback, such as one given to Register, and a local function do not run on behalf of the method around them.
  return lambda && outer && bound.returnType.keyword !== 'void' ? tokenInScope(outer) : undefined;
}

/** An argument that was left out bears the span of the method's name. */
function passesToken({ method, args }: Call): boolean {
  return args.some(({ type, span }) => isToken(type) && textOf(span) !== method.definition.name);
}

function couldTakeToken(call: Call): boolean {
  const { method, args } = call;
  if (args.some(({ type }) => isToken(type))) return !passesToken(call);
  const { parameters, typeArguments, definition } = method;
  return baseChain(method.owner)
    .flatMap((owner) => methodsNamed(owner, definition.name))
    .filter((other) => other.definition.typeParameters.length === typeArguments.length)
    .filter((other) => other.definition.accessibility === definition.accessibility)
    .map((other) => other.withTypeArguments(typeArguments).parameters)
    .some(
      (others) =>
        others.length === parameters.length + 1 &&
        isToken(others[parameters.length].type) &&
        parameters.every(({ type }, index) => sameType(type, others[index].type)),
    );
}

/** What runs in a `catch` or `finally` usually has to run after a cancellation too. */
function isCleanUp(code: Code, call: Call): boolean {
  return code.pathOf(call).some((node, index, path) => node.kind === 'try' && path[index - 1] !== node.body);
}

/** As in `.WaitAsync(token)`, `.WithCancellation(token)` and `.ToListAsync(token)`. */
function getsTokenLater(code: Code, call: Call): boolean {
  let next = code.consumerOf(call);
  for (; next?.kind === 'call' && libraryMember(next); next = code.consumerOf(next)) {
    if (passesToken(next)) return true;
  }
  return false;
}
