// A game draws 60 frames a second, unless its main thread is busy.
// Run it and open "Game". Then try: await Task.Run(BuildLevel);
await Task.Delay(500);

Console.WriteLine("Building the level");
BuildLevel();
Console.WriteLine("The level is ready");

await Task.Delay(500);

void BuildLevel() => Thread.Sleep(700); // stands in for heavy work
