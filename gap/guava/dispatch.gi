# How GUAVA's functions reach this package. A call with none of our codes goes on to GUAVA as it is.

SKEWCODES.InstallForOurs := function(operation, otherFilters, method)
  InstallOtherMethod(operation, "for a code of SkewCodes",
                     Concatenation([SKEWCODES_IsKernelCode], otherFilters), method);
end;

# Whether one of our codes is among the arguments, or in a list among them.
SKEWCODES.InvolvesOurs := arguments -> ForAny(arguments, argument ->
  SKEWCODES_IsKernelCode(argument)
  or IsList(argument) and not IsCodeword(argument)
     and Length(argument) <= SKEWCODES_KERNEL.maxDegree
     and ForAny(argument, SKEWCODES_IsKernelCode));

SKEWCODES.InstallIfOurs := function(operation, filters, method)
  InstallOtherMethod(operation, "if a code of SkewCodes is involved", filters, SUM_FLAGS,
  function(arguments...)
    if not SKEWCODES.InvolvesOurs(arguments) then
      TryNextMethod();
    fi;
    return CallFuncList(method, arguments);
  end);
end;

# A plain function has no methods, so its name gets a function that decides in the same way.
SKEWCODES.TakeOver := function(name, method)
  local original, isReadOnly;
  original := ValueGlobal(name);
  isReadOnly := IsReadOnlyGlobal(name);
  if isReadOnly then
    MakeReadWriteGlobal(name);
  fi;
  UnbindGlobal(name);
  BindGlobal(name, function(arguments...)
    if SKEWCODES.InvolvesOurs(arguments) then
      return CallFuncList(method, arguments);
    fi;
    return CallFuncList(original, arguments);
  end);
  if not isReadOnly then
    MakeReadWriteGlobal(name);
  fi;
end;

SKEWCODES.RequireOneField := function(C, D, name)
  if Size(LeftActingDomain(C)) <> Size(LeftActingDomain(D)) then
    SKEWCODES.Refuse(name, ["a code over GF(", Size(LeftActingDomain(C)), ")"], D);
  fi;
end;

# Refuses a list of `count` codewords that would not fit into the memory.
SKEWCODES.RequireWordRoom := function(R, count, n)
  SKEWCODES_KERNEL.RequireMemory(count * (300 + n * R!.bytesPerEntry), "the list of words");
end;
