package org.phaselock.api.classifier;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.access.Role;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.phaselock.contracts.TrainingJob;
import org.phaselock.contracts.TrainingRequest;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Starts, follows and cancels trainings. */
@RestController
@Tag(name = "Classifiers")
@Allowed(Role.ADMIN)
class TrainingRoutes {
  private final TrainingJobs jobs;
  private final TrainingSets sets;

  TrainingRoutes(TrainingJobs jobs, TrainingSets sets) {
    this.jobs = jobs;
    this.sets = sets;
  }

  @PostMapping("/training-jobs")
  @ResponseStatus(HttpStatus.ACCEPTED)
  @Operation(summary = "Queue a training on stored sessions or on a simulated cohort")
  TrainingJob startTraining(@RequestBody TrainingRequest request) {
    // Whatever can be refused is refused now, and not when the job's turn comes.
    request.training();
    sets.of(request);
    return jobs.add(request);
  }

  @GetMapping("/training-jobs")
  @Operation(summary = "List the training jobs, newest first")
  Page<TrainingJob> listTrainings(@ParameterObject Paging paging) {
    return jobs.page(paging);
  }

  @GetMapping("/training-jobs/{id}")
  @Operation(summary = "A job's state and progress, and in the end its classifier's version")
  TrainingJob getTraining(@PathVariable long id) {
    return jobs.get(id);
  }

  @PostMapping("/training-jobs/{id}/cancel")
  @Operation(summary = "Cancel a job that is waiting or running")
  TrainingJob cancelTraining(@PathVariable long id) {
    return jobs.cancel(id);
  }
}
