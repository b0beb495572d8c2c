package org.phaselock.standalone.host;

import static java.util.Objects.requireNonNull;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.core.joran.spi.JoranException;
import java.io.IOException;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.springframework.boot.logging.LoggingSystem;

/** Keeps the libraries' logs off the terminal, where the commands word their own messages. */
public final class Logs {
  private Logs() {}

  public static void discard() {
    System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
    SLF4JBridgeHandler.removeHandlersForRootLogger();
    SLF4JBridgeHandler.install();
    context().getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.OFF);
  }

  /** From now on, to {@code server.log} in this folder. */
  public static void writeTo(Path folder) throws IOException {
    context().reset();
    context().putProperty("folder", PrivateFiles.folder(folder).toString());
    JoranConfigurator configurator = new JoranConfigurator();
    configurator.setContext(context());
    try {
      configurator.doConfigure(requireNonNull(Logs.class.getResource("logback.xml")));
    } catch (JoranException e) {
      throw new IllegalStateException(e);
    }
  }

  private static LoggerContext context() {
    return (LoggerContext) LoggerFactory.getILoggerFactory();
  }
}
