# GridPanel with its Keycloak, and PostgreSQL, behind nginx. See docs/guides/deploying.md, "Containers".
name: gridpanel

services:
  gridpanel:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    image: gridpanel
    init: true
    read_only: true
    # "gridpanel analyze plan" loads the solver's libraries from here.
    tmpfs: ["/tmp:exec"]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    restart: unless-stopped
    stop_grace_period: 90s
    environment:
      GRIDPANEL_URL: https://${PUBLIC_HOST:?the public name}
      GRIDPANEL_CA_FILE: /tls/certificate.pem
      GRIDPANEL_DB_URL: jdbc:postgresql://database/gridpanel?sslmode=disable
      GRIDPANEL_DB_USER: gridpanel
      GRIDPANEL_DB_PASSWORD: ${DB_PASSWORD:?}
      # These come from .env, if they are there.
      GRIDPANEL_MAIL_HOST:
      GRIDPANEL_MAIL_PORT:
      GRIDPANEL_MAIL_TLS:
      GRIDPANEL_MAIL_USER:
      GRIDPANEL_MAIL_PASSWORD:
      GRIDPANEL_MAIL_FROM:
      GRIDPANEL_MAIL_OAUTH_URL:
      GRIDPANEL_MAIL_OAUTH_CLIENT_ID:
      GRIDPANEL_MAIL_OAUTH_SECRET:
      GRIDPANEL_MAIL_OAUTH_SCOPE:
      GRIDPANEL_DIRECTORY_ISSUER:
      GRIDPANEL_DIRECTORY_CLIENT_ID:
      GRIDPANEL_DIRECTORY_SECRET:
      GRIDPANEL_IDLE_SECONDS:
      GRIDPANEL_METRICS_TOKEN:
      GRIDPANEL_RATE_LIMIT:
      GRIDPANEL_SERVER_OPTS:
    volumes:
      - gridpanel:/var/lib/gridpanel
      - ./tls/certificate.pem:/tls/certificate.pem:ro
    networks: [front, back]
    depends_on:
      database: {condition: service_healthy}

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
      DB_PASSWORD: ${DB_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
      - ./databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    networks: [back]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 5s
      retries: 24

  proxy:
    image: nginx:1.28
    restart: unless-stopped
    ports: ["443:443"]
    environment:
      PROXY_LISTEN: "443"
      PROXY_TLS: /tls
      PROXY_LOG: /dev/stdout
      PROXY_GRIDPANEL: gridpanel:8080
      PROXY_KEYCLOAK: gridpanel:9191
    volumes:
      - ./nginx.conf.template:/etc/nginx/templates/default.conf.template:ro
      - ./resolver.conf:/etc/nginx/conf.d/resolver.conf:ro
      - ./tls:/tls:ro
    networks:
      front:
        # So that GridPanel finds Keycloak at its public address.
        aliases: ["${PUBLIC_HOST}"]
    depends_on: [gridpanel]

networks:
  front:
  back:
    internal: true

volumes:
  database:
  gridpanel:
