SetInfoLevel(InfoSkewCodes, 1);

# Hands the settings to the kernel, and returns the number of threads.
SKEWCODES.StartLongWork := function()
  local threads;
  SKEWCODES_KERNEL.ShowProgress(Minimum(2, InfoLevel(InfoSkewCodes)));
  threads := UserPreference("SkewCodes", "Threads");
  SKEWCODES.RequireRange("Threads", threads, 0, SKEWCODES.maxThreads);
  if threads = 0 then
    return SKEWCODES_KERNEL.AvailableThreads();
  fi;
  return threads;
end;
