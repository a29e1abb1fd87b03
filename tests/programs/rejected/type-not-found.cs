Custmer customer = null;
