Console.WriteLine($"{Convert.ToInt32(2.5)} {Convert.ToInt32(3.5)} {Convert.ToInt32(-2.6m)} {Convert.ToInt32("12")} {Convert.ToInt32((string?)null)} {Convert.ToInt32('7')} {Convert.ToInt32(true)}");
Console.WriteLine($"{Convert.ToString(10, 2)} {Convert.ToString(-1, 16)} {Convert.ToInt32("1010", 2)} {Convert.ToInt64("ff", 16)} {Convert.ToChar(66)} {Convert.ToBoolean(2)}");
object boxed = 7L;
Console.WriteLine($"{Convert.ToDouble(boxed) / 2} {Convert.ToInt32(boxed)} {Convert.ToDecimal(1.25)} {Convert.ToString(boxed)} {Convert.ToInt32(DayOfWeek.Friday)} {Convert.ToDouble("1.5")}");
try { Convert.ToByte(256); } catch (OverflowException e) { Console.WriteLine(e.Message); }
try { Convert.ToInt32(1e10); } catch (OverflowException e) { Console.WriteLine(e.Message); }
