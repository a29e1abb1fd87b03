import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import type { MemberDefinition } from '../../symbols/definitions';
import { displayMember } from '../../symbols/display';
import type { Binder, FunctionContext, ProgramContext } from '../binder';
import { LocalScope } from '../local-scope';

/** The binder at the start of a member's code. Without `context`, that code is an initializer or a constant. */
export function memberBinder(
  program: ProgramContext,
  member: MemberDefinition,
  diagnostics: DiagnosticBag,
  context: Partial<FunctionContext> = {},
): Binder {
  const { core } = program.declarations;
  const outermost: FunctionContext = {
    kind: 'member',
    parent: undefined,
    name: member.name,
    display: () => displayMember(member),
    flavour: { kind: 'plain' },
    isStatic: false,
    returnsByRef: 'none',
    returnType: core.of('void'),
    pendingReturns: [],
    ...context,
  };
  const locals = new LocalScope(undefined, outermost);
  const instance = member.isStatic ? 'static' : 'available';
  return { program, core, scope: member.scope, diagnostics, member, function: outermost, locals, around: {}, instance };
}
