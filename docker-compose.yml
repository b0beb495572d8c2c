# The platform as separate containers. Run deploy/compose/secrets once, then
# `docker compose up --build --detach`. docs/deployment.md has the rest.
name: phaselock

x-container: &container
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: local

x-service: &service
  <<: *container
  read_only: true
  # Kafka's compression libraries unpack their native code there.
  tmpfs: ["/tmp:exec"]
  mem_limit: ${PHASELOCK_SERVICE_MEMORY:-2g}
  stop_grace_period: 30s
  healthcheck:
    test: ["CMD-SHELL", "curl -fsS http://127.0.0.1:$$SERVER_PORT/actuator/health"]
    interval: 10s
    timeout: 5s
    start_period: 2m

x-settings: &settings
  SERVER_ADDRESS: 0.0.0.0
  PHASELOCK_BROKER_SERVERS: kafka:9092
  PHASELOCK_BROKER_USERNAME: phaselock
  PHASELOCK_BROKER_PASSWORD: ${PHASELOCK_BROKER_PASSWORD:?Run deploy/compose/secrets first}

services:
  kafka:
    <<: *container
    image: apache/kafka:4.2.1
    # The image's own start cannot create the first SCRAM user.
    entrypoint: ["sh", "/etc/phaselock/start-kafka"]
    environment:
      BROKER_PASSWORD: ${PHASELOCK_BROKER_PASSWORD:?Run deploy/compose/secrets first}
      BROKER_SETTINGS: |
        process.roles=broker,controller
        node.id=1
        log.dirs=/var/lib/kafka/data
        controller.quorum.voters=1@kafka:9093
        controller.listener.names=CONTROLLER
        inter.broker.listener.name=SERVICES
        listeners=SERVICES://kafka:9092,CONTROLLER://kafka:9093,AGENTS://kafka:9094
        advertised.listeners=SERVICES://kafka:9092,AGENTS://${PHASELOCK_PUBLIC_NAME:-127.0.0.1}:${PHASELOCK_AGENT_PORT:-9094}
        listener.security.protocol.map=SERVICES:SASL_PLAINTEXT,CONTROLLER:SASL_PLAINTEXT,AGENTS:SASL_PLAINTEXT
        sasl.enabled.mechanisms=SCRAM-SHA-512
        sasl.mechanism.inter.broker.protocol=SCRAM-SHA-512
        sasl.mechanism.controller.protocol=PLAIN
        listener.name.controller.sasl.enabled.mechanisms=PLAIN
        authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
        super.users=User:phaselock
        auto.create.topics.enable=false
        message.max.bytes=8388608
        socket.request.max.bytes=16777216
        offsets.topic.replication.factor=1
        offsets.topic.num.partitions=1
        group.initial.rebalance.delay.ms=0
        # There is no second copy, so each append is synced. Sweeps and stops choose once a second.
        log.flush.interval.messages=1
        log.flush.scheduler.interval.ms=1000
    ports: ["127.0.0.1:${PHASELOCK_AGENT_PORT:-9094}:9094"]
    volumes:
      - kafka:/var/lib/kafka/data
      - ./deploy/compose/start-kafka:/etc/phaselock/start-kafka:ro
    stop_grace_period: 1m
    healthcheck:
      test: ["CMD", "bash", "-c", "exec 3<>/dev/tcp/kafka/9092"]
      interval: 10s
      timeout: 5s
      start_period: 2m

  postgres:
    <<: *container
    image: postgres:18
    user: postgres
    # As under `serve`: a failed statement's values may be a patient's, and short queries lose time to JIT.
    command: [postgres, -c, log_error_verbosity=terse, -c, log_min_error_statement=panic, -c, jit=off]
    environment:
      POSTGRES_DB: phaselock
      POSTGRES_USER: phaselock_owner
      POSTGRES_PASSWORD: ${PHASELOCK_OWNER_PASSWORD:?Run deploy/compose/secrets first}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8
    volumes: ["postgres:/var/lib/postgresql"]
    shm_size: 256m
    stop_grace_period: 1m
    healthcheck:
      # Over TCP, which stays closed while the image prepares a new database.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=phaselock_owner", "--dbname=phaselock"]
      interval: 10s
      timeout: 5s
      start_period: 1m

  results-api:
    <<: *service
    image: phaselock/results-api:0.1.0
    build: &results-api-build
      context: .
      dockerfile: deploy/Dockerfile
      args: {SERVICE: results-api}
    environment:
      <<: *settings
      SERVER_PORT: "8080"
      PHASELOCK_INSTANCE: results-api
      PHASELOCK_ADMINTOKEN: ${PHASELOCK_ADMIN_TOKEN:?Run deploy/compose/secrets first}
      PHASELOCK_SITES_SERVERS: ${PHASELOCK_PUBLIC_NAME:-127.0.0.1}:${PHASELOCK_AGENT_PORT:-9094}
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/phaselock
      SPRING_DATASOURCE_PASSWORD: ${PHASELOCK_DATABASE_PASSWORD:?Run deploy/compose/secrets first}
      SPRING_FLYWAY_USER: phaselock_owner
      SPRING_FLYWAY_PASSWORD: ${PHASELOCK_OWNER_PASSWORD:?Run deploy/compose/secrets first}
    ports: ["127.0.0.1:${PHASELOCK_PORT:-8080}:8080"]
    depends_on:
      kafka: {condition: service_healthy}
      postgres: {condition: service_healthy}

  detection-service:
    <<: *service
    image: phaselock/detection-service:0.1.0
    build:
      context: .
      dockerfile: deploy/Dockerfile
      args: {SERVICE: detection-service}
    environment:
      <<: *settings
      SERVER_PORT: "8081"
      PHASELOCK_INSTANCE: detection-service
    depends_on:
      kafka: {condition: service_healthy}

  modeling-service:
    <<: *service
    image: phaselock/modeling-service:0.1.0
    build:
      context: .
      dockerfile: deploy/Dockerfile
      args: {SERVICE: modeling-service}
    environment:
      <<: *settings
      SERVER_PORT: "8082"
      PHASELOCK_INSTANCE: modeling-service
    depends_on:
      kafka: {condition: service_healthy}

  # Runs once, so that Prometheus need not hold the administrator's token.
  metrics-token:
    <<: *container
    restart: "no"
    image: phaselock/metrics-token:0.1.0
    build: *results-api-build
    entrypoint: ["sh", "/etc/phaselock/metrics-token"]
    environment:
      API: http://results-api:8080/api/v1
      ADMIN_TOKEN: ${PHASELOCK_ADMIN_TOKEN:?Run deploy/compose/secrets first}
      TOKEN_FILE: /run/phaselock/metrics.token
    volumes:
      - metrics-token:/run/phaselock
      - ./deploy/compose/metrics-token:/etc/phaselock/metrics-token:ro
    depends_on:
      results-api: {condition: service_healthy}

  prometheus:
    <<: *container
    image: prom/prometheus:v3.5.0
    command:
      - --config.file=/etc/prometheus/prometheus.yml
      - --storage.tsdb.path=/prometheus
      - --storage.tsdb.retention.time=90d
    ports: ["127.0.0.1:${PHASELOCK_PROMETHEUS_PORT:-9090}:9090"]
    volumes:
      - prometheus:/prometheus
      - metrics-token:/run/phaselock:ro
      - ./deploy/prometheus:/etc/prometheus:ro
    healthcheck:
      test: ["CMD", "wget", "-q", "-O", "/dev/null", "http://127.0.0.1:9090/-/ready"]
      interval: 10s
      timeout: 5s
      start_period: 1m
    depends_on:
      metrics-token: {condition: service_completed_successfully}

  grafana:
    <<: *container
    image: grafana/grafana:12.3.1
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${PHASELOCK_GRAFANA_PASSWORD:?Run deploy/compose/secrets first}
      GF_SECURITY_SECRET_KEY: ${PHASELOCK_GRAFANA_KEY:?Run deploy/compose/secrets first}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/phaselock/dashboards/phaselock.json
    ports: ["127.0.0.1:${PHASELOCK_GRAFANA_PORT:-3000}:3000"]
    volumes:
      - grafana:/var/lib/grafana
      - ./deploy/grafana/datasource.yml:/etc/grafana/provisioning/datasources/phaselock.yml:ro
      - ./deploy/grafana/provider.yml:/etc/grafana/provisioning/dashboards/phaselock.yml:ro
      - ./deploy/grafana/dashboard.json:/etc/phaselock/dashboards/phaselock.json:ro
    healthcheck:
      test: ["CMD", "wget", "-q", "-O", "/dev/null", "http://127.0.0.1:3000/api/health"]
      interval: 10s
      timeout: 5s
      start_period: 1m
    depends_on:
      prometheus: {condition: service_healthy}

volumes:
  kafka:
  postgres:
  metrics-token:
  prometheus:
  grafana:
