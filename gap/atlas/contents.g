return ["files", "atlas"];
