// unhandled-exception composing/async-lambdas
try
{
    new List<string> { "ten" }.ForEach(async text => { await Task.Delay(10); int.Parse(text); }); // <-
    await Task.Delay(100);
}
catch (FormatException) { }
