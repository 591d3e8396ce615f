# docs/operation.md describes every windlass.* setting.
spring:
  application.name: windlass
  main.banner-mode: off
  datasource.hikari:
    connection-timeout: 3000
    validation-timeout: 1000
    maximum-pool-size: 12
    # A frozen instance must not hold its row locks for ever, nor a frozen database our threads.
    connection-init-sql: set idle_in_transaction_session_timeout = '10s'
    data-source-properties:
      ApplicationName: windlass
      socketTimeout: 30
      tcpKeepAlive: true
  # The transactional lock would idle in a transaction for as long as a migration runs.
  flyway.postgresql.transactional-lock: false
  jpa:
    open-in-view: false
    hibernate.ddl-auto: validate
  lifecycle.timeout-per-shutdown-phase: 15s
  mvc.formcontent.filter.enabled: false
  # The dispatch that ends a wait only writes the answer to a request that was let in.
  security.filter.dispatcher-types: request,error,forward,include
  servlet.multipart.enabled: false
  web.resources.cache.cachecontrol.no-cache: true

server:
  address: 127.0.0.1
  compression:
    enabled: true
    mime-types: application/json,application/problem+json,application/yaml,text/csv,text/html,text/css,text/javascript,text/plain,image/svg+xml
  # Tokens that list a user's groups pass the default of 8 KB.
  max-http-request-header-size: 64KB
  tomcat:
    # Browsers and curl send these as they are typed.
    relaxed-query-chars: ['"', '<', '>', '[', '\', ']', '^', '`', '{', '|', '}']
    # Only the client knows the scheme and host that it used.
    use-relative-redirects: true
    connection-timeout: 20s
    # Reading an oversized body to its end lets the client see the 413, not a broken connection.
    max-swallow-size: 128MB

management:
  endpoints.web.exposure.include: health,prometheus
  endpoint.health:
    probes.enabled: true
    group.readiness.include: readinessState,db
  # This would time every query of every request.
  metrics.data.repository.autotime.enabled: false
  metrics.distribution.percentiles-histogram.windlass.solve.time: true

logging:
  pattern.correlation: "%replace([job %X{jobId}] ){'\\[job \\] ', ''}"
  level:
    # At info, Tomcat quotes a malformed header line, which may hold a key.
    org.apache.coyote.http11.Http11Processor: warn
    # When start-up fails, these would repeat the whole chain of causes ahead of the few lines that explain it.
    org.springframework.boot.web.server.servlet.context: error
    org.springframework.orm.jpa: "off"
    org.hibernate: warn
    org.flywaydb: warn
    org.springframework.data: warn
