// run: {"host":"winforms"}
using System.Windows.Forms;

new Form().BeginInvoke(() => throw new FormatException("from another message"));
try { Application.DoEvents(); } catch (FormatException) { Console.WriteLine("caught"); }
