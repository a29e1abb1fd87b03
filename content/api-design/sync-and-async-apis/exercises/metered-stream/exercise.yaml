kind: code
title: The wrapper that nobody wrote
hosts: [aspnetcore]
expects: a class MeteredStream, derived from Stream, whose constructor takes a Stream and an allowance, with a property Billed
task: |
  `MeteredStream` goes around another stream and counts the bytes to bill for. It has worked on files for years. Put
  around a web response, it fails with "Synchronous operations are disallowed", although the web application calls only
  `WriteAsync(buffer, offset, count, token)` and `FlushAsync(token)`. Those two are virtual methods of `Stream`. Run it to
  see what they do if nobody overrides them.

  Async calls must reach the inner stream as async calls, with their token, and hold no thread. Synchronous calls must
  stay synchronous. The rules are the same for both: refuse a write that would exceed the allowance, and bill only for
  writes that succeeded. Calls never overlap.
hints:
  - The inherited `WriteAsync` is async over sync. It runs your `Write` on a pool thread, and `FlushAsync` does the same with `Flush`.
  - Override `Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken token)` and `Task FlushAsync(CancellationToken token)`. The other overloads end up in these two.
  - Move the allowance test into a private method that both writes call. In `WriteAsync`, await the inner write before you add to `Billed`.
