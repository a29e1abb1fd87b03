Console.WriteLine(new Job());
class Job { public override Task RunAsync() => Task.CompletedTask; }
