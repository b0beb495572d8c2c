<configuration>
  <appender name="file" class="ch.qos.logback.core.FileAppender">
    <file>target/system-tests.log</file>
    <encoder>
      <pattern>%d{HH:mm:ss.SSS} %-5level %logger{30} %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="org.phaselock" level="INFO"/>
  <root level="WARN">
    <appender-ref ref="file"/>
  </root>
</configuration>
