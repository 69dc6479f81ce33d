return ["command"];
