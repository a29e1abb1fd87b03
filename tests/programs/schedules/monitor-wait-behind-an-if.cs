// expect: {"host":"console","outcomes":["completed","crashed"],"prints":["3"],"race":false}
// Both consumers are woken for one item, and the second does not look again.
var jobs = new Queue<int>();

int Take()
{
    lock (jobs)
    {
        if (jobs.Count == 0) Monitor.Wait(jobs);
        return jobs.Dequeue();
    }
}

Task<int> first = Task.Run(Take), second = Task.Run(Take);
for (int job = 1; job <= 2; job++) lock (jobs) { jobs.Enqueue(job); Monitor.PulseAll(jobs); }
Console.WriteLine(first.Result + second.Result);
