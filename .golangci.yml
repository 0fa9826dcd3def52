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
        # The floors, from the bottom up. Go itself keeps ui's parts from importing its root, which imports them.
        base:
          list-mode: lax
          allow: [github.com/antscope/antscope/internal/base]
          files: ["**/internal/base/**", "!$test"]
          deny:
            - { pkg: "github.com/antscope/antscope", desc: base knows nothing of tours }
        engine:
          list-mode: lax
          allow: [github.com/antscope/antscope/internal/base, github.com/antscope/antscope/internal/tourtext, github.com/antscope/antscope/internal/dev/fixture]
          files: ["**/instances/**", "**/solver/**"]
          deny:
            - { pkg: "github.com/antscope/antscope/internal", desc: the engine stands only on base }
        below-the-screen:
          files: ["${base-path}/internal/**", "!**/internal/cli/**", "!**/internal/dev/**"]
          deny:
            - { pkg: "github.com/antscope/antscope/ui", desc: imports point down }
            - { pkg: "github.com/antscope/antscope/internal/cli", desc: imports point down }
        below-the-command-line:
          files: ["${base-path}/ui/**"]
          deny:
            - { pkg: "github.com/antscope/antscope/internal/cli", desc: imports point down }
        dev:
          files: ["$all", "!$test", "!**/internal/dev/**", "!**/solvertest/**"]
          deny:
            - { pkg: "github.com/antscope/antscope/internal/dev", desc: dev is for developers only }
        cells:
          files: ["**/ui/internal/cells/**"]
          deny:
            - { pkg: "github.com/antscope/antscope/solver", desc: cells takes plain data }
            - { pkg: "github.com/antscope/antscope/instances", desc: cells takes plain data }
            - { pkg: "github.com/charmbracelet/bubbletea", desc: cells takes plain data }
        pictures:
          files: ["**/internal/picture/**"]
          deny:
            - { pkg: "github.com/charmbracelet/bubbletea", desc: a picture is a pure function }
        stage:
          list-mode: lax
          files: ["**/internal/live/**"]
          deny:
            - { pkg: "github.com/antscope/antscope/ui", desc: the stage has no keys and no drawing }
            - { pkg: "github.com/antscope/antscope/internal/picture", desc: the stage has no keys and no drawing }
        screens:
          files: ["**/ui/internal/**"]
          deny:
            - { pkg: "github.com/antscope/antscope/ui/internal/screen/", desc: only the root imports a screen }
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
