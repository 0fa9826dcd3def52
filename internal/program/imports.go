package program

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// The limits of the search for a program's modules.
const (
	mostModules   = 500
	mostVisited   = 5000    // Entries in the folder of one package.
	longestSource = 4 << 20 // Bytes.
)

var (
	// importing matches a line that may load another file, in any of the usual languages.
	importing = regexp.MustCompile(`(?m)^.*\b(import\w*|from|require\w*|use|using|source|include|load|dofile)\b.*$`)
	// moduleName matches what may be the name or the path of a module.
	moduleName = regexp.MustCompile(`[\pL\d_./:-]+`)
)

// importedFiles returns the files that a command's own files import from their folders, directly or not.
// It reads the code and does not run it, so it may find too many, and misses a name that is computed.
func importedFiles(words []string, own []sourceFile) (imported []sourceFile) {
	var paths []string
	add := func(more ...string) {
		for _, path := range more {
			if len(paths) < mostModules && !slices.Contains(paths, path) {
				paths = append(paths, path)
			}
		}
	}
	root := "."
	for _, f := range slices.Backward(own) {
		add(filepath.Clean(f.path))
		root = filepath.Dir(f.path)
	}
	named := len(paths)
	if at := slices.Index(words, "-m"); at > 0 && at+1 < len(words) { // python3 -m colony
		add(modulesCalled(words[at+1], ".", ".py")...)
	}
	for next := 0; next < len(paths); next++ {
		path := paths[next]
		for _, name := range importedNames(path) {
			add(modulesCalled(name, filepath.Dir(path), filepath.Ext(path))...)
			add(modulesCalled(name, root, filepath.Ext(path))...)
		}
	}
	for _, path := range slices.Sorted(slices.Values(paths[named:])) {
		if f, ok := readSourceFile(path); ok {
			imported = append(imported, f)
		}
	}
	return imported
}

// importedNames returns the words of a source file that may name a module.
func importedNames(path string) []string {
	if !IsSource(path) {
		return nil
	}
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer file.Close()
	source, _ := io.ReadAll(io.LimitReader(file, longestSource)) // What could be read is searched.
	lines := string(source)
	if filepath.Ext(path) != ".java" { // Java uses the classes in its folder without an import.
		lines = strings.Join(importing.FindAllString(lines, -1), "\n")
	}
	return slices.Compact(slices.Sorted(slices.Values(moduleName.FindAllString(lines, -1))))
}

// modulesCalled returns the source files that a name may stand for in a folder: one module, or all of a package.
func modulesCalled(name, folder, extension string) (paths []string) {
	extensions := []string{extension}
	if extension == ".pl" {
		extensions = append(extensions, ".pm")
	}
	path := strings.ReplaceAll(name, "::", "/")
	firstPart, _, _ := strings.Cut(strings.TrimLeft(path, "./"), ".")
	if firstPart == "" {
		return nil
	}
	for _, module := range []string{filepath.Join(folder, path), filepath.Join(folder, firstPart)} {
		for _, ending := range append(extensions, "") {
			if IsSource(module+ending) && isFile(module+ending) {
				paths = append(paths, module+ending)
			}
		}
		paths = append(paths, sourcesBeneath(module, extensions)...)
	}
	return paths
}

// sourcesBeneath returns the files with some extensions in a folder. It returns nil for any other path.
func sourcesBeneath(folder string, extensions []string) (paths []string) {
	if info, err := os.Stat(folder); err != nil || !info.IsDir() {
		return nil
	}
	visited := 0
	_ = filepath.WalkDir(folder, func(path string, _ fs.DirEntry, _ error) error { // What cannot be read is left out.
		visited++
		if visited > mostVisited {
			return fs.SkipAll
		}
		if slices.Contains(extensions, filepath.Ext(path)) && isFile(path) {
			paths = append(paths, path)
		}
		return nil
	})
	return paths
}
