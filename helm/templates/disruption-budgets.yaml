{{- range $role := list "api" "worker" }}
{{- with (index $.Values $role).disruptionBudget }}
{{- if .enabled }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: {{ include "windlass.fullname" $ }}-{{ $role }}
  labels: {{- include "windlass.labels" $ | nindent 4 }}
spec:
  maxUnavailable: {{ .maxUnavailable }}
  {{- /* No pod is ready while the database is away, and that must not block a node's drain. */}}
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      {{- include "windlass.selector" $ | nindent 6 }}
      app.kubernetes.io/component: {{ $role }}
{{- end }}
{{- end }}
{{- end }}
