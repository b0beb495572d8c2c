# A StatefulSet, since an instance gets its partitions back at once only under its old name.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: detection-service
spec:
  serviceName: detection-service
  replicas: 2
  podManagementPolicy: Parallel
  selector:
    matchLabels: {app.kubernetes.io/name: detection-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: detection-service}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: detection-service
          image: phaselock/detection-service
          ports:
            - {name: http, containerPort: 8081}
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
  name: detection-service
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: detection-service}
  ports:
    - {name: http, port: 8081, targetPort: http}
