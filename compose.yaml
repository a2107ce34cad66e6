# Untested: this file has not been run with a container engine.
# Set POSTGRES_PASSWORD (letters and digits, since it goes into a URL) and HASHFRAME_ADMIN_KEY, for example in .env.
services:
  hashframe:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 70s
    ports:
      - "127.0.0.1:4000:4000"
    environment:
      DATABASE_URL: postgres://hashframe:${POSTGRES_PASSWORD:?}@postgres/hashframe
      HASHFRAME_ADMIN_KEY: ${HASHFRAME_ADMIN_KEY:?}
      # These are passed on when they are set.
      HASHFRAME_PUBLIC_URL:
      HASHFRAME_STORAGE:
      AWS_REGION:
      AWS_ENDPOINT_URL:
      AWS_ACCESS_KEY_ID:
      AWS_SECRET_ACCESS_KEY:
    volumes:
      - media:/data
      # - ./hashframe.yaml:/app/hashframe.yaml:ro
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: hashframe
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "hashframe"]
      interval: 2s
      retries: 30

volumes:
  media:
  database:
