package dev.jetloom.colgen;

import java.util.Arrays;

/** Small sets of numbers as arrays that never change. */
public final class IntSets {
  public static final int[] EMPTY = new int[0];

  private IntSets() {}

  public static boolean contains(int[] set, int wanted) {
    for (int member : set) {
      if (member == wanted) {
        return true;
      }
    }
    return false;
  }

  /** Whether a member is marked, in an array by number. */
  public static boolean anyMarked(int[] set, boolean[] marks) {
    for (int member : set) {
      if (marks[member]) {
        return true;
      }
    }
    return false;
  }

  /** The number must not be in the set. */
  public static int[] plus(int[] set, int number) {
    int[] more = Arrays.copyOf(set, set.length + 1);
    more[set.length] = number;
    return more;
  }
}
