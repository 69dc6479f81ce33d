# The warning about digits comes once in a session, so it would fall to whichever test runs first.
SKEWCODES.warned.ofDigits := true;
