/** The less common instructions that make a value or check one, and go on to the next. */
import { type Instruction, noRegister, Op, type WatchPoint } from '../compiler/emit/instruction';
import { checkElement, checkIndex, flattenIndex, newArray } from './arrays';
import { BoundTarget, type Procedure } from './callees';
import { gather } from './calling';
import { box, cast, isInstance, refuseIfUnknown } from './casts';
import { DetachedFrame } from './coroutine';
import { arrayTypeMismatch, nullDelegateTarget, nullReference } from './faults';
import type { CodeFrame } from './frames';
import { costs, sizes } from './limits';
import type { DelegateRecipe } from './linker';
import { SlotRef, StructFieldRef, temporaryRef } from './references';
import { Halt } from './routine';
import type { RuntimeType } from './runtime-type';
import { type ArrayValue, Cell, DelegateValue, type ObjectValue, type Ref, type Reference, type Value } from './values';
import type { VirtualMachine } from './virtual-machine';
import { VirtualMethod } from './virtual-method';

export function computeValue(vm: VirtualMachine, frame: CodeFrame, instruction: Instruction): void {
  const { op, a, b, c, args, operand, access } = instruction;
  const r = frame.registers;
  const type = operand as RuntimeType;
  if (op === Op.Watch) {
    vm.fuel++;
    vm.watcher?.passed(operand as WatchPoint, frame, a === noRegister ? null : r[a]);
    return;
  }
  vm.fuel -= costs.allocation;
  switch (op) {
    case Op.Concatenate:
      r[a] = vm.concatenate((r[b] as string | null) ?? '', (r[c] as string | null) ?? '');
      break;
    case Op.DecimalBinary:
    case Op.CompareStrings:
      vm.charge(op === Op.DecimalBinary ? costs.decimal : ((r[b] as string | null)?.length ?? 0) >> 7);
      r[a] = (operand as (left: Value, right: Value) => Value)(r[b], r[c]);
      break;
    case Op.CheckIdentity:
      if (typeof r[b] === 'string' && r[b] !== '' && r[b] === r[c]) {
        throw new Halt('unsupported', 'comparing two equal strings by reference');
      }
      break;
    case Op.RegisterAddress:
      r[a] = new SlotRef(r, b);
      break;
    case Op.TemporaryAddress:
      r[a] = temporaryRef(r[b]);
      break;
    case Op.StructFieldAddress: {
      const parent = r[b] as Ref;
      // An `out` argument of generic code may not hold a struct yet.
      if (parent.get() === null) parent.set(vm.zeroOf(type));
      r[a] = new StructFieldRef(parent, c);
      break;
    }
    case Op.NewObject:
      r[a] = vm.instantiate(type);
      break;
    case Op.NewCell:
      r[a] = new Cell(r[b]);
      break;
    case Op.Box:
      r[a] = box(r[b], type);
      break;
    case Op.BoxRef:
      r[a] = box((r[b] as Ref).get(), type);
      break;
    case Op.Cast:
      r[a] = cast(vm, r[b], type);
      break;
    case Op.TypeTest: {
      const verdict = isInstance(vm, r[b], type);
      if (!verdict && frame.line) refuseIfUnknown(vm, r[b], type);
      r[a] = verdict;
      break;
    }
    case Op.Default:
      r[a] = vm.zeroOf(type);
      break;
    case Op.NewClosure: {
      const recipe = operand as DelegateRecipe<Procedure>;
      const captures = gather(r, args);
      vm.spend(sizes.delegate + captures.length);
      r[a] = new DelegateValue(recipe.type, [new BoundTarget(recipe.target, captures[0] ?? null, false, captures)]);
      break;
    }
    case Op.NewDelegate:
      r[a] = newDelegate(vm, operand as DelegateRecipe, b === noRegister ? undefined : r[b]);
      break;
    case Op.NewCoroutine:
      // Most are async methods that soon finish, and the runtime limits how many are unfinished.
      vm.spend(r.length >> 1);
      r[a] = new DetachedFrame(vm.core.of('object'), frame.procedure, r, b);
      break;
    case Op.FieldAddress: {
      const holder = notNull(vm, r[b]) as ObjectValue;
      r[a] = new SlotRef(holder.fields, c, access || !frame.line ? holder : undefined, access);
      break;
    }
    case Op.NewArray:
      r[a] = newArray(vm, type.symbol, gather(r, args).map(Number));
      break;
    default:
      useArray(vm, r, instruction, notNull(vm, r[b]) as ArrayValue);
  }
}

function useArray(vm: VirtualMachine, r: Value[], instruction: Instruction, array: ArrayValue): void {
  const { op, a, c, args, operand, access } = instruction;
  switch (op) {
    case Op.CheckElement:
      checkElement(vm, array, r[c] as number, r[a], operand as RuntimeType);
      break;
    case Op.CheckArrayType:
      if (array.type.element !== (operand as RuntimeType).symbol) throw arrayTypeMismatch(vm);
      break;
    case Op.ElementAddress:
      r[a] = new SlotRef(array.items, checkIndex(vm, r[c] as number, array.items.length), array, access);
      break;
    case Op.FlattenIndex:
      r[a] = flattenIndex(vm, array, gather(r, args));
      break;
    case Op.FillArray:
      for (let index = 0; index < args.length; index++) array.items[index] = r[args[index]];
      r[a] = array;
      break;
    default:
      throw new Error(`${Op[op]} has no implementation.`);
  }
}

function notNull(vm: VirtualMachine, value: Value): Value {
  if (value === null) throw nullReference(vm);
  return value;
}

function newDelegate(vm: VirtualMachine, { type, target }: DelegateRecipe, receiver: Value | undefined): DelegateValue {
  const callee =
    target instanceof VirtualMethod ? target.calleeFor(vm.typeOf(notNull(vm, receiver ?? null) as Reference)) : target;
  if (receiver === null && callee.receiver !== 'none') throw nullDelegateTarget(vm);
  vm.spend(sizes.delegate);
  return new DelegateValue(type, [new BoundTarget(callee, receiver ?? null, receiver !== undefined)]);
}
