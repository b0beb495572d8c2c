groups:
  - name: phaselock
    rules:
      - alert: PhaselockServiceDown
        expr: up{job=~"results-api|detection-service|modeling-service"} == 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.job }} does not answer. Agents keep their sweeps until it does."

      - alert: PhaselockLagging
        expr: max by (job) (kafka_consumer_fetch_manager_records_lag_max) > 5000
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.job }} is {{ $value }} messages behind. Give it more cores or instances."

      # A reader that is stuck reports no lag.
      - alert: PhaselockSweepsNotStored
        expr: sum(rate(phaselock_sweeps_accepted_total[2m])) > 0 and sum(rate(phaselock_sweeps_stored_total[2m])) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: Sweeps are analysed but not stored. Check PostgreSQL, its disk and the log of results-api.

      - alert: PhaselockSweepsNotAnalysed
        expr: sum(rate(phaselock_sweeps_stored_total[2m])) > 0 and sum(rate(phaselock_sweeps_accepted_total[2m])) + sum(rate(phaselock_sweeps_rejected_total[2m])) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: Sweeps are stored but not analysed, so no test stops early. Check the log of detection-service.

      - alert: PhaselockSlowStops
        expr: histogram_quantile(0.95, sum by (le) (rate(phaselock_stop_latency_seconds_bucket[10m]))) > 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: One stop signal in twenty takes over a second. Check the lag and the CPU of detection-service.

      - alert: PhaselockManyRejections
        expr: sum(increase(phaselock_sweeps_rejected_total[15m])) > 500 and sum(rate(phaselock_sweeps_rejected_total[15m])) > sum(rate(phaselock_sweeps_accepted_total[15m]))
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Most sweeps are rejected. The running sessions show where; check their electrodes and units.

      - alert: PhaselockMessagesSetAside
        expr: sum by (service) (increase(phaselock_messages_set_aside_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.service }} could not use a message. GET /api/v1/set-aside says why."

      - alert: PhaselockSessionsRefused
        expr: sum(increase(phaselock_sessions_refused_total[15m])) > 0
        labels: {severity: critical}
        annotations:
          summary: detection-service had no room for a session. Give it more memory, then run `phaselock flush` in the lab.
