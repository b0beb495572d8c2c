apiVersion: 1
providers:
  - name: Phaselock
    type: file
    options:
      path: /etc/phaselock/dashboards
