Func<IEnumerable<int>> numbers = () => { yield return 1; };
