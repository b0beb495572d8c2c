# A StatefulSet, since an instance gets its partitions back at once only under its old name.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: modeling-service
spec:
  serviceName: modeling-service
  replicas: 1
  podManagementPolicy: Parallel
  selector:
    matchLabels: {app.kubernetes.io/name: modeling-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: modeling-service}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: modeling-service
          image: phaselock/modeling-service
          ports:
            - {name: http, containerPort: 8082}
          envFrom:
            - configMapRef: {name: phaselock}
            - secretRef: {name: phaselock-broker}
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
            httpGet: {path: /actuator/health, port: http}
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
  name: modeling-service
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: modeling-service}
  ports:
    - {name: http, port: 8082, targetPort: http}
