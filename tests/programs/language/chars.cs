char c = 'a';
Console.WriteLine(c + 1);
Console.WriteLine((char)(c + 1));
Console.WriteLine(c + 'b' + "|" + c + 'b');
c++; c += (char)2;
Console.WriteLine($"{c} {(int)c} {'7' - '0'} {c > 'B'} {(int)'\n'} {(int)'\0'} {'\x41'} {'\u00e9'} {'\''} {c * 1.5}");
for (char letter = 'x'; letter <= 'z'; letter++) Console.Write(letter);
object boxed = c;
Console.WriteLine($" {boxed} {boxed is int} {boxed.Equals(100)} {c.Equals('d')}");
