return ["overview", "dispatch", "codewords", "viewing", "derived", "subcodes", "sets", "sums",
        "chains", "fields", "queries", "decoding", "syndromes", "covering"];
