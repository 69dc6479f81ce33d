#! @Chapter Settings and limits
#! @Section Settings
#!
#! Distances and searches use all cores that the process may use.
#! `SetUserPreference("SkewCodes", "Threads", n)` sets another number, and 0 restores the default.
#! No result depends on it.

#! @Description
#! This info class governs the progress lines, which go to standard error. At level 1, the default,
#! they appear on a terminal only. Level 2 also writes them to a pipe or a log, and level 0 turns
#! them off.
DeclareInfoClass("InfoSkewCodes");
#! @BeginExampleSession
#! gap> InfoLevel(InfoSkewCodes);
#! 1
#! @EndExampleSession

SKEWCODES.maxThreads := 1024;

DeclareUserPreference(rec(
  name := "Threads",
  description := ["The number of threads for distances and searches; 0 means all cores."],
  default := 0,
  check := value -> IsInt(value) and 0 <= value and value <= SKEWCODES.maxThreads,
  package := "SkewCodes"));
