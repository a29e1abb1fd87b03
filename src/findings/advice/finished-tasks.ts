/**
 * Which tasks are known to have finished, so that reading their result does not block. It errs towards yes: tasks that
 * ever share a variable, a collection or a combinator count as one.
 */
import type { BoundNode } from '../../compiler/bound/children';
import type { BoundExpression } from '../../compiler/bound/expressions';
import { type Body, type Code, within } from './code';
import { holdsTask, libraryMember, unconverted } from './shapes';

const settling = /^(Value)?Task\.(Wait|WaitAll|WaitAny|IsCompleted|IsCompletedSuccessfully|IsFaulted|Status|Result)$/;
const continuing = /^(Task\.ContinueWith|TaskFactory\.ContinueWhen(All|Any))$/;

/** The variables, fields and properties in an expression that hold tasks. */
function holdersIn(expression: BoundNode): object[] {
  return within(expression).flatMap((node): object[] => {
    if (node.kind === 'variable') return holdsTask(node.type) ? [node.variable] : [];
    if (node.kind === 'field') return holdsTask(node.type) ? [node.field] : [];
    return node.kind === 'property' && holdsTask(node.type) && node.args.length === 0 ? [node.property] : [];
  });
}

function isBornFinished(value: BoundExpression): boolean {
  const source = unconverted(value);
  return source.kind === 'await' || /^(Value)?Task\.(From|CompletedTask)/.test(libraryMember(source));
}

export class FinishedTasks {
  /** A union-find forest over holders. */
  private readonly leaders = new Map<object, object>();
  private readonly bornFinished: object[] = [];
  private readonly settlers = new Map<Body, { node: BoundNode; groups: object[] }[]>();

  constructor(private readonly code: Code) {
    for (const { target, value } of code.all('assign')) {
      if (!holdsTask(target.type)) continue;
      if (isBornFinished(value)) this.bornFinished.push(...holdersIn(target));
      else this.join([...holdersIn(target), ...holdersIn(value)]);
    }
    for (const call of code.all('call')) {
      if (/\.(Add|AddRange|TryAdd|Enqueue|Push|TryGetValue|TryDequeue|Deconstruct)$/.test(libraryMember(call)))
        this.join(holdersIn(call));
    }
    for (const { lambda } of code.bodies) {
      const call = lambda && code.consumerOf(lambda);
      if (!lambda || call?.kind !== 'call') continue;
      const parameters = lambda.function.parameters.filter(({ type }) => holdsTask(type));
      if (continuing.test(libraryMember(call))) this.bornFinished.push(...parameters);
      else if (parameters.length > 0) this.join([...parameters, ...holdersIn(call)]);
    }
  }

  /** Whether `task` has finished by the time that `use` looks at it. */
  has(task: BoundExpression, use: BoundNode): boolean {
    if (isBornFinished(task)) return true;
    const groups = this.groupsIn(task);
    if (this.bornFinished.some((holder) => groups.includes(this.leaderOf(holder)))) return true;
    const own = this.code.bodyOf(use);
    for (let body: Body | undefined = own; body; body = body.outer) {
      for (const settler of this.settlersOf(body)) {
        const isEarlier = body !== own || this.code.endsBefore(settler.node, use);
        if (isEarlier && settler.groups.some((group) => groups.includes(group))) return true;
      }
    }
    return false;
  }

  private settlersOf(body: Body): { node: BoundNode; groups: object[] }[] {
    const settlers =
      this.settlers.get(body) ??
      body.nodes
        .filter((node) => node.kind === 'await' || settling.test(libraryMember(node)))
        .map((node) => ({ node, groups: this.groupsIn(node) }));
    this.settlers.set(body, settlers);
    return settlers;
  }

  private groupsIn(node: BoundNode): object[] {
    return holdersIn(node).map((holder) => this.leaderOf(holder));
  }

  private leaderOf(holder: object): object {
    let leader = holder;
    for (let next = this.leaders.get(leader); next; next = this.leaders.get(leader)) leader = next;
    return leader;
  }

  private join(holders: readonly object[]): void {
    const [first, ...others] = new Set(holders.map((holder) => this.leaderOf(holder)));
    for (const other of others) this.leaders.set(other, first);
  }
}
