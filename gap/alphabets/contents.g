return ["elements", "alphabet", "ring", "polynomial", "division", "text", "codes", "duality",
        "gray", "components", "listing", "search", "refusals"];
