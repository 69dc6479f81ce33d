return ["pickles", "algebras", "io"];
