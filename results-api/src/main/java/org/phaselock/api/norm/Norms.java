package org.phaselock.api.norm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.norm.GroupNorm;
import org.phaselock.analysis.norm.NormGroup;
import org.phaselock.analysis.norm.Peers;
import org.phaselock.analysis.norm.Placing;
import org.phaselock.analysis.norm.PublishedNorm;
import org.phaselock.api.access.Caller;
import org.phaselock.api.session.Plans;
import org.phaselock.api.session.Session;
import org.phaselock.contracts.ConditionReport;
import org.springframework.stereotype.Service;

/** The network's norms. They show counts and spreads, and never another site's subject. */
@Service
public class Norms {
  private static final Comparator<NormGroup> ORDER =
      Comparator.comparing(NormGroup::protocol)
          .thenComparing(NormGroup::condition)
          .thenComparing(NormGroup::ageGroup)
          .thenComparing(NormGroup::simulated);

  private final NormMembers members;
  private final Plans plans;

  Norms(NormMembers members, Plans plans) {
    this.members = members;
    this.plans = plans;
  }

  /** A group that is too small to have a spread is listed only for the sites that are in it. */
  public List<NetworkNorm> all(Optional<String> protocol) {
    List<NetworkNorm> norms = new ArrayList<>();
    members
        .byGroup(protocol)
        .forEach(
            (group, subjects) -> {
              List<String> sites =
                  subjects.keySet().stream().map(NormMembers.Subject::site).distinct().toList();
              GroupNorm norm = new Peers(List.copyOf(subjects.values())).norm();
              if (!norm.checkpoints().isEmpty()
                  || sites.stream().anyMatch(Caller.current()::sees)) {
                norms.add(new NetworkNorm(group, sites.size(), norm));
              }
            });
    norms.sort(Comparator.comparing(NetworkNorm::group, ORDER));
    return norms;
  }

  /** An item for each condition that has pitch indices. The session's own subject is left out. */
  public List<ConditionNorms> place(Session session) {
    List<ConditionReport> reports = session.reports();
    List<Integer> tracked =
        IntStream.range(0, reports.size())
            .filter(i -> reports.get(i).tracking() != null)
            .boxed()
            .toList();
    AgeGroup ageGroup = session.details().ageGroup();
    if (tracked.isEmpty() || ageGroup == null) {
      String why =
          Placing.refused("the session has no age group. A correction can add one.").message();
      return tracked.stream()
          .map(i -> new ConditionNorms(reports.get(i).result().condition(), why, null, null, null))
          .toList();
    }
    var groups = members.byGroup(Optional.of(session.protocol()));
    var own = new NormMembers.Subject(session.key().site(), session.details().subject());
    List<ConditionNorms> placed = new ArrayList<>();
    for (int position : tracked) {
      var others =
          new LinkedHashMap<>(members.groupOf(session, position).map(groups::get).orElse(Map.of()));
      others.remove(own);
      var peers = new Peers(List.copyOf(others.values()));
      ConditionReport report = reports.get(position);
      Placing placing = peers.place(requireNonNull(report.tracking()).pitch());
      placed.add(
          new ConditionNorms(
              report.result().condition(),
              placing.message()
                  + (placing.standing() != null && session.details().simulated()
                      ? " All of them are SIMULATED."
                      : ""),
              placing.standing(),
              peers.norm(),
              PublishedNorm.of(plans.of(session).conditions().get(position), ageGroup)
                  .orElse(null)));
    }
    return placed;
  }
}
