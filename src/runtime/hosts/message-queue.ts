import type { Routine } from '../../vm/routine';
import type { Runtime } from '../runtime';
import type { Work } from './host-context';

/** WPF's `DispatcherPriority`. The other frameworks have only posts, at `Normal`, and input, which waits behind them. */
export const priorities = {
  Invalid: -1,
  Inactive: 0,
  SystemIdle: 1,
  ApplicationIdle: 2,
  ContextIdle: 3,
  Background: 4,
  Input: 5,
  Loaded: 6,
  Render: 7,
  DataBind: 8,
  Normal: 9,
  Send: 10,
} as const;

export interface Message {
  readonly label: string;
  readonly run: Work;
  readonly priority: number;
  readonly isInput?: boolean;
  /** In Windows Forms, the control or context through which it came. */
  readonly via?: object;
}

interface Waiting extends Message {
  readonly postedIn: number;
}

/** The messages of a UI thread, by priority and then by age. Waiters are woken on this object. */
export class MessageQueue {
  private readonly messages: Waiting[] = [];
  /** Written by a post that overtakes `Normal` messages. No other post can change which of them is taken next. */
  private readonly front = {};

  constructor(private readonly runtime: Runtime) {}

  get waiting(): readonly Message[] {
    return this.messages;
  }

  get length(): number {
    return this.messages.length;
  }

  *post(message: Message): Routine<void> {
    const { runtime } = this;
    yield* runtime.step(this, 'write');
    if (message.priority > priorities.Normal) runtime.scheduler.touch(this.front, 'write');
    runtime.release(this.add(message));
  }

  /** Adds a message from outside the program, such as a click or a timer's tick. */
  add(message: Message): object {
    const { messages, runtime } = this;
    const waiting = { ...message, postedIn: runtime.scheduler.step };
    messages.splice(messages.findLastIndex((other) => other.priority >= message.priority) + 1, 0, waiting);
    runtime.wake(this);
    return waiting;
  }

  /** The first message, or the first that came through `via`. */
  *take(via?: object): Routine<Message | undefined> {
    const { messages, runtime } = this;
    yield* runtime.scheduler.point();
    const index = via ? messages.findIndex((message) => message.via === via) : 0;
    const message: Waiting | undefined = messages[index];
    runtime.scheduler.touch(message?.priority === priorities.Normal ? this.front : this, 'read');
    if (!message) return undefined;
    messages.splice(index, 1);
    runtime.scheduler.follows(message.postedIn);
    runtime.acquire(message);
    return message;
  }
}
