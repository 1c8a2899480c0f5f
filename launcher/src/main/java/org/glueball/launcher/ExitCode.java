package org.glueball.launcher;

/** How a run ended. */
enum ExitCode {
  DONE(0, "done"),
  INTERNAL(1, "internal error"),
  BAD_INPUT(2, "bad input, or a plugin that fails"),
  UNSOLVED(3, "some point was not solved; the others are printed"),
  NO_ROOM(4, "not enough memory or disk");

  private final String meaning;

  private final int code;

  ExitCode(int code, String meaning) {
    this.code = code;
    this.meaning = meaning;
  }

  int code() {
    return code;
  }

  String meaning() {
    return meaning;
  }
}
