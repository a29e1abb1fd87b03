// unfinished-work composing/async-lambdas
var ids = new List<int> { 1, 2 };
ids.ForEach(async id => // <-
{
    await Task.Delay(10); // <-
});
