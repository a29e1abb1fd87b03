var actions = new List<Action>();
for (int i = 0; i < 3; i++) actions.Add(() => Console.Write(i));
for (int i = 0; i < 3; i++) { int copy = i; actions.Add(() => Console.Write(copy++)); }
foreach (char c in "abc") actions.Add(() => Console.Write(c));
int n = 0;
while (n++ < 2 && int.TryParse(n + "0", out int parsed)) actions.Add(() => Console.Write(parsed));
for (int round = 0; round < 2; round++) { foreach (var action in actions) action(); Console.WriteLine(); }
