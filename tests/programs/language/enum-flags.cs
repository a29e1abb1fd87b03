var access = Access.Read | Access.Run;
Console.WriteLine($"{access} | {access | Access.Write} | {Access.Read | Access.Write} | {(Access)0} | {(Access)9}");
Console.WriteLine($"{access.HasFlag(Access.Run)} {(access & Access.Write) != 0} {access & ~Access.Read} {(int)~access}");
access ^= Access.Run;
access |= Access.Write;
Console.WriteLine($"{access} {access:X} {Enum.Parse<Access>("Read, Run")}");
Console.WriteLine(Plain.A | Plain.B);

[Flags] enum Access { None = 0, Read = 1, Write = 1 << 1, Run = 1 << 2, Edit = Read | Write }
enum Plain { A = 1, B = 2 }
