var random = new Random(1);
int[] cards = [.. Enumerable.Range(1, 8)];
for (int i = cards.Length - 1; i > 0; i--) { int j = random.Next(i + 1); (cards[i], cards[j]) = (cards[j], cards[i]); }
Console.WriteLine(string.Join("", cards));
Console.WriteLine(string.Join("", cards.OrderBy(_ => random.Next())));
random.Shuffle(cards);
Console.WriteLine(string.Join("", cards));
Console.WriteLine(Enumerable.Range(0, 50).All(_ => Random.Shared.Next(1, 7) is >= 1 and <= 6 && new Random().NextDouble() < 1));
