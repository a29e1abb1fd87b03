void Start(ref int count) => Task.Run(() => count++);
int total = 0;
Start(ref total);
