package org.phaselock.api.norm;

import java.util.List;
import java.util.stream.IntStream;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.api.session.Amendments;
import org.phaselock.api.session.Review;
import org.phaselock.api.session.Session;
import org.springframework.stereotype.Service;

/** Tells in which conditions a subject is taken to respond. */
@Service
public class Responses {
  private final Amendments amendments;

  Responses(Amendments amendments) {
    this.amendments = amendments;
  }

  /** The positions of those that are PRESENT, less any that the latest review reads otherwise. */
  public List<Integer> in(Session session) {
    List<Review> reviews = session.review() == null ? List.of() : amendments.of(session).reviews();
    List<Review.Dissent> dissents =
        reviews.isEmpty() ? List.of() : reviews.get(reviews.size() - 1).dissents();
    return IntStream.range(0, session.conditions().size())
        .filter(position -> stands(session.condition(position).result(), dissents))
        .boxed()
        .toList();
  }

  private static boolean stands(ConditionResult result, List<Review.Dissent> dissents) {
    return result.verdict() == Verdict.PRESENT
        && dissents.stream()
            .noneMatch(
                dissent ->
                    dissent.condition().equals(result.condition())
                        && dissent.verdict() != Verdict.PRESENT);
  }
}
