return ["finds", "picture", "page"];
