import type { Routine } from '../../../vm/routine';
import type { ExceptionValue, Value } from '../../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../../declare';
import { defineException } from '../../define-exception';
import {
  argumentError,
  argumentOutOfRange,
  defaultMessages,
  required,
  unsupported,
  withActualValue,
  withParameter,
} from '../../errors';
import { compare, equal, textOf } from '../../protocols';
import { isBlank } from '../../text/comparison';

const defaultMessage = 'Value does not fall within the expected range.';
const makes = 'Makes one about a parameter.';

function nameParameter(of: string): string {
  return `[CallerArgumentExpression("${of}")] string paramName = null`;
}

function construct(
  { vm }: Call,
  self: ExceptionValue,
  message: string | null,
  name: string | null,
  inner: ExceptionValue | null = null,
): void {
  self.message = withParameter(message ?? defaultMessage, name);
  self.inner = inner;
  vm.setField(self, 'paramName', name);
}

function textGuard(method: string, isBad: (text: string) => boolean, message: string, doc: string): LibraryMember {
  return member(
    `public static void ${method}(string argument, ${nameParameter('argument')})`,
    doc,
    ({ vm }, text: string | null, name: string) => {
      if (isBad(required(vm, text, name))) throw argumentError(vm, message, name);
    },
  );
}

const argumentException = defineException(
  'System',
  'public class ArgumentException : SystemException',
  'An argument is wrong.',
  defaultMessage,
  [
    hidden('private string paramName;'),
    member('public ArgumentException(string message, string paramName)', makes, construct),
    member('public ArgumentException(string message, string paramName, Exception innerException)', makes, construct),
    member('public virtual string ParamName => paramName;', 'The name of the parameter.'),
    textGuard(
      'ThrowIfNullOrEmpty',
      (text) => text === '',
      'The value cannot be an empty string.',
      'Throws unless the text has a character.',
    ),
    textGuard(
      'ThrowIfNullOrWhiteSpace',
      isBlank,
      'The value cannot be an empty string or composed entirely of whitespace.',
      'Throws unless the text has a visible character.',
    ),
  ],
);

/** These two classes take the parameter's name first, where the others take the message. */
function nameFirstConstructors(name: string, fallback: string): LibraryMember[] {
  const body = (
    call: Call,
    self: ExceptionValue,
    parameter: string | null = null,
    message: string | null = null,
  ): void => construct(call, self, message ?? fallback, parameter);
  return [
    ...['', 'string paramName', 'string paramName, string message'].map((parameters) =>
      member(`public ${name}(${parameters})`, makes, body),
    ),
    member(
      `public ${name}(string message, Exception innerException) : base(message ?? "${fallback}", innerException) { }`,
      'Makes one that wraps its cause.',
    ),
  ];
}

const argumentNullException = defineType(
  'System',
  'public class ArgumentNullException : ArgumentException',
  'An argument is null.',
  [
    ...nameFirstConstructors('ArgumentNullException', defaultMessages.argumentNull),
    member(
      `public static void ThrowIfNull(object argument, ${nameParameter('argument')})`,
      'Throws if it is null.',
      ({ vm }, value: Value, name: string) => {
        required(vm, value, name);
      },
    ),
  ],
);

function* outOfRange({ vm, typeArguments }: Call, value: Value, name: string | null, rule: string): Routine<never> {
  const text = yield* textOf(vm, value, typeArguments[0]);
  throw argumentOutOfRange(
    vm,
    name,
    `${name ?? ''} ('${value === null ? 'null' : text}') must ${rule}.`,
    value === null ? undefined : text,
  );
}

function signGuard(condition: string, isBad: (order: number) => boolean, rule: string): LibraryMember {
  const signature = `public static void ThrowIf${condition}<T>(T value, ${nameParameter('value')}) where T : struct, IComparable<T>`;
  return member(
    signature,
    `Throws unless it is a ${rule} value.`,
    function* (call, value: Value, name: string | null): Routine<void> {
      const {
        vm,
        typeArguments: [type],
      } = call;
      if (isBad(yield* compare(vm, value, vm.defaultOf(type), type)))
        yield* outOfRange(call, value, name, `be a ${rule} value`);
    },
  );
}

function relationGuard(condition: string, isBad: (order: number) => boolean, rule: string): LibraryMember {
  const isEquality = !condition.includes('Than');
  const signature = `public static void ThrowIf${condition}<T>(T value, T other, ${nameParameter('value')})${isEquality ? '' : ' where T : IComparable<T>'}`;
  return member(
    signature,
    `The value must ${rule} the other.`,
    function* (call, value: Value, other: Value, name: string | null): Routine<void> {
      const {
        vm,
        typeArguments: [type],
      } = call;
      const order = isEquality
        ? Number(!(yield* equal(vm, value, other, type)))
        : yield* compare(vm, value, other, type);
      if (isBad(order))
        yield* outOfRange(call, value, name, `${rule} '${other === null ? 'null' : yield* textOf(vm, other, type)}'`);
    },
  );
}

const argumentOutOfRangeException = defineType(
  'System',
  'public class ArgumentOutOfRangeException : ArgumentException',
  'An argument is too large or too small.',
  [
    hidden('private object actualValue;'),
    hidden('private bool lacksActualValue;'),
    member(
      'public virtual object ActualValue { get; }',
      'The value that was out of range.',
      ({ vm }, self: ExceptionValue) => {
        if (vm.getField(self, 'lacksActualValue'))
          throw unsupported('ActualValue of an exception that the library threw');
        return vm.getField(self, 'actualValue');
      },
    ),
    ...nameFirstConstructors('ArgumentOutOfRangeException', defaultMessages.argumentOutOfRange),
    member(
      'public ArgumentOutOfRangeException(string paramName, object actualValue, string message)',
      makes,
      function* (call, self: ExceptionValue, name: string | null, value: Value, message: string | null): Routine<void> {
        construct(call, self, message ?? defaultMessages.argumentOutOfRange, name);
        call.vm.setField(self, 'actualValue', value);
        if (value !== null)
          self.message = withActualValue(self.message ?? '', yield* textOf(call.vm, value, call.vm.core.of('object')));
      },
    ),
    signGuard('Zero', (order) => order === 0, 'non-zero'),
    signGuard('Negative', (order) => order < 0, 'non-negative'),
    signGuard('NegativeOrZero', (order) => order <= 0, 'non-negative and non-zero'),
    relationGuard('Equal', (order) => order === 0, 'not be equal to'),
    relationGuard('NotEqual', (order) => order !== 0, 'be equal to'),
    relationGuard('GreaterThan', (order) => order > 0, 'be less than or equal to'),
    relationGuard('GreaterThanOrEqual', (order) => order >= 0, 'be less than'),
    relationGuard('LessThan', (order) => order < 0, 'be greater than or equal to'),
    relationGuard('LessThanOrEqual', (order) => order <= 0, 'be greater than'),
  ],
);

export const argumentExceptionTypes: readonly NativeType[] = [
  argumentException,
  argumentNullException,
  argumentOutOfRangeException,
];
