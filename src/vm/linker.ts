/** Replaces an instruction that mentions open types and methods with one that fits the instantiation. */
import {
  type FunctionReference,
  Instruction,
  type MethodReference,
  noRegister,
  Op,
  type Unlinked,
} from '../compiler/emit/instruction';
import { isOverridable } from '../compiler/symbols/dispatch';
import type { Method } from '../compiler/symbols/method';
import { isValueType } from '../compiler/symbols/type-facts';
import type { NamedType, TypeSymbol } from '../compiler/symbols/types';
import { type Callee, Procedure } from './callees';
import type { LoadedProgram } from './loaded-program';
import { VirtualMethod } from './virtual-method';

/** The operand of `Op.NewDelegate`, and with a procedure, of `Op.NewClosure`. */
export interface DelegateRecipe<Target = Callee | VirtualMethod> {
  readonly type: NamedType;
  readonly target: Target;
}

export function link(loaded: LoadedProgram, procedure: Procedure, instruction: Instruction): Instruction {
  const { a, b, c, args, access } = instruction;
  const unlinked = instruction.operand as Unlinked;
  const linked = (op: Op, operand?: unknown, second = b): Instruction =>
    new Instruction(op, a, second, c, { args, access, operand });
  switch (unlinked.kind) {
    case 'type': {
      const type = loaded.runtimeType(procedure.close(unlinked.type));
      return linked(unlinked.op === Op.Box && !type.boxed ? Op.Move : unlinked.op, type);
    }
    case 'call': {
      if (unlinked.method.definition.body.kind === 'delegateInvoke') return linked(Op.CallDelegate);
      const target = resolve(loaded, procedure, unlinked);
      if (target instanceof VirtualMethod) return linked(Op.CallVirtual, target);
      const op = target instanceof Procedure ? Op.CallCode : Op.CallNative;
      return linked(op, target, target.receiver === 'reference' ? b : noRegister);
    }
    case 'localCall':
      return linked(Op.CallCode, nestedProcedure(loaded, procedure, unlinked));
    case 'closure':
    case 'delegate': {
      const type = unlinked.type.substitute(procedure.substitution).erased;
      if (unlinked.kind === 'delegate')
        return linked(Op.NewDelegate, { type, target: resolve(loaded, procedure, unlinked) });
      return linked(Op.NewClosure, { type, target: nestedProcedure(loaded, procedure, unlinked) });
    }
    case 'receiver': {
      const type = procedure.close(unlinked.type);
      return linked(
        receiverOp(loaded, type, unlinked.method.substitute(procedure.substitution)),
        loaded.runtimeType(type),
      );
    }
  }
}

function resolve(loaded: LoadedProgram, procedure: Procedure, reference: MethodReference): Callee | VirtualMethod {
  const method = reference.method.substitute(procedure.substitution);
  const through = reference.through && procedure.close(reference.through);
  if (through && (method.definition.isStatic || isValueType(through))) {
    return loaded.virtualMethod(method).calleeFor(through);
  }
  const isExact = reference.isExact || !isOverridable(method.definition);
  return isExact ? loaded.calleeOf(method) : loaded.virtualMethod(method);
}

function nestedProcedure(
  loaded: LoadedProgram,
  from: Procedure,
  { unit, typeArguments }: FunctionReference,
): Procedure {
  const own = unit.bound.definition?.typeParameters ?? [];
  const closed = own.map((parameter, index) => [parameter, from.close(typeArguments[index])] as const);
  return loaded.procedureOf(unit, own.length === 0 ? from.substitution : new Map([...from.substitution, ...closed]));
}

function receiverOp(loaded: LoadedProgram, type: TypeSymbol, method: Method): Op {
  if (!isValueType(type)) return Op.LoadRef;
  const { receiver } = loaded.virtualMethod(method).calleeFor(type);
  return receiver === 'address' ? Op.Move : receiver === 'value' ? Op.LoadRef : Op.BoxRef;
}
