# Scrip on one machine. It has no secrets of its own: docs/operations.md shows how to make them in .env.
# Temporal and its UI have no login here, so their ports must stay on loopback.

x-temporal-tools: &temporal-tools
  image: temporalio/admin-tools:1.32.1
  entrypoint: [/bin/sh]
  volumes:
    - ./deploy:/deploy:ro

services:
  postgres:
    image: postgres:15.18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
      SCRIP_DATABASE_PASSWORD: ${SCRIP_DATABASE_PASSWORD:?set it in .env}
      TEMPORAL_DATABASE_PASSWORD: ${TEMPORAL_DATABASE_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./deploy/databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    healthcheck:
      # By TCP, because the server that runs databases.sql listens only on a socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, postgres]
      interval: 5s
      timeout: 3s
      retries: 24

  temporal-schema:
    <<: *temporal-tools
    command: [/deploy/temporal-schema.sh]
    environment:
      SQL_PLUGIN: postgres12
      SQL_HOST: postgres
      SQL_PORT: "5432"
      SQL_USER: temporal
      SQL_PASSWORD: ${TEMPORAL_DATABASE_PASSWORD:?set it in .env}
    depends_on:
      postgres: {condition: service_healthy}

  temporal:
    image: temporalio/server:1.32.1
    restart: unless-stopped
    environment:
      DB: postgres12
      DB_PORT: "5432"
      POSTGRES_SEEDS: postgres
      POSTGRES_USER: temporal
      POSTGRES_PWD: ${TEMPORAL_DATABASE_PASSWORD:?set it in .env}
      # Temporal opens a pool for each of its four services, and PostgreSQL allows 100 connections.
      SQL_MAX_CONNS: "10"
      SQL_MAX_IDLE_CONNS: "10"
      SQL_VIS_MAX_CONNS: "2"
      SQL_VIS_MAX_IDLE_CONNS: "2"
      BIND_ON_IP: 0.0.0.0
      DYNAMIC_CONFIG_FILE_PATH: /deploy/temporal.yaml
      TEMPORAL_ALLOW_NO_AUTH: "true"
      LOG_LEVEL: warn
    volumes:
      - ./deploy:/deploy:ro
    ports:
      - 127.0.0.1:7233:7233
    healthcheck:
      test: [CMD, nc, -z, 127.0.0.1, "7233"]
      interval: 5s
      timeout: 3s
      retries: 24
    depends_on:
      temporal-schema: {condition: service_completed_successfully}

  temporal-namespace:
    <<: *temporal-tools
    command: [/deploy/temporal-namespace.sh]
    environment:
      TEMPORAL_ADDRESS: temporal:7233
      TEMPORAL_NAMESPACE: ${TEMPORAL_NAMESPACE:-default}
      TEMPORAL_RETENTION: ${TEMPORAL_RETENTION:-}
    depends_on:
      temporal: {condition: service_healthy}

  temporal-ui:
    image: temporalio/ui:2.55.0
    restart: unless-stopped
    environment:
      TEMPORAL_ADDRESS: temporal:7233
      TEMPORAL_CSRF_COOKIE_INSECURE: "true"
      TEMPORAL_DISABLE_NEWS_FETCH: "true"
    ports:
      - 127.0.0.1:8233:8080
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8080/healthz"]
      interval: 10s
      timeout: 3s
      retries: 6
    depends_on:
      temporal: {condition: service_healthy}

  scrip: # Its health check is in the Dockerfile.
    build:
      context: .
      args:
        VERSION: ${SCRIP_VERSION:-dev}
    restart: unless-stopped
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 45s
    environment:
      DATABASE_URL: postgres://scrip@postgres/scrip?sslmode=disable
      PGPASSWORD: ${SCRIP_DATABASE_PASSWORD:?set it in .env}
      SCRIP_SECRET_KEY: ${SCRIP_SECRET_KEY:?set it in .env}
      SCRIP_PUBLIC_URL: ${SCRIP_PUBLIC_URL:-http://localhost:8080}
      TEMPORAL_ADDRESS: temporal:7233
      TEMPORAL_NAMESPACE: ${TEMPORAL_NAMESPACE:-default}
      TEMPORAL_UI_URL: http://localhost:8233
      # These are passed on if .env sets them.
      SCRIP_OTHER_SECRET_KEY:
      SCRIP_SMTP_URL:
      SCRIP_LOG_LEVEL:
      SCRIP_RATE_LIMIT:
      SCRIP_CUSTOMER_RATE_LIMIT:
      SCRIP_TRUSTED_PROXIES:
      SCRIP_ALLOW_PRIVATE_URLS:
      SCRIP_ALLOW_REDIRECTS:
      OTEL_EXPORTER_OTLP_ENDPOINT:
      OTEL_EXPORTER_OTLP_PROTOCOL:
      OTEL_EXPORTER_OTLP_HEADERS:
      OTEL_TRACES_SAMPLER:
      OTEL_TRACES_SAMPLER_ARG:
    volumes:
      - scratch:/tmp # Uploads pass through it.
    ports:
      - 127.0.0.1:8080:8080 # Put a proxy that speaks TLS in front.
      - 127.0.0.1:9090:9090
    depends_on:
      postgres: {condition: service_healthy}
      temporal-namespace: {condition: service_completed_successfully}

volumes:
  postgres:
  scratch:
