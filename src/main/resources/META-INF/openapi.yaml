# The fixed parts of the API document. The server's scanner adds the routes, and ApiDocument the rest.
openapi: 3.1.0
info:
  title: GridPanel
  version: "1"
  description: |
    GridPanel turns a panel's answers into an approved, audited ranking.

    ## From nothing to an approved result

    1. `POST /api/studies` creates a study of one of the kinds in `GET /api/methods`. The routes below
       start at `/api/studies/{id}`.
    2. Fill its model: `PUT /model`, or a file for each table with `POST /model/tables/{table}/file`.
       The reply's `gaps` say what it still lacks.
    3. `POST /members` adds an expert and `POST /members/{member}/invitation` makes their link. They
       open it, or send its token to `POST /api/invitations/accept`.
    4. `POST /rounds` opens a round. Each expert reads `GET /rounds/{round}/questionnaire`, then sends
       `POST /rounds/{round}/answers` and `POST /rounds/{round}/submit`.
    5. `POST /rounds/{round}/close` starts the analysis. Poll `GET /jobs/latest` until it is `done`,
       and read `GET /results/{result}/output`. Open another round, or go on.
    6. `PUT /results/{result}/decisions`, then `POST /results/{result}/submit` and
       `POST /results/{result}/approve`.

    ## Conventions

    - **Who may.** A study's coordinators may do all but answer. Its auditors may read all. Its experts
      may read its settings and rounds, and give and read their own answers. To anyone else it does not
      exist.
    - **Bodies** are JSON in UTF-8, and an unknown field is refused. A file is the whole body. Either
      may have 25 MB.
    - **Lists** are `{"items": [...], "next": ...}`. Pass `next` as `cursor` until it is null.
    - **Errors** are `application/problem+json`.
    - **Replies may gain** fields, and choices may gain values. Ignore those that you do not know.
servers:
  - url: /
security:
  - bearer: []
components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: An access token from the installation’s Keycloak. `./gridpanel token USER` prints one for a demo account.
    systemToken:
      type: http
      scheme: bearer
      description: A register’s token for another system, from `POST /api/registers/{id}/tokens`. It opens only the routes that name it, and only for that register.
  # ApiDocument gives each a ProblemDetails, and adds them to every route under the status in their name.
  responses:
    Error400:
      description: The input is wrong.
    Error401:
      description: The token is missing, not valid or expired.
    Error403:
      description: Your role does not allow this.
    Error404:
      description: There is no such thing, or you are no member of its study.
    Error409:
      description: The present state does not allow this.
    Error:
      description: Any other error, such as a body that is too large, or too many requests.
