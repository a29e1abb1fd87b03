int count = 0;
Interlocked.Increment(count);
