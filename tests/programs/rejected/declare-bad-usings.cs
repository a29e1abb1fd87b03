using System.Text;
using System.Text;
using System.Console;
using static System;
using Foo;
using System.Foo;
using X = System;
using X = System.IO;
Console.Write(1);
