/** The part of xUnit that checks and learners' tests need. Failure messages are worded for a learner, who cannot see the check. */
import { defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';

/** The exception of a failed assertion, by which the grader tells an unmet goal from a crash. */
export const assertionFailure = 'Xunit.Sdk.XunitException';

const factType = defineType('Xunit', 'public class FactAttribute : Attribute', 'Marks a method as a test or a check.', [
  member('public FactAttribute() { }', 'Marks a check.'),
  member('public string DisplayName { get; set; }', 'The goal that the learner sees.'),
]);

const failureType = defineType('Xunit.Sdk', 'public class XunitException : Exception', 'A failed assertion.', [
  member('public XunitException(string userMessage) : base(userMessage) { }', 'Makes one with a message.'),
]);

/** An assertion that fails, with the interpolated string `message`, unless `holds`. */
function assertion(signature: string, doc: string, holds: string, message: string): LibraryMember {
  return member(`public static void ${signature} { if (!(${holds})) Fail($"${message}"); }`, doc);
}

const conditions = [
  member(
    'public static void Fail(string message = null) { throw new XunitException(message ?? "The check failed."); }',
    'Fails the check.',
  ),
  member(
    'public static void True(bool condition, string userMessage = null) { if (!condition) Fail(userMessage); }',
    'Fails with the message unless the condition holds.',
  ),
  member(
    'public static void False(bool condition, string userMessage = null) { if (condition) Fail(userMessage); }',
    'Fails with the message if the condition holds.',
  ),
  assertion(
    'Equal<T>(T expected, T actual)',
    'Requires equal values, or sequences of equal items.',
    'AreEqual(expected, actual)',
    'Expected {Show(expected)}, but got {Show(actual)}.',
  ),
  assertion(
    'Equal<T>(IEnumerable<T> expected, IEnumerable<T> actual)',
    'Requires equal items in the same order.',
    'AreEqual(expected, actual)',
    'Expected {Show(expected)}, but got {Show(actual)}.',
  ),
  assertion(
    'NotEqual<T>(T expected, T actual)',
    'Requires different values.',
    '!AreEqual(expected, actual)',
    'Expected anything but {Show(expected)}.',
  ),
  assertion(
    'Same(object expected, object actual)',
    'Requires one and the same object.',
    'expected == actual',
    'Expected the same object, but got another: {Show(actual)}.',
  ),
  assertion(
    'NotSame(object expected, object actual)',
    'Requires two objects.',
    'expected != actual',
    'Expected another object, but got the same one.',
  ),
  assertion(
    'NotEmpty(IEnumerable collection)',
    'Requires an item.',
    'Items(collection).Count > 0',
    'Expected an item, but got none.',
  ),
  member(
    `public static T Single<T>(IEnumerable<T> collection) {
      List<object> items = Items(collection);
      if (items.Count != 1) Fail($"Expected one item, but got {Show(items)}.");
      return (T)items[0];
    }`,
    'Requires exactly one item, and gives it.',
  ),
  member(
    `public static T IsType<T>(object @object) {
      if (@object?.GetType() != typeof(T)) Fail($"Expected {typeof(T).Name}, but got {@object?.GetType().Name ?? "null"}.");
      return (T)@object;
    }`,
    'Requires exactly this type.',
  ),
  member(
    'public static void All<T>(IEnumerable<T> collection, Action<T> action) { foreach (T item in collection) action(item); }',
    'Makes an assertion about each item.',
  ),
  ...['Starts', 'Ends'].map((end) =>
    assertion(
      `${end}With(string expected, string actualString)`,
      `Requires a text that ${end.toLowerCase()} with another.`,
      `actualString != null && actualString.${end}With(expected)`,
      `Expected a text that ${end.toLowerCase()} with {Show(expected)}, but got {Show(actualString)}.`,
    ),
  ),
  assertion('Null(object value)', 'Requires null.', 'value == null', 'Expected null, but got {Show(value)}.'),
  assertion('NotNull(object value)', 'Requires a value.', 'value != null', 'Expected a value, but got null.'),
  assertion(
    'InRange<T>(T actual, T low, T high) where T : IComparable<T>',
    'Requires a value between two bounds, inclusive.',
    'low.CompareTo(actual) <= 0 && actual.CompareTo(high) <= 0',
    'Expected a value from {low} to {high}, but got {actual}.',
  ),
  assertion(
    'Empty(IEnumerable collection)',
    'Requires no items.',
    'Items(collection).Count == 0',
    'Expected nothing, but got {Show(collection)}.',
  ),
  ...[
    { name: 'Contains', sign: '', verb: 'to contain' },
    { name: 'DoesNotContain', sign: '!', verb: 'not to contain' },
  ].flatMap(({ name, sign, verb }) => [
    assertion(
      `${name}(string expectedSubstring, string actualString)`,
      `Requires a text ${verb} another.`,
      `${sign}(actualString != null && actualString.Contains(expectedSubstring))`,
      `Expected {Show(actualString)} ${verb} {Show(expectedSubstring)}.`,
    ),
    assertion(
      `${name}<T>(T expected, IEnumerable<T> collection)`,
      `Requires a collection ${verb} an item.`,
      `${sign}Items(collection).Exists(item => AreEqual(expected, item))`,
      `Expected {Show(collection)} ${verb} {Show(expected)}.`,
    ),
    assertion(
      `${name}<T>(IEnumerable<T> collection, Predicate<T> filter)`,
      `Requires a collection ${verb} an item that matches.`,
      `${sign}Items(collection).Exists(item => filter((T)item))`,
      `Expected {Show(collection)} ${verb} an item that matches.`,
    ),
  ]),
];

const exceptions = [
  { name: 'Throws', isExact: true, doc: 'exactly this type' },
  { name: 'ThrowsAny', isExact: false, doc: 'this type or a derived one' },
].flatMap(({ name, isExact, doc }) => [
  member(
    `public static T ${name}<T>(Action testCode) where T : Exception => Thrown<T>(Record.Exception(testCode), ${isExact});`,
    `Requires the code to throw ${doc}.`,
  ),
  member(
    `public static async Task<T> ${name}Async<T>(Func<Task> testCode) where T : Exception
      => Thrown<T>(await Record.ExceptionAsync(testCode), ${isExact});`,
    `Requires awaiting the code to throw ${doc}.`,
  ),
]);

const helpers = [
  hidden(`static T Thrown<T>(Exception error, bool isExact) where T : Exception {
    if (error == null) Fail($"Expected {typeof(T).Name}, but nothing was thrown.");
    if (isExact ? error.GetType() != typeof(T) : !(error is T))
      Fail($"Expected {typeof(T).Name}, but got {error.GetType().Name}: {error.Message}");
    return (T)error;
  }`),
  hidden(`static List<object> Items(IEnumerable collection) {
    if (collection == null) Fail("Expected a collection, but got null.");
    var items = new List<object>();
    foreach (object item in collection) items.Add(item);
    return items;
  }`),
  // The expected value does the comparing, so that an answer's own Equals has no say.
  hidden(`static bool AreEqual(object expected, object actual) {
    if (expected == null || actual == null) return expected == actual;
    if (expected is string || !(expected is IEnumerable) || !(actual is IEnumerable)) return expected.Equals(actual);
    List<object> left = Items((IEnumerable)expected), right = Items((IEnumerable)actual);
    if (left.Count != right.Count) return false;
    for (int i = 0; i < left.Count; i++) if (!AreEqual(left[i], right[i])) return false;
    return true;
  }`),
  hidden(`static string Show(object value) {
    if (value == null) return "null";
    if (value is string) return "\\"" + value + "\\"";
    if (!(value is IEnumerable)) return value.ToString();
    string shown = null;
    foreach (object item in (IEnumerable)value) shown = shown == null ? Show(item) : shown + ", " + Show(item);
    return "[" + shown + "]";
  }`),
];

const assertType = defineType('Xunit', 'public static class Assert', 'Fails a check when something is not so.', [
  ...conditions,
  ...exceptions,
  ...helpers,
]);

const recordType = defineType(
  'Xunit',
  'public static class Record',
  'Catches an exception so that a check can look at it.',
  [
    member(
      `public static System.Exception Exception(Action testCode) {
        try { testCode(); return null; } catch (System.Exception error) { return error; }
      }`,
      'What the code throws, or null.',
    ),
    member(
      `public static async Task<System.Exception> ExceptionAsync(Func<Task> testCode) {
        try { await testCode(); return null; } catch (System.Exception error) { return error; }
      }`,
      'What awaiting the code throws, or null.',
    ),
  ],
);

export const xunitTypes: readonly NativeType[] = [factType, failureType, assertType, recordType];
