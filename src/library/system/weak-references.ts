/** Nothing is ever collected, so a weak reference holds on. A `GC.Collect` that could clear one is refused. */
import { type Call, defineType, hidden, member, type NativeType } from '../declare';
import { unsupported } from '../errors';

function weakness({ vm }: Call): { isUsed: boolean } {
  return vm.state(weakness, () => ({ isUsed: false }));
}

export function refuseIfWeaklyHeld(call: Call): void {
  if (weakness(call).isUsed) throw unsupported('collecting the target of a weak reference');
}

const noteUse = hidden('private static void NoteUse()', (call) => {
  weakness(call).isUsed = true;
});

export const weakReferenceTypes: readonly NativeType[] = [
  defineType('System', 'public class WeakReference', 'Refers to an object without keeping it alive.', [
    noteUse,
    member('public WeakReference(object target) { NoteUse(); Target = target; }', 'Makes one.'),
    member('public virtual object Target { get; set; }', 'The object.'),
    member('public virtual bool IsAlive => Target != null;', 'Whether the object still exists.'),
  ]),
  defineType(
    'System',
    'public sealed class WeakReference<T> where T : class',
    'Refers to an object without keeping it alive.',
    [
      noteUse,
      hidden('private T _target'),
      member('public WeakReference(T target) { NoteUse(); _target = target; }', 'Makes one.'),
      member(
        'public bool TryGetTarget(out T target) => (target = _target) != null;',
        'The object, if it still exists.',
      ),
      member('public void SetTarget(T target) { _target = target; }', 'Refers to another object.'),
    ],
  ),
];
