# The three services, against your own Kafka and PostgreSQL. See docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: phaselock

resources:
  - results-api.yaml
  - detection-service.yaml
  - modeling-service.yaml

# Add to each the newName under which you pushed it.
images:
  - {name: phaselock/results-api, newTag: 0.1.0}
  - {name: phaselock/detection-service, newTag: 0.1.0}
  - {name: phaselock/modeling-service, newTag: 0.1.0}

configMapGenerator:
  - name: phaselock
    literals:
      - SERVER_ADDRESS=0.0.0.0
      - SERVER_FORWARDHEADERSSTRATEGY=native
      - PHASELOCK_BROKER_SERVERS=kafka.clinic.example:9093
      - PHASELOCK_BROKER_TLS=true
      - PHASELOCK_BROKER_USERNAME=phaselock
      - PHASELOCK_SITES_SERVERS=kafka.clinic.example:9093
      - PHASELOCK_SITES_REPLICAS=3
      - SPRING_DATASOURCE_URL=jdbc:postgresql://postgres.clinic.example:5432/phaselock?sslmode=verify-full&sslfactory=org.postgresql.ssl.DefaultJavaSSLFactory
      - SPRING_FLYWAY_USER=phaselock_owner
