// expect: {"host":"console","outcomes":["completed"],"prints":["-1","0"],"race":false}
// Every access is locked, so there is no data race; the check and the act are still two steps.
object gate = new();
int seats = 1;

void Book()
{
    bool isFree;
    lock (gate) isFree = seats > 0;
    if (isFree) lock (gate) seats--;
}

Task.WaitAll(Task.Run(Book), Task.Run(Book));
Console.WriteLine(seats);
