import { aggregateMessage } from '../../runtime/tasks/failures';
import type { ExceptionValue } from '../../vm/values';
import { defineType, hidden, member, type NativeType } from '../declare';
import { defineException } from '../define-exception';
import { defaultMessages } from '../errors';
import { threadingNamespace } from './cancellation';
import { tasksNamespace } from './enums';

const wraps = 'Makes one that holds these exceptions.';

const aggregate = defineType(
  'System',
  'public class AggregateException : Exception',
  'One or more exceptions in one.',
  [
    hidden('private Exception[] items;'),
    hidden('private void Wrap(Exception first)', (_, self: ExceptionValue, first: ExceptionValue | null) => {
      self.inner = first;
    }),
    member(`public AggregateException() : this("${aggregateMessage}") { }`, 'Makes an empty one.'),
    member(
      `public AggregateException(string message) : base(message ?? "${aggregateMessage}") { items = new Exception[0]; }`,
      'Makes an empty one.',
    ),
    member(
      `public AggregateException(string message, Exception innerException)
      : this(message, new Exception[] { innerException ?? throw new ArgumentNullException("innerException") }) { }`,
      'Makes one that holds an exception.',
    ),
    member(
      `public AggregateException(params Exception[] innerExceptions) : this("${aggregateMessage}", innerExceptions) { }`,
      wraps,
    ),
    member(
      `public AggregateException(IEnumerable<Exception> innerExceptions) : this("${aggregateMessage}", innerExceptions) { }`,
      wraps,
    ),
    member(
      'public AggregateException(string message, params Exception[] innerExceptions) : this(message, (IEnumerable<Exception>)innerExceptions) { }',
      wraps,
    ),
    member(
      `public AggregateException(string message, IEnumerable<Exception> innerExceptions) : this(message) {
      if (innerExceptions == null) throw new ArgumentNullException("innerExceptions");
      items = new List<Exception>(innerExceptions).ToArray();
      foreach (Exception item in items) if (item == null) throw new ArgumentException("An element of innerExceptions was null.");
      if (items.Length > 0) Wrap(items[0]);
    }`,
      wraps,
    ),
    member(
      'public ReadOnlyCollection<Exception> InnerExceptions => new ReadOnlyCollection<Exception>(items);',
      'The exceptions that it holds.',
    ),
    member(
      `public override string Message {
      get {
        string text = base.Message;
        foreach (Exception item in items) text += " (" + item.Message + ")";
        return text;
      }
    }`,
      'Its own message, then each of theirs in brackets.',
    ),
    member(
      `public AggregateException Flatten() {
      var leaves = new List<Exception>();
      var nested = new List<AggregateException> { this };
      for (int next = 0; next < nested.Count; next++) {
        foreach (Exception item in nested[next].items) {
          if (item is AggregateException aggregate) nested.Add(aggregate); else leaves.Add(item);
        }
      }
      return new AggregateException(GetType() == typeof(AggregateException) ? base.Message : Message, leaves);
    }`,
      'A copy with the nested ones opened up.',
    ),
    member(
      `public void Handle(Func<Exception, bool> predicate) {
      if (predicate == null) throw new ArgumentNullException("predicate");
      var left = new List<Exception>();
      foreach (Exception item in items) if (!predicate(item)) left.Add(item);
      if (left.Count > 0) throw new AggregateException(Message, left);
    }`,
      'Offers each exception to the predicate, and throws those that it declines.',
    ),
    member(
      `public override Exception GetBaseException() {
      Exception cause = this;
      while (cause is AggregateException aggregate && aggregate.items.Length == 1) cause = cause.InnerException;
      return cause;
    }`,
      'The first exception inside that is not just a wrapper of one other.',
    ),
    member(
      `public override string ToString() {
      string text = base.ToString();
      for (int index = 0; index < items.Length; index++) {
        if (items[index] != InnerException) text += "\\n ---> (Inner Exception #" + index + ") " + items[index].ToString() + "<---\\n";
      }
      return text;
    }`,
      'Describes it and all that it holds.',
    ),
  ],
);

const withToken = 'Makes one that names its token.';

const operationCanceled = defineException(
  'System',
  'public class OperationCanceledException : SystemException',
  'The work stopped because it was asked to.',
  'The operation was canceled.',
  [
    hidden('internal CancellationToken cancellationToken;'),
    member(
      'public OperationCanceledException(CancellationToken token) : this() { cancellationToken = token; }',
      withToken,
    ),
    member(
      'public OperationCanceledException(string message, CancellationToken token) : this(message) { cancellationToken = token; }',
      withToken,
    ),
    member(
      'public OperationCanceledException(string message, Exception innerException, CancellationToken token) : this(message, innerException) { cancellationToken = token; }',
      withToken,
    ),
    member('public CancellationToken CancellationToken => cancellationToken;', 'The token that asked.'),
  ],
);

const taskCanceled = defineException(
  tasksNamespace,
  'public class TaskCanceledException : OperationCanceledException',
  'A task that was waited for had been cancelled.',
  'A task was canceled.',
  [
    hidden('private Task task;'),
    member(
      'public TaskCanceledException(string message, Exception innerException, CancellationToken token) : this(message, innerException) { cancellationToken = token; }',
      withToken,
    ),
    member('public TaskCanceledException(Task task) : this() { this.task = task; }', 'Makes one that names its task.'),
    member('public Task Task => task;', 'The task, if it is known.'),
  ],
);

export const taskExceptionTypes: readonly NativeType[] = [
  aggregate,
  operationCanceled,
  taskCanceled,
  defineException(
    threadingNamespace,
    'public class ThreadInterruptedException : SystemException',
    'Another thread interrupted this one’s wait.',
    'Thread was interrupted from a waiting state.',
  ),
  defineException(
    tasksNamespace,
    'public class TaskSchedulerException : Exception',
    'A scheduler failed.',
    'An exception was thrown by a TaskScheduler.',
  ),
  defineException(
    threadingNamespace,
    'public class SynchronizationLockException : SystemException',
    'The thread does not hold the lock.',
    defaultMessages.notLockOwner,
  ),
  defineException(
    threadingNamespace,
    'public class ThreadStateException : SystemException',
    'The thread is not in a state for this.',
    'Thread was in an invalid state for the operation being executed.',
  ),
];
