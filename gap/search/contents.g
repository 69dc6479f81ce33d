return ["search", "export"];
