<configuration>
  <appender name="file" class="ch.qos.logback.core.rolling.RollingFileAppender">
    <file>${folder}/server.log</file>
    <rollingPolicy class="ch.qos.logback.core.rolling.FixedWindowRollingPolicy">
      <fileNamePattern>${folder}/server.%i.log</fileNamePattern>
      <maxIndex>5</maxIndex>
    </rollingPolicy>
    <triggeringPolicy class="ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy">
      <maxFileSize>20MB</maxFileSize>
    </triggeringPolicy>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{ISO8601} %-5level %logger{30} %msg%n</pattern>
    </encoder>
  </appender>
  <!-- These warn of nothing that is wrong. -->
  <logger name="org.apache.kafka.streams.StreamsConfig" level="ERROR"/>
  <logger name="org.apache.kafka.server.DefaultAutoTopicCreationManager" level="ERROR"/>
  <logger name="org.phaselock" level="${PHASELOCK_LOG_LEVEL:-INFO}"/>
  <root level="${PHASELOCK_LOG_LEVEL:-WARN}">
    <appender-ref ref="file"/>
  </root>
</configuration>
