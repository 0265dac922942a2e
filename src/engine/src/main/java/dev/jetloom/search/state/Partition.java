package dev.jetloom.search.state;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Splits the free aircraft into subsets whose requests are related. The subsets take turns to claim
 * the aircraft with most links to their own, with noise, so every aircraft ends up in one.
 */
public final class Partition {
  private static final int LINKS = 10;
  private static final double NOISE = 0.5;

  /** A party's links to the aircraft that it was promised, so that it can go back there. */
  private static final int PLANNED_LINKS = 5;

  /** Aircraft and open requests to lease together. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Subset(int[] tails, int[] openTrips) {}

  private final WorkingSchedule working;
  private final SplittableRandom random;
  private final int[] partOf;

  private Partition(WorkingSchedule working, SplittableRandom random) {
    this.working = working;
    this.random = random;
    partOf = new int[working.problem.tailCount()];
    Arrays.fill(partOf, -1);
  }

  public static List<Subset> of(WorkingSchedule working, int parts, SplittableRandom random) {
    int[] free = working.freeTails();
    if (parts <= 1) {
      return List.of(new Subset(free, working.freeOpenTrips()));
    }
    Partition partition = new Partition(working, random);
    partition.claimInTurn(free.clone(), parts);
    int[] open = working.freeOpenTrips();
    int[] partOfOpen = Arrays.stream(open).map(trip -> partition.partFor(trip, parts)).toArray();
    return IntStream.range(0, parts)
        .mapToObj(
            part ->
                new Subset(
                    Arrays.stream(free).filter(tail -> partition.partOf[tail] == part).toArray(),
                    IntStream.range(0, open.length)
                        .filter(i -> partOfOpen[i] == part)
                        .map(i -> open[i])
                        .toArray()))
        .toList();
  }

  private void claimInTurn(int[] unclaimed, int parts) {
    float[][] pull = new float[parts][partOf.length];
    for (float[] ofPart : pull) {
      for (int tail : unclaimed) {
        ofPart[tail] = (float) random.nextDouble();
      }
    }
    for (int left = unclaimed.length, part = 0; left > 0; left--, part = (part + 1) % parts) {
      int pick = 0;
      for (int i = 1; i < left; i++) {
        pick = pull[part][unclaimed[i]] > pull[part][unclaimed[pick]] ? i : pick;
      }
      int tail = unclaimed[pick];
      unclaimed[pick] = unclaimed[left - 1];
      partOf[tail] = part;
      addLinks(tail, pull[part]);
    }
  }

  private void addLinks(int tail, float[] pull) {
    for (int trip : working.plan(tail).trips()) {
      int[] related = working.problem.related(trip);
      int planned = working.problem.trip(trip).plannedTail;
      if (planned >= 0) {
        pull[planned] += PLANNED_LINKS;
      }
      float weight = (float) (1 + NOISE * (2 * random.nextDouble() - 1));
      for (int i = 0; i < Math.min(LINKS, related.length); i++) {
        int carrier = working.carrier(related[i]);
        if (carrier != WorkingSchedule.OPEN) {
          pull[carrier] += weight;
        }
      }
    }
  }

  /** Mostly the subset of an aircraft that the request is tied to, or that flies a related one. */
  private int partFor(int trip, int parts) {
    int[] favoured = working.problem.trip(trip).favouredTails;
    int[] related = working.problem.related(trip);
    int tail = WorkingSchedule.OPEN;
    if (favoured.length > 0 && random.nextInt(4) > 0) {
      tail = favoured[random.nextInt(favoured.length)];
    } else if (related.length > 0) {
      tail = working.carrier(related[random.nextInt(Math.min(2 * LINKS, related.length))]);
    }
    return tail != WorkingSchedule.OPEN && partOf[tail] >= 0 ? partOf[tail] : random.nextInt(parts);
  }
}
