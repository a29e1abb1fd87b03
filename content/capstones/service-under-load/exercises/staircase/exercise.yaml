kind: code
title: "Stage 2: healthy, and still slow"
file: RiskCache.cs
hosts: [aspnetcore]
expects: a class RiskCache whose constructor takes a TheftBureau, with a method GetSurchargeAsync(string district) that returns a Task<int>
task: |
  The health check is instant now, and no thread is blocked. Yet the later a customer comes in the rush, the longer they
  wait. It is worst just after a restart. The bureau says that it could take a hundred look-ups at once.

  A customer should wait for their own district and for no other, and hold no thread meanwhile. The bureau charges for
  every call, so keep what is good about this class: one look-up for each district, even when neighbours ask at the very
  same moment. A failed look-up may fail those who were waiting for it, but the next customer must get a fresh try.
hints:
  - The requests end in steps. How far apart are the steps, and what takes that long? What are the others waiting for meanwhile?
  - The dictionary needs guarding for an instant, and not for the whole look-up. But a neighbour has to be able to find a look-up that has begun and not yet ended. What object stands for one of those?
  - Keep a `Task<int>` for each district. Inside a plain `lock`, find the task, or start one if there is none or the last one faulted. Return it, so that the waiting happens outside the lock.
