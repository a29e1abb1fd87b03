import { defineType, member, type NativeType } from '../declare';
import { docs } from './common-members';

export const interfaceTypes: readonly NativeType[] = [
  defineType('System', 'public interface IDisposable', 'Something that a using statement releases.', [
    member('void Dispose()', 'Releases what it holds.'),
  ]),
  defineType('System', 'public interface IAsyncDisposable', 'Something that await using releases.', [
    member('ValueTask DisposeAsync()', 'Releases what it holds, without blocking.'),
  ]),
  defineType('System', 'public interface IComparable', 'Has an order among objects.', [
    member('int CompareTo(object obj)', docs.compare),
  ]),
  defineType('System', 'public interface IComparable<in T>', 'Has an order.', [
    member('int CompareTo(T other)', docs.compare),
  ]),
  defineType('System', 'public interface IEquatable<T>', 'Has its own equality.', [
    member('bool Equals(T other)', docs.equals),
  ]),
  defineType('System', 'public interface ICloneable', 'Can copy itself.', [member('object Clone()', 'A copy.')]),
  defineType('System', 'public interface IFormattable', 'Can be written in several formats.', [
    member('string ToString(string format, IFormatProvider formatProvider)', docs.formatted),
  ]),
  defineType('System', 'public interface IFormatProvider', 'A source of formatting conventions.', [
    member('object GetFormat(Type formatType)', 'The conventions of one kind.'),
  ]),
  defineType('System', 'public interface IServiceProvider', 'A source of services.', [
    member('object GetService(Type serviceType)', 'The service of a type, or null.'),
  ]),
  defineType('System', 'public interface IObservable<out T>', 'Pushes values to observers.', [
    member('IDisposable Subscribe(IObserver<T> observer)', 'Adds an observer until the result is disposed.'),
  ]),
  defineType('System', 'public interface IObserver<in T>', 'Receives pushed values.', [
    member('void OnNext(T value)', 'Receives a value.'),
    member('void OnError(Exception error)', 'Learns that the source failed.'),
    member('void OnCompleted()', 'Learns that no more values will come.'),
  ]),
];
