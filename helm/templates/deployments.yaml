{{- range $role := list "api" "worker" }}
{{- $values := index $.Values $role }}
{{- $isApi := eq $role "api" }}
{{- $keys := and $isApi $.Values.access.apiKeys.existingSecret }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ include "windlass.fullname" $ }}-{{ $role }}
  labels:
    {{- include "windlass.labels" $ | nindent 4 }}
    app.kubernetes.io/component: {{ $role }}
spec:
  {{- if not $values.autoscaling.enabled }}
  replicas: {{ $values.replicas }}
  {{- end }}
  selector:
    matchLabels:
      {{- include "windlass.selector" $ | nindent 6 }}
      app.kubernetes.io/component: {{ $role }}
  template:
    metadata:
      labels:
        {{- include "windlass.labels" $ | nindent 8 }}
        app.kubernetes.io/component: {{ $role }}
        {{- with $values.podLabels }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
      {{- with $values.podAnnotations }}
      annotations: {{- toYaml . | nindent 8 }}
      {{- end }}
    spec:
      automountServiceAccountToken: false
      {{- /* Service links are variables such as WINDLASS_DATABASE_PORT, which would be read as settings. */}}
      enableServiceLinks: false
      {{- /* An instance exits at most 15 s after its jobs' grace. */}}
      terminationGracePeriodSeconds: {{ ternary 35 (add $.Values.worker.graceSeconds 20) $isApi }}
      {{- $optional := dict "serviceAccountName" $.Values.serviceAccountName "imagePullSecrets" $.Values.imagePullSecrets "securityContext" $.Values.podSecurityContext }}
      {{- range $field, $value := merge $optional (pick $values "nodeSelector" "tolerations" "affinity") }}
      {{- if $value }}
      {{ $field }}: {{- toYaml $value | nindent 8 }}
      {{- end }}
      {{- end }}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "windlass.selector" $ | nindent 14 }}
              app.kubernetes.io/component: {{ $role }}
      containers:
        - name: windlass
          image: {{ include "windlass.image" $ | quote }}
          imagePullPolicy: {{ $.Values.image.pullPolicy }}
          ports:
            - {name: http, containerPort: 8080}
            - {name: probes, containerPort: 8099}
          env:
            - name: WINDLASS_ROLE
              value: {{ $role }}
            {{- /* Plain HTTP, so that the probes hold under any SERVER_SSL_* and context path. */}}
            - name: WINDLASS_PROBE_PORT
              value: "8099"
            {{- include "windlass.commonEnv" $ | trim | nindent 12 }}
            {{- include (printf "windlass.%sEnv" $role) $ | trim | nindent 12 }}
            {{- with $.Values.extraEnv }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: probes}
            periodSeconds: 3
            timeoutSeconds: 5
            {{- /* An hour, for a long migration. A start that fails ends the process by itself. */}}
            failureThreshold: 1200
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: probes}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /actuator/health/readiness, port: probes}
            periodSeconds: 5
            timeoutSeconds: 5
          {{- if $isApi }}
          {{- /* Requests still arrive until every node has learnt that the pod is going. */}}
          lifecycle:
            preStop:
              exec: {command: [sleep, "5"]}
          {{- end }}
          resources: {{- toYaml $values.resources | nindent 12 }}
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            {{- if $keys }}
            - {name: api-keys, mountPath: /etc/windlass/keys, readOnly: true}
            {{- end }}
            {{- with $.Values.extraVolumeMounts }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 1Gi}
        {{- if $keys }}
        - name: api-keys
          secret:
            secretName: {{ $keys | quote }}
            items:
              - {key: {{ $.Values.access.apiKeys.key | quote }}, path: api-keys}
        {{- end }}
        {{- with $.Values.extraVolumes }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
{{- end }}
