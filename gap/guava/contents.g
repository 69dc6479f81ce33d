return ["derived", "syndromes"];
