import { displayType } from '../../symbols/display';
import type { Method } from '../../symbols/method';
import type { Binder } from '../binder';
import { describeOperand } from '../operands';
import { isTask } from '../task-types';
import type { Argument } from './arguments';

/** Names the call if real .NET has overloads that we lack, one of which might take these arguments. */
export function missingOverload(
  binder: Binder,
  methods: readonly Method[],
  args: readonly Argument[],
): string | undefined {
  const incomplete = methods.find(({ definition, owner }) => {
    if (owner.definition.role !== 'library') return false;
    const { name } = definition.associated ?? definition;
    const real = binder.core.realNames.overloads(owner.definition.fullName, name) ?? 0;
    return real > owner.definition.membersNamed(name).length;
  });
  if (!incomplete) return undefined;
  // A task where no overload of ours takes one is a forgotten await, not a call to an overload that we lack.
  const takesTasks = incomplete.owner.definition.namespace === 'System.Threading.Tasks';
  if (!takesTasks && args.some(({ operand }) => isTask(operand.type))) return undefined;
  const types = args.filter(({ isReceiver }) => !isReceiver).map(({ operand }) => describeOperand(operand));
  const { name, methodKind } = incomplete.definition;
  const owner = displayType(incomplete.owner);
  return `the overload '${methodKind === 'constructor' ? `new ${owner}` : `${owner}.${name}`}(${types.join(', ')})'`;
}
