int never;
int onlyAssigned = 1;
int computed = args.Length;
try { Console.WriteLine("hi"); } catch (Exception e) { }
void Unused() { }
