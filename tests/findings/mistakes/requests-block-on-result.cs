// pool-starvation servers/starvation
await Task.WhenAll(Enumerable.Range(0, 50).Select(id => Task.Run(() => Handle(id))));
int Handle(int id) => QueryAsync(id).Result; // <-
async Task<int> QueryAsync(int id) { await Task.Delay(100); return id; }
