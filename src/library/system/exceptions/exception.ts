import { Thrown } from '../../../vm/routine';
import { ExceptionValue } from '../../../vm/values';
import { type Call, defineType, hidden, member, type NativeType } from '../../declare';
import { defineException } from '../../define-exception';
import { required, unsupported } from '../../errors';
import { describeException, plainMessage } from './describe';

const exception: NativeType = {
  ...defineException('System', 'public class Exception', 'The base of everything that can be thrown.', null, [
    member('public virtual string Message { get; }', 'What went wrong.', (_, self: ExceptionValue) =>
      plainMessage(self),
    ),
    member(
      'public Exception InnerException { get; }',
      'The exception that caused it.',
      (_, self: ExceptionValue) => self.inner,
    ),
    member(
      'public virtual string StackTrace { get; }',
      'The line that threw it, or null. Real .NET lists every frame.',
      (_, { thrownAt }: ExceptionValue) => (thrownAt ? `   at ${thrownAt.file}:line ${thrownAt.line}` : null),
    ),
    hidden('private IDictionary data;'),
    member(
      'public virtual IDictionary Data => data ??= new Dictionary<object, object>();',
      'Whatever the program attaches to it.',
    ),
    hidden('private string source;'),
    member(
      'public virtual string Source { get; set; }',
      'Where it came from, if the program has said so.',
      ({ vm }, self: ExceptionValue) => {
        const source = vm.getField(self, 'source');
        if (source === null && self.thrownAt) throw unsupported('Exception.Source, which names an assembly');
        return source;
      },
      ({ vm }, self: ExceptionValue, source: string | null) => vm.setField(self, 'source', source),
    ),
    member('public virtual string HelpLink { get; set; }', 'Where to read more.'),
    member(
      `public virtual Exception GetBaseException() {
        Exception cause = this;
        while (cause.InnerException != null) cause = cause.InnerException;
        return cause;
      }`,
      'The innermost exception.',
    ),
    member(
      'public override string ToString()',
      'Its type, message, cause and stack trace.',
      ({ vm }, self: ExceptionValue) => describeException(vm, self),
    ),
  ]),
  allocate: (type) => new ExceptionValue(type),
};

function rethrow({ vm }: Call, source: ExceptionValue | null): never {
  throw new Thrown(required(vm, source, 'source'));
}

const dispatchInfo = defineType(
  'System.Runtime.ExceptionServices',
  'public sealed class ExceptionDispatchInfo',
  'Holds an exception, to throw it again without losing where it came from.',
  [
    hidden('private ExceptionDispatchInfo(Exception source) { SourceException = source; }'),
    member('public Exception SourceException { get; }', 'The exception that it holds.'),
    member(
      `public static ExceptionDispatchInfo Capture(Exception source) =>
        new ExceptionDispatchInfo(source ?? throw new ArgumentNullException("source"));`,
      'Holds an exception.',
    ),
    member('public void Throw() => Throw(SourceException);', 'Throws the exception again.'),
    member('public static void Throw(Exception source)', 'Throws an exception again.', rethrow),
  ],
);

export const exceptionBaseTypes: readonly NativeType[] = [exception, dispatchInfo];
