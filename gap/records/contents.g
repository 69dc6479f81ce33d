return ["bounds", "entries", "timing", "rebuild", "atlas", "finds", "picture", "page"];
