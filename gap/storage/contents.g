return ["pickles", "io"];
