// data-race composing/shared-state
var totals = new int[1];
await Task.WhenAll(Task.Run(() => totals[0] += 1), Task.Run(() => totals[0] += 2)); // <-
