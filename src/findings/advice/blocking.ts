import { isTask } from '../../compiler/binding/task-types';
import type { BoundNode } from '../../compiler/bound/children';
import type { BoundExpression, Call } from '../../compiler/bound/expressions';
import type { BoundFunction } from '../../compiler/bound/functions';
import type { Span } from '../../compiler/source';
import type { LessonId } from '../lessons';
import { capitalized } from '../wording';
import type { Body, Code } from './code';
import { FinishedTasks } from './finished-tasks';
import { hasHandlerShape, headOf, isAsync, libraryMember, type Note, tailOf, unconverted } from './shapes';

interface Block {
  readonly what: string;
  readonly span: Span;
  /** What to do, as a clause. */
  readonly instead: string;
  readonly lesson: LessonId;
  /** The task that it waits for, if there is just one. */
  readonly task?: BoundExpression;
}

const signal = ['signal through a TaskCompletionSource, and await its Task', 'bridging/wait-handles-and-main'] as const;

const replacements: Readonly<Record<string, readonly [instead: string, lesson: LessonId]>> = {
  'Task.WaitAll': ['write await Task.WhenAll(...)', 'contexts/result-deadlock'],
  'Task.WaitAny': ['write await Task.WhenAny(...)', 'contexts/result-deadlock'],
  'Thread.Sleep': ['write await Task.Delay(...)', 'tasks/delay-or-sleep'],
  'Thread.Join': ['start the work with Task.Run, and await its task', 'tasks/task-run'],
  'SemaphoreSlim.Wait': ['await its WaitAsync()', 'composing/locks-and-await'],
  'BlockingCollection.Take': ['use a Channel, and await its ReadAsync()', 'long-running/pipelines'],
  'ManualResetEventSlim.Wait': signal,
  'CountdownEvent.Wait': signal,
  'WaitHandle.WaitOne': signal,
};

/** Types whose synchronous members wait for a disk, a network or a database. */
const outsideWorld = /^(File|HttpClient|DbContext)\./;

/** These call a lambda on the caller's own thread. */
const runsInPlace = /^(Enumerable\.\w+|(List|Array)\.(ForEach|ConvertAll))$/;

/** A thread is blocked in code that has promised its caller not to block, or an event handler blocks on a task. */
export function blockingInAsync(code: Code): Note[] {
  const finished = new FinishedTasks(code);
  return code.bodies.flatMap((body) => {
    const owner = ownerOf(code, body);
    const { function: bound } = owner;
    const isPromised = isAsync(bound) || (!owner.lambda && isTask(bound.returnType));
    if (!isPromised && !hasHandlerShape(bound)) return [];
    return body.nodes.flatMap((node) => {
      // Main's own thread has nothing else to do while it reads or writes a file.
      const block = bound.name === 'Main' && outsideWorld.test(libraryMember(node)) ? undefined : blockAt(node);
      if (!block || (!isPromised && block.lesson !== 'contexts/result-deadlock')) return [];
      return block.task && finished.has(block.task, node) ? [] : [noteFor(block, bound, owner !== body)];
    });
  });
}

/** The function whose thread runs the body. */
function ownerOf(code: Code, body: Body): Body {
  const { lambda, outer } = body;
  const isInPlace =
    lambda && outer && !isAsync(body.function) && runsInPlace.test(libraryMember(code.consumerOf(lambda)));
  return isInPlace ? ownerOf(code, outer) : body;
}

function blockAt(node: BoundNode): Block | undefined {
  const member = libraryMember(node);
  const onTask = (what: string, task: BoundExpression, instead = 'await the task'): Block => ({
    what,
    span: tailOf(node.span, /\w+/.exec(what)?.[0] ?? what, task.span.end),
    instead,
    lesson: 'contexts/result-deadlock',
    task,
  });
  if (node.kind === 'property' && node.receiver && /^(Value)?Task\.Result$/.test(member)) {
    return onTask('.Result', node.receiver);
  }
  if (node.kind !== 'call' || !member || isInstant(node)) return undefined;
  const { receiver } = node;
  if (receiver && member === 'Task.Wait') {
    return onTask('.Wait()', receiver, node.args.length > 0 ? "await the task's WaitAsync(...)" : undefined);
  }
  if (member.endsWith('Awaiter.GetResult') && receiver?.kind === 'call' && receiver.receiver) {
    return onTask('.GetAwaiter().GetResult()', receiver.receiver);
  }
  const { owner, name } = node.method.definition;
  const hasTwin = outsideWorld.test(member) && owner.membersNamed(`${name}Async`).length > 0;
  const replacement = hasTwin ? ([`await ${name}Async`, 'foundations/why-async'] as const) : replacements[member];
  return replacement && { what: member, span: headOf(node), instead: replacement[0], lesson: replacement[1] };
}

/** A timeout of zero only looks. */
function isInstant({ args }: Call): boolean {
  const timeout = args.length > 0 ? unconverted(args[0]) : undefined;
  if (timeout?.kind === 'literal') return timeout.value === 0;
  const member =
    timeout?.kind === 'field' ? timeout.field : timeout?.kind === 'property' ? timeout.property : undefined;
  return member?.owner.name === 'TimeSpan' && member.name === 'Zero';
}

function noteFor({ what, span, instead, lesson }: Block, bound: BoundFunction, isInLambda: boolean): Note {
  const role = isAsync(bound) ? 'is async' : isTask(bound.returnType) ? 'returns a task' : 'is an event handler';
  const how = isInLambda ? `move this out of the lambda into a foreach loop, and ${instead}` : instead;
  const risk =
    lesson === 'contexts/result-deadlock'
      ? 'On a UI thread or in classic ASP.NET that can deadlock, and on a server it uses up the thread pool.'
      : 'On a UI thread that freezes the window, and on a server it uses up the thread pool.';
  return {
    kind: 'blocking-in-async',
    span,
    message: `${what} blocks the thread, and ${bound.name} ${role}.`,
    explanation: `An await gives the thread back while it waits. This keeps the thread, which can then do nothing else. ${risk}`,
    remedy: isAsync(bound) ? `${capitalized(how)} instead.` : `Mark ${bound.name} async, and ${how} instead.`,
    lesson,
  };
}
