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
        pure-drawing:
          files: ["**/ui/internal/plot/**"]
          deny:
            - { pkg: github.com/antscope/antscope/solver, desc: plot takes plain data }
            - { pkg: github.com/antscope/antscope/instances, desc: plot takes plain data }
            - { pkg: github.com/charmbracelet/bubbletea, desc: plot takes plain data }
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
