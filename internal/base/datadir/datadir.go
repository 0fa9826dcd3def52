// Package datadir finds instance files: by path, or by bare name in the user's data folder.
package datadir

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
	bestRank := len(extensions)
	for _, file := range allFiles() {
		if strings.EqualFold(source, filepath.Base(file)) {
			return file, true
		}
		if rank := rankOf(file); rank < bestRank && strings.EqualFold(source, Stem(file)) {
			path = file
			bestRank = rank
		}
	}
	return path, path != ""
}

// Files returns the files in the data folder and its subfolders that are surely instances.
func Files() []string {
	return slices.DeleteFunc(allFiles(), func(path string) bool { return rankOf(path) >= sureExtensions })
}

func allFiles() (paths []string) {
	root := os.Getenv(Variable)
	if root == "" {
		return nil
	}
	// A folder that cannot be read is skipped: the others may hold the file.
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
	entries, _ := os.ReadDir(filepath.Dir(path)) // A folder that cannot be read gives no names.
	for _, entry := range entries {
		if !entry.IsDir() && IsInstance(entry.Name()) {
			names = append(names, entry.Name())
		}
	}
	return names
}

// extensions has those of instances. Of two files with one name, that with the earlier extension is meant.
var extensions = []string{
	".tsp", ".atsp", ".gtsp", ".clt", ".csv",
	".tsv", ".txt", ".dat", ".geojson", ".gpx", ".kml", ".kmz", ".xlsx", ".xml", ".json",
}

// sureExtensions is how many of the extensions are seldom used for anything else in a folder of instances.
const sureExtensions = 5

// rankOf returns the position of a file's extension in extensions, or a position after them all.
func rankOf(path string) int {
	if i := slices.Index(extensions, strings.ToLower(filepath.Ext(withoutGz(path)))); i >= 0 {
		return i
	}
	return len(extensions)
}

func withoutGz(path string) string {
	if extension := filepath.Ext(path); strings.EqualFold(extension, ".gz") {
		return strings.TrimSuffix(path, extension)
	}
	return path
}

// IsInstance reports whether a file's extension, before any .gz, may be that of an instance.
func IsInstance(path string) bool { return rankOf(path) < len(extensions) }

// Stem returns a file's name without its folder, its extension and any .gz.
func Stem(path string) string {
	name := withoutGz(filepath.Base(path))
	return strings.TrimSuffix(name, filepath.Ext(name))
}
