{{- with .Values.metrics }}
{{- if .serviceMonitor.enabled }}
# Reaches every pod, workers too, and goes on doing so while the database is away.
apiVersion: v1
kind: Service
metadata:
  name: {{ include "windlass.fullname" $ }}-metrics
  labels:
    {{- include "windlass.labels" $ | nindent 4 }}
    app.kubernetes.io/component: metrics
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {{- include "windlass.selector" $ | nindent 4 }}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: {{ include "windlass.fullname" $ }}
  labels:
    {{- include "windlass.labels" $ | nindent 4 }}
    {{- with .serviceMonitor.labels }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
spec:
  selector:
    matchLabels:
      {{- include "windlass.selector" $ | nindent 6 }}
      app.kubernetes.io/component: metrics
  podTargetLabels: [app.kubernetes.io/component]
  endpoints:
    - port: http
      path: {{ .serviceMonitor.path | default "/actuator/prometheus" | quote }}
      {{- with .serviceMonitor.tlsConfig }}
      scheme: https
      tlsConfig: {{- toYaml . | nindent 8 }}
      {{- end }}
      interval: {{ .serviceMonitor.interval }}
      authorization:
        type: Bearer
        credentials:
          name: {{ required "metrics.serviceMonitor.enabled needs metrics.token.existingSecret" .token.existingSecret | quote }}
          key: {{ .token.key | quote }}
{{- end }}
{{- end }}
