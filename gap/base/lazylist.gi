# Lists whose entries are computed on demand, however many there are.

# `position` takes any object of the elements' family.
SKEWCODES.LazyList := {family, length, description, at, position} ->
  EnumeratorByFunctions(CollectionsFamily(family), rec(
    Length := list -> length,
    ElementNumber := function(list, i)
      SKEWCODES.RequireRange("position", i, 1, length);
      return at(i);
    end,
    NumberElement := function(list, object)
      if not IsIdenticalObj(FamilyObj(object), family) then
        return fail;
      fi;
      return position(object);
    end,
    ViewObj := function(list)
      Print("<enumerator of ", length, " ", description, ">");
    end,
    PrintObj := function(list)
      ViewObj(list);
    end));
