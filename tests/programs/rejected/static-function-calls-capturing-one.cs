int calls = 0;
void Count() => calls++;

static void Twice() { Count(); Task.Run(Count); }
Action once = static () => Count();

Twice();
once();
