# The chart holds no secret and no database: it refers to Secrets that exist already. See docs/deployment.md.

nameOverride: ""
fullnameOverride: ""

image:
  repository: windlass
  # The chart's appVersion when empty.
  tag: ""
  # Takes the place of the tag.
  digest: ""
  pullPolicy: IfNotPresent
imagePullSecrets: []

database:
  existingSecret: windlass-database
  # A JDBC URL.
  urlKey: url
  usernameKey: username
  passwordKey: password

access:
  apiKeys:
    # One name:key or name:key:admin on each line. Leave the Secret's name empty for OIDC alone.
    existingSecret: windlass-api-keys
    key: api-keys
  oidc:
    issuer: ""
    audience: ""
    jwkSetUri: ""
    rolesClaim: roles
    adminRole: windlass-admin
    callerRole: ""
  corsOrigins: []
  # Makes everyone who reaches the Service an admin.
  allowUnauthenticated: false

metrics:
  # The bearer token that reads /actuator/prometheus, and nothing else.
  token:
    existingSecret: ""
    key: token
  serviceMonitor:
    enabled: false
    interval: 30s
    # Put a context path in front of this.
    path: /actuator/prometheus
    # Under SERVER_SSL_*: the operator's TLSConfig, with which it scrapes over HTTPS.
    tlsConfig: {}
    labels: {}

# Further settings for every pod, as Kubernetes EnvVars, such as {name: WINDLASS_RETENTION, value: 90d}.
extraEnv: []
# For a database's or an issuer's certificate authority, say.
extraVolumes: []
extraVolumeMounts: []

api:
  replicas: 2
  # The heap takes half of the memory limit, and needs 1 GB.
  resources:
    requests: {cpu: 500m, memory: 2Gi}
    limits: {memory: 2Gi}
  autoscaling:
    enabled: false
    minReplicas: 2
    maxReplicas: 4
    targetCpuPercent: 70
    extraMetrics: []
  disruptionBudget:
    enabled: true
    maxUnavailable: 1
  podAnnotations: {}
  podLabels: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

worker:
  replicas: 2
  # Jobs at once in each pod. Give each a core, and 900Mi of the memory limit at least.
  threads: 2
  # How long running jobs may go on when their pod is stopped. They then return to the queue.
  graceSeconds: 10
  # The heap takes half of the memory limit. The engine's processes share the other half, less 400Mi.
  resources:
    requests: {cpu: "2", memory: 4Gi}
    limits: {memory: 4Gi}
  autoscaling:
    enabled: false
    minReplicas: 2
    maxReplicas: 4
    targetCpuPercent: 70
    # Further MetricSpecs, such as the queue's depth from a metrics adapter.
    extraMetrics: []
  disruptionBudget:
    enabled: true
    maxUnavailable: 1
  podAnnotations: {}
  podLabels: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

service:
  type: ClusterIP
  port: 80
  annotations: {}

ingress:
  enabled: false
  className: ""
  host: ""
  # A kubernetes.io/tls Secret for the host.
  tlsSecret: ""
  annotations: {}

# An existing one. The service never calls Kubernetes, so no token is mounted.
serviceAccountName: ""

podSecurityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  fsGroup: 10001
  seccompProfile: {type: RuntimeDefault}
