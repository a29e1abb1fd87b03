import { callDiagnostics } from './calls';
import { conversionDiagnostics } from './conversions';
import { type CatalogueEntry, error, explained, warning } from './entry';
import { nameDiagnostics } from './names';
import { objectDiagnostics } from './objects';
import { statementDiagnostics } from './statements';

const notPreserved = "Instance of type '{0}' cannot be preserved across 'await' or 'yield' boundary.";

/** Mistakes with `async`, `await` and tasks. A suffixed code explains a general error by the task behind it. */
export const asyncDiagnostics = {
  CS0019_await: explained(
    conversionDiagnostics.CS0019,
    "One side is a task, which stands for a result that may not exist yet. Put 'await' before it to get the result.",
  ),
  CS0021_await: explained(
    objectDiagnostics.CS0021,
    'This is a task, not its result. Await it first, as in (await task)[0].',
  ),
  CS0023_await: explained(conversionDiagnostics.CS0023, "This is a task, not its result. Put 'await' before it."),
  CS0029_async: explained(
    conversionDiagnostics.CS0029,
    "This place needs a task, and you have a plain value. Mark the method 'async', or wrap the value with Task.FromResult.",
  ),
  CS0029_await: explained(
    conversionDiagnostics.CS0029,
    "This is a task, which stands for a result that may not exist yet. Put 'await' before it to get the '{1}'.",
  ),
  CS0407_task: explained(
    callDiagnostics.CS0407,
    'This method returns a task, and the delegate has no way to hand that task back to be awaited. Use a delegate such as Func<Task>.',
  ),
  CS0428_task: explained(
    callDiagnostics.CS0428,
    'Without parentheses this names the method instead of starting it. Write {0}() to get its task.',
  ),
  CS0815_await: explained(
    nameDiagnostics.CS0815,
    'This task has no result, so awaiting it gives nothing to store. Remove the variable, or make the method return Task<T>.',
  ),
  CS1061_await: explained(
    nameDiagnostics.CS1061,
    'This is a task, not its result. Await it first, as in (await task).{1}.',
  ),
  CS1061_awaitable: explained(
    nameDiagnostics.CS1061,
    "Only a task, or something else with a GetAwaiter method, can be awaited. A '{0}' is already a finished value, so remove 'await'. For a collection of tasks, await Task.WhenAll of it.",
  ),
  CS1061_delegate: explained(
    nameDiagnostics.CS1061,
    'A delegate is code that has not been started, so there is nothing to wait for. Call it, and await the task that it returns.',
  ),
  CS1503_await: explained(
    callDiagnostics.CS1503,
    "This argument is a task, and the method wants its result. Put 'await' before it.",
  ),
  CS1579_await: explained(
    statementDiagnostics.CS1579,
    "This is a task, not the collection that it will produce. Put 'await' before it.",
  ),
  CS1660_task: explained(
    callDiagnostics.CS1660,
    'A lambda is code that has not been started, and a task is work under way. Call the lambda, or pass it to Task.Run.',
  ),
  CS1986: error(
    "'await' requires that the type {0} have a suitable 'GetAwaiter' method",
    'GetAwaiter must take no arguments and return an awaiter.',
  ),
  CS1992: error(
    "The 'await' operator can only be used when contained within a method or lambda expression marked with the 'async' modifier",
    'An initializer cannot wait. Store the task itself, or await it in an async method.',
  ),
  CS1995: error(
    "The 'await' operator may only be used in a query expression within the first collection expression of the initial 'from' clause or within the collection expression of a 'join' clause",
    'The clauses of a query are lambdas that are not async. Select the tasks, then await Task.WhenAll of them.',
  ),
  CS1996: error(
    'Cannot await in the body of a lock statement',
    'A lock belongs to a thread, and the code after an await may run on another. Use a SemaphoreSlim and its WaitAsync.',
  ),
  CS1997: error(
    "Since '{0}' is an async method that returns '{1}', a return keyword must not be followed by an object expression",
    'An async method makes its own task. To give a result, return Task<T>; to wait for another task, await it.',
  ),
  CS4001: error(
    "Cannot await '{0}'",
    'Only a task can be awaited. Call the method or lambda with (), and await what it returns.',
  ),
  CS4008: error(
    "Cannot await 'void'",
    'This gives back no task, so there is nothing to wait for. If the method is async, make it return Task instead of void.',
  ),
  CS4010: error(
    "Cannot convert async {0} to delegate type '{1}'. An async {0} may return void, Task or Task<T>, none of which are convertible to '{1}'.",
    'An async lambda gives a task, and this delegate wants its answer at once. Await the results first, then use them here.',
  ),
  CS4011: error(
    "'await' requires that the return type '{0}' of '{1}.GetAwaiter()' have suitable 'IsCompleted', 'OnCompleted', and 'GetResult' members, and implement 'INotifyCompletion' or 'ICriticalNotifyCompletion'",
    "An awaiter's IsCompleted must be a bool property.",
  ),
  CS4014: warning(
    "Because this call is not awaited, execution of the current method continues before the call is completed. Consider applying the 'await' operator to the result of the call.",
    'The work starts, but nothing waits for it or sees its exceptions. Await it, or keep the task and await it later.',
  ),
  CS4016: error(
    "Since this is an async method, the return expression must be of type '{0}' rather than '{1}'",
    "An async method wraps its result in a task by itself. Write 'return await', or remove 'async'.",
  ),
  CS4027: error(
    "'{0}' does not implement '{1}'",
    "'await' hands the rest of the method to the awaiter's OnCompleted, which this interface declares.",
  ),
  CS4032: error(
    "The 'await' operator can only be used within an async method. Consider marking this method with the 'async' modifier and changing its return type to 'Task<{0}>'.",
    "'await' pauses the method that it is in, and only an async method can pause. Add 'async' to this one and have it return a task.",
  ),
  CS4033: error(
    "The 'await' operator can only be used within an async method. Consider marking this method with the 'async' modifier and changing its return type to 'Task'.",
    "'await' pauses the method that it is in, and only an async method can pause. Change 'void' to 'async Task'. A constructor or a property cannot be async.",
  ),
  CS4034: error(
    "The 'await' operator can only be used within an async {0}. Consider marking this {0} with the 'async' modifier.",
    "This 'await' is inside a lambda, which is a function of its own. Put 'async' before the lambda's parameters.",
  ),
  CS7094: error(
    'Cannot await in the filter expression of a catch clause',
    'A filter must decide at once. Await inside the catch block, and rethrow if the exception is not yours.',
  ),
  CS8031: error(
    "Async lambda expression converted to a 'Task' returning delegate cannot return a value",
    "This delegate's task has no result. Remove the value, or use Func<Task<T>>.",
  ),
  CS8403: error("Method '{0}' with an iterator block must be 'async' to return '{1}'", "Add 'async' to the method."),
  CS8410: error(
    "'{0}': type used in an asynchronous using statement must implement 'System.IAsyncDisposable' or implement a suitable 'DisposeAsync' method.",
    "'await using' awaits DisposeAsync at the end, and this type has none.",
  ),
  CS8411: error(
    "Asynchronous foreach statement cannot operate on variables of type '{0}' because '{0}' does not contain a suitable public instance or extension definition for '{1}'",
    "'await foreach' reads an IAsyncEnumerable<T>. For a task that gives a collection, write 'foreach (var item in await task)'.",
  ),
  CS8412: error(
    "Asynchronous foreach requires that the return type '{0}' of 'GetAsyncEnumerator' must have a suitable public 'MoveNextAsync' method and public 'Current' property",
    'Return an IAsyncEnumerator<T> from GetAsyncEnumerator.',
  ),
  CS8414: error(
    "foreach statement cannot operate on variables of type '{0}' because '{0}' does not contain a public instance or extension definition for '{1}'. Did you mean 'await foreach' rather than 'foreach'?",
    "These items arrive over time. Write 'await foreach'.",
  ),
  CS8415: error(
    "Asynchronous foreach statement cannot operate on variables of type '{0}' because '{0}' does not contain a public instance or extension definition for '{1}'. Did you mean 'foreach' rather than 'await foreach'?",
    "These items are all there already. Use a plain 'foreach', and await inside it if they are tasks.",
  ),
  CS8417: error(
    "'{0}': type used in an asynchronous using statement must implement 'System.IAsyncDisposable' or implement a suitable 'DisposeAsync' method. Did you mean 'using' rather than 'await using'?",
    "This type disposes synchronously. Remove 'await'.",
  ),
  CS8418: error(
    "'{0}': type used in a using statement must implement 'System.IDisposable'. Did you mean 'await using' rather than 'using'?",
    "This type disposes asynchronously. Write 'await using'.",
  ),
  CS8425: warning(
    "Async-iterator '{0}' has one or more parameters of type 'CancellationToken' but none of them is decorated with the 'EnumeratorCancellation' attribute, so the cancellation token parameter from the generated 'IAsyncEnumerable<>.GetAsyncEnumerator' will be unconsumed",
    'A token given through WithCancellation will be ignored. Put [EnumeratorCancellation] before the parameter.',
  ),
  CS9353: error(
    "'{0}' does not contain a definition for '{1}' and no accessible extension method '{1}' accepting a first argument of type '{0}' could be found (did you mean to iterate over the async collection with 'await foreach' instead?)",
    "This gives many items over time, not one result. Read them with 'await foreach'.",
  ),
  CS9217: error(
    "A 'ref' local cannot be preserved across 'await' or 'yield' boundary.",
    'The method is put aside at that point, and a reference cannot be stored. Take the reference again afterwards.',
  ),
  CS4007: error(
    notPreserved,
    'The method is put aside at that point, and a span can live only on the stack. Use Memory<T> or an array.',
  ),
  CS4007_operand: error(
    notPreserved,
    'This is used as a span, as an array is by Contains, and a span cannot wait for the await that comes after it. Await into a variable first, in a statement of its own.',
  ),
  CS4007_lock: error(
    notPreserved,
    "The iterator is put aside at each 'yield', and would go on holding the lock. Copy the items inside the lock, and yield them after it.",
  ),
  CS8178: error(
    "A reference returned by a call to '{0}' cannot be preserved across 'await' or 'yield' boundary.",
    'The reference is taken first, and cannot wait for the await that comes after it. Await into a variable first, in a statement of its own.',
  ),
  CS8419: error(
    "The body of an async-iterator method must contain a 'yield' statement.",
    "Hand out the items with 'yield return', or return a Task of a list instead.",
  ),
  CS8420: error(
    "The body of an async-iterator method must contain a 'yield' statement. Consider removing 'async' from the method declaration or adding a 'yield' statement.",
    "Hand out the items with 'yield return', or remove 'async'.",
  ),
  CS8424: warning(
    "The EnumeratorCancellationAttribute applied to parameter '{0}' will have no effect. The attribute is only effective on a parameter of type CancellationToken in an async-iterator method returning IAsyncEnumerable",
    'Only an async iterator receives the token of WithCancellation. Remove the attribute.',
  ),
  CS8426: error(
    'The attribute [EnumeratorCancellation] cannot be used on multiple parameters',
    'Only one parameter can receive the token of WithCancellation.',
  ),
  CS0420: warning(
    "'{0}': a reference to a volatile field will not be treated as volatile",
    'The method reads and writes the field as an ordinary variable. Volatile.Read and Volatile.Write need no volatile field.',
  ),
  CS9216: warning(
    "A value of type 'System.Threading.Lock' converted to a different type will use likely unintended monitor-based locking in 'lock' statement.",
    'Locking it as an object takes a different lock than locking it as a Lock, and the two do not exclude each other.',
  ),
  CS4015: error(
    "'MethodImplOptions.Synchronized' cannot be applied to an async method",
    'It takes a lock, which cannot be held across an await. Use SemaphoreSlim.WaitAsync.',
  ),
} satisfies Record<string, CatalogueEntry>;
