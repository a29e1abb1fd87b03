const WHOLE_NAMESPACES =
  /^System\.(Threading|Threading\.Tasks|Threading\.Channels|Collections\.Generic|Collections\.Concurrent)\.[^.]+$/;
const SINGLE_TYPES =
  `Object String Char Boolean Byte SByte Int16 UInt16 Int32 UInt32 Int64 UInt64 Single Double Decimal Array Enum
  MulticastDelegate Type Math Convert Random Guid DateTime DateTimeOffset TimeSpan Stopwatch Console Debug Environment
  StringBuilder Encoding Nullable Lazy Progress Index Range Tuple ValueTuple Enumerable GC Exception AggregateException
  ArgumentException ArgumentNullException ArgumentOutOfRangeException InvalidOperationException ObjectDisposedException
  OperationCanceledException HttpClient HttpContent HttpMessageHandler HttpRequestMessage HttpResponseMessage Uri File
  Path Stream MemoryStream FileStream StreamReader StreamWriter StringReader StringWriter TaskAwaiter Timer`.split(
    /\s+/,
  );

/** The full names of the types whose members the compiler asks about. */
export function declaredTypeNames(realNames: readonly string[]): string[] {
  return realNames.filter(
    (name) => WHOLE_NAMESPACES.test(name) || SINGLE_TYPES.includes(name.replace(/.*\.|`.*/g, '')),
  );
}
