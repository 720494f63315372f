version: "2"

run:
  build-tags: [browser, clients, hledger, xendit]

linters:
  default: standard
  enable:
    - bodyclose
    - containedctx
    - depguard
    - errname
    - errorlint
    - forcetypeassert
    - gocritic
    - gosec
    - misspell
    - nilerr
    - noctx
    - nolintlint
    - revive
    - sqlclosecheck
    - testifylint
    - unconvert
    - usetesting
  settings:
    nolintlint:
      require-explanation: true
      require-specific: true
    testifylint:
      disable: [require-error, go-require]
    # Calls go one way: api, workflows, activities, a domain, the ledger, models.
    depguard:
      rules:
        temporal-server:
          files: ["!**/internal/app/devstack/temporal/**", "!**/cmd/scrip-dev/**"]
          deny:
            - {pkg: go.temporal.io/server, desc: only scrip-dev links the Temporal server}
            - {pkg: github.com/scrip-ledger/scrip/internal/app/devstack/temporal, desc: only scrip-dev links the Temporal server}
        api:
          files: ["${base-path}/api/**", "!$test"]
          deny:
            - {pkg: github.com/scrip-ledger/scrip/activities, desc: routes start workflows through package launch}
            - {pkg: github.com/scrip-ledger/scrip/worker, desc: routes start workflows through package launch}
            - {pkg: gorm.io, desc: queries belong to a domain package}
        connect:
          files: ["${base-path}/{api,worker}/**", "!${base-path}/api/v1/medusa.go", "!$test"]
          deny: [{pkg: github.com/scrip-ledger/scrip/internal/connect, desc: only a system's own routes import it}]
        workflows:
          files: ["${base-path}/workflows/**", "!$test"]
          list-mode: strict
          allow:
            - $gostd
            - go.temporal.io/sdk
            - go.temporal.io/api/enums
            - github.com/google/uuid
            - github.com/scrip-ledger/scrip/activities
            - github.com/scrip-ledger/scrip/internal/launch
            - github.com/scrip-ledger/scrip/internal/platform/refusal
            - github.com/scrip-ledger/scrip/models
        activities:
          files: ["${base-path}/activities/**", "!$test"]
          deny:
            - {pkg: github.com/scrip-ledger/scrip/api, desc: calls go downwards}
            - {pkg: github.com/scrip-ledger/scrip/workflows, desc: calls go downwards}
            - {pkg: github.com/scrip-ledger/scrip/internal/core/ledger, desc: an activity calls a domain and has no rules of its own}
            - {pkg: github.com/scrip-ledger/scrip/internal/connect, desc: an activity reaches other systems through a seam}
        # The groups under internal/, from the bottom up. Each may import only itself and those listed.
        group-platform:
          files: ["${base-path}/internal/platform/**", "!$test"]
          list-mode: lax
          deny: &upwards [{pkg: github.com/scrip-ledger/scrip/, desc: a group imports only those below it; see its doc.go}]
          allow:
            - github.com/scrip-ledger/scrip/models
            - github.com/scrip-ledger/scrip/internal/platform
        group-core:
          files: ["${base-path}/internal/core/**", "!$test"]
          list-mode: lax
          deny: *upwards
          allow:
            - github.com/scrip-ledger/scrip/models
            - github.com/scrip-ledger/scrip/internal/platform
            - github.com/scrip-ledger/scrip/internal/core
        group-people:
          files: ["${base-path}/internal/people/**", "!$test"]
          list-mode: lax
          deny: *upwards
          allow:
            - github.com/scrip-ledger/scrip/models
            - github.com/scrip-ledger/scrip/internal/platform
            - github.com/scrip-ledger/scrip/internal/core
            - github.com/scrip-ledger/scrip/internal/people
        group-value:
          files: ["${base-path}/internal/value/**", "!$test"]
          list-mode: lax
          deny: *upwards
          allow:
            - github.com/scrip-ledger/scrip/models
            - github.com/scrip-ledger/scrip/internal/platform
            - github.com/scrip-ledger/scrip/internal/core
            - github.com/scrip-ledger/scrip/internal/people
            - github.com/scrip-ledger/scrip/internal/value
        group-commerce:
          files: ["${base-path}/internal/commerce/**", "!$test"]
          list-mode: lax
          deny: *upwards
          allow:
            - github.com/scrip-ledger/scrip/models
            - github.com/scrip-ledger/scrip/internal/platform
            - github.com/scrip-ledger/scrip/internal/core
            - github.com/scrip-ledger/scrip/internal/people
            - github.com/scrip-ledger/scrip/internal/value
            - github.com/scrip-ledger/scrip/internal/commerce
        group-records:
          files: ["${base-path}/internal/records/**", "!$test"]
          list-mode: lax
          deny: *upwards
          allow:
            - github.com/scrip-ledger/scrip/models
            - github.com/scrip-ledger/scrip/internal/platform
            - github.com/scrip-ledger/scrip/internal/core
            - github.com/scrip-ledger/scrip/internal/people
            - github.com/scrip-ledger/scrip/internal/value
            - github.com/scrip-ledger/scrip/internal/commerce
            - github.com/scrip-ledger/scrip/internal/records
        group-connect:
          files: ["${base-path}/internal/connect/**", "!$test"]
          list-mode: lax
          deny: *upwards
          allow:
            - github.com/scrip-ledger/scrip/models
            - github.com/scrip-ledger/scrip/internal/platform
            - github.com/scrip-ledger/scrip/internal/core
            - github.com/scrip-ledger/scrip/internal/people
            - github.com/scrip-ledger/scrip/internal/value
            - github.com/scrip-ledger/scrip/internal/commerce
            - github.com/scrip-ledger/scrip/internal/records
            - github.com/scrip-ledger/scrip/internal/connect
        group-launch:
          files: ["${base-path}/internal/launch/**", "!$test"]
          list-mode: lax
          deny: *upwards
          allow:
            - github.com/scrip-ledger/scrip/models
            - github.com/scrip-ledger/scrip/internal/platform
            - github.com/scrip-ledger/scrip/internal/core
            - github.com/scrip-ledger/scrip/internal/people
            - github.com/scrip-ledger/scrip/internal/value
            - github.com/scrip-ledger/scrip/internal/commerce
            - github.com/scrip-ledger/scrip/internal/records
            - github.com/scrip-ledger/scrip/internal/launch
        ungrouped:
          files: ["${base-path}/internal/**", "!${base-path}/internal/{platform,core,people,value,commerce,records,connect,launch,app,testkit}/**"]
          deny: [{pkg: $gostd, desc: put the package in one of the groups}, {pkg: github.com/scrip-ledger/scrip/, desc: put the package in one of the groups}]
        testkit:
          files: ["!$test", "!${base-path}/e2e/**", "!${base-path}/internal/testkit/**"]
          deny: [{pkg: github.com/scrip-ledger/scrip/internal/testkit, desc: only tests import it}]
        domains:
          files: ["${base-path}/internal/**", "!$test", "!${base-path}/internal/{app,launch,testkit}/**"]
          deny:
            - {pkg: github.com/gin-gonic/gin, desc: a domain knows nothing of routes}
            - {pkg: go.temporal.io, desc: a domain knows nothing of Temporal}
        program:
          files: ["**/internal/{core/program,platform/amount}/**", "!$test"]
          deny:
            - {pkg: gorm.io, desc: rules are pure arithmetic}
            - {pkg: github.com/scrip-ledger/scrip/internal/platform/store, desc: rules are pure arithmetic}
        models:
          files: ["${base-path}/models/**"]
          deny:
            - {pkg: github.com/scrip-ledger/scrip, desc: models are at the bottom}
  exclusions:
    generated: strict
    rules:
      - {path: _test\.go, linters: [gosec], text: "G(101|107|204|304|306|404|70[0-9])"}

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/scrip-ledger/scrip]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
