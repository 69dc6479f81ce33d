return ["divisors", "lattice", "factors"];
