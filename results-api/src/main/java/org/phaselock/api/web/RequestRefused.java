package org.phaselock.api.web;

import org.springframework.http.HttpStatus;

/** Published before a request is denied access. */
public record RequestRefused(HttpStatus status, String method, String path, String address) {}
