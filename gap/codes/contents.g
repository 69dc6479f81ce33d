return ["quotient", "circulant", "linear", "constacyclic", "duality", "distance", "lightwords",
        "quasitwisted", "reedsolomon", "sumrank", "words", "inherit", "matrices", "subfield"];
