/** What the many overloads of the task and threading members have in common. */

import { noToken, type TokenValue } from '../../runtime/cancellation';
import type { Machine } from '../../vm/machine';
import type { NativeResult } from '../../vm/native';
import type { Routine } from '../../vm/routine';
import { DelegateValue, type Value } from '../../vm/values';
import type { Body, Call } from '../declare';
import { argumentOutOfRange, atLeast, atMost, required } from '../errors';
import { ticksPer } from '../system/time/values';

const longestWaitMs = 2 ** 31 - 1;
export const longestTimerMs = 2 ** 32 - 2;

export const tokenParameter = 'CancellationToken cancellationToken';
export const timeoutOverloads = ['int millisecondsTimeout', 'TimeSpan timeout'] as const;

export function wholeMs(value: number | bigint): number {
  return typeof value === 'bigint' ? Number(value / ticksPer.Millisecond) : value;
}

/** An `int` or `TimeSpan` timeout in milliseconds, where -1 means none. */
export function millisecondsOf(vm: Machine, value: number | bigint, name: string, message?: string): number {
  const ms = wholeMs(value);
  if (ms < -1 || ms > longestWaitMs) throw argumentOutOfRange(vm, name, message);
  return ms;
}

/** The same check, as worded by the members that name the bound. */
export function boundedMilliseconds(vm: Machine, value: number | bigint, name: string): number {
  return atMost(vm, atLeast(vm, wholeMs(value), -1, name), longestWaitMs, name);
}

/** A timer can be set further ahead than a thread can wait. */
export function timerMilliseconds(vm: Machine, value: number | bigint, name: string, message?: string): number {
  const ms = wholeMs(value);
  if (ms < -1 || ms > longestTimerMs) throw argumentOutOfRange(vm, name, message);
  return ms;
}

/** A call's arguments by parameter name, so that one body can serve a family of overloads. */
export class Arguments {
  constructor(
    private readonly call: Call,
    private readonly values: readonly Value[],
  ) {}

  /** Undefined if this overload has no such parameter. */
  get<Argument extends Value>(name: string): Argument | undefined {
    const index = this.call.method.definition.parameters.findIndex((parameter) => parameter.name === name);
    return index < 0 ? undefined : (this.values[index] as Argument);
  }

  /** Like `get`, but null is an `ArgumentNullException`. */
  nonNull<Argument extends Value>(name: string): Argument | undefined {
    const value = this.get<Argument | null>(name);
    return value === undefined ? undefined : required(this.call.vm, value, name);
  }

  /** The argument at this position, which must not be null. */
  at<Argument extends Value>(index: number): Argument {
    const { name } = this.call.method.definition.parameters[index];
    return required(this.call.vm, this.values[index] as Argument | null, name);
  }

  get token(): TokenValue {
    return this.get<TokenValue>('cancellationToken') ?? noToken;
  }

  /** In milliseconds; -1 if this overload has none. */
  timeout(check = millisecondsOf): number {
    for (const name of ['millisecondsTimeout', 'timeout']) {
      const value = this.get<number | bigint>(name);
      if (value !== undefined) return check(this.call.vm, value, name);
    }
    return -1;
  }

  /** Calls the delegate at this position with `leading`, and then the `state` argument if there is one. */
  callback(index: number, ...leading: Value[]): () => Routine {
    const delegate = this.at(index);
    if (!(delegate instanceof DelegateValue)) throw new Error('The argument is not a delegate.');
    const state = this.get('state');
    const args = state === undefined ? leading : [...leading, state];
    const { vm } = this.call;
    // Bound, because a closure would keep these arguments too, for as long as the work is queued.
    return vm.invoke.bind(vm, delegate, ...args);
  }
}

type Result = NativeResult | Routine<NativeResult>;

export function staticBody(body: (call: Call, args: Arguments) => Result): Body {
  return (call, ...values: Value[]) => body(call, new Arguments(call, values));
}

export function instanceBody<Self>(body: (call: Call, self: Self, args: Arguments) => Result): Body {
  return (call, self: Self, ...values: Value[]) => body(call, self, new Arguments(call, values));
}
