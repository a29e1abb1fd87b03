int[] scores = { 4, 9, 2 };
static ref int Largest(int[] items)
{
    ref int best = ref items[0];
    for (int i = 1; i < items.Length; i++) if (items[i] > best) best = ref items[i];
    return ref best;
}
Largest(scores) = 0;
Largest(scores)++;
int copy = Largest(scores); copy++;
ref int chosen = ref (copy > 5 ? ref scores[2] : ref copy);
chosen *= 10;
Console.WriteLine(string.Join(",", scores) + " " + copy);
