# Defaults of both Kafka Streams services. docs/server.md describes each setting.
phaselock:
  instance: ${HOSTNAME:phaselock}-${server.port}
  broker:
    servers: 127.0.0.1:9092
    username: phaselock
    password: ""
server:
  address: 127.0.0.1
  tomcat.threads: {min-spare: 1, max: 4}
spring.main.banner-mode: "off"
management:
  endpoints.web.exposure.include: health,prometheus
  endpoint.health.probes.enabled: true
logging.level:
  org.apache.kafka: warn
  # It warns of a global thread, which no service has.
  org.apache.kafka.streams.StreamsConfig: error
