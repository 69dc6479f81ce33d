return ["search", "constants", "classes", "upperbounds", "programs", "export"];
