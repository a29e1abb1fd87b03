using System;
namespace Bank
{
    [Serializable]
    public class OverdrawnException : InvalidOperationException
    {
        public OverdrawnException(decimal amount, Exception inner) : base("Overdrawn", inner) { Amount = amount; }
        public decimal Amount { get; private set; }
        public override string Message { get { return string.Format("{0} by {1:N2}", base.Message, Amount); } }
    }
    class Program
    {
        static void Withdraw()
        {
            try { throw new ArithmeticException("negative"); }
            catch (ArithmeticException e) { e.Data["account"] = 7; throw new OverdrawnException(1234.5m, e); }
            catch (OverdrawnException) { Console.WriteLine("a sibling handler never sees it"); }
        }
        static void Main()
        {
            try { Withdraw(); }
            catch (SystemException e)
            {
                Console.WriteLine("{0} <- {1} {2}", e.Message, e.GetBaseException().Message, e.InnerException.Data["account"]);
                e = null;
                throw;
            }
        }
    }
}
