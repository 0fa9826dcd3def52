package main

import (
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// A module is one that is linked into some release.
type module struct {
	path, version, root string
	folders             map[string]bool // Those of its linked packages, and those above them.
}

func (m *module) String() string { return m.path + " " + m.version }

// released returns the values of goos or goarch in the configuration of the packages.
func released(key string) ([]string, error) {
	config, err := os.ReadFile(".goreleaser.yaml")
	if err != nil {
		return nil, err
	}
	list := regexp.MustCompile(key + `: \[(.+)\]`).FindSubmatch(config)
	if list == nil {
		return nil, fmt.Errorf(".goreleaser.yaml has no line such as %s: [a, b]", key)
	}
	return strings.Split(string(list[1]), ", "), nil
}

// linkedModules asks Go what the program imports on each platform that is released.
func linkedModules() ([]*module, error) {
	systems, err := released("goos")
	if err != nil {
		return nil, err
	}
	processors, err := released("goarch")
	if err != nil {
		return nil, err
	}
	modules := map[string]*module{}
	for _, system := range systems {
		for _, processor := range processors {
			if err := addModules(modules, system, processor); err != nil {
				return nil, err
			}
		}
	}
	byPath := func(a, b *module) int { return strings.Compare(a.path, b.path) }
	return slices.SortedFunc(maps.Values(modules), byPath), nil
}

// addModules adds the modules and folders that one platform's build links.
func addModules(modules map[string]*module, system, processor string) error {
	const row = "{{if and .Module (not .Module.Main)}}" +
		"{{.Module.Path}}\t{{.Module.Version}}\t{{.Module.Dir}}\t{{.Dir}}{{end}}"
	list := exec.Command("go", "list", "-deps", "-f", row, ".")
	list.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor)
	list.Stderr = os.Stderr
	rows, err := list.Output()
	if err != nil {
		return fmt.Errorf("go list for %s/%s: %w", system, processor, err)
	}
	for line := range strings.Lines(string(rows)) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		path := fields[0]
		version := fields[1]
		root := fields[2]
		folder := fields[3]
		if modules[path] == nil {
			modules[path] = &module{path: path, version: version, root: root, folders: map[string]bool{}}
		}
		for ; strings.HasPrefix(folder, root); folder = filepath.Dir(folder) {
			modules[path].folders[folder] = true
		}
	}
	return nil
}

// legalName matches the names of files that hold licences or notices.
var legalName = regexp.MustCompile(
	`(?i)^(licen[cs]e|copying|copyright|notice|patents|third_party_licenses)([-_.].*)?$`,
)

// notices returns the legal files in the module's folders. Where such a name is a folder's, all its files count.
func (m *module) notices() ([]notice, error) {
	var notices []notice
	for _, folder := range slices.Sorted(maps.Keys(m.folders)) {
		entries, err := os.ReadDir(folder)
		if err != nil {
			return nil, err
		}
		for _, entry := range entries {
			if !legalName.MatchString(entry.Name()) || filepath.Ext(entry.Name()) == ".go" {
				continue
			}
			found, err := m.read(filepath.Join(folder, entry.Name()))
			if err != nil {
				return nil, err
			}
			notices = append(notices, found...)
		}
	}
	return notices, nil
}

// read returns the notice in a file, or those in all the files beneath a folder.
func (m *module) read(root string) ([]notice, error) {
	var notices []notice
	err := filepath.WalkDir(root, func(path string, entry os.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		name := filepath.ToSlash(path[len(m.root)+1:])
		covers := fmt.Sprintf("%v (%s)", m, name)
		notices = append(notices, notice{covers: []string{covers}, text: string(text)})
		return nil
	})
	return notices, err
}
