/** Finds the `[Fact]`s of an exercise's checks. */
import type { BoundProgram } from '../compiler/bound/program';
import { DiagnosticBag } from '../compiler/diagnostics/diagnostic-bag';
import type { MethodDefinition } from '../compiler/symbols/definitions';
import type { Attribute, MemberDeclaration, NamespaceMember } from '../compiler/syntax/ast';
import { parseFile } from '../compiler/syntax/parse';
import { checksFile } from './files';

export interface Goal {
  readonly name: string;
  /** Where the method's name stands in the checks. */
  readonly offset: number;
}

/** From syntax alone, so that the goals can be listed for an answer that does not compile. */
export function findGoals(checksText: string): Goal[] {
  return goalsIn(parseFile(checksFile(checksText), new DiagnosticBag()).members);
}

function goalsIn(members: readonly (NamespaceMember | MemberDeclaration)[]): Goal[] {
  return members.flatMap((member) => {
    if (member.kind === 'namespace' || member.kind === 'type') return goalsIn(member.members);
    const fact = member.attributes.find(isFact);
    if (member.kind !== 'method' || !fact) return [];
    return [{ name: displayName(fact) ?? member.name.text, offset: member.name.start }];
  });
}

function isFact({ name }: Attribute): boolean {
  return /^Fact(Attribute)?$/.test((name.kind === 'name' ? name : name.right).name.text);
}

function displayName({ properties }: Attribute): string | undefined {
  const value = properties.find(({ name }) => name.text === 'DisplayName')?.value;
  return value?.kind === 'literal' && value.literal.type === 'string' ? value.literal.value : undefined;
}

/** The goal's method, unless the host could not call it and wait for its verdict. */
export function runnableMethod(program: BoundProgram, { offset }: Goal): MethodDefinition | undefined {
  const method = program.types
    .filter((type) => type.role === 'checks')
    .flatMap((type) => type.members)
    .find((member) => member.kind === 'method' && member.span.start === offset);
  if (method?.kind !== 'method') return undefined;
  const { owner, returnType } = method;
  const returns = returnType.kind === 'named' ? returnType.definition.fullName : '';
  const isAwaitable = returns === 'System.Threading.Tasks.Task' || (returns === 'System.Void' && !method.isAsync);
  const hasConstructor = owner
    .membersNamed('.ctor')
    .some((one) => one.kind === 'method' && one.parameters.length === 0);
  const isReachable = method.isStatic || (hasConstructor && !owner.isAbstract);
  const isClosed = method.parameters.length + method.typeParameters.length + owner.typeParameters.length === 0;
  return isAwaitable && isReachable && isClosed ? method : undefined;
}
