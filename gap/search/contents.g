return ["search", "constants", "classes", "upperbounds", "programs", "notes", "export"];
