import type { ExceptionValue } from '../../../vm/values';
import { type Call, defineType, hidden, member, type NativeType } from '../../declare';
import { defineException } from '../../define-exception';
import { defaultMessages, withObjectName } from '../../errors';

/** Name, base class, documentation and default message. */
type Row = readonly [string, string, string, string];

const system = 'SystemException';

const rows: readonly Row[] = [
  [system, 'Exception', 'The base of the runtime’s own exceptions.', 'System error.'],
  ['ApplicationException', 'Exception', 'An old base for a program’s own exceptions.', 'Error in the application.'],
  [
    'InvalidOperationException',
    system,
    'The object is in the wrong state for the call.',
    'Operation is not valid due to the current state of the object.',
  ],
  [
    'InsufficientExecutionStackException',
    system,
    'The stack is nearly full.',
    'Insufficient stack to continue executing the program safely. This can happen from having too many functions on the call stack or function on the stack using too much stack space.',
  ],
  [
    'InvalidProgramException',
    system,
    'The program is not valid.',
    'Common Language Runtime detected an invalid program.',
  ],
  ['NotSupportedException', system, 'The object never does this.', defaultMessages.notSupported],
  ['NullReferenceException', system, 'A member of null was used.', defaultMessages.nullReference],
  ['IndexOutOfRangeException', system, 'An index lies outside an array.', defaultMessages.indexOutOfRange],
  ['InvalidCastException', system, 'A value is not of the type that it was cast to.', 'Specified cast is not valid.'],
  [
    'ArrayTypeMismatchException',
    system,
    'An item does not fit an array’s real type.',
    'Attempted to access an element as a type incompatible with the array.',
  ],
  ['ArithmeticException', system, 'A calculation has no result.', 'Overflow or underflow in the arithmetic operation.'],
  [
    'DivideByZeroException',
    'ArithmeticException',
    'An integer or decimal was divided by zero.',
    defaultMessages.divideByZero,
  ],
  ['OverflowException', 'ArithmeticException', 'A number does not fit its type.', defaultMessages.overflow],
  [
    'FormatException',
    system,
    'Text is not in the expected form.',
    'One of the identified items was in an invalid format.',
  ],
  ['TimeoutException', system, 'Time ran out.', 'The operation has timed out.'],
  ['OutOfMemoryException', system, 'Memory ran out.', 'Insufficient memory to continue the execution of the program.'],
  ['StackOverflowException', system, 'Calls nested too deeply.', 'Operation caused a stack overflow.'],
  [
    'AccessViolationException',
    system,
    'Protected memory was touched.',
    'Attempted to read or write protected memory. This is often an indication that other memory is corrupt.',
  ],
];

/** Their constructors call the cause `inner`. */
const shortNamedRows: readonly Row[] = [
  ['NotImplementedException', system, 'The code is not written yet.', 'The method or operation is not implemented.'],
  [
    'PlatformNotSupportedException',
    'NotSupportedException',
    'This system cannot do it.',
    'Operation is not supported on this platform.',
  ],
  ['UnauthorizedAccessException', system, 'Permission was denied.', 'Attempted to perform an unauthorized operation.'],
  ['MemberAccessException', system, 'A member cannot be reached.', 'Cannot access member.'],
  [
    'MissingMemberException',
    'MemberAccessException',
    'A member does not exist.',
    'Attempted to access a missing member.',
  ],
  [
    'MissingMethodException',
    'MissingMemberException',
    'A method does not exist.',
    'Attempted to access a missing method.',
  ],
];

function fromRow([name, base, doc, message]: Row, innerName: 'inner' | 'innerException'): NativeType {
  return defineException('System', `public class ${name} : ${base}`, doc, message, [], innerName);
}

function constructDisposed(
  { vm }: Call,
  self: ExceptionValue,
  name: string | null,
  message: string | null = null,
): void {
  self.message = withObjectName(message ?? defaultMessages.objectDisposed, name);
  vm.setField(self, 'objectName', name);
}

const objectDisposed = defineType(
  'System',
  'public class ObjectDisposedException : InvalidOperationException',
  'An object was used after Dispose.',
  [
    hidden('private string objectName;'),
    member('public ObjectDisposedException(string objectName)', 'Makes one about an object.', constructDisposed),
    member(
      'public ObjectDisposedException(string objectName, string message)',
      'Makes one about an object.',
      constructDisposed,
    ),
    member(
      'public ObjectDisposedException(string message, Exception innerException) : base(message, innerException) { }',
      'Makes one that wraps its cause.',
    ),
    member('public string ObjectName => objectName ?? "";', 'The name of the object.'),
    member(
      'public static void ThrowIf(bool condition, object instance) { if (condition) ThrowIf(true, instance?.GetType()); }',
      'Throws if the condition holds.',
    ),
    member(
      'public static void ThrowIf(bool condition, Type type) { if (condition) throw new ObjectDisposedException(type?.FullName); }',
      'Throws if the condition holds.',
    ),
  ],
);

const unmatched = 'Non-exhaustive switch expression failed to match its input.';

export const commonExceptionTypes: readonly NativeType[] = [
  ...rows.map((row) => fromRow(row, 'innerException')),
  ...shortNamedRows.map((row) => fromRow(row, 'inner')),
  objectDisposed,
  defineException(
    'System.Security',
    'public class SecurityException : SystemException',
    'A security check failed.',
    'Security error.',
    [],
    'inner',
  ),
  defineException(
    'System.Diagnostics',
    'public sealed class UnreachableException : Exception',
    'Code ran that should not be reachable.',
    'The program executed an instruction that was thought to be unreachable.',
  ),
  defineException(
    'System.Runtime.CompilerServices',
    'public sealed class SwitchExpressionException : InvalidOperationException',
    'No arm of a switch expression matched.',
    unmatched,
    [
      member(
        `public SwitchExpressionException(object unmatchedValue)
          : base(unmatchedValue == null ? "${unmatched}" : "${unmatched}\\nUnmatched value was " + unmatchedValue + ".") {
          UnmatchedValue = unmatchedValue;
        }`,
        'Makes one about a value.',
      ),
      member('public object UnmatchedValue { get; }', 'The value that matched no arm.'),
    ],
  ),
  defineType(
    'System',
    'public sealed class TypeInitializationException : SystemException',
    'A static constructor threw.',
    [
      member(
        `public TypeInitializationException(string fullTypeName, Exception innerException)
        : base("The type initializer for '" + fullTypeName + "' threw an exception.", innerException) { }`,
        'Makes one about a type.',
      ),
      member(
        'public string TypeName { get; }',
        'The name of the type.',
        (_, self: ExceptionValue) => /'(.*)'/s.exec(self.message ?? '')?.[1] ?? '',
      ),
    ],
  ),
  defineType(
    'System.Reflection',
    'public sealed class TargetInvocationException : ApplicationException',
    'Code that reflection called threw.',
    [
      member(
        'public TargetInvocationException(string message, Exception inner) : base(message, inner) { }',
        'Makes one that wraps its cause.',
      ),
    ],
  ),
];
