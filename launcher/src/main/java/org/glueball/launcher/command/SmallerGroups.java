package org.glueball.launcher.command;

import static org.glueball.launcher.option.TheoryOptions.GROUP;

import java.util.List;
import org.glueball.api.Refusal;
import org.glueball.description.NamedGroups;
import org.glueball.finite.TooLarge;
import org.glueball.input.BadInput;
import org.glueball.input.NoRoom;
import org.glueball.launcher.host.Catalogue;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.job.TooSlow;
import org.glueball.launcher.option.Options;

/** Finds the largest group of its family for which a job that is too large would fit. */
record SmallerGroups(
    CalculationCommand command, Calculation refused, Catalogue catalogue, Resources resources) {
  /** Below this n it is the order or the lattice that makes a job too large. */
  private static final int SMALLEST_BLAMED = 4;

  /** Returns a sentence to append to the refusal, or nothing. */
  String advice() {
    if (refused.theory().colours() < SMALLEST_BLAMED || refused.group().source().isPresent()) {
      return "";
    }
    List<String> names = NamedGroups.smallerThan(refused.group().name());
    int fitting = 0;
    for (int tooLarge = names.size(); fitting < tooLarge; ) {
      // Small groups are checked quickly, so the search leans toward them.
      int next = fitting + (tooLarge - fitting) / 3;
      if (fits(names.get(next))) {
        fitting = next + 1;
      } else {
        tooLarge = next;
      }
    }
    return fitting == 0
        ? ""
        : " The largest group of this family for which the job would fit is "
            + names.get(fitting - 1)
            + ".";
  }

  private boolean fits(String group) {
    Options options = refused.options().with(GROUP, group);
    try {
      new Combinations(command, options)
          .in(catalogue)
          .forEach(calculation -> command.work(calculation, resources).check().run());
      return true;
    } catch (NoRoom | TooSlow | TooLarge | BadInput | Refusal refusal) {
      return false;
    }
  }
}
