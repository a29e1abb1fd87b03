AutoResetEvent ping = new(true), pong = new(false);
Thread Player(string word, AutoResetEvent mine, AutoResetEvent theirs) => new(() =>
{
    for (int i = 0; i < 3; i++) { mine.WaitOne(); Console.WriteLine($"{word} {i}"); theirs.Set(); }
});
Player("pong", pong, ping).Start();
Player("ping", ping, pong).Start();
