version: "2"

linters:
  default: standard
  enable: [depguard, errorlint, exhaustive, gocritic, nolintlint, revive, unconvert, unparam, usetesting]
  settings:
    depguard:
      rules:
        no-terminal:
          files: ["**/instances/**", "**/solver/**"]
          deny:
            - { pkg: github.com/charmbracelet, desc: instances and solver know no terminal }
            - { pkg: github.com/muesli, desc: instances and solver know no terminal }
            - { pkg: github.com/NimbleMarkets, desc: instances and solver know no terminal }
            - { pkg: github.com/antscope/antscope/ui, desc: data flows towards the screen }
            - { pkg: math/rand, desc: draw from a repro.Stream so that runs repeat }
        instances-first:
          files: ["**/instances/**"]
          deny:
            - { pkg: github.com/antscope/antscope/solver, desc: data flows from instances to solver }
        no-clock:
          files: ["**/solver/internal/**"]
          deny:
            - { pkg: time, desc: a solver is a plain state machine }
        # The floors of docs/architecture.md, from the bottom up. Go itself keeps the parts of ui from its root.
        floor-base:
          list-mode: lax
          files:
            - "${base-path}/internal/base/**"
            - "!$test"
          allow:
            - github.com/antscope/antscope/internal/base
          deny:
            - { pkg: github.com/antscope/antscope, desc: imports point down }
        floor-instances:
          list-mode: lax
          files:
            - "${base-path}/instances/**"
            - "${base-path}/internal/tourtext/**"
            - "!$test"
          allow:
            - github.com/antscope/antscope/internal/base
            - github.com/antscope/antscope/instances
            - github.com/antscope/antscope/internal/tourtext
          deny:
            - { pkg: github.com/antscope/antscope, desc: imports point down }
        floor-solver:
          list-mode: lax
          files:
            - "${base-path}/solver/**"
            - "!$test"
          allow:
            - github.com/antscope/antscope/internal/base
            - github.com/antscope/antscope/instances
            - github.com/antscope/antscope/internal/tourtext
            - github.com/antscope/antscope/solver
            - github.com/antscope/antscope/internal/dev/fixture
          deny:
            - { pkg: github.com/antscope/antscope, desc: imports point down }
        floor-job:
          list-mode: lax
          files:
            - "${base-path}/internal/job/**"
            - "${base-path}/internal/notation/**"
            - "${base-path}/internal/display/**"
            - "${base-path}/internal/ranking/**"
            - "!$test"
          allow:
            - github.com/antscope/antscope/internal/base
            - github.com/antscope/antscope/instances
            - github.com/antscope/antscope/internal/tourtext
            - github.com/antscope/antscope/solver
            - github.com/antscope/antscope/internal/job
            - github.com/antscope/antscope/internal/notation
            - github.com/antscope/antscope/internal/display
            - github.com/antscope/antscope/internal/ranking
          deny:
            - { pkg: github.com/antscope/antscope, desc: imports point down }
        floor-picture:
          list-mode: lax
          files:
            - "${base-path}/internal/picture/**"
            - "!$test"
          allow:
            - github.com/antscope/antscope/internal/base
            - github.com/antscope/antscope/instances
            - github.com/antscope/antscope/internal/tourtext
            - github.com/antscope/antscope/solver
            - github.com/antscope/antscope/internal/job
            - github.com/antscope/antscope/internal/notation
            - github.com/antscope/antscope/internal/display
            - github.com/antscope/antscope/internal/ranking
            - github.com/antscope/antscope/internal/picture
          deny:
            - { pkg: github.com/antscope/antscope, desc: imports point down }
        floor-results:
          list-mode: lax
          files:
            - "${base-path}/internal/report/**"
            - "${base-path}/internal/record/**"
            - "${base-path}/internal/repeat/**"
            - "${base-path}/internal/program/**"
            - "!$test"
          deny:
            - { pkg: github.com/antscope/antscope/internal/study, desc: imports point down }
            - { pkg: github.com/antscope/antscope/internal/lesson, desc: imports point down }
            - { pkg: github.com/antscope/antscope/internal/bridge, desc: imports point down }
            - { pkg: github.com/antscope/antscope/internal/check, desc: imports point down }
            - { pkg: github.com/antscope/antscope/internal/live, desc: imports point down }
            - { pkg: github.com/antscope/antscope/internal/browser, desc: imports point down }
        floor-built-on-runs:
          list-mode: lax
          files:
            - "${base-path}/internal/study/**"
            - "${base-path}/internal/lesson/**"
            - "${base-path}/internal/bridge/**"
            - "${base-path}/internal/check/**"
            - "!$test"
          deny:
            - { pkg: github.com/antscope/antscope/internal/live, desc: imports point down }
            - { pkg: github.com/antscope/antscope/internal/browser, desc: imports point down }
        floor-live:
          list-mode: lax
          files:
            - "${base-path}/internal/live/**"
            - "${base-path}/internal/browser/**"
            - "!$test"
          deny:
            - { pkg: github.com/antscope/antscope/internal/picture, desc: imports point down }
        floor-drawing:
          list-mode: lax
          files:
            - "${base-path}/ui/internal/cells/**"
            - "${base-path}/ui/internal/pixels/**"
            - "${base-path}/ui/internal/canvas/**"
            - "${base-path}/ui/internal/terminal/**"
            - "!$test"
          allow:
            - github.com/antscope/antscope/internal/base
            - github.com/antscope/antscope/internal/display
            - github.com/antscope/antscope/internal/picture
            - github.com/antscope/antscope/internal/browser
            - github.com/antscope/antscope/ui/internal/cells
            - github.com/antscope/antscope/ui/internal/pixels
            - github.com/antscope/antscope/ui/internal/canvas
            - github.com/antscope/antscope/ui/internal/terminal
          deny:
            - { pkg: github.com/antscope/antscope, desc: imports point down }
        below-the-screen:
          files: ["${base-path}/internal/**", "!**/internal/cli/**", "!**/internal/dev/**"]
          deny:
            - { pkg: github.com/antscope/antscope/ui, desc: imports point down }
            - { pkg: github.com/antscope/antscope/internal/cli, desc: imports point down }
            - { pkg: github.com/charmbracelet/bubble, desc: only ui knows Bubble Tea }
        floor-components:
          files: ["${base-path}/ui/internal/**", "!${base-path}/ui/internal/screen/**", "!$test"]
          deny:
            - { pkg: github.com/antscope/antscope/ui/internal/screen, desc: a component knows no screen }
        floor-screens:
          files: ["${base-path}/ui/internal/screen/**", "!$test"]
          deny:
            - { pkg: github.com/antscope/antscope/ui/internal/screen/, desc: only the root imports a screen }
        floor-root:
          files: ["${base-path}/ui/**"]
          deny:
            - { pkg: github.com/antscope/antscope/internal/cli, desc: imports point down }
        dev:
          files: ["$all", "!$test", "!**/internal/dev/**", "!**/solvertest/**"]
          deny:
            - { pkg: github.com/antscope/antscope/internal/dev, desc: dev is for developers only }
    exhaustive:
      default-signifies-exhaustive: true
  exclusions:
    presets: [std-error-handling]
    rules:
      - { linters: [errcheck], source: "^\\s*defer " }

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/antscope/antscope]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
