import type { Assign, Update } from '../bound/expressions';
import { JumpTarget } from './assembler';
import type { Emitter } from './emitter';
import { emitValue, mayAssign } from './expressions';
import { Op } from './instruction';
import { directRegister, emitPlace } from './places';

/** `into` is absent when nobody uses the value. */
export function emitAssign(emitter: Emitter, { target, value, rebinds }: Assign, into: number | undefined): void {
  const register =
    rebinds && target.kind === 'variable' ? emitter.registerOf(target.variable) : directRegister(emitter, target);
  if (register !== undefined) {
    emitter.move(into, emitValue(emitter, value, register));
    if (rebinds && into !== undefined) emitter.add(Op.LoadRef, into, into);
    return;
  }
  const place = emitPlace(emitter, target, 'write', [value]);
  // Storing may change the variable that the value came from.
  const stored = emitValue(emitter, value, into === undefined ? undefined : emitter.temporary());
  place.store(stored);
  emitter.move(into, stored);
}

/** Reading and writing are separate instructions, so that another thread can come between them. */
export function emitUpdate(emitter: Emitter, node: Update, into: number | undefined): void {
  const register = directRegister(emitter, node.target);
  if (register !== undefined && into === undefined && !node.onlyIfNull && !mayAssign(node.value)) {
    emitter.alias(node.current, register);
    emitValue(emitter, node.value, register);
    return;
  }
  const place = emitPlace(emitter, node.target, 'update', [node.value]);
  const current = emitter.temporary();
  const result = node.gives === 'old' && !node.onlyIfNull ? emitter.temporary() : current;
  const end = new JumpTarget();
  emitter.alias(node.current, current);
  place.load(current);
  if (node.onlyIfNull) emitter.jump(Op.JumpUnlessSame, end, current, emitter.constant(null));
  place.store(emitValue(emitter, node.value, result));
  emitter.place(end);
  emitter.move(into, current);
}
