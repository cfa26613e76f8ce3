package dev.fluence.cli;

/** A line of the doctor's report, and whether it is good news. */
record Verdict(boolean agrees, String text) {}
