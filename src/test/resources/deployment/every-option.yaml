image:
  repository: registry.example.com/windlass
  digest: sha256:e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855
imagePullSecrets: [{name: registry}]
serviceAccountName: dispatch
access:
  oidc:
    issuer: https://login.example.com/realms/grid
    audience: windlass
    jwkSetUri: http://keycloak/realms/grid/certs
    rolesClaim: realm_access.roles
    adminRole: chief
    callerRole: dispatcher
  corsOrigins: [https://ems.example.com, https://planning.example.com]
metrics:
  token: {existingSecret: windlass-metrics}
  serviceMonitor: {enabled: true, labels: {release: prometheus}, tlsConfig: {serverName: windlass}}
extraEnv: [{name: WINDLASS_RETENTION, value: 90d}]
extraVolumes: [{name: authority, configMap: {name: authority}}]
extraVolumeMounts: [{name: authority, mountPath: /etc/authority}]
api:
  autoscaling: {enabled: true}
  disruptionBudget: {maxUnavailable: 25%}
  podAnnotations: {example.com/team: dispatch}
  podLabels: {tier: front}
worker:
  graceSeconds: 120
  autoscaling:
    enabled: true
    extraMetrics:
      - type: External
        external:
          metric: {name: windlass_queue_depth}
          target: {type: AverageValue, averageValue: "4"}
  nodeSelector: {pool: compute}
  tolerations: [{key: compute, operator: Exists}]
  affinity:
    nodeAffinity:
      requiredDuringSchedulingIgnoredDuringExecution:
        nodeSelectorTerms: [{matchExpressions: [{key: kubernetes.io/os, operator: In, values: [linux]}]}]
service:
  annotations: {example.com/team: dispatch}
ingress:
  enabled: true
  className: nginx
  host: windlass.example.com
  tlsSecret: windlass-tls
  annotations: {nginx.ingress.kubernetes.io/proxy-body-size: 32m}
