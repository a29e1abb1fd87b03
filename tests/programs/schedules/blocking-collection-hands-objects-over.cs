// expect: {"host":"console","outcomes":["completed"],"prints":["3"],"race":false,"findings":[]}
using System.Collections.Concurrent;

var jobs = new BlockingCollection<int[]>(1);
Task<int> consumer = Task.Run(() => jobs.GetConsumingEnumerable().Sum(job => job[0]));
for (int number = 1; number <= 2; number++)
{
    int[] job = new int[1];
    job[0] = number;
    jobs.Add(job);
}
jobs.CompleteAdding();
Console.WriteLine(consumer.Result);
