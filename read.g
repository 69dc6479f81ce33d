Perform(Concatenation(["arguments", "elements", "lazylist", "notation"],
                      SKEWCODES.concepts,
                      ["words", "syndromes", "derived", "command"]),
        function(name)
          ReadPackage("skewcodes", Concatenation("gap/", name, ".gi"));
        end);

SKEWCODES.InstallMisuseErrors();
