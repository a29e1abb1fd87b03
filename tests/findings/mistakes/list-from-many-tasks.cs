// data-race composing/shared-state
var pages = new List<int>();
await Task.WhenAll(Enumerable.Range(0, 4).Select(async page =>
{
    await Task.Delay(10);
    pages.Add(page); // <-
}));
