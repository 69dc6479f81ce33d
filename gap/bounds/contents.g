return ["columns", "reader", "defaults"];
