// expect: {"host":"console","outcomes":["completed"],"prints":["3"],"race":false,"findings":[]}
object gate = new();
int visits = 0;

void Visit()
{
    lock (gate) visits++;
}

Task.WaitAll(Task.Run(Visit), Task.Run(Visit), Task.Run(Visit));
Console.WriteLine(visits);
