return ["run", "values", "flags", "best", "merge", "divisors", "claims", "lists", "diagnosis",
        "reports", "check"];
