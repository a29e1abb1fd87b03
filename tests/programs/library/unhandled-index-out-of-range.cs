int[] slots = new int[2];
for (int i = 0; i <= slots.Length; i++) Console.WriteLine(slots[i]);
