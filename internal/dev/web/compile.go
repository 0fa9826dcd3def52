package main

import (
	"bytes"
	"embed"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
)

const module = "github.com/antscope/antscope"

// incomplete are the modules that lack a few functions for a browser. Folder platform has a file with those of each.
var incomplete = []string{"github.com/charmbracelet/bubbletea", "github.com/atotto/clipboard"}

//go:embed platform
var platform embed.FS

// A program is antscope as WebAssembly, and what must go with it.
type program struct {
	binary   []byte
	support  []byte // Go's wasm_exec.js, which must be that of the same release of Go.
	licences []byte
}

// compile builds the program for a browser.
func compile(version string) (p program, _ error) {
	root, err := goOutput("", "list", "-m", "-f", "{{.Dir}}", module)
	if err != nil {
		return p, fmt.Errorf("%w; run this in antscope's repository", err)
	}
	goRoot, err := goOutput(root, "env", "GOROOT")
	if err != nil {
		return p, err
	}
	temporary, err := os.MkdirTemp("", "antscope-web-")
	if err != nil {
		return p, err
	}
	defer os.RemoveAll(temporary)
	modFile, err := writeModFile(root, temporary)
	if err != nil {
		return p, err
	}

	binary := filepath.Join(temporary, "antscope.wasm")
	linking := "-s -w -X " + module + "/internal/cli.release=" + version
	_, err = goOutput(root, "build", "-modfile", modFile, "-trimpath", "-ldflags", linking, "-o", binary, ".")
	if err != nil {
		return p, err
	}
	if p.binary, err = os.ReadFile(binary); err != nil {
		return p, err
	}
	if p.support, err = os.ReadFile(filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js")); err != nil {
		return p, err
	}
	p.licences, err = os.ReadFile(filepath.Join(root, "internal", "cli", "licences.txt"))
	return p, err
}

// writeModFile returns a copy of go.mod in which completed copies replace the incomplete modules.
// The go command refuses an overlay of its module cache, and a replace in the real go.mod would stop `go install`.
func writeModFile(root, folder string) (string, error) {
	for _, name := range []string{"go.mod", "go.sum"} {
		data, err := os.ReadFile(filepath.Join(root, name))
		if err != nil {
			return "", err
		}
		if err := os.WriteFile(filepath.Join(folder, name), data, 0o600); err != nil {
			return "", err
		}
	}
	modFile := filepath.Join(folder, "go.mod")
	for _, name := range incomplete {
		completed := filepath.Join(folder, path.Base(name))
		if err := complete(root, name, completed); err != nil {
			return "", err
		}
		if _, err := goOutput(root, "mod", "edit", "-replace", name+"="+completed, modFile); err != nil {
			return "", err
		}
	}
	return modFile, nil
}

// complete copies a module to a folder, and adds our file for it.
func complete(root, name, folder string) error {
	if _, err := goOutput(root, "mod", "download", name); err != nil {
		return err
	}
	original, err := goOutput(root, "list", "-m", "-f", "{{.Dir}}", name)
	if err != nil {
		return err
	}
	if err := os.CopyFS(folder, os.DirFS(original)); err != nil {
		return err
	}
	ours, err := platform.ReadFile("platform/" + path.Base(name) + ".go.txt")
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(folder, "browser_js.go"), ours, 0o600)
}

// goOutput runs the go command in a folder, with a browser as its target, and returns what it prints.
func goOutput(folder string, args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Dir = folder
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "GOWORK=off")
	var problems bytes.Buffer
	command.Stderr = &problems
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, bytes.TrimSpace(problems.Bytes()))
	}
	return strings.TrimSpace(string(out)), nil
}
