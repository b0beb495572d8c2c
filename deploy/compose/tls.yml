# Opens the broker to agents on other computers, with TLS. See docs/deployment.md.
services:
  kafka:
    environment:
      BROKER_OVERRIDES: |
        listener.security.protocol.map=SERVICES:SASL_PLAINTEXT,CONTROLLER:SASL_PLAINTEXT,AGENTS:SASL_SSL
        listener.name.agents.ssl.keystore.type=PEM
        listener.name.agents.ssl.keystore.location=/etc/phaselock/broker.pem
    ports: !override ["${PHASELOCK_AGENT_PORT:-9094}:9094"]
    volumes:
      - ${PHASELOCK_BROKER_PEM:?Name the file with the key and certificate chain of the broker}:/etc/phaselock/broker.pem:ro

  results-api:
    environment:
      PHASELOCK_SITES_SERVERS: ${PHASELOCK_PUBLIC_NAME:?Give the name in the certificate}:${PHASELOCK_AGENT_PORT:-9094}
      PHASELOCK_SITES_TLS: "true"
      # Without a value here, it is passed on only if it is set.
      PHASELOCK_SITES_CERTIFICATE:
      SERVER_FORWARDHEADERSSTRATEGY: native
