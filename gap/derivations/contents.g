return ["ring", "text", "evaluation", "codes", "search", "refusals"];
