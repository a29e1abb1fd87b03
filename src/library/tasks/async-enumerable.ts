import { defineType, hidden, member, type NativeType } from '../declare';
import { compilerServices } from './awaiters';
import { tasksNamespace } from './enums';

const generic = 'System.Collections.Generic';
const configured = 'ConfiguredCancelableAsyncEnumerable<T>';
const configureDoc = 'Says whether its awaits return to the current context.';
const cancelDoc = 'Passes a token to the enumerator.';

const configuredEnumerator = defineType(
  compilerServices,
  'public readonly struct Enumerator',
  'What `await foreach` uses.',
  [
    hidden('private readonly IAsyncEnumerator<T> inner;'),
    hidden('private readonly bool returnsToContext;'),
    hidden(
      'internal Enumerator(IAsyncEnumerator<T> inner, bool returnsToContext) { this.inner = inner; this.returnsToContext = returnsToContext; }',
    ),
    member('public T Current => inner.Current;', 'The item that it is at.'),
    member(
      'public ConfiguredValueTaskAwaitable<bool> MoveNextAsync() => inner.MoveNextAsync().ConfigureAwait(returnsToContext);',
      'Goes to the next item.',
    ),
    member(
      'public ConfiguredValueTaskAwaitable DisposeAsync() => inner.DisposeAsync().ConfigureAwait(returnsToContext);',
      'Ends the enumeration.',
    ),
  ],
);

export const asyncEnumerableTypes: readonly NativeType[] = [
  defineType(generic, 'public interface IAsyncEnumerable<out T>', 'A sequence whose items take time to arrive.', [
    member(
      'IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default)',
      'Begins an enumeration.',
    ),
  ]),
  defineType(generic, 'public interface IAsyncEnumerator<out T> : IAsyncDisposable', 'A position in such a sequence.', [
    member('T Current { get; }', 'The item that it is at.'),
    member('ValueTask<bool> MoveNextAsync()', 'Goes to the next item. False at the end.'),
  ]),
  defineType(
    compilerServices,
    `public readonly struct ${configured}`,
    'An async sequence with a token and a choice of context.',
    [
      hidden('private readonly IAsyncEnumerable<T> source;'),
      hidden('private readonly bool returnsToContext;'),
      hidden('private readonly CancellationToken token;'),
      hidden(`internal ConfiguredCancelableAsyncEnumerable(IAsyncEnumerable<T> source, bool returnsToContext, CancellationToken token) {
        this.source = source; this.returnsToContext = returnsToContext; this.token = token;
      }`),
      member(
        `public ${configured} ConfigureAwait(bool continueOnCapturedContext) => new ${configured}(source, continueOnCapturedContext, token);`,
        configureDoc,
      ),
      member(
        `public ${configured} WithCancellation(CancellationToken cancellationToken) => new ${configured}(source, returnsToContext, cancellationToken);`,
        cancelDoc,
      ),
      member(
        'public Enumerator GetAsyncEnumerator() => new Enumerator(source.GetAsyncEnumerator(token), returnsToContext);',
        'Begins an enumeration.',
      ),
    ],
    { nested: [configuredEnumerator] },
  ),
  defineType(
    compilerServices,
    'public readonly struct ConfiguredAsyncDisposable',
    'What `await using` disposes, with a choice of context.',
    [
      hidden('private readonly IAsyncDisposable source;'),
      hidden('private readonly bool returnsToContext;'),
      hidden(
        'internal ConfiguredAsyncDisposable(IAsyncDisposable source, bool returnsToContext) { this.source = source; this.returnsToContext = returnsToContext; }',
      ),
      member(
        'public ConfiguredValueTaskAwaitable DisposeAsync() => source.DisposeAsync().ConfigureAwait(returnsToContext);',
        'Disposes it.',
      ),
    ],
  ),
  defineType(
    tasksNamespace,
    'public static class TaskAsyncEnumerableExtensions',
    'Options for `await foreach` and `await using`.',
    [
      member(
        'public static ConfiguredAsyncDisposable ConfigureAwait(this IAsyncDisposable source, bool continueOnCapturedContext) => new ConfiguredAsyncDisposable(source, continueOnCapturedContext);',
        configureDoc,
      ),
      member(
        `public static ${configured} ConfigureAwait<T>(this IAsyncEnumerable<T> source, bool continueOnCapturedContext) => new ${configured}(source, continueOnCapturedContext, default);`,
        configureDoc,
      ),
      member(
        `public static ${configured} WithCancellation<T>(this IAsyncEnumerable<T> source, CancellationToken cancellationToken) => new ${configured}(source, true, cancellationToken);`,
        cancelDoc,
      ),
      member(
        `public static IEnumerable<T> ToBlockingEnumerable<T>(this IAsyncEnumerable<T> source, CancellationToken cancellationToken = default) {
        IAsyncEnumerator<T> items = source.GetAsyncEnumerator(cancellationToken);
        try {
          while (items.MoveNextAsync().AsTask().GetAwaiter().GetResult()) yield return items.Current;
        } finally {
          items.DisposeAsync().AsTask().GetAwaiter().GetResult();
        }
      }`,
        'An ordinary sequence that blocks for each item.',
      ),
    ],
  ),
];
