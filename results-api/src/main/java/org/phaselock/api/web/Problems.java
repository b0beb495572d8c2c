package org.phaselock.api.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.api.database.DamagedRecord;
import org.phaselock.api.database.Outages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Answers every failure with an RFC 9457 problem that says what to do. */
@RestControllerAdvice
class Problems extends ResponseEntityExceptionHandler {
  static final String SERVER_FAILED = "The server failed. Its log has the cause.";

  private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

  private final ApplicationEventPublisher events;

  Problems(ApplicationEventPublisher events) {
    this.events = events;
  }

  @ExceptionHandler
  ResponseEntity<Object> problem(Problem problem, HttpServletRequest request) {
    if (problem.isRefusal()) {
      try {
        events.publishEvent(
            new RequestRefused(
                problem.status(),
                request.getMethod(),
                request.getRequestURI(),
                request.getRemoteAddr()));
      } catch (RuntimeException e) {
        LOG.warn("A refusal could not be written to the audit trail: {}", e.getMessage());
      }
    }
    return answer(problem.status(), problem.getMessage());
  }

  @ExceptionHandler
  ResponseEntity<Object> badInput(BadInput input) {
    return answer(HttpStatus.BAD_REQUEST, input.getMessage());
  }

  @ExceptionHandler
  ResponseEntity<Object> clash(DataIntegrityViolationException failure) {
    LOG.warn("The database refused a change", failure);
    return answer(HttpStatus.CONFLICT, "This clashes with another change. Reload and try again.");
  }

  @ExceptionHandler
  ResponseEntity<Object> unexpected(RuntimeException failure, HttpServletResponse response) {
    if (response.isCommitted()) {
      // The container then breaks the connection, so half a download never looks whole.
      throw failure;
    }
    response.reset();
    if (failure instanceof DamagedRecord) {
      LOG.error("A stored record is damaged", failure);
      return answer(
          HttpStatus.INTERNAL_SERVER_ERROR,
          failure.getMessage() + " Ask an administrator to verify the audit trail.");
    }
    if (Outages.explain(failure)) {
      LOG.warn(
          "The database failed: {}", NestedExceptionUtils.getMostSpecificCause(failure).toString());
      return answer(
          HttpStatus.SERVICE_UNAVAILABLE, "The database does not answer. Try again shortly.");
    }
    LOG.error("A request failed", failure);
    return answer(HttpStatus.INTERNAL_SERVER_ERROR, SERVER_FAILED);
  }

  @Override
  protected ResponseEntity<Object> handleHttpMessageNotReadable(
      HttpMessageNotReadableException failure,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return answer(status, Explanations.ofBody(failure));
  }

  @Override
  protected ResponseEntity<Object> handleTypeMismatch(
      TypeMismatchException failure,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return answer(status, Explanations.ofParameter(failure));
  }

  @Override
  protected ResponseEntity<Object> handleMethodArgumentNotValid(
      MethodArgumentNotValidException failure,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return answer(status, Explanations.ofParameters(failure));
  }

  @Override
  protected ResponseEntity<Object> handleNoResourceFoundException(
      NoResourceFoundException failure,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return answer(status, "There is no such route. /v3/api-docs lists them all.");
  }

  @Override
  protected ResponseEntity<Object> handleHttpMediaTypeNotSupported(
      HttpMediaTypeNotSupportedException failure,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return answer(status, "Send the body as JSON, with `Content-Type: application/json`.");
  }

  private static ResponseEntity<Object> answer(HttpStatusCode status, @Nullable String detail) {
    var answer = ResponseEntity.status(status).contentType(MediaType.APPLICATION_PROBLEM_JSON);
    if (status.isSameCodeAs(HttpStatus.UNAUTHORIZED)) {
      answer.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    }
    return answer.body(ProblemDetail.forStatusAndDetail(status, detail));
  }
}
