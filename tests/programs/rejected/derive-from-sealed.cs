Console.WriteLine(new Worker());
sealed class Job { }
class Worker : Job { }
