package dev.jetloom.search.portfolio;

import dev.jetloom.search.Method;
import dev.jetloom.search.annealing.AlnsSlices;
import dev.jetloom.search.annealing.Annealing;
import dev.jetloom.search.annealing.Polishing;
import dev.jetloom.search.bounding.Bounding;
import dev.jetloom.search.diving.Diving;
import dev.jetloom.search.flow.FleetFlow;
import dev.jetloom.search.neighbourhood.NetworkStrategy;
import dev.jetloom.search.state.Assignment;
import dev.jetloom.search.state.Score;
import dev.jetloom.search.state.SearchState;
import dev.jetloom.search.state.Strategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives each free slot to a solver. The method and the day's features say which solvers may run,
 * and what they are measured to gain says which do. The search ends early only when all of them
 * have been tried and have nothing left.
 */
public final class Portfolio implements Strategy {
  private final SearchState run;
  private final List<Solver> solvers = new ArrayList<>();

  /** It has every slot that no other is due. */
  private final Solver main;

  private final Polishing polishing;
  private final Solver polisher;
  private @Nullable Race race;
  private @Nullable Solver flowBesideNetwork;
  private @Nullable NetworkShare networkShare;
  private @Nullable Bounding bound;
  private @Nullable BoundShare boundShare;
  private @Nullable SubsetShare subsetShare;
  private @Nullable Diving dives;
  private @Nullable Score polished;

  /** The day must have an aircraft. */
  public Portfolio(SearchState run) {
    this.run = run;
    Method method = run.settings.method();
    Annealing annealing =
        method == Method.ALNS ? new Annealing(run, new AlnsSlices(run)) : new Annealing(run);
    main =
        switch (method) {
          case NETWORK -> add("the time-activity network", new NetworkStrategy(run));
          case ALNS -> add("adaptive large neighbourhood search", annealing);
          case AUTO, ANNEAL, COLUMNS -> add("annealing", annealing);
        };
    polishing = new Polishing(run);
    polisher = add("polishing", polishing);
    if (method == Method.AUTO || method == Method.COLUMNS) {
      if (FleetFlow.suits(run)) {
        race = new Race(run, add("the flow model", new FleetFlow(run)), false, annealing, main);
      } else if (Diving.suits(run)) {
        dives = new Diving(run);
        race =
            new Race(
                run,
                add("pooling dives", dives),
                Diving.formsEveryLoad(run.problem),
                annealing,
                main);
        if (SubsetShare.suits(run)) {
          subsetShare = new SubsetShare(run, race.challenger);
          solvers.add(subsetShare.subsets);
        }
      }
    }
    if (method == Method.NETWORK && FleetFlow.suits(run)) {
      flowBesideNetwork = add("the flow model", new FleetFlow(run));
    }
    if (method == Method.AUTO) {
      networkShare = new NetworkShare(run);
      solvers.add(networkShare.network);
    }
    if ((method == Method.AUTO || run.boundAsked()) && Bounding.possible(run)) {
      bound = new Bounding(run);
      boundShare = new BoundShare(run, bound, race, dives, annealing::saturated);
    }
  }

  private Solver add(String name, Strategy strategy) {
    Solver solver = new Solver(run, name, strategy);
    solvers.add(solver);
    return solver;
  }

  @Override
  public @Nullable Assignment next() {
    if (race != null) {
      race.update();
    }
    if (bound != null && boundShare != null) {
      int out = solvers.stream().mapToInt(Solver::out).sum();
      bound.advance(
          boundShare.now(searchersDone()), !(race != null && race.challengerLeads()), out);
      Assignment task = bound.next(out);
      if (task != null || bound.fillsTheSlot(out)) {
        return task;
      }
    }
    for (Solver solver : due().stream().sorted(Comparator.comparing(Solver::resting)).toList()) {
      Assignment task = solver.next();
      if (task != null) {
        return task;
      }
    }
    return null;
  }

  /** Those that may have the next slot, in the order that they are asked. */
  private List<Solver> due() {
    Solver flow = flowBesideNetwork;
    if (flow != null) {
      // The flow solves the whole fleet first, and then has twice the network's work.
      return !flow.tried() && !flow.failing()
          ? List.of(flow)
          : flow.steps() <= 2 * main.steps() ? List.of(flow, main) : List.of(main, flow);
    }
    List<Solver> due = new ArrayList<>();
    if (subsetShare != null && subsetShare.applies()) {
      due.addAll(subsetShare.due());
      if (onlyPolishingIsOut()) {
        due.add(polisher);
        polishTheMaster();
      }
      return due;
    }
    boolean challengerLeads = race != null && race.challengerLeads();
    if (networkShare != null) {
      Solver lead = race != null && challengerLeads ? race.challenger : main;
      networkShare.update(main.steps() + (race == null ? 0 : race.challenger.steps()), lead.rate());
      // A trial is about to replace the master, and the network cannot list a crowded day's loads.
      boolean inVain = race != null && (race.onTrial() || (dives != null && dives.exhausted()));
      if ((networkShare.isDue() && !inVain)
          || (!networkShare.spent() && (buildersDone() || main.failing()))) {
        due.add(networkShare.network);
      }
    }
    if (race != null && race.challengerIsDue()) {
      due.add(race.challenger);
    }
    if (race == null || race.annealingIsDue()) {
      due.add(main);
    } else if (challengerLeads && (!run.paid() || onlyPolishingIsOut())) {
      due.add(polisher);
      polishTheMaster();
    }
    return due;
  }

  private boolean onlyPolishingIsOut() {
    return solvers.stream().allMatch(solver -> solver.equals(polisher) || solver.out() == 0);
  }

  /** For a slot that a leader leaves free, as at the end of the run. */
  private void polishTheMaster() {
    if (polisher.out() == 0
        && (polished == null || run.master.score().beats(polished))
        && (!polishing.active() || !run.master.score().equals(polisher.reached()))) {
      polished = run.master.score();
      polishing.consider(run.master.working());
    }
  }

  private boolean buildersDone() {
    return race != null
        ? race.over()
        : main.exhausted() && (flowBesideNetwork == null || flowBesideNetwork.exhausted());
  }

  private boolean searchersDone() {
    return buildersDone() && (networkShare == null || networkShare.spent());
  }

  @Override
  public boolean exhausted() {
    return searchersDone() && (boundShare == null || !boundShare.keepsTheRunGoing());
  }

  /** What ran, and what led, as a sentence for the user. */
  public String account() {
    List<String> names =
        new ArrayList<>(
            solvers.stream()
                .filter(solver -> solver.tried() && !solver.equals(polisher))
                .map(solver -> solver.name)
                .toList());
    if (bound != null && bound.used() > 0) {
      names.add("column generation");
    }
    if (names.size() < 2) {
      return "Ran " + (names.isEmpty() ? main.name : names.get(0)) + ".";
    }
    String last = names.remove(names.size() - 1);
    return "Ran "
        + String.join(", ", names)
        + " and "
        + last
        + (race != null && race.challengerLeads() ? "; " + race.challenger.name + " led." : ".");
  }

  @Override
  public void close() {
    solvers.forEach(Solver::close);
    if (bound != null) {
      bound.close();
    }
  }
}
