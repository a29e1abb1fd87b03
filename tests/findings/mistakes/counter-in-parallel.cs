// data-race composing/shared-state
int count = 0;
await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => count++))); // <-
