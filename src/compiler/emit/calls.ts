/** Calls, object creation and delegates. */
import type { BoundExpression, Call, MethodDelegate, New } from '../bound/expressions';
import type { Method } from '../symbols/method';
import { isReferenceType, isValueType } from '../symbols/type-facts';
import type { NamedType, TypeSymbol } from '../symbols/types';
import type { FunctionUnit } from './captures';
import type { Emitter } from './emitter';
import { emitDefault, emitOperands, emitStable, emitValue } from './expressions';
import { type FunctionReference, type MethodReference, noRegister, Op } from './instruction';
import { implementationIn, returnsInstance, takesAddress } from './layout';
import { emitAddress, emitPlace } from './places';

type Dispatch = Pick<Call, 'receiver' | 'isBase' | 'constrainedTo'>;

/** A method, with the register of the receiver in the form that it expects. */
export interface Target extends MethodReference {
  readonly receiver: number | undefined;
}

/** Evaluates a receiver once, for one method or for both accessors of a property. */
export function emitReceiver(
  emitter: Emitter,
  { receiver, isBase = false, constrainedTo }: Dispatch,
  methods: readonly Method[],
  later: readonly BoundExpression[],
): (method: Method) => Target {
  if (!receiver) return (method) => ({ method, isExact: true, through: constrainedTo, receiver: undefined });
  const { type } = receiver;
  if (isReferenceType(type)) {
    const register = emitStable(emitter, receiver, later);
    return (method) => ({ method, isExact: isBase, through: undefined, receiver: register });
  }
  if (type.kind !== 'named') {
    const address = emitAddress(emitter, receiver, 'none');
    const access = emitter.access('value');
    // If the type turns out to be a class, the reference is read before the arguments can change the variable.
    const adapted = methods.map((method) =>
      emitter.addUnlinked({ kind: 'receiver', type, method }, emitter.temporary(), address, noRegister, { access }),
    );
    return (method) => ({ method, isExact: false, through: type, receiver: adapted[methods.indexOf(method)] });
  }

  const resolve = (method: Method): Method =>
    isBase ? method : (implementationIn(emitter.core, type, method) ?? method);
  const hasAddress = methods.some((method) => takesAddress(resolve(method).definition));
  const address = hasAddress ? emitAddress(emitter, receiver, 'none') : undefined;
  const value = structValue(emitter, receiver, address, later);
  return (called) => {
    const method = resolve(called);
    let register = address !== undefined && takesAddress(method.definition) ? address : value();
    if (!isValueType(method.owner)) register = emitter.addTyped(Op.Box, type, emitter.temporary(), register);
    return { method, isExact: !method.definition.isAbstract, through: undefined, receiver: register };
  };
}

/** .NET passes every struct receiver by address, so a method sees what its arguments did to it (language/vm-late-receiver). */
function structValue(
  emitter: Emitter,
  receiver: BoundExpression,
  address: number | undefined,
  later: readonly BoundExpression[],
): () => number {
  if (address !== undefined) {
    const access = emitter.access('value');
    return () => emitter.add(Op.LoadRef, emitter.temporary(), address, noRegister, { access });
  }
  if (isFixedVariable(receiver)) return () => emitValue(emitter, receiver);
  const register = emitStable(emitter, receiver, later);
  return () => register;
}

/** Whether it names the same variable whenever it is evaluated. */
function isFixedVariable(node: BoundExpression): boolean {
  if (node.kind === 'field') return !node.receiver || node.receiver.kind === 'this';
  return node.kind === 'variable' || node.kind === 'this';
}

export function emitInvocation(emitter: Emitter, target: Target, args: readonly number[], into: number): void {
  const { receiver, ...reference } = target;
  const all = receiver === undefined ? args : [receiver, ...args];
  emitter.addUnlinked({ kind: 'call', ...reference }, into, receiver, noRegister, { args: all });
}

function exactly(method: Method, receiver?: number): Target {
  return { method, isExact: true, through: undefined, receiver };
}

function captureRegisters(emitter: Emitter, unit: FunctionUnit): number[] {
  return unit.captures.map((variable) => emitter.registerOf(variable));
}

function localFunction(emitter: Emitter, { definition, typeArguments }: Method): FunctionReference {
  return { unit: emitter.family.unitOf(definition), typeArguments };
}

export function emitCall(emitter: Emitter, node: Call, into: number): void {
  const { method, receiver } = node;
  if (method.definition.methodKind === 'local') {
    const reference = localFunction(emitter, method);
    const args = [...emitOperands(emitter, node.args), ...captureRegisters(emitter, reference.unit)];
    emitter.addUnlinked({ kind: 'localCall', ...reference }, into, noRegister, noRegister, { args });
  } else if (receiver?.kind === 'this' && returnsInstance(method.definition)) {
    emitInvocation(emitter, exactly(method), emitOperands(emitter, node.args), into);
    emitPlace(emitter, receiver, 'write', []).store(into);
  } else {
    const targetOf = emitReceiver(emitter, node, [method], node.args);
    const args = emitOperands(emitter, node.args);
    emitInvocation(emitter, targetOf(method), args, into);
  }
}

export function emitNew(emitter: Emitter, { method, args }: New, into: number): void {
  const values = emitOperands(emitter, args);
  if (returnsInstance(method.definition)) {
    emitInvocation(emitter, exactly(method), values, into);
    return;
  }
  const instance = emitter.temporary();
  const isStruct = isValueType(method.owner);
  if (isStruct) emitter.add(Op.TemporaryAddress, instance, emitDefault(emitter, method.owner));
  else emitter.addTyped(Op.NewObject, method.owner, instance);
  emitInvocation(emitter, exactly(method, instance), values, emitter.temporary());
  emitter.add(isStruct ? Op.LoadRef : Op.Move, into, instance);
}

function delegateType(type: TypeSymbol): NamedType {
  if (type.kind !== 'named') throw new Error('A function was converted to something other than a delegate.');
  return type;
}

export function emitClosure(emitter: Emitter, type: TypeSymbol, reference: FunctionReference, into: number): void {
  const args = captureRegisters(emitter, reference.unit);
  const closure = { kind: 'closure', type: delegateType(type), ...reference } as const;
  emitter.addUnlinked(closure, into, noRegister, noRegister, { args });
}

export function emitMethodDelegate(emitter: Emitter, node: MethodDelegate, into: number): void {
  const { method, receiver, isBase = false, constrainedTo } = node;
  if (method.definition.methodKind === 'local') {
    emitClosure(emitter, node.type, localFunction(emitter, method), into);
    return;
  }
  let target = receiver ? emitValue(emitter, receiver) : noRegister;
  if (receiver && !isReferenceType(receiver.type)) {
    target = emitter.addTyped(Op.Box, receiver.type, emitter.temporary(), target);
  }
  const reference = { method, isExact: isBase || method.definition.isStatic, through: constrainedTo };
  emitter.addUnlinked({ kind: 'delegate', type: delegateType(node.type), ...reference }, into, target);
}
