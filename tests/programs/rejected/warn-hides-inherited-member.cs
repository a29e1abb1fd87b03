Job job = new Backup();
job.Run(); job.Stop();
class Job { public void Run() => Console.WriteLine("run"); public virtual void Stop() => Console.WriteLine("stop"); }
class Backup : Job { public void Run() { } public void Stop() { } }
