int[] slots = new int[1];
ref int slot = ref slots[0];
await Task.Yield();
slot++;
