phaselock:
  instance: ${HOSTNAME:phaselock}-${server.port}

server:
  address: 127.0.0.1
  port: 8080
  max-http-request-header-size: 16KB
  tomcat:
    connection-timeout: 30s
    max-http-form-post-size: 1MB
  servlet:
    session:
      # A servlet session exists only for the trip to an OpenID Connect provider and back.
      timeout: 10m
      tracking-modes: cookie
      cookie:
        same-site: lax

spring:
  application:
    name: results-api
  main:
    banner-mode: off
  autoconfigure:
    exclude:
      - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
  datasource:
    username: phaselock_app
    hikari:
      connection-timeout: 10000
      data-source-properties:
        # The driver would otherwise put a failed row's values, such as a subject, into the log.
        logServerErrorDetail: false
  flyway:
    placeholders:
      app: '"${spring.datasource.username}"'
  jpa:
    open-in-view: false
    properties:
      hibernate:
        default_batch_fetch_size: 512
        jdbc.batch_size: 512
        order_updates: true
  jackson:
    deserialization:
      accept-float-as-int: false
      fail-on-unknown-properties: true
    datatype:
      enum:
        fail-on-numbers-for-enums: true
    read:
      strict-duplicate-detection: true
  mvc:
    formcontent:
      filter:
        enabled: false
  web:
    resources:
      cache:
        # After an upgrade, a browser must not mix old and new modules of the dashboard.
        cachecontrol:
          no-cache: true
  servlet:
    multipart:
      enabled: false

springdoc:
  api-docs:
    enabled: true
  default-produces-media-type: application/json
  writer-with-order-by-keys: true

management:
  # Timing each security filter costs more than the filters do.
  observations.enable.spring.security: false
  endpoints:
    web:
      exposure:
        include: health,prometheus,metrics
  endpoint:
    health:
      probes:
        enabled: true

logging:
  level:
    org.apache.fontbox: error
    org.apache.kafka: warn
