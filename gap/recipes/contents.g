return ["recipes", "codes"];
