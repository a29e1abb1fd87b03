Func<int, int> twice = n => n * 2;
Action<string> say = text => Console.WriteLine(text);
int calls = 0;
Action count = () => { calls++; };
count();
count();
say("calls: " + calls);
Console.WriteLine(twice(twice(5)));
