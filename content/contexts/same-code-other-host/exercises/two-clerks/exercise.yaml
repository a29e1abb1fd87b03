kind: predict
title: Whose turn is it?
ask: order
host: aspnet
task: |
  This is one request to classic ASP.NET. It starts two methods, one of them inside `Task.Run`, and then works for 600 ms
  without an await. Put the output in order.
hints:
  - Which of the two awaits on line 10 has a context to capture? Who holds that context's turn at 100 ms?
explanation: |
  The first call captured the request's context. Its delay ends at 100 ms, but the request holds the turn until it
  reaches line 6. The second call began inside `Task.Run`, where there is no context, so it resumes at 300 ms on a
  pool thread, alongside the request.

  WPF gives the same order. On ASP.NET Core neither call has a context, and "address checked" comes first.
