Console.WriteLine(new Backup());
class Job { public virtual void Run() { } }
class Backup : Job { public override async Task Run() => await Task.Delay(1); }
