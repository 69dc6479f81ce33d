return ["parameters", "extension", "stabilizer"];
