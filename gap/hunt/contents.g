return ["hunt"];
