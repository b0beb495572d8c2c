global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: results-api
    metrics_path: /actuator/prometheus
    authorization:
      credentials_file: /run/phaselock/metrics.token
    static_configs:
      - targets: ["results-api:8080"]
  - job_name: detection-service
    metrics_path: /actuator/prometheus
    static_configs:
      - targets: ["detection-service:8081"]
  - job_name: modeling-service
    metrics_path: /actuator/prometheus
    static_configs:
      - targets: ["modeling-service:8082"]
