Console.WriteLine(new Job("nightly"));
class Job(string name) { }
