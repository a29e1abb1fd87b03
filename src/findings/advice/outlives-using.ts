import { isTask } from '../../compiler/binding/task-types';
import type { BoundNode } from '../../compiler/bound/children';
import type { BoundExpression, Call } from '../../compiler/bound/expressions';
import type { Variable } from '../../compiler/bound/functions';
import type { Try } from '../../compiler/bound/statements';
import { type Code, within } from './code';
import { calleeName, headOf, isAsync, libraryMember, type Note, startsTask, unconverted } from './shapes';

/** After any of these the work may well be over, or told to stop. */
const waiting =
  /\.(Wait\w*|Result|GetResult|Join|Sleep|SpinUntil|Take|GetConsumingEnumerable|SignalAndWait|IsCompleted|Cancel|ReadLine|ReadKey)$/;

/** A task is given a resource, and the `using` ends without having waited for anything since. */
export function tasksOutlivingUsing(code: Code): Note[] {
  return code.all('try').flatMap((statement) => {
    const resource = resourceOf(statement);
    if (!resource) return [];
    const body = code.bodyOf(statement);
    const inside = within(statement.body).filter((node) => code.bodyOf(node) === body);
    const waits = inside.filter((node) => node.kind === 'await' || isWait(node));
    return inside
      .filter(startsTask)
      .filter((call) => [call.receiver ?? [], call.args].flat().some((part) => refersTo(part, resource)))
      .filter((call) => !waits.some((wait) => code.endsBefore(call, wait)))
      .map((call) => noteFor(code, call, resource));
  });
}

function resourceOf({ finally: cleanUp }: Try): Variable | undefined {
  for (const node of cleanUp ? within(cleanUp) : []) {
    if (node.kind !== 'call' || !node.receiver || !node.method.definition.name.startsWith('Dispose')) continue;
    const receiver = unconverted(node.receiver);
    if (receiver.kind === 'variable' && receiver.variable.origin === 'using') return receiver.variable;
  }
  return undefined;
}

/** The program's own method may wait for a task that it is given. */
function isWait(node: BoundNode): boolean {
  const member = libraryMember(node);
  if (member) return waiting.test(member) && !('type' in node && isTask(node.type));
  return node.kind === 'call' && !isTask(node.type) && node.args.some(({ type }) => isTask(type));
}

/** The resource itself, a wrapper, its token or a lambda that uses it; not a value that was read from it. */
function refersTo(expression: BoundExpression, resource: Variable): boolean {
  const node = unconverted(expression);
  switch (node.kind) {
    case 'variable':
      return node.variable === resource;
    case 'new':
      return node.args.some((argument) => refersTo(argument, resource));
    case 'lambda':
      return within(node).some((inner) => inner.kind === 'variable' && inner.variable === resource);
    case 'methodDelegate':
      return node.receiver !== undefined && refersTo(node.receiver, resource);
    case 'property':
      return node.property.name === 'Token' && node.receiver !== undefined && refersTo(node.receiver, resource);
    default:
      return false;
  }
}

function noteFor(code: Code, call: Call, { name, type }: Variable): Note {
  const caller = code.bodyOf(call).function;
  const isSource = type.kind === 'named' && type.definition.name === 'CancellationTokenSource';
  const effect = isSource
    ? 'A source that is disposed never cancels, so its timeout is lost.'
    : 'Its next use of it can throw ObjectDisposedException.';
  return {
    kind: 'task-outlives-using',
    span: headOf(call),
    message: `${name} is disposed while the task from ${calleeName(call)} may still need it.`,
    explanation: `The using ends as soon as the task has been started, and the work goes on afterwards. ${effect}`,
    remedy: `${isAsync(caller) ? 'Await' : `Make ${caller.name} async, and await`} the task before the using ends.`,
    lesson: 'api-design/eliding-async',
  };
}
