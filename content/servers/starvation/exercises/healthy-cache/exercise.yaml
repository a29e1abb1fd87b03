kind: predict
title: Who times out?
ask: output
task: |
  This pool is held to two threads. The cache always answers in half a second, and each request is prepared to wait a whole
  one. What is printed?
choices:
  - |
    First: found
    Second: found
  - |
    First: found
    Second: the cache timed out
  - |
    First: the cache timed out
    Second: found
  - |
    First: the cache timed out
    Second: the cache timed out
hints:
  - The first answer is due at 500 ms. What has to run before `ReadCacheAsync` can finish, and which thread could run it?
  - Nothing moves until one of the two waits gives up. What does that thread do next, and has the other wait run out by then?
explanation: |
  From 300 ms both threads are blocked. The cache answers at 500 and 800 ms, but each answer needs a pool thread to
  deliver it, so both sit in the queue. At 1,000 ms the first request gives up and blames the cache. That frees its thread,
  which delivers both answers, in time for the second request.

  Without the timeout this would be a true deadlock, with no context involved. A pool that may grow escapes in the end,
  which is a good reason never to lower its maximum.
