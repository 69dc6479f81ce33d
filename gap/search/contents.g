return ["search", "upperbounds", "programs", "export"];
