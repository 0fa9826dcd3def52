version: 2
project_name: antscope

before:
  hooks:
    - mkdir -p generated/page
    - sh -c 'for shell in bash zsh fish; do go run . completion $shell > generated/antscope.$shell; done'
    - sh -c 'go run . man | gzip -9n > generated/antscope.1.gz'
    - sh -c 'go run . licences > generated/LICENCES.txt'
    - go run ./internal/dev/web --version {{ .Version }} -o generated/page/antscope.html

builds:
  - env: [CGO_ENABLED=0]
    goos: [linux, darwin, windows]
    goarch: [amd64, arm64]
    ldflags: ['-s -w -X github.com/antscope/antscope/internal/cli.release={{ .Version }}']
    flags: [-trimpath]

archives:
  - files:
      - LICENSE
      - README.md
      - docs/*
      - { src: generated/LICENCES.txt, strip_parent: true }
      - { src: generated/page/antscope.html, strip_parent: true }
      - { src: generated/antscope.*, dst: extras, strip_parent: true }
    format_overrides:
      - { goos: windows, formats: [zip] }

nfpms:
  - formats: [deb]
    maintainer: The antscope authors
    description: Watch and tune an ant colony as it solves a travelling salesman problem.
    license: MIT
    section: education
    contents:
      - { src: generated/antscope.1.gz, dst: /usr/share/man/man1/antscope.1.gz }
      - { src: generated/antscope.bash, dst: /usr/share/bash-completion/completions/antscope }
      - { src: generated/antscope.zsh, dst: /usr/share/zsh/vendor-completions/_antscope }
      - { src: generated/antscope.fish, dst: /usr/share/fish/vendor_completions.d/antscope.fish }
      - { src: generated/page/antscope.html, dst: /usr/share/antscope/antscope.html }
      - { src: generated/LICENCES.txt, dst: /usr/share/doc/antscope/copyright }
      - { src: LICENSE, dst: /usr/share/doc/antscope/LICENSE }
      - { src: README.md, dst: /usr/share/doc/antscope/README.md }
      - { src: docs/*, dst: /usr/share/doc/antscope/docs/ }

changelog:
  disable: true
release:
  disable: true
