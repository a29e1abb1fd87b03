// deadlock composing/locks-and-await
var cache = new ReaderWriterLockSlim();
cache.EnterReadLock();
var refresh = Task.Run(() => { cache.EnterWriteLock(); cache.ExitWriteLock(); }); // <-
refresh.Wait(); // <-
