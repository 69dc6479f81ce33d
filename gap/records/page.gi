# Writes doc/records.md, and runs the commands of scripts/atlas.

SKEWCODES.MarkdownTable := {titles, rows} -> Concatenation(List(
  Concatenation([titles, List(titles, title -> "---")], rows),
  cells -> Concatenation("| ", JoinStringsWithSeparator(cells, " | "), " |")), [""]);

SKEWCODES.FindsSection := function(q, finds)
  return Concatenation([SKEWCODES.Text(["## GF(", q, ")"]), ""], SKEWCODES.MarkdownTable(
    ["code", "bound", "confirmed", "group", "recipe"],
    List(Filtered(finds, find -> find.q = q), find -> [find.parameters, find.known,
      ["yes", "no"][Position([true, false], find.confirmed)],
      SKEWCODES.CellText(find.groupOrder, "unknown"), Concatenation("`", find.recipe, "`")])));
end;

SKEWCODES.ExtentTable := function(folder, finds)
  return SKEWCODES.MarkdownTable(
    ["field", "lengths searched in full", "best codes", "codes above the table", "confirmed"],
    List(Union(SKEWCODES.AtlasFields(folder, "searched"), Set(finds, find -> find.q)), function(q)
      local searched;
      searched := SKEWCODES.ReadAtlasFile(folder, "searched", q);
      return [SKEWCODES.Text(["GF(", q, ")"]),
              ReplacedString(SKEWCODES.RangesText(Set(searched, entry -> entry.length)), ",", ", "),
              Length(searched), Number(finds, find -> find.q = q),
              Number(finds, find -> find.q = q and find.confirmed)];
    end));
end;

SKEWCODES.RecordsPage := function(folder)
  local finds;
  finds := SKEWCODES.AllFinds(folder);
  return Concatenation([
    "<!-- \"scripts/atlas page\" writes this page from the folder data. -->",
    "# New codes",
    "",
    SKEWCODES.Text(["This page lists ", Length(finds), " linear codes that SkewCodes has found. ",
                    "Each is"]),
    "better than a copy of Grassl's table of 2026-10-12, and not yet submitted to it.",
    "That is Markus Grassl's table of the best known linear codes, at codetables.de. A model",
    "transcribed the copy, and the table may have improved since. The further cells that these",
    "codes improve by puncturing, shortening or taking subcodes are not counted.",
    "",
    "![The atlas by length and dimension](atlas.svg)",
    "",
    "The picture shows the whole atlas. At a length that is searched in full, it has the best",
    "skew-constacyclic code of each dimension, over all constants and all twists, and a blank",
    "there means that no such code exists. The upper bound is that of `skewcodes best`, for all",
    "linear codes. Above GF(4) it is only the Griesmer and sphere-packing bound, often far off.",
    ""],
    SKEWCODES.ExtentTable(folder, finds), [
    "## How to read and check an entry",
    "",
    "| column | meaning |",
    "| --- | --- |",
    "| code | The length, the dimension and the minimum distance, which is proved. |",
    "| bound | The lower bound of the table that the code exceeds. |",
    Concatenation("| confirmed | Whether a second method proved the distance too: the ",
      "Brouwer-Zimmermann search on the bare generator matrix with shuffled columns, which uses ",
      "neither the shift nor the parts of Construction X. SkewCodes runs both. The second is left ",
      "out where it is planned to take more than ten minutes. |"),
    "| group | The order of the monomial automorphism group, with the scalars. |",
    "| recipe | The code, as the manual's section \"Recipes\" defines it. `w` is GAP's `Z(q)`. |",
    "",
    "```sh",
    "scripts/skewcodes check \"RECIPE\"                 # proves the distance afresh",
    "scripts/skewcodes check --file data/finds-9.txt  # the same for all codes over GF(9)",
    "scripts/skewcodes atlas Q N K --format magma     # a program for Magma, or for sage",
    "```",
    ""],
    Concatenation(List(Set(finds, find -> find.q), q -> SKEWCODES.FindsSection(q, finds))),
    ["`scripts/atlas --help` tells developers how to add finds and write this page again."]);
end;

# Each takes the folder of the data, the operands and the options, and says whether it succeeded.
SKEWCODES.recordSteps := rec(
  add := function(folder, files, options)
    SKEWCODES.AddFinds(folder, Concatenation(List(files, file -> MergeSkewCodeHunts([file]))));
    return true;
  end,
  compare := function(folder, operands, options)
    if Length(operands) <> 2 then
      ErrorNoReturn("compare takes the field size <q> and a table of bounds");
    fi;
    SKEWCODES.AddFinds(folder, SKEWCODES.SearchedAbove(folder,
      SKEWCODES.BoundsOfFlag(operands[2], Size(SKEWCODES.ParseField("q", operands[1])))));
    return true;
  end,
  confirm := {folder, operands, options} -> SKEWCODES.ConfirmFinds(folder, options.seconds),
  groups := function(folder, operands, options)
    SKEWCODES.FillGroupOrders(folder, options.seconds);
    return true;
  end,
  order := function(folder, words, options)
    Print(Size(CodeAutomorphismGroup(SkewCodeByRecipe(JoinStringsWithSeparator(words, " ")))),
          "\n");
    return true;
  end,
  page := function(folder, operands, options)
    local target;
    target := Concatenation(operands, [Concatenation(folder, "/../doc")])[1];
    SKEWCODES.MakeFolder(target);
    SKEWCODES.ReplaceFile(Concatenation(target, "/records.md"), SKEWCODES.RecordsPage(folder));
    SKEWCODES.ReplaceFile(Concatenation(target, "/atlas.svg"), SKEWCODES.AtlasPicture(folder));
    return true;
  end);

SKEWCODES.commands.records := function(arguments)
  local parsed, step;
  parsed := SKEWCODES.ParseArguments(arguments, ["folder", "time", "threads", "progress"]);
  step := SKEWCODES.RequireChoice("command", Concatenation(parsed.operands, [""])[1],
                                  Set(RecNames(SKEWCODES.recordSteps)));
  SKEWCODES.TakeThreads(parsed.options);
  parsed.options.seconds := SKEWCODES.TakeOption(parsed.options, "seconds", 3600);
  return SKEWCODES.recordSteps.(step)(
    SKEWCODES.TakeOption(parsed.options, "folder", SKEWCODES.ShippedAtlasFolder()),
    parsed.operands{[2 .. Length(parsed.operands)]}, parsed.options);
end;
