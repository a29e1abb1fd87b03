int total = ;
