#define VERBOSE
#undef TRACE
#nullable disable
#region Output
#if DEBUG && VERBOSE
Console.WriteLine("debug and verbose");
#elif DEBUG
Console.WriteLine("debug only");
#else
this is not even C#
#endif
#if !TRACE && (NET8_0_OR_GREATER || NETFRAMEWORK)
Console.WriteLine("modern");
  #if MISSING
  Console.WriteLine("nested");
  #endif
#endif
#endregion
#pragma warning disable CS0168
int unused;
#pragma warning restore CS0168
