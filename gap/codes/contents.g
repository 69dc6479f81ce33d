return ["quotient", "circulant", "linear", "constacyclic", "duality", "distance", "quasitwisted",
        "reedsolomon", "sumrank", "words", "matrices"];
