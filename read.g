Perform(Concatenation(["arguments", "elements", "lazylist", "notation"],
                      SKEWCODES.concepts,
                      ["words", "derived", "command"]),
        function(name)
          ReadPackage("skewcodes", Concatenation("gap/", name, ".gi"));
        end);

SKEWCODES.InstallMisuseErrors();
