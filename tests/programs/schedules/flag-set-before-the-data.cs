// expect: {"host":"console","outcomes":["completed"],"prints":["0","42"],"race":true}
class Program
{
    static int answer;
    static volatile bool isReady;

    static void Main()
    {
        new Thread(() => { isReady = true; answer = 42; }).Start();
        while (!isReady) Thread.Yield();
        Console.WriteLine(answer);
    }
}
