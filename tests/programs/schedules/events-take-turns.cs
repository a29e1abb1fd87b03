// expect: {"host":"console","outcomes":["completed"],"prints":["abab"],"race":false,"findings":[]}
AutoResetEvent mine = new(true), yours = new(false);
string text = "";

void Play(AutoResetEvent turn, AutoResetEvent next, string letter)
{
    for (int i = 0; i < 2; i++)
    {
        turn.WaitOne();
        text += letter;
        next.Set();
    }
}

Task.WaitAll(Task.Run(() => Play(yours, mine, "b")), Task.Run(() => Play(mine, yours, "a")));
Console.WriteLine(text);
