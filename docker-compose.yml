# Windlass and its PostgreSQL on one host. Secrets come from .env: see docs/deployment.md.
services:
  windlass:
    build: .
    image: windlass:1.0.0
    depends_on:
      database:
        condition: service_healthy
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://database:5432/windlass
      SPRING_DATASOURCE_USERNAME: windlass
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?put a password in .env, as docs/deployment.md shows}
      # These are passed on when set. Without keys or an issuer, the service refuses to start.
      WINDLASS_ACCESS_API_KEYS:
      WINDLASS_ACCESS_OIDC_ISSUER:
      WINDLASS_ACCESS_OIDC_AUDIENCE:
      WINDLASS_ACCESS_OIDC_JWK_SET_URI:
      WINDLASS_ACCESS_OIDC_ROLES_CLAIM:
      WINDLASS_ACCESS_OIDC_ADMIN_ROLE:
      WINDLASS_ACCESS_OIDC_CALLER_ROLE:
      WINDLASS_ACCESS_METRICS_TOKEN:
      WINDLASS_ACCESS_CORS_ORIGINS:
      WINDLASS_ENGINE_MEMORY_MB:
      WINDLASS_RETENTION:
      WINDLASS_WORKER_THREADS:
    ports:
      - ${WINDLASS_PUBLISH:-127.0.0.1:8080}:8080
    # The health check is the image's own.
    mem_limit: ${WINDLASS_MEMORY:-4g}
    read_only: true
    tmpfs:
      # The engine loads its libraries from here, which Docker forbids by default.
      - /tmp:exec
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    stop_grace_period: 30s
    restart: unless-stopped

  database:
    image: postgres:17
    environment:
      POSTGRES_DB: windlass
      POSTGRES_USER: windlass
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put a password in .env, as docs/deployment.md shows}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that runs during first set-up answers on its socket alone.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, windlass]
      interval: 5s
      timeout: 5s
      retries: 24
    shm_size: 256m
    stop_grace_period: 60s
    restart: unless-stopped

volumes:
  database:
