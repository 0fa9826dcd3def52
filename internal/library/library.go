// Package library finds instance files: by path, or by bare name in the user's data folder.
package library

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Variable is the environment variable that names the data folder.
const Variable = "ANTSCOPE_DATA"

// Find returns the file that source names: source itself if it exists, or else
// the file of that name, in any letter case and with or without its extension,
// under the data folder.
func Find(source string) (path string, found bool) {
	if _, err := os.Stat(source); !errors.Is(err, fs.ErrNotExist) {
		return source, true
	}
	for _, path := range allFiles() {
		if IsInstance(path) && strings.EqualFold(source, Stem(path)) || strings.EqualFold(source, filepath.Base(path)) {
			return path, true
		}
	}
	return "", false
}

// Files returns the instance files in the data folder and its subfolders.
func Files() []string {
	return slices.DeleteFunc(allFiles(), func(path string) bool { return !IsInstance(path) })
}

func allFiles() (paths []string) {
	root := os.Getenv(Variable)
	if root == "" {
		return nil
	}
	// A folder that cannot be read is passed over: the others may hold the file.
	_ = fs.WalkDir(os.DirFS(root), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			paths = append(paths, filepath.Join(root, path))
		}
		return nil
	})
	return paths
}

// Beside returns the names of the instance files in the same folder as path.
func Beside(path string) (names []string) {
	entries, _ := os.ReadDir(filepath.Dir(path)) // No folder, no names.
	for _, entry := range entries {
		if !entry.IsDir() && IsInstance(entry.Name()) {
			names = append(names, entry.Name())
		}
	}
	return names
}

// IsInstance reports whether a file's extension is that of an instance.
func IsInstance(path string) bool {
	extension := strings.ToLower(filepath.Ext(path))
	return extension == ".tsp" || extension == ".atsp"
}

// Stem returns a file's name without its folder and extension.
func Stem(path string) string {
	return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
}
