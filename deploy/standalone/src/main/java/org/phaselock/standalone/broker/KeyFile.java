package org.phaselock.standalone.broker;

import java.nio.file.Path;

/** A PKCS #12 file with a private key and its certificates. */
public record KeyFile(Path path, String password) {
  @Override
  public String toString() {
    return path.toString();
  }
}
