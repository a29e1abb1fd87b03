/** `async void`, whether it is written so or hidden in a lambda. */
import { isTask } from '../../compiler/binding/task-types';
import type { BoundNode } from '../../compiler/bound/children';
import type { BoundFunction } from '../../compiler/bound/functions';
import type { MethodDefinition } from '../../compiler/symbols/definitions';
import { displayType } from '../../compiler/symbols/display';
import { baseChain } from '../../compiler/symbols/type-facts';
import { instantiate } from '../../compiler/symbols/types';
import type { Body, Code } from './code';
import { hasHandlerShape, isAsync, libraryMember, type Note } from './shapes';

/** Unity calls these by name, and they are its event handlers. */
const unityMessages = /^(Awake|Start|Update|FixedUpdate|LateUpdate|On[A-Z]\w*)$/;

/** Nothing waits for these callbacks in any case, so one that catches everything is as good as it can be. */
const unawaitedCallbacks = /^(Timer\.\.ctor|Progress\.\.ctor|\w+\.(Register|Post|BeginInvoke|QueueUserWorkItem))$/;

const remedies: Readonly<Record<string, string>> = {
  'List.ForEach': 'Use a foreach loop with await inside, or await Task.WhenAll(items.Select(async item => ...)).',
  'Array.ForEach': 'Use a foreach loop with await inside, or await Task.WhenAll(items.Select(async item => ...)).',
  'Parallel.ForEach': 'Use await Parallel.ForEachAsync(...).',
  'Parallel.For': 'Use await Parallel.ForAsync(...).',
  'Parallel.Invoke': 'Call the methods, and await Task.WhenAll of their tasks.',
  'Task..ctor': 'Use Task.Run, which waits for the whole lambda.',
  'Thread..ctor': 'Use Task.Run, and await its task. The thread would end at the first await.',
  'Timer..ctor': 'Use a loop that awaits a PeriodicTimer, or catch every exception inside the lambda.',
};

function isAsyncVoid(bound: BoundFunction): boolean {
  return isAsync(bound) && bound.returnType.keyword === 'void';
}

export function asyncVoidMethods(code: Code): Note[] {
  const delegates = code.all('methodDelegate');
  return code.bodies.flatMap((body): Note[] => {
    const { definition, name, span, parameters } = body.function;
    if (!definition || !isAsyncVoid(body.function) || hasHandlerShape(body.function)) return [];
    if (hasNoChoice(definition)) return [];
    const uses = delegates.filter(({ method }) => method.definition === definition);
    if (uses.some((use) => isAcceptedCallback(code, use, body))) return [];
    // The usual helper for deliberate fire and forget.
    if (parameters.some(({ type }) => isTask(type)) && catchesEverything(code, body)) return [];
    return [
      {
        kind: 'async-void',
        span,
        message: `${name} is async void, and it is not an event handler.`,
        explanation:
          'It returns no task, so its caller cannot wait for it. An exception in it passes every catch around the call, and usually ends the process.',
        remedy: 'Return Task instead of void, and await the call.',
        lesson: 'failure/async-void',
      },
    ];
  });
}

export function asyncVoidLambdas(code: Code): Note[] {
  return code.bodies.flatMap((body): Note[] => {
    const { lambda } = body;
    if (!lambda || !isAsyncVoid(body.function) || hasHandlerShape(body.function)) return [];
    if (isAcceptedCallback(code, lambda, body)) return [];
    const taker = libraryMember(code.pathOf(lambda).find(({ kind }) => kind === 'call' || kind === 'new'));
    const types = body.function.parameters.map(({ type }) => `${displayType(type)}, `).join('');
    const otherwise = taker
      ? 'Catch every exception inside the lambda, or use a method that takes a lambda which returns Task.'
      : `Make the delegate a Func<${types}Task>, and await what it returns.`;
    return [
      {
        kind: 'async-lambda-as-action',
        span: { ...lambda.span, end: lambda.function.span.end },
        message: `This async lambda becomes ${displayType(lambda.type)}, which returns void, so it is async void.`,
        explanation:
          'Whatever calls it goes on at its first await, as if it had finished. An exception after that reaches no catch, and usually ends the process.',
        remedy: remedies[taker] ?? otherwise,
        lesson: 'composing/async-lambdas',
      },
    ];
  });
}

/** Its signature is fixed by code that the learner cannot change. */
function hasNoChoice({ owner, name, isOverride, methodKind }: MethodDefinition): boolean {
  if (methodKind === 'local') return false;
  const type = instantiate(owner);
  const bases = baseChain(type).slice(1);
  if (unityMessages.test(name) && bases.some(({ definition }) => definition.name === 'MonoBehaviour')) return true;
  return [...(isOverride ? bases : []), ...type.allInterfaces].some(
    ({ definition }) => definition.role !== 'learner' && definition.membersNamed(name).length > 0,
  );
}

function isAcceptedCallback(code: Code, callback: BoundNode, body: Body): boolean {
  const taker = code.consumerOf(callback);
  if (taker?.kind === 'assign' && taker.target.kind === 'variable') {
    return code.readsOf(taker.target.variable).some((read) => isSubscription(code.consumerOf(read)));
  }
  return isSubscription(taker) || (unawaitedCallbacks.test(libraryMember(taker)) && catchesEverything(code, body));
}

function isSubscription(node: BoundNode | undefined): boolean {
  return node?.kind === 'call' && node.method.definition.associated?.kind === 'event';
}

function catchesEverything(code: Code, { nodes }: Body): boolean {
  const catchesAll = (node: BoundNode): boolean =>
    node.kind === 'try' &&
    node.catches.some(
      ({ type, filter }) => !filter && /^(object|System\.Exception|Exception)$/.test(displayType(type)),
    );
  return nodes.every((node) => node.kind !== 'await' || code.pathOf(node).some(catchesAll));
}
