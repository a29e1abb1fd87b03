static bool Decline() { Console.WriteLine("filter"); return false; }
try
{
    try { throw new NotSupportedException(); }
    catch when (Decline()) { }
}
finally { Console.WriteLine("finally"); }
