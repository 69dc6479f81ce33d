return ["arguments", "lazylist", "settings"];
