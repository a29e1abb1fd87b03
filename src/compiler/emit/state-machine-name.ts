/**
 * The name of the class that Roslyn makes for an async method, which a learner sees on printing a task that they forgot
 * to await. It holds ordinals, so it is given only where we count as Roslyn does (async/task-class-names).
 */
import { type BoundNode, childrenOf } from '../bound/children';
import type { MemberDefinition, MethodDefinition } from '../symbols/definitions';
import type { FunctionUnit } from './captures';

/** How many of Roslyn's members it stands for. A field-like event's field is not one of them. */
function weightOf(member: MemberDefinition): number {
  if (member.kind === 'field') return member.backs ? 0 : 1;
  if (member.kind === 'property') return 1 + [member.backingField, member.getter, member.setter].filter(Boolean).length;
  return member.kind === 'event' ? 3 : 1;
}

function ordinalOf({ owner, span, name }: MethodDefinition): number | undefined {
  if (name.startsWith('<')) return 0;
  const before = span.file.text.slice(owner.span.end, span.start);
  const mayNestTypes = /\b(class|struct|enum|interface|record|delegate)\s+[\w<]/.test(before);
  if (owner.isRecord || owner.span.file !== span.file || mayNestTypes || /\bpartial\b/.test(span.file.text))
    return undefined;
  if (owner.fields.some(({ backs }) => backs === 'parameter')) return undefined;
  const earlier = owner.members.filter((member) => member.span.start < span.start && !isImplicit(member));
  return earlier.reduce((sum, member) => sum + weightOf(member), 0);
}

/** A constructor that nobody wrote has its type's place in the source, but comes last. */
function isImplicit({ span, owner, kind }: MemberDefinition): boolean {
  return kind === 'method' && span.start === owner.span.start && !/^\s*\(/.test(span.file.text.slice(span.end));
}

function holdsFunction(node: BoundNode): boolean {
  if (node.kind === 'lambda' || (node.kind === 'block' && node.functions.length > 0)) return true;
  return childrenOf(node).some(holdsFunction);
}

export function stateMachineName({ bound, family, captures, typeParameters }: FunctionUnit): string | undefined {
  const { method, root } = family;
  const isPlain = typeParameters.length === 0 && method.owner.role !== 'library' && !method.explicitInterface;
  const ordinal = isPlain ? ordinalOf(method) : undefined;
  if (ordinal === undefined) return undefined;
  if (bound === root.bound) return `${method.owner.fullName}+<${method.name}>d__${ordinal}`;
  const written = root.bound.body.statements.find((statement) => statement.kind === 'block');
  const { functions, statements } = written ?? root.bound.body;
  if (captures.length > 0 || !functions.includes(bound) || statements.some(holdsFunction)) return undefined;
  return `${method.owner.fullName}+<<${method.name}>g__${bound.name}|${ordinal}_${functions.indexOf(bound)}>d`;
}
