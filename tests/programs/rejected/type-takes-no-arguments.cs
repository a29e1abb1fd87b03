Thread<int> worker = null;
