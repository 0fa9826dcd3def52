package safefile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
)

// This file is for a folder in which several processes write, and in which some may have been killed.

// What a file is called until it is whole.
const (
	partPrefix = ".antscope-"
	partSuffix = ".part"
)

// WriteNew writes a file only if there is none at the path, and otherwise returns [fs.ErrExist].
// Of several processes that try at once, one succeeds, unless the file system has no hard links.
func WriteNew(path string, data []byte) error {
	f, err := Create(path)
	if err != nil {
		return err
	}
	defer f.Discard()
	if _, err := f.Write(data); err != nil {
		return f.explain(err)
	}
	if err := f.Sync(); err != nil {
		return f.explain(err)
	}
	if os.Link(f.Name(), path) == nil {
		return nil
	}
	if _, err := os.Lstat(path); err == nil {
		return fs.ErrExist
	}
	return f.Commit()
}

// WriteShared is [Write], but starts again if another process has called [RemoveParts] in the meantime.
func WriteShared(path string, data []byte) error {
	const attempts = 5
	var err error
	for range attempts {
		err = Write(path, data)
		if !errors.Is(err, fs.ErrNotExist) {
			break
		}
	}
	return err
}

// RemoveParts deletes the unfinished files in a folder that have not been written to since a time.
func RemoveParts(folder string, since time.Time) {
	entries, _ := os.ReadDir(folder) // What cannot be listed or removed does no harm.
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), partPrefix) || !strings.HasSuffix(entry.Name(), partSuffix) {
			continue
		}
		if info, err := entry.Info(); err == nil && !info.ModTime().After(since) {
			_ = os.Remove(filepath.Join(folder, entry.Name()))
		}
	}
}
