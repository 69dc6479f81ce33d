return ["equivalence", "guava"];
