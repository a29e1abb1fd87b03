// expect: {"host":"console","outcomes":["completed"],"prints":["42"],"race":false,"findings":[]}
class Program
{
    static int answer;
    static volatile bool isReady;

    static void Main()
    {
        new Thread(() => { answer = 42; isReady = true; }).Start();
        while (!isReady) Thread.Yield();
        Console.WriteLine(answer);
    }
}
