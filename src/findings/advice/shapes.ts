/** Small questions about bound code that several rules ask. */
import { isTask } from '../../compiler/binding/task-types';
import type { BoundNode } from '../../compiler/bound/children';
import type { BoundExpression, Call } from '../../compiler/bound/expressions';
import type { BoundFunction } from '../../compiler/bound/functions';
import type { Span } from '../../compiler/source';
import { asLibraryType, baseChain } from '../../compiler/symbols/type-facts';
import type { TypeSymbol } from '../../compiler/symbols/types';
import type { Advice } from './advice';

/** Advice before it is given lines and columns. */
export interface Note extends Pick<Advice, 'kind' | 'message' | 'explanation' | 'remedy' | 'lesson'> {
  readonly span: Span;
}

/** `Task.Wait` for a use of a library member, whatever its type arguments; otherwise empty. */
export function libraryMember(node: BoundNode | undefined): string {
  const member =
    node?.kind === 'call' || node?.kind === 'new'
      ? node.method.definition
      : node?.kind === 'property'
        ? node.property
        : undefined;
  return member?.owner.role === 'library' ? `${member.owner.name}.${member.name}` : '';
}

export function isAsync({ flavour }: BoundFunction): boolean {
  return flavour.kind === 'async' || flavour.kind === 'asyncIterator';
}

/** `(object sender, EventArgs e)`. */
export function hasHandlerShape({ parameters }: BoundFunction): boolean {
  const [sender, args] = parameters.map(({ type }) => type);
  if (parameters.length !== 2 || sender.keyword !== 'object' || args.kind !== 'named') return false;
  return baseChain(args).some(({ definition }) => definition.name.endsWith('EventArgs'));
}

export function isToken(type: TypeSymbol): boolean {
  return asLibraryType(type, 'System.Threading.CancellationToken') !== undefined;
}

/** A task, or something made of tasks: `Task[]`, `Dictionary<string, Task<int>>`. */
export function holdsTask(type: TypeSymbol): boolean {
  if (type.kind === 'array') return holdsTask(type.element);
  return isTask(type) || (type.kind === 'named' && type.typeArguments.some(holdsTask));
}

/** A call that starts work, rather than one that hands out a task that is stored or already finished. */
export function startsTask(node: BoundNode): node is Call {
  if (node.kind !== 'call' || !isTask(node.type)) return false;
  const { returnType, owner } = node.method.definition;
  if (returnType.kind === 'parameter' && owner.role === 'library' && owner.kind !== 'delegate') return false;
  return !/^(Value)?Task\.From/.test(libraryMember(node));
}

export function unconverted(node: BoundExpression): BoundExpression {
  if (node.kind === 'convert') return unconverted(node.operand);
  return node.kind === 'sequence' ? unconverted(node.value) : node;
}

export function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end);
}

/** The end of a span, from the first `from` after a position, so that a long receiver is not underlined with its member. */
export function tailOf(span: Span, from: string, after = span.start): Span {
  const start = span.file.text.indexOf(from, after);
  return start < 0 || start >= span.end ? span : { ...span, start };
}

/** What a learner would call the callee: `SaveAsync`, `Task.Run`, or the name of a delegate variable. */
export function calleeName({ method: { definition }, receiver }: Call): string {
  if (definition.owner.kind === 'delegate' && receiver)
    return /\w+$/.exec(textOf(receiver.span))?.[0] ?? 'the delegate';
  const isQualified = definition.owner.role === 'library' && definition.isStatic && !definition.isExtension;
  return isQualified ? `${definition.owner.name}.${definition.name}` : definition.name;
}

/** A call's span, or only its head if it runs over several lines, as one that is given a lambda does. */
export function headOf({ span, receiver }: Call): Span {
  if (!textOf(span).includes('\n')) return span;
  const end = span.file.text.indexOf('(', Math.max(span.start, receiver?.span.end ?? 0));
  return end < 0 || end >= span.end ? span : { ...span, end };
}
