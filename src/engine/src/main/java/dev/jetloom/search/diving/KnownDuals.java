package dev.jetloom.search.diving;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Request duals that dives have reported, kept by request id for later dives to start from. */
final class KnownDuals {
  private final Map<String, Double> byRequest = new HashMap<>();

  /** A function's figures are taken only if they could be these requests' duals. */
  void keep(List<String> requests, List<Double> figures) {
    if (figures.size() == requests.size()
        && figures.stream().allMatch(dual -> dual != null && dual >= 0 && Double.isFinite(dual))) {
      IntStream.range(0, figures.size())
          .forEach(i -> byRequest.put(requests.get(i), figures.get(i)));
    }
  }

  /** In the requests' order; none unless all are known. */
  List<Double> of(List<String> requests) {
    return byRequest.keySet().containsAll(requests)
        ? requests.stream().map(byRequest::get).toList()
        : List.of();
  }
}
