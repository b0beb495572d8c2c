package org.phaselock.api.classifier;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.classifier.Classifier;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.access.Caller;
import org.phaselock.api.access.Role;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.SessionRef;
import org.phaselock.api.session.Sessions;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Serves the classifiers and their opinions, and lets an administrator choose among them. */
@RestController
@Tag(name = "Classifiers")
@Allowed
class ClassifierRoutes {
  private final Classifiers classifiers;
  private final Opinions opinions;
  private final Sessions sessions;
  private final AuditTrail trail;

  ClassifierRoutes(
      Classifiers classifiers, Opinions opinions, Sessions sessions, AuditTrail trail) {
    this.classifiers = classifiers;
    this.opinions = opinions;
    this.sessions = sessions;
    this.trail = trail;
  }

  @GetMapping("/classifiers")
  @Operation(summary = "List the classifiers, newest first")
  Page<ClassifierView> listClassifiers(@ParameterObject Paging paging) {
    return classifiers.page(paging);
  }

  @PostMapping("/classifiers")
  @Allowed(Role.ADMIN)
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(summary = "Store a model file that `train` wrote, as a new version")
  ClassifierView uploadClassifier(@RequestBody Classifier model) {
    return classifiers.get(classifiers.store(model, Caller.current().name()));
  }

  @GetMapping("/classifiers/{version}")
  @Operation(summary = "A classifier's origin, and its test at the highest sweep count")
  ClassifierView getClassifier(@PathVariable int version) {
    return classifiers.get(version);
  }

  @GetMapping("/classifiers/{version}/model")
  @Operation(summary = "The model file: networks, tests and the grid at every sweep count")
  Classifier getModel(@PathVariable int version) {
    return classifiers.model(version);
  }

  @PutMapping("/classifiers/{version}/activation")
  @Allowed(Role.ADMIN)
  @Operation(summary = "Let it score matching sessions, in place of the one that did")
  ClassifierView activateClassifier(@PathVariable int version) {
    classifiers.activate(version);
    return classifiers.get(version);
  }

  @DeleteMapping("/classifiers/{version}/activation")
  @Allowed(Role.ADMIN)
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Stop it from scoring further sessions")
  void deactivateClassifier(@PathVariable int version) {
    classifiers.deactivate(version);
  }

  @GetMapping("/sessions/{id}/opinions")
  @Operation(summary = "The classifier's second opinion on each matching condition, live or closed")
  Page<ConditionOpinion> listOpinions(
      @ParameterObject SessionRef ref,
      @Parameter(description = "Asks this classifier, active or not")
          @RequestParam(required = false)
          @Nullable Integer version) {
    Session session = sessions.get(ref);
    trail.recordRead(session.key());
    return new Page<>(
        version == null ? opinions.of(session) : opinions.by(List.of(version), session), null);
  }
}
