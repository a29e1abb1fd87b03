var list = new List<int>();
int capacity = -1;
for (int i = 0; i < 40; i++)
{
    if (list.Capacity != capacity) Console.Write((capacity = list.Capacity) + " ");
    list.Add(i);
}
list.TrimExcess();
Console.WriteLine(list.Capacity);
