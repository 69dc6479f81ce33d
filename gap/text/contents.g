return ["files", "signs", "tokens", "syntax", "evaluation", "letters", "digits", "polynomials",
        "viewing", "layout", "matrices", "tables"];
