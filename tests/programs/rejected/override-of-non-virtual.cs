Console.WriteLine(new Backup());
class Job { public void Run() { } }
class Backup : Job { public override void Run() { } }
