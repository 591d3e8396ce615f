{{- define "windlass.commonEnv" -}}
{{- $database := .Values.database -}}
{{- range $name, $key := dict "URL" $database.urlKey "USERNAME" $database.usernameKey "PASSWORD" $database.passwordKey }}
- name: SPRING_DATASOURCE_{{ $name }}
  valueFrom:
    secretKeyRef: {name: {{ $database.existingSecret | quote }}, key: {{ $key | quote }}}
{{- end }}
{{- with .Values.metrics.token }}
{{- if .existingSecret }}
- name: WINDLASS_ACCESS_METRICS_TOKEN
  valueFrom:
    secretKeyRef: {name: {{ .existingSecret | quote }}, key: {{ .key | quote }}}
{{- end }}
{{- end }}
{{- end }}

{{/* Workers serve no API, and so get none of the callers' credentials. */}}
{{- define "windlass.workerEnv" }}
- name: WINDLASS_WORKER_THREADS
  value: {{ .Values.worker.threads | int | quote }}
- name: WINDLASS_WORKER_GRACE
  value: {{ .Values.worker.graceSeconds | int }}s
{{- end }}

{{- define "windlass.apiEnv" -}}
{{- $access := .Values.access -}}
{{- $guarded := or $access.apiKeys.existingSecret $access.oidc.issuer -}}
{{- if and $guarded $access.allowUnauthenticated -}}
{{- fail "access.allowUnauthenticated needs access.apiKeys.existingSecret and access.oidc.issuer to be empty" -}}
{{- else if not (or $guarded $access.allowUnauthenticated) -}}
{{- fail "The API has no credentials: set access.apiKeys.existingSecret or access.oidc.issuer" -}}
{{- end -}}
{{- if $access.allowUnauthenticated }}
- name: WINDLASS_ACCESS_ALLOW_UNAUTHENTICATED
  value: "true"
{{- end }}
{{- if $access.apiKeys.existingSecret }}
- name: WINDLASS_ACCESS_API_KEYS_FILE
  value: /etc/windlass/keys/api-keys
{{- end }}
{{- if $access.oidc.issuer }}
{{- $_ := required "access.oidc.issuer needs access.oidc.audience" $access.oidc.audience }}
{{- range $name, $value := $access.oidc }}
{{- if $value }}
- name: WINDLASS_ACCESS_OIDC_{{ $name | snakecase | upper }}
  value: {{ $value | quote }}
{{- end }}
{{- end }}
{{- end }}
{{- with $access.corsOrigins }}
- name: WINDLASS_ACCESS_CORS_ORIGINS
  value: {{ join "," . | quote }}
{{- end }}
{{- end }}
