# GridPanel, PostgreSQL and Keycloak behind nginx. See docs/guides/deploying.md, "Containers".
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
      GRIDPANEL_ISSUER: https://${PUBLIC_HOST}/auth/realms/gridpanel
      GRIDPANEL_CLIENT_SECRET: ${CLIENT_SECRET:?}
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
      GRIDPANEL_METRICS_TOKEN:
      GRIDPANEL_RATE_LIMIT:
      GRIDPANEL_SERVER_OPTS:
    volumes:
      - gridpanel:/var/lib/gridpanel
      - ./tls/certificate.pem:/tls/certificate.pem:ro
    networks: [front, back]
    depends_on:
      database: {condition: service_healthy}

  keycloak:
    image: keycloak/keycloak:26.7.3
    command: [start, --import-realm]
    restart: unless-stopped
    environment:
      KC_DB: postgres
      KC_DB_URL: jdbc:postgresql://database/keycloak
      KC_DB_USERNAME: keycloak
      KC_DB_PASSWORD: ${KEYCLOAK_DB_PASSWORD:?}
      KC_HOSTNAME: https://${PUBLIC_HOST}/auth
      KC_HTTP_ENABLED: "true"
      KC_PROXY_HEADERS: xforwarded
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?}
      GRIDPANEL_REALM: gridpanel
      GRIDPANEL_URL: https://${PUBLIC_HOST}
      GRIDPANEL_CLIENT_SECRET: ${CLIENT_SECRET}
    volumes:
      - ../realm-config/realm.json:/opt/keycloak/data/import/gridpanel-realm.json:ro
      - ../realm-config/theme:/opt/keycloak/themes/gridpanel:ro
    networks: [front, back]
    depends_on:
      database: {condition: service_healthy}

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
      DB_PASSWORD: ${DB_PASSWORD}
      KEYCLOAK_DB_PASSWORD: ${KEYCLOAK_DB_PASSWORD}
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
      PROXY_KEYCLOAK: keycloak:8080
    volumes:
      - ./nginx.conf.template:/etc/nginx/templates/default.conf.template:ro
      - ./resolver.conf:/etc/nginx/conf.d/resolver.conf:ro
      - ./tls:/tls:ro
    networks:
      front:
        # So that GridPanel finds Keycloak at its public address.
        aliases: ["${PUBLIC_HOST}"]
    depends_on: [gridpanel, keycloak]

networks:
  front:
  back:
    internal: true

volumes:
  database:
  gridpanel:
