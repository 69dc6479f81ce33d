# Each has a .gd and a .gi file. They are read, and stand in the manual, in this order.
return ["ring", "polynomial", "euclid", "evaluation", "centre", "fraction", "divisors", "lattice",
        "factors", "quotient", "circulant", "linear", "constacyclic", "duality", "distance",
        "search", "export", "quasitwisted", "reedsolomon", "sumrank", "settings"];
