import type { ExceptionValue } from '../vm/values';
import { type Call, defineType, type LibraryMember, member, type NativeType } from './declare';

/**
 * An exception class with the three usual constructors: `()`, `(message)` and `(message, innerException)`.
 * `defaultMessage` stands in for an absent or null message; null leaves "Exception of type 'X' was thrown."
 */
export function defineException(
  namespace: string,
  header: string,
  doc: string,
  defaultMessage: string | null,
  members: readonly LibraryMember[] = [],
  innerName: 'innerException' | 'inner' = 'innerException',
): NativeType {
  const name = /class (\w+)/.exec(header)?.[1];
  const construct = (
    _: Call,
    self: ExceptionValue,
    message: string | null = null,
    inner: ExceptionValue | null = null,
  ): void => {
    self.message = message ?? defaultMessage;
    self.inner = inner;
  };
  return defineType(namespace, header, doc, [
    member(`public ${name}()`, 'Makes one with the default message.', construct),
    member(`public ${name}(string message)`, 'Makes one with a message.', construct),
    member(`public ${name}(string message, Exception ${innerName})`, 'Makes one that wraps its cause.', construct),
    ...members,
  ]);
}
