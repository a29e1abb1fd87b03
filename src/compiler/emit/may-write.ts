import { type Instruction, Op, type Unlinked } from './instruction';

/** Whether the instruction gives a value to the local in this register, or lets other code do so. */
export function mayWrite({ op, a, b, args, operand }: Instruction, register: number): boolean {
  if (op >= Op.Jump && op <= Op.JumpUnlessAtMost) return false;
  switch (op) {
    case Op.StoreCell:
    case Op.RegisterAddress:
      return b === register;
    case Op.EnterFinally:
    case Op.Yield:
      return false;
    case Op.Link: {
      const unlinked = operand as Unlinked;
      return !(unlinked.kind === 'type' && unlinked.op === Op.Await) && (a === register || args.includes(register));
    }
    default:
      return a === register;
  }
}
