# A StatefulSet, since an instance gets its partitions back at once only under its old name.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: results-api
spec:
  serviceName: results-api
  replicas: 1
  podManagementPolicy: Parallel
  selector:
    matchLabels: {app.kubernetes.io/name: results-api}
  template:
    metadata:
      labels: {app.kubernetes.io/name: results-api}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: results-api
          image: phaselock/results-api
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: phaselock}
            - secretRef: {name: phaselock-broker}
            - secretRef: {name: phaselock-results-api}
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {memory: 2Gi}
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 5
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /actuator/health/readiness, port: http}
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: results-api
spec:
  selector: {app.kubernetes.io/name: results-api}
  ports:
    - {name: http, port: 8080, targetPort: http}
